// The tree of one logical line, as a string in which nothing is left of its layout.
//
// The grammar's tree keeps parentheses, and has other node kinds for `a, b` and `(a, b)` or for
// the same type with and without them. This small parser knows only how operators bind, so the
// parentheses that make no difference leave no trace, and all others do. It reads a statement or a
// bracket as a row of items: expressions, and the signs and keywords between them.
import { AUGMENTED_OPERATORS, CLOSER_OF, CLOSERS } from '../check/index.js';
import { docstringValue, numberValue, textValue, withPlainBreaks } from './literals.js';
import type { Word } from './words.js';

/** The loosest first. `not`, `sign` and `await` are the levels of the prefix operators. */
const LEVELS = [
  ...['or', 'and', 'not', '< > <= >= == != <> in is', '|', '^', '&', '<< >>', '+ -'],
  ...['* / // % @', 'sign', '**', 'await'],
];
const LEVEL = new Map(LEVELS.flatMap((all, level) => all.split(' ').map((one) => [one, level])));
const COMPARISON = LEVEL.get('in')!;
const SIGN = LEVEL.get('sign')!;
const PREFIXES = new Map([
  ...['not', 'await'].map((word) => [word, LEVEL.get(word)!] as const),
  ...['+', '-', '~'].map((sign) => [sign, SIGN] as const),
]);
const STARTS = new Set([
  ...['name', 'None', 'True', 'False', '...', 'number', 'string', 'string-start', 'lambda'],
  ...PREFIXES.keys(),
  ...Object.keys(CLOSER_OF),
]);
/** The parts of a statement between these mean the same with and without parentheses. */
const DIVIDERS = new Set(['=', ':', 'return', 'for', 'in', 'if', ...AUGMENTED_OPERATORS]);

export interface LineTree {
  /** The header of a block, if the line has one, and then each simple statement. */
  readonly statements: string[];
  /** For each except-expression, whether parentheses hold it and nothing else. */
  readonly enclosed: boolean[];
}

export interface LineContext {
  /** Whether the line opens a block. Its first word is then a keyword, even if it is `match`. */
  readonly isHeader: boolean;
  /** Whether a string at its start is a docstring. */
  readonly startsBody: boolean;
}

export function treeOf(words: readonly Word[], context: LineContext): LineTree {
  return new Parser(words).line(context);
}

class Parser {
  #index = 0;
  #docstring = -1;
  /** By where the expression starts, since a comprehension's condition is read twice. */
  readonly #enclosed = new Map<number, boolean>();

  constructor(private readonly words: readonly Word[]) {}

