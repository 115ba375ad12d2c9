import { UTF8, type Source } from '../source/index.js';

export interface CheckOptions {
  /** Holds except-expressions to the final form of PEP 463. */
  pep463?: boolean;
  /** Warns of each addition, because Python itself is meant to run the text. */
  plainPython?: boolean;
  /** The text is that of a file whose UTF-8 byte-order mark was taken off. */
  byteOrderMark?: boolean;
}

export interface LineOptions extends CheckOptions {
  /** The file imports `barry_as_FLUFL` from `__future__`, which puts `<>` in the place of `!=`. */
  barryAsFlufl?: boolean;
}

/** Whether a path or URI names a file that Python is meant to read: `.py`, `.pyi` or `.pyw`. */
export function isPlainPythonName(name: string): boolean {
  return /\.py[iw]?$/.test(name);
}

/** `options`, with those that follow from the name and the bytes of a file. */
export function optionsForSource(source: Source, options: CheckOptions = {}): CheckOptions {
  return {
    pep463: options.pep463,
    plainPython: options.plainPython ?? isPlainPythonName(source.path),
    byteOrderMark: source.bom && source.encoding === UTF8,
  };
}
