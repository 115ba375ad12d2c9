import { relative, sep } from 'node:path';
import { diffAsPatch, formatDiff } from '../render/index.js';
import { isInside, type Source } from '../source/index.js';
import { print, useColor, type ColorChoice } from './output.js';

/** `git apply` takes neither `./a.py` nor an absolute path. */
function pathFromHere(path: string): string {
  return isInside('.', path) ? relative('.', path).replaceAll(sep, '/') : path;
}

/** Prints the change to a file: for a person on a terminal or in colour, and else as a patch. */
export async function printDiff(source: Source, text: string, choice: ColorChoice): Promise<void> {
  const color = useColor(choice);
  if (process.stdout.isTTY || color) return print(formatDiff(source, text, { color }));
  return print(diffAsPatch({ ...source, path: pathFromHere(source.path) }, text));
}