  line({ isHeader, startsBody }: LineContext): LineTree {
    const isDefinition = /^(?:def|class)$/.test(this.#kind(this.#kind() === 'async' ? 1 : 0));
    const statements = isHeader ? [this.#header()] : [];
    if (isHeader) this.#index++;
    if (isHeader ? isDefinition : startsBody) this.#markDocstring();
    for (; this.#kind() !== ''; this.#index++) statements.push(this.#statement());
    return { statements, enclosed: [...this.#enclosed.values()] };
  }

  #header(): string {
    if (this.#accept('async')) return node('async', this.#header());
    if (this.#kind() === 'for') return divide(this.#items(':'));
    const { text: keyword } = this.#next();
    if (keyword === 'with') return node(keyword, asList(this.#items(':')));
    const isNamed = keyword === 'class' || keyword === 'def';
    const head = isNamed ? this.#signature() : keyword === 'except' && this.#accept('*') ? '*' : '';
    return node(keyword, head, divide(this.#items(':')));
  }

  /** A name with its type parameters, and its parameters or bases. `class A():` is `class A:`. */
  #signature(): string {
    const { text } = this.#next();
    const bracket = (kind: string): string => (this.#kind() === kind ? row(this.#bracket()) : '');
    return `${text}[${bracket('[')}](${bracket('(')})`;
  }

  #statement(): string {
    const { text } = this.words[this.#index]!;
    if (/^(?:import|from)$/.test(this.#kind(text === 'lazy' ? 1 : 0))) return this.#import();
    if (this.#accept('assert')) return node(text, row(this.#items(';')));
    if (this.#accept('del')) return node(text, asList(this.#items(';')));
    const isAlias = text === 'type' && this.#kind(1) === 'name';
    const head = isAlias ? node(this.#next().text, this.#signature()) : '';
    return head + divide(this.#items(';'));
  }

  #import(): string {
    const parts: string[] = [];
    while (this.#kind() !== '' && this.#kind() !== ';') parts.push(this.#next().text);
    return parts.join(' ').replace(/ \(|(?: ,)? \)$|(?<=\.) (?=\.)/g, '');
  }

  #markDocstring(): void {
    const rest = this.words.slice(this.#index);
    const other = rest.find(({ kind }) => !['string', '(', ')'].includes(kind));
    if (other && other.kind !== ';') return;
    this.#docstring = this.#index + rest.findIndex(({ kind }) => kind === 'string');
  }

  /** Reads up to a closing bracket or one of `stops`. */
  #items(...stops: string[]): string[] {
    const items: string[] = [];
    for (let kind; (kind = this.#kind()) && !CLOSERS.has(kind) && !stops.includes(kind);) {
      items.push(STARTS.has(kind) ? this.#expression() : this.#next().text);
      if (kind === 'for') items.push(group(this.#targets()));
    }
    return items;
  }

  /** What stands between `for` and `in`. */
  #targets(): string[] {
    const items: string[] = [];
    while (this.#kind() !== 'in' && this.#kind() !== '') {
      items.push(STARTS.has(this.#kind()) ? this.#binary(COMPARISON + 1) : this.#next().text);
    }
    return items;
  }

  #bracket(): string[] {
    this.#index++;
    const items = this.#items();
    this.#index++;
    return items;
  }

  #expression(): string {
    const start = this.#index;
    const body = this.#conditional();
    if (this.#accept(':=')) return node(':=', body, this.#expression());
    let handlers = '';
    while (this.#accept('except')) {
      const type = this.#kind() === ':' ? '' : this.#conditional();
      const alias = this.#accept('as') ? this.#next().text : '';
      handlers += node('except', type, alias, this.#next().text, this.#conditional());
    }
    if (!handlers) return body;
    this.#enclosed.set(start, this.words[start - 1]?.kind === '(' && this.#kind() === ')');
    return node('try', body, handlers);
  }

  #conditional(): string {
    if (this.#accept('lambda')) {
      return node('lambda', row(this.#items(':')), this.#next().text, this.#expression());
    }
    const body = this.#binary(0);
    const before = this.#index;
    if (!this.#accept('if')) return body;
    const test = this.#binary(0);
    if (this.#accept('else')) return node('if', body, test, this.#conditional());
    // That `if` belongs to a comprehension or a `case`.
    this.#index = before;
    return body;
  }

  #binary(lowest: number): string {
    const prefix = PREFIXES.get(this.#kind());
    let left =
      prefix === undefined ? this.#primary() : node(this.#next().text, this.#binary(prefix));
    for (let level; (level = this.#infixLevel()) >= lowest;) {
      // `a < b < c` is not `(a < b) < c`, so such a chain is one node.
      let chain = '';
      do {
        let { text: operator } = this.#next();
        const isPair = operator === 'not' || (operator === 'is' && this.#kind() === 'not');
        if (isPair) operator += this.#next().text;
        chain += ` ${operator} ${this.#binary(operator === '**' ? SIGN : level + 1)}`;
      } while (level <= COMPARISON && this.#infixLevel() === level);
      left = `<${left}${chain}>`;
    }
    return left;
  }

  #infixLevel(): number {
    const kind = this.#kind();
    if (kind === 'not') return this.#kind(1) === 'in' ? COMPARISON : -1;
    return kind === 'await' ? -1 : (LEVEL.get(kind) ?? -1);
  }

  #primary(): string {
    for (let tree = this.#atom(); ;) {
      if (this.#accept('.')) tree = `<${tree} . ${this.#next().text}>`;
      else if (this.#kind() === '(') tree = `<${tree} (${row(this.#bracket())})>`;
      else if (this.#kind() === '[') tree = `<${tree} [${group(this.#bracket())}]>`;
      else return tree;
    }
  }

  #atom(): string {
    const kind = this.#kind();
    if (kind === 'number') return numberValue(this.#next().text);
    if (kind === 'string' || kind === 'string-start') return this.#strings();
    if (kind === '(') return group(this.#bracket());
    return CLOSER_OF[kind] ? kind + row(this.#bracket()) + CLOSER_OF[kind] : this.#next().text;
  }

  /** Adjacent strings are one value, and ruff may join them. */
  #strings(): string {
    const isDocstring = this.#index === this.#docstring;
    const parts = [''];
    let type = '';
    while (this.#kind() === 'string' || this.#kind() === 'string-start') {
      const { kind, text } = this.#next();
      const [opening, letters = '', quotes = ''] = /^(\w*)('''|"""|.)/.exec(text)!;
      const prefix = letters.toLowerCase();
      const content = text.slice(opening.length, -quotes.length);
      type = prefix.replace(/[fru]/g, '');
      if (kind === 'string') parts.push(parts.pop()! + textValue(content, prefix));
      else this.#formatted(prefix, parts);
    }
    return type + concatenation(isDocstring ? parts.map(docstringValue) : parts);
  }

  /** Adds to `parts` the texts and the fields, in turn, of an f-string or a format specifier. */
  #formatted(prefix: string, parts: string[]): void {
    for (;;) {
      const { kind, gap } = this.#next();
      parts.push(parts.pop()! + textValue(gap, prefix));
      if (kind !== '{') return;
      parts.push(this.#field(prefix), '');
    }
  }

  #field(prefix: string): string {
    const start = this.#index;
    const value = group(this.#items('=', '!', 'format'));
    const hasEquals = this.#accept('=');
    const words = this.words.slice(start, this.#index + 1);
    const conversion = this.#accept('!') ? this.#next().text : '';
    const specifier = [''];
    if (this.#next().kind === 'format') this.#formatted(prefix, specifier);
    // `{a + b=}` and `{a + b!d}` show their own text.
    const source = words.flatMap(({ gap, text }) => [gap, text]).slice(0, -1);
    const shown = hasEquals || conversion === 'd' ? withPlainBreaks(source.join('')) : '';
    return node('field', value, JSON.stringify(shown), conversion, concatenation(specifier));
  }

  #kind(ahead = 0): string {
    return this.words[this.#index + ahead]?.kind ?? '';
  }

  #next(): Word {
    return this.words[this.#index++] ?? { kind: '', text: '', gap: '' };
  }

  #accept(kind: string): boolean {
    const isThere = this.#kind() === kind;
    if (isThere) this.#index++;
    return isThere;
  }
}

function node(...parts: string[]): string {
  return `<${parts.join(' ')}>`;
}

/** Texts and fields in turn. */
function concatenation(parts: readonly string[]): string {
  return parts.map((part, index) => (index % 2 === 0 ? JSON.stringify(part) : part)).join('');
}

/** Items among which a comma at the end means nothing. */
function row(items: readonly string[]): string {
  return withoutLastComma(items).join(' ');
}

function withoutLastComma(items: readonly string[]): readonly string[] {
  return items.at(-1) === ',' ? items.slice(0, -1) : items;
}

/** What these items are in parentheses: one expression, a tuple, a generator or a `yield`. */
function group(items: readonly string[]): string {
  if (items[0] === 'yield') return node('yield', items.length > 1 ? group(items.slice(1)) : '');
  if (items.length === 1) return items[0]!;
  const isSingle = items.indexOf(',') === items.length - 1 && items[0] !== '*';
  return `(${isSingle ? items.join(' ') : row(items)})`;
}

/** The items of `with` and `del`, where even `(a,)` is the same as `a`. */
function asList(items: readonly string[]): string {
  return group(withoutLastComma(items)).replace(/^\((.*?)(?: ,)?\)$/s, '$1');
}

function divide(items: readonly string[]): string {
  const parts: string[] = [];
  let start = 0;
  for (const [index, item] of [...items, '='].entries()) {
    if (!DIVIDERS.has(item)) continue;
    parts.push(index > start ? group(items.slice(start, index)) : '', item);
    start = index + 1;
  }
  return parts.join(' ');
}
