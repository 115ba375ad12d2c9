import { span, type Span } from '../../../bindings/typescript/text/index.js';
import { normalizeName } from '../facts.js';
import { problem, type Problem } from '../problem.js';
import { Brackets, neverClosed, type Field } from './brackets.js';
import { invalidCharacter } from './characters.js';
import { breakLength, continuesLine, lineEnd } from './indentation.js';
import { scanNumber } from './numbers.js';
import { PREFIX_LIKE, readOpening, skipText, type Opening } from './strings.js';
import { CLOSER_OF, CLOSERS, KEYWORDS, tokenKinds, type Token, type TokenKind } from './tokens.js';

// CPython's limits.
const MAX_BRACKETS = 200;
const MAX_FIELD_LEVEL = 2;
const MAX_NESTED_STRINGS = 149;

export const NAME = /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const OPERATOR = /\.\.\.|->|<>|(?:\*\*|\/\/|<<|>>|[-+*/%@&|^<>=!:])=?|[~.,;]/y;
const CONSTANTS = tokenKinds('None', 'True', 'False');
const isDigit = (character = ''): boolean => character >= '0' && character <= '9';

/** Splits physical lines into tokens, and pairs their brackets. */
export class Scanner {
  readonly tokens: Token[] = [];
  readonly brackets = new Brackets();
  /** Faults inside a literal, which leave the tokens around it as they are. */
  readonly problems: Problem[] = [];
  /** The first fault after which the tokens may not be those that the author meant. */
  failure?: Problem;
  /** The opening of the first triple-quoted string that holds a line break or never ends. */
  longString?: Span;
  /** Whether a closing bracket came while none was open. */
  hasStrayCloser = false;
  offset = 0;
  private column = 0;
  private openStrings = 0;

  constructor(private readonly text: string) {}

  /** Scans to the next line break that is neither in a string nor after a backslash. */
  scanLine(offset: number, column: number): void {
    const { text } = this;
    this.offset = offset;
    this.column = column;
    for (;;) {
      const character = text[this.offset];
      if (character === ' ' || character === '\t' || character === '\f') this.offset++;
      else if (character === undefined || character === '\n' || character === '\r') return;
      else if (character === '#') this.offset = lineEnd(text, this.offset);
      else if (character === '\\' && continuesLine(text, this.offset)) {
        this.offset += 1 + breakLength(text, this.offset + 1);
      } else this.scanToken(character);
    }
  }

  private scanToken(character: string): void {
    const { text, offset } = this;
    const field = this.brackets.innermost?.field;
    if (character === '"' || character === "'") return this.scanString(offset);
    if (CLOSER_OF[character]) return this.openBracket(character);
    if (CLOSERS.has(character)) return this.closeBracket(character, field);
    if (field && character === ':') return this.scanFieldColon(field);
    if (isDigit(character) || (character === '.' && isDigit(text[offset + 1]))) {
      this.emit('number', scanNumber(text, offset, this.problems));
      return;
    }
    NAME.lastIndex = OPERATOR.lastIndex = offset;
    if (NAME.test(text)) {
      this.scanWord(NAME.lastIndex, field);
    } else if (OPERATOR.test(text)) {
      this.emit(text.slice(offset, OPERATOR.lastIndex), OPERATOR.lastIndex);
    } else {
      this.failure ??= invalidCharacter(text, offset);
      this.emit('invalid', offset + 1);
    }
  }

  private emit(kind: string, end: number): Token {
    const token = { kind: kind as TokenKind, startIndex: this.offset, endIndex: end, partner: 0 };
    this.tokens.push(token);
    this.offset = end;
    return token;
  }

  private scanWord(end: number, field: Field | undefined): void {
    const word = this.text.slice(this.offset, end);
    const next = this.text[end];
    if ((next === '"' || next === "'") && PREFIX_LIKE.test(word)) return this.scanString(end);
    if (field && word === 'except') field.handlers++;
    const token = this.emit(KEYWORDS.has(word) ? word : 'name', end);
    const name = normalizeName(word);
    if (name !== word && CONSTANTS.has(name)) {
      const message = `Python reads this name as the keyword \`${name}\`; write that in ASCII`;
      this.problems.push(problem('keyword-as-name', token, message));
    }
  }

