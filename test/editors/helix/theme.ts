// A theme that gives each scope a colour of its own, so that a test can read scopes off the screen.

const SCOPES = `comment constant constant.builtin constant.builtin.boolean
  constant.character.escape constant.numeric constructor function function.builtin function.macro
  function.method keyword keyword.control keyword.control.conditional keyword.control.exception
  keyword.control.import keyword.control.repeat keyword.control.return keyword.directive
  keyword.function keyword.operator namespace operator punctuation.bracket
  punctuation.delimiter punctuation.special string string.regexp string.special type type.builtin
  variable variable.builtin variable.other.member variable.parameter`.split(/\s+/);

/** A scope's colour has no red or green, and its place in the list as blue. */
export const THEME = [
  '"ui.selection" = { bg = "#333333" }',
  ...SCOPES.map((scope, index) => `"${scope}" = "#0000${index.toString(16).padStart(2, '0')}"`),
].join('\n');

/** The scope of the first character of `text`, on a screen that has the terminal's colour codes. */
export function scopeDrawnAt(screen: string, text: string): string | undefined {
  const [start = '', ...runs] = screen.split('\x1b[');
  let plain = start;
  let scope: string | undefined;
  const scopes = Array<string | undefined>(start.length);
  for (const run of runs) {
    const codes = run.slice(0, run.indexOf('m'));
    const drawn = run.slice(codes.length + 1);
    if (/^(0|3\d)(;|$)/.test(codes)) scope = SCOPES[Number(/^38;2;0;0;(\d+)/.exec(codes)?.[1])];
    plain += drawn;
    scopes.push(...Array<string | undefined>(drawn.length).fill(scope));
  }
  if (!plain.includes(text)) throw new Error(`${text} is not on the screen:\n${plain}`);
  return scopes[plain.indexOf(text)];
}
