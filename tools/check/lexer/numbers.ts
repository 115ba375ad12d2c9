import { span, type Span } from '../../../bindings/typescript/text/index.js';
import { certainly, perhaps, problem, replace, type Problem } from '../problem.js';

const DIGITS = String.raw`\d+(?:_\d+)*`;
const NUMBER = new RegExp(
  String.raw`0x(?:_?[\da-f]+(?![\da-f]))+|0o(?:_?[0-7]+(?![0-7]))+|0b(?:_?[01]+(?![01]))+|` +
    String.raw`(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[+-]?${DIGITS})?j?`,
  'iy',
);
// Python still lets these keywords touch a number, as in `1if x else 2`.
const TOUCHING_KEYWORD = /(?:and|else|for|if|in|is|not|or)\b/y;
const TAIL = /\p{XID_Continue}*/uy;
const LEADING_ZERO = /^0[0_]*[1-9][\d_]*$/;

/** CPython's default for `sys.set_int_max_str_digits`, which holds for literals too. */
const MOST_DIGITS = 4300;

const BASES: Readonly<Record<string, string>> = {
  '0x': 'a hexadecimal number needs the digits 0 to 9 and a to f after `0x`',
  '0o': 'an octal number needs the digits 0 to 7 after `0o`',
  '0b': 'a binary number needs the digits 0 and 1 after `0b`',
};

/** Reads the number at `start`, with any letters stuck to it, and returns its end. */
export function scanNumber(text: string, start: number, problems: Problem[]): number {
  NUMBER.lastIndex = start;
  NUMBER.test(text);
  const validEnd = (TOUCHING_KEYWORD.lastIndex = TAIL.lastIndex = NUMBER.lastIndex);
  TAIL.test(text);
  // In `0or 1`, Python takes `0o` for the start of an octal number.
  const touchesKeyword = TOUCHING_KEYWORD.test(text) && !text.startsWith('0or', start);
  const end = touchesKeyword ? validEnd : TAIL.lastIndex;
  const literal = text.slice(start, end);
  if (end > validEnd) {
    problems.push(badTail(literal, text.slice(validEnd, end), span(start, end)));
  } else if (LEADING_ZERO.test(literal)) {
    // Python reads the `01` of `1 if 01else 2` as a float.
    if (text[end] !== 'e') problems.push(leadingZero(literal, span(start, end)));
  } else if (literal.length > MOST_DIGITS && isOverlong(literal)) {
    const message = `a decimal integer can have at most ${MOST_DIGITS} digits; write it in hexadecimal`;
    problems.push(problem('invalid-number', span(start, end), message));
  }
  return end;
}

function isOverlong(literal: string): boolean {
  return /^[1-9][\d_]*$/.test(literal) && literal.replaceAll('_', '').length > MOST_DIGITS;
}

function badTail(literal: string, tail: string, at: Span): Problem {
  if (/^l$/i.test(tail) && /^(?:0x|0?[ob]?[\d_]+l$)/i.test(literal)) {
    const repair = certainly(
      'Remove the suffix',
      replace({ ...at, startIndex: at.endIndex - 1 }, ''),
    );
    return problem(
      'python-2',
      at,
      `the suffix \`${tail}\` is Python 2; integers need none`,
      repair,
    );
  }
  let cause = BASES[literal.slice(0, 2).toLowerCase()];
  if (/^_(?![^\W_])/.test(tail)) cause = 'an underscore must stand between two digits';
  else if (/^e$/i.test(tail)) cause ??= 'its exponent has no digits';
  cause ??= 'letters cannot follow its digits, and a name cannot start with a digit';
  return problem('invalid-number', at, `invalid number: ${cause}`);
}

function leadingZero(literal: string, at: Span): Problem {
  const digits = literal.replace(/^[0_]+/, '');
  const repair = /[89]/.test(digits)
    ? perhaps('Remove the leading zeros', replace(at, digits))
    : perhaps('Write it as an octal number', replace(at, `0o${digits}`));
  const message = 'an integer cannot have leading zeros; an octal number starts with `0o`';
  return problem('invalid-number', at, message, repair);
}
