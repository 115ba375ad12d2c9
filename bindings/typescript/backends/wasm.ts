import { Language, Parser, Query, type Node, type Tree } from 'web-tree-sitter';
import type { QueryMatch } from '../tree.js';
import { MAX_QUERY_DEPTH, type Backend, type EditableTree, type WasmLocations } from './backend.js';
import { isNode, nodeRequire } from './node-require.js';

async function parserLocation(): Promise<string | URL> {
  // Relative to this file in dist/, in the form that bundlers recognise as an asset.
  if (!isNode) return new URL('../../../../tree-sitter-python_ideas.wasm', import.meta.url);
  return (await nodeRequire()).resolve('tree-sitter-python-ideas/wasm');
}

/** The library looks beside its own module, which in a program bundled for Node is the bundle. */
async function runtimeLocation(): Promise<string | undefined> {
  if (!isNode) return undefined;
  try {
    return (await nodeRequire()).resolve('web-tree-sitter/web-tree-sitter.wasm');
  } catch {
    return undefined; // It may have been copied to the bundle's folder.
  }
}

export async function loadWasm({ parser, runtime }: WasmLocations): Promise<Backend> {
  runtime ??= await runtimeLocation();
  await Parser.init(runtime === undefined ? undefined : { locateFile: () => String(runtime) });
  const language = await Language.load(parser ?? (await parserLocation()));

  return {
    name: 'wasm',

    createParser() {
      const parser = new Parser().setLanguage(language);
      return {
        parse: (read, old, shouldStop) =>
          parser.parse(read, old as Tree | null, {
            progressCallback: shouldStop,
          }) as EditableTree | null,
        reset: () => parser.reset(),
        delete: () => parser.delete(),
      };
    },

    createQuery(source, ignored = []) {
      let query: Query | undefined = new Query(language, source);
      for (const name of ignored) query.disableCapture(name);
      return {
        matches(node, startPosition, endPosition) {
          if (!query) throw new Error('The query is disposed');
          const options = { startPosition, endPosition, maxStartDepth: MAX_QUERY_DEPTH };
          return query
            .matches(node as unknown as Node, options)
            .map(({ patternIndex, captures }) => ({
              pattern: patternIndex,
              captures,
            })) as QueryMatch[];
        },
        dispose() {
          query?.delete();
          query = undefined;
        },
      };
    },
  };
}
