import Python from 'tree-sitter-python/grammar.js';

const inherited = Python.PREC;

export const PREC = {
  ...inherited,
  // `lambda: a except E: b` and `n := a except E: b` take the whole except-expression.
  lambda: inherited.conditional - 2,
  named: inherited.conditional - 2,
  except: inherited.conditional - 1,
  // Upstream has these two the wrong way round: `a ^ b & c` is `a ^ (b & c)`.
  xor: inherited.bitwise_and,
  bitwise_and: inherited.xor,
  // Upstream's level for `print` and `exec` as names. A statement that ties with it forks.
  legacy_keyword: -3,
};

/** @type {[level: number, operators: string[]][]} */
export const LEFT_ASSOCIATIVE_OPERATORS = [
  [PREC.bitwise_or, ['|']],
  [PREC.xor, ['^']],
  [PREC.bitwise_and, ['&']],
  [PREC.shift, ['<<', '>>']],
  [PREC.plus, ['+', '-']],
  [PREC.times, ['*', '@', '/', '%', '//']],
];
