// Dresses each addition as its nearest kin in plain Python, and undresses it once ruff is done.
//
//   a except E: b         a if E else b
//   a except E as e: b    a if E.___e else b
//   a except: b           a if _ else b
//   (a except E: b)       [a if E else b]       ruff would drop the parentheses
//   {a!d}                 {a =}                 ruff leaves the text of such a field alone
//   with …: … except      with …: … try: pass except
//
// But for the bare handler, a disguise is exactly as wide as what it stands for, so ruff breaks
// lines where they are really too long. No name marks a disguise: ruff never adds, drops or
// reorders keywords, `[` or `=`, so a stand-in is found again by counting those.
import { OPERAND_ENDS } from '../check/index.js';
import { findGuarded, type ExceptExpression, type Handler } from '../shadow/index.js';
import { lineEndingOf } from '../source/index.js';
import { additionsIn, depthsOf, hasBreak, lastLineOf, printLines, readLines } from './words.js';
import type { Line, Word } from './words.js';

const COUNTED = new Set(['if', 'else', 'or', 'and', 'try', '[', ']', '=']);

/**
 * A blank of no width, put after stand-ins. It survives only where ruff copies the source, as under
 * `# fmt: off`, and there the addition is put back exactly as it was.
 */
const TELLTALE = '\f';
const ALIAS_PADDING = '___';

/** What a stand-in stands for. Brackets that were `added` stay only if they are needed to wrap. */
type Role = 'except' | 'bare' | 'colon' | 'alias' | 'type' | 'kept' | 'added' | 'debug' | 'stub';

export interface Disguise {
  /** Plain Python. */
  readonly text: string;
  /** How many counted words it has. */
  readonly count: number;
  /** The role of each stand-in, by its place among the counted words. */
  readonly roles: ReadonlyMap<number, Role>;
}

/** Formatted lines with their additions back. Each `except` and each value may start a line. */
export interface Undisguised {
  readonly lines: Line[];
  /** The `except` of each handler that ruff has laid out, and not just copied. */
  readonly laidOut: Set<Word>;
  /** The parentheses that the source did not have. */
  readonly added: Set<Word>;
}

export function hasAdditions(lines: readonly Line[]): boolean {
  const hasInline = (line: Line): boolean => {
    const { expressions, debugConversions } = additionsIn(line);
    return expressions.length + debugConversions.length > 0;
  };
  return lines.some(hasInline) || findGuarded(lines).length > 0;
}

/** `text` must have no syntax error. */
export function disguise(text: string): Disguise {
  const lines = readLines(text);
  const cast = new Cast();
  for (const line of lines) cast.dressExpressions(line);
  for (const { clause } of findGuarded(lines)) cast.addStub(lines[clause]!);
  const counted = lines.flatMap(({ words }) => words.filter(({ kind }) => COUNTED.has(kind)));
  const roles = new Map<number, Role>();
  counted.forEach((word, place) => cast.roles.has(word) && roles.set(place, cast.roles.get(word)!));
  return { text: printLines(lines), count: counted.length, roles };
}

class Cast {
  readonly roles = new Map<Word, Role>();

