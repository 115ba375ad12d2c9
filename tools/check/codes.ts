/** Every diagnostic code. docs/diagnostics.md has an example of each. */
export const CODES = [
  // The additions
  'except-spelling',
  'invalid-handler',
  'bare-except-not-last',
  'invalid-conversion',
  'addition-in-py-file',
  'pep463-parentheses',
  'pep463-multiple-handlers',
  'pep463-bare-except',
  'pep463-alias',
  // Blocks
  'unexpected-indent',
  'unmatched-dedent',
  'inconsistent-tabs',
  'empty-block',
  'missing-handler',
  'misplaced-clause',
  'misplaced-statement',
  'dangling-decorator',
  // Brackets and literals
  'unclosed-bracket',
  'unmatched-bracket',
  'unterminated-string',
  'invalid-character',
  'invalid-number',
  'invalid-string',
  'invalid-escape',
  'invalid-f-string',
  // Statements and expressions
  'missing-colon',
  'missing-comma',
  'missing-operator',
  'missing-expression',
  'missing-name',
  'missing-token',
  'unexpected-token',
  'keyword-as-name',
  'needs-parentheses',
  'invalid-target',
  'invalid-star',
  'invalid-argument',
  'invalid-parameter',
  'invalid-import',
  'invalid-pattern',
  // Scopes
  'misplaced-jump',
  'misplaced-yield',
  'misplaced-await',
  'misplaced-assignment',
  'invalid-declaration',
  // Others
  'python-2',
  'too-deep',
  'invalid-syntax',
] as const;

export type DiagnosticCode = (typeof CODES)[number];
