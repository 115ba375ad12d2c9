// Code that `Document`, Neovim and Helix must each get right.

/** For each highlight, code in which « stands before a token that has it. */
const MARKED: Record<string, string[]> = {
  type: [
    'def due(date: «date) -> date: ...',
    'def due(date: date) -> «date: ...',
    'def due(date: t.Optional[«date] = None): ...',
    'def due(date: Annotated[«date, Field(le=limit.max)]): ...',
    'def due(date, *more: «date): ...',
    'b: t.List[np.«ndarray | None]',
    'b: t.Dict[str, t.List[tuple[a.b.«cell, ...]] | None]',
    'b: «one | two | three | four | five | six | seven',
    'class A:\n    class «inner: pass',
    'try: a\nexcept (self.errors, struct.«error) as e: b',
    'a except socket.«timeout: b',
  ],
  module: [
    'def wrap(socket: «socket.socket): ...',
    'b: t.List[«np.ndarray | None]',
    'b: email.«message.Message',
    'import a.«b',
  ],
  variable: [
    'try: a\nexcept «exceptions.Cancelled: b',
    'b: Annotated[int, limit(«size)]',
    'b: int = «size',
  ],
  'variable.member': [
    'try: a\nexcept self.«errors: b',
    'try: a\nexcept self.«error: b',
    'try: a\nexcept (A, cls.«errors) as e: b',
    'try: a\nexcept* options.retry.«kinds: b',
    'a except job.«errors as e: b',
    'class A(self.«base): pass',
  ],
  'variable.builtin': ['def f(self):\n    return «self.a', '[0 for cls in a if «cls]'],
  'string.regexp': [
    're.split(\n    # commas\n    «r",+", s)',
    're.split(  # one\n    # two\n    «r",+", s)',
    're.compile(\n    "a"  # one\n    # two\n    «"b")',
    're.compile(\n    # one\n    "a"  # two\n    «"b")',
  ],
  string: [
    're.sub(\n    # one\n    "a",\n    # two\n    «"b", s)',
    're.sub(a,  # one\n    «"b", s)',
  ],
  'function.method': ['class A:\n    @cache\n    def «f(self): pass'],
  'punctuation.delimiter': ['print(f"{a - b«:.3f}")'],
};

export interface HighlightCase {
  marked: string;
  source: string;
  /** The token's offset in `source`. */
  start: number;
  name: string;
}

export function highlightCases(examples: Record<string, string[]>): HighlightCase[] {
  return Object.entries(examples).flatMap(([name, texts]) =>
    texts.map((marked) => {
      return { marked, source: `${marked.replace('«', '')}\n`, start: marked.indexOf('«'), name };
    }),
  );
}

export const HIGHLIGHTS = highlightCases(MARKED);

/** Calls, with the parts of their regular expression. */
export const REGEXES: [source: string, contents: string[]][] = [
  ['re.split(\n    # commas\n    r",+", s)', [',+']],
  ['re.sub(  # one\n    # two\n    "a",\n    # three\n    "b", s)', ['a']],
  ['re.compile(\n    # one\n    "a"  # two\n    "b")', ['a', 'b']],
];

/** Code with a pair of brackets, and the first and last line of their fold, from 0. */
export const BRACKETS: [source: string, first: number, last: number][] = [
  ['rows = df[\n    a,\n    b,\n]', 0, 3],
  ['rows = load(\n    a,\n).where[\n    b,\n    c,\n]', 2, 5],
  ['rows: list[\n    a,\n]', 0, 2],
  ['(\n    a,\n    b,\n) = c', 0, 3],
  ['[\n    a,\n    b,\n] = c', 0, 3],
  ['match a:\n  case (\n    b,\n  ): pass', 1, 3],
  ['from __future__ import (\n    annotations,\n)', 0, 2],
];

/** Definitions, with the text of their inner object. */
export const BODIES: [kind: 'function' | 'class', source: string, inside: string][] = [
  ['function', 'def f():\n    # first\n    a', '# first\n    a'],
  ['function', 'def f():\n\n    # one:\n    # two\n    a', '# one:\n    # two\n    a'],
  ['function', 'def f():  # header\n    a', 'a'],
  ['function', 'def f():  # type: ignore\n    # first\n    a', '# first\n    a'],
  ['function', 'def f(\n    a: int,  # note\n):\n    # first\n    b', '# first\n    b'],
  ['function', 'def f():\r\n    # first\r\n    a', '# first\r\n    a'],
  ['class', 'class A:\n    # first\n    a = 1', '# first\n    a = 1'],
  ['class', 'class A(B):  # header\n    # first\n    a = 1', '# first\n    a = 1'],
];
