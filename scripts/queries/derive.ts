/** The text of every editor's query files, and which files on disk differ from it. */
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { withoutHeaderComments } from './bodies.js';
import type { Editor } from './editor.js';
import { helix } from './helix.js';
import { neovim, neovimAdditions } from './neovim.js';
import { parsePatterns, print, propertyOf, withoutProperty } from './syntax.js';
import { translate } from './translate.js';

const EDITORS = [neovim, neovimAdditions, helix];

const OMIT_IN = 'omit.in';

/** A derived file that is out of date. Without `text`, nothing derives it any more. */
export interface StaleFile {
  path: string;
  text?: string;
}

/** Compares the derived files of the repository at `root` with what its queries/ gives. */
export function findStaleFiles(root: string): StaleFile[] {
  return EDITORS.flatMap((editor) => {
    const names = new Set([
      ...Object.keys(editor.shared),
      ...queryNames(join(root, 'queries', editor.name)),
      ...queryNames(join(root, editor.folder)),
    ]);
    return [...names].flatMap((name) => {
      const path = `${editor.folder}/${name}.scm`;
      const text = deriveFile(root, editor, name);
      if (text === readIfPresent(join(root, path))) return [];
      return [text === undefined ? { path } : { path, text }];
    });
  });
}

/** Leaves out the patterns that name the editor in `(#set! omit.in …)`. */
function meantFor(editor: Editor, source: string): string {
  return parsePatterns(source)
    .filter((pattern) => propertyOf(pattern, OMIT_IN) !== editor.name)
    .map((pattern) => print(withoutProperty(pattern, OMIT_IN)))
    .join('\n');
}

function deriveFile(root: string, editor: Editor, name: string): string | undefined {
  const sections: string[] = [];
  const addSection = (path: string, patternsOf: (source: string) => string[]): void => {
    try {
      const source = withoutHeaderComments(
        meantFor(editor, readFileSync(join(root, path), 'utf8')),
      );
      const patterns = patternsOf(editor.select?.(source) ?? source);
      if (patterns.length === 0) return;
      sections.push(`; Generated from ${path} by \`npm run queries\`. Do not edit.`, ...patterns);
    } catch (cause) {
      throw new Error(`${path}, for ${editor.name}: ${(cause as Error).message}`, { cause });
    }
  };

  const captures = editor.shared[name];
  if (captures) {
    addSection(`queries/${name}.scm`, (source) =>
      translate(source, captures, editor.predicateRule),
    );
  }
  const own = `queries/${editor.name}/${name}.scm`;
  if (existsSync(join(root, own))) addSection(own, (source) => parsePatterns(source).map(print));
  return sections.length > 0 ? `${sections.join('\n\n')}\n` : undefined;
}

function queryNames(folder: string): string[] {
  const files = existsSync(folder) ? readdirSync(folder) : [];
  return files.filter((file) => file.endsWith('.scm')).map((file) => basename(file, '.scm'));
}

const readIfPresent = (path: string): string | undefined =>
  existsSync(path) ? readFileSync(path, 'utf8') : undefined;
