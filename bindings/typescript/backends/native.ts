import type Parser from 'tree-sitter';
import type { QueryMatch } from '../tree.js';
import {
  MAX_QUERY_DEPTH,
  type Backend,
  type BackendParser,
  type EditableTree,
  type ReadText,
} from './backend.js';
import { createTreeAdopter, type AdoptTree, type Release } from './native-tree.js';
import { nodeRequire } from './node-require.js';

/** How often a parse that may be stopped asks whether it should. */
const SLICE_MICROSECONDS = 1000;

function wrapParser(parser: Parser, adopt: AdoptTree, release: Release): BackendParser {
  const parseOnce = (read: ReadText, old: EditableTree | null): Parser.Tree | null =>
    parser.parse(read, old as Parser.Tree | null);
  return {
    parse(read, old, shouldStop) {
      // The library's progress callback leaks on every parse, so parse in slices of time instead.
      parser.setTimeoutMicros(shouldStop ? SLICE_MICROSECONDS : 0);
      let tree = parseOnce(read, old);
      while (!tree && shouldStop?.() === false) tree = parseOnce(read, old);
      return tree && adopt(tree, read);
    },
    reset: () => parser.reset(),
    delete: () => release(parser),
  };
}

export async function loadNative(): Promise<Backend> {
  const require = await nodeRequire();
  const addon = require('#addon') as { language: unknown; release: Release };
  const { version } = require('tree-sitter/package.json') as { version: string };
  // As a peer dependency, the library is the program's own copy, and pnpm links any version of it.
  if (!version.startsWith('0.25.')) {
    throw new Error(`The native back end needs tree-sitter 0.25, but ${version} is installed`);
  }
  const Library = require('tree-sitter') as typeof Parser;
  const { release, adopt } = createTreeAdopter(Library, version, addon.release);
  // Without node types the library generates no class per kind, and all nodes share one shape.
  const language: Parser.Language = { language: addon.language, nodeTypeInfo: [] };

  return {
    name: 'native',

    createParser() {
      const parser = new Library();
      parser.setLanguage(language);
      return wrapParser(parser, adopt, release);
    },

    createQuery(source, ignored = []) {
      let query: Parser.Query | undefined = new Library.Query(language, source);
      for (const name of ignored) query.disableCapture(name);
      return {
        matches(node, startPosition, endPosition) {
          if (!query) throw new Error('The query is disposed');
          const options = { startPosition, endPosition, maxStartDepth: MAX_QUERY_DEPTH };
          return query.matches(node as unknown as Parser.SyntaxNode, options) as QueryMatch[];
        },
        dispose() {
          if (query) release(query);
          query = undefined;
        },
      };
    },
  };
}