  dressExpressions(line: Line): void {
    const { expressions, debugConversions } = additionsIn(line);
    const { words } = line;
    for (const index of debugConversions) {
      words[index]!.text = ' ';
      this.#dress(words[index + 1]!, 'debug', '=', '=');
    }
    if (expressions.length === 0) return;
    const depths = depthsOf(words);
    const dressed = words.map((word) => [word]);
    for (const expression of expressions) {
      const [first, last] = [expression.start, expression.handlers.at(-1)!.end - 1];
      if (hasOwnParentheses(words, expression)) {
        this.#dress(words[first - 1]!, 'kept', '[');
        this.#dress(words[last + 1]!, 'kept', ']', ']');
      } else if (depths[first] === 0 && needsOwnBrackets(words, expression)) {
        dressed[first]!.unshift(this.#dress(blankWord(words[first]!.gap), 'added', '['));
        dressed[last]!.push(this.#dress(blankWord(''), 'added', ']', ']'));
        words[first]!.gap = '';
      }
    }
    for (const handler of expressions.flatMap(({ handlers }) => handlers)) {
      this.#dressHandler(words, depths, handler);
    }
    line.words = dressed.flat();
  }

  /** The stub goes below the comments that are indented like the block of the `with`. */
  addStub(clause: Line): void {
    const first = clause.words[0]!;
    const indentation = lastLineOf(first.gap).replace(/.*\f/, '');
    const blockComments = `(?:\\s*[\\r\\n][ \\t]{${indentation.length + 1},}#[^\\r\\n]*)*`;
    const [above] = new RegExp(`^[^\\r\\n]*${blockComments}`).exec(first.gap)!;
    first.gap = first.gap.slice(above.length);
    const stub = blankWord(above + lineEndingOf(first.gap) + indentation);
    clause.words.unshift(this.#dress(stub, 'stub', 'try', 'try: pass'));
  }

  #dressHandler(words: Word[], depths: number[], { keyword, as, alias, colon }: Handler): void {
    if (colon === keyword + 1) this.#dress(words[keyword]!, 'bare', 'if', `if${TELLTALE}_`);
    else this.#dress(words[keyword]!, 'except', 'if');
    this.#dress(words[colon!]!, alias ? 'alias' : 'colon', 'else', ` else${TELLTALE}`);
    if (alias) {
      words[as!]!.text = '.';
      words[alias]!.text = ALIAS_PADDING + words[alias]!.text;
    }
    // A condition cannot be a conditional expression, though a handler's type can.
    for (let index = keyword + 1; index < colon!; index++) {
      const word = words[index]!;
      const operator = { if: 'or', else: 'and' }[word.kind];
      if (operator && depths[index] === depths[keyword]) this.#dress(word, 'type', operator);
    }
  }

  #dress(word: Word, role: Role, kind: string, text = kind + TELLTALE): Word {
    this.roles.set(Object.assign(word, { kind, text }), role);
    return word;
  }
}

function blankWord(gap: string): Word {
  return { kind: '', text: '', gap };
}

/** Whether parentheses hold just this expression, and are not those of a call. */
function hasOwnParentheses(words: Word[], { start, handlers }: ExceptExpression): boolean {
  if (words[start - 1]?.kind !== '(' || words[handlers.at(-1)!.end]?.kind !== ')') return false;
  const isSubject = start === 2 && words[0]!.text === 'match' && words.at(-1)!.kind === ':';
  return isSubject || !OPERAND_ENDS.has(words[start - 2]?.kind ?? '');
}

/** Ruff never wraps a whole statement in parentheses, and a lambda's body only in a second run. */
function needsOwnBrackets(words: Word[], { start, handlers }: ExceptExpression): boolean {
  const [before, after] = [words[start - 1], words[handlers.at(-1)!.end]];
  return before?.kind === ':' || [before, after].every((word) => !word || word.kind === ';');
}

/** Puts the additions back into ruff's output, or gives nothing if they cannot be found in it. */
export function undisguise(formatted: string, { count, roles }: Disguise): Undisguised | undefined {
  const lines = readLines(formatted);
  const words = lines.flatMap((line) => line.words);
  const counted = [...words.keys()].filter((index) => COUNTED.has(words[index]!.kind));
  if (counted.length !== count) return undefined;

  const result = { lines, laidOut: new Set<Word>(), added: new Set<Word>() };
  const dropped = new Set<Word>();
  for (const [place, role] of roles) {
    const index = counted[place]!;
    const [word, next] = [words[index]!, words[index + 1]!];
    const isCopied = next.gap.startsWith(TELLTALE);
    if (isCopied && !['stub', 'debug'].includes(role) && word.kind !== ']') {
      next.gap = next.gap.slice(1);
    }
    switch (role) {
      case 'except':
      case 'bare':
        become(word, 'except');
        if (!isCopied) result.laidOut.add(word);
        if (role === 'bare') dropped.add(next);
        break;
      case 'alias':
      case 'colon':
        if (role === 'alias') restoreAlias(words.slice(Math.max(index - 2, 0), index), isCopied);
        if (!isCopied && hasBreak(word.gap)) next.gap = word.gap;
        become(word, ':').gap = isCopied ? word.gap.slice(0, -1) : '';
        break;
      case 'type':
        become(word, word.kind === 'or' ? 'if' : 'else');
        break;
      case 'kept':
      case 'added':
        become(word, word.kind === '[' ? '(' : ')');
        if (role === 'added') result.added.add(word);
        break;
      case 'debug':
        Object.assign(word, { kind: '!', text: '!d', gap: word.gap.slice(0, -1) });
        break;
      case 'stub': {
        const clause = words[index + 3];
        if (!clause) return undefined;
        for (const part of words.slice(index, index + 3)) dropped.add(part);
        clause.gap = joinAroundStub(word.gap, clause.gap);
      }
    }
  }
  for (const line of lines) line.words = line.words.filter((word) => !dropped.has(word));
  return result;
}

function become(word: Word, kind: string): Word {
  return Object.assign(word, { kind, text: kind });
}

function restoreAlias([dot, name]: Word[], isCopied: boolean): void {
  if (!dot || !name) return;
  become(dot, 'as');
  name.text = name.text.slice(ALIAS_PADDING.length);
  for (const word of [dot, name]) if (!isCopied && !word.gap.includes('#')) word.gap = ' ';
}

/** Blank lines above the stub are ruff's, after a nested function. Before a clause it wants one. */
function joinAroundStub(above: string, below: string): string {
  const comments = above.slice(0, above.length - /\s*$/.exec(above)![0].length);
  const [lineEnding = '', blank] = above.slice(comments.length).match(/\r\n?|\n/g) ?? [];
  const needsBlank = blank !== undefined && !below.startsWith(lineEnding + lineEnding);
  return comments + (needsBlank ? lineEnding : '') + below;
}