  private openBracket(kind: string, field?: Field): void {
    const token = this.emit(kind, this.offset + 1);
    if (this.brackets.open.push({ token, column: this.column, field }) > MAX_BRACKETS) {
      this.failure ??= problem('too-deep', token, `more than ${MAX_BRACKETS} brackets are open`);
    }
  }

  private closeBracket(kind: string, field: Field | undefined): void {
    const token = this.emit(kind, this.offset + 1);
    if (field && kind !== '}') {
      this.failure ??= problem('unmatched-bracket', token, `\`${kind}\` has no opening bracket`);
      return;
    }
    if (!this.brackets.innermost) this.hasStrayCloser = true;
    const found = this.brackets.close(token, this.tokens.length - 1, this.column);
    this.failure ??= found;
    if (field) this.scanFormatted(field.string, field.level);
  }

  private scanFieldColon(field: Field): void {
    if (field.handlers > 0) {
      field.handlers--;
      this.emit(':', this.offset + 1);
    } else {
      this.emit('format', this.offset + 1);
      this.scanFormatted(field.string, field.level + 1);
    }
  }

  private scanString(quoteAt: number): void {
    const { text } = this;
    const opening = readOpening(text, this.offset, quoteAt, this.problems);
    if (opening.hasFields) {
      this.emit('string-start', opening.endIndex);
      if (++this.openStrings > MAX_NESTED_STRINGS) {
        const message = `more than ${MAX_NESTED_STRINGS} f-strings or t-strings are nested`;
        this.failure ??= problem('too-deep', opening, message);
      }
      return this.scanFormatted(opening, 0);
    }
    this.endString('string', opening, skipText(text, opening.endIndex, opening, this.problems));
  }

  /** Scans the text of an f-string, within `level` format specifiers, up to a field or its end. */
  private scanFormatted(string: Opening, level: number): void {
    const { text, brackets } = this;
    for (;;) {
      const start = (this.offset = skipText(text, this.offset, string, this.problems));
      const character = text[start];
      if (character !== '{' && character !== '}') break;
      const brace = span(start, start + 1);
      if (level === 0 && text[start + 1] === character) {
        this.offset += 2;
      } else if (character === '{') {
        if (level > MAX_FIELD_LEVEL) {
          this.failure ??= problem('too-deep', brace, 'format specifiers are nested too deeply');
        }
        return this.openBracket('{', { string, level, handlers: 0 });
      } else if (level > 0) {
        brackets.close(this.emit('}', brace.endIndex), this.tokens.length - 1, this.column);
        level--;
      } else {
        const message = 'this `}` closes no field; write `}}` for a brace';
        this.failure ??= problem('invalid-f-string', brace, message);
        this.offset++;
      }
    }
    for (; level > 0; level--) {
      const bracket = brackets.open.pop();
      this.failure ??= bracket && neverClosed(bracket);
    }
    this.openStrings--;
    this.endString('string-end', string, this.offset);
  }

  private endString(kind: string, opening: Opening, end: number): void {
    const { text } = this;
    const { quotes } = opening;
    const closed = text.startsWith(quotes, end);
    if (quotes.length === 3 && (!closed || /[\r\n]/.test(text.slice(opening.endIndex, end)))) {
      this.longString ??= opening;
    }
    this.emit(kind, closed ? end + quotes.length : end);
    if (!closed) this.failUnterminated(opening);
  }

  private failUnterminated(opening: Opening): void {
    const { open } = this.brackets;
    if (open.length > MAX_BRACKETS) return;
    // In `f"{a"`, the last quote was meant to end the f-string, not to start a string.
    const field = open.findLastIndex((bracket) => bracket.field?.string.quotes === opening.quotes);
    if (field >= 0) {
      this.failure ??= neverClosed(open.at(-1)!);
      open.length = field;
      return;
    }
    // In `f(what?")` the missing quote also explains the invalid `?`, so it replaces a failure on
    // its own line. One on an earlier line stays.
    if (this.failure && lineEnd(this.text, this.failure.startIndex) < opening.startIndex) return;
    this.failure = unterminated(opening, opening.quotes);
  }
}

export function unterminated(opening: Span, quotes: string): Problem {
  const where = quotes.length === 3 ? '' : ' on its line';
  const message = `this string is never closed; a closing \`${quotes}\` is missing${where}`;
  return problem('unterminated-string', opening, message);
}
