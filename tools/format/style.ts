// Ruff cannot be asked for its settings in the run that formats. So that run also formats a ruler,
// a file with a line of each length, and the settings are read from what has become of it.

export interface Style {
  readonly lineLength: number;
  /** One level of indentation. */
  readonly indent: string;
  /** The width of that, and so of a tab. */
  readonly indentWidth: number;
}

/** The greatest `line-length` that ruff takes. */
const LONGEST = 320;

const marks = Array.from({ length: LONGEST - 2 }, (_, index) => `[${'_'.repeat(index + 1)}]\n`);

export const RULER = `${marks.join('')}if  _:\n ${marks.join(' ')}`;

/** The style in which ruff has formatted the ruler, or nothing if it has not. */
export function readRuler(formatted: string): Style | undefined {
  const [outer, inner] = formatted.split('if _:');
  if (outer === undefined || inner === undefined) return undefined;
  const longestUnbroken = (text: string): number => text.match(/\[_+\]/g)?.at(-1)?.length ?? 0;
  const lineLength = longestUnbroken(outer);
  const indent = /[ \t]+/.exec(inner)?.[0] ?? '    ';
  const indentWidth = indent === '\t' ? lineLength - longestUnbroken(inner) : indent.length;
  return { lineLength, indent, indentWidth };
}
