// The external tokens, in the order of grammar/externals.js.

#ifndef PYTHON_IDEAS_TOKENS_H_
#define PYTHON_IDEAS_TOKENS_H_

typedef enum {
  // The scanner never emits the first four.

  // The runtime inserts this where the grammar expects a missing `:`, quote, `;` or `if`. It comes
  // first because the runtime inserts the first token that fits.
  MISSING,
  // Is valid after a decorator's line, which tells the scanner that a definition has to follow.
  DECORATED,
  // Is valid after `await`. At a line end, that is a half-typed expression and not Python 2's name.
  AWAITING,
  // Is in no rule. It is valid only during error recovery, when the runtime offers every token.
  ERROR_SENTINEL,

  // Ends a statement. It is empty, so that no node reaches past its last line.
  NEWLINE,
  // Opens a block. It holds the line break, so that the block starts at its first statement and can
  // be reused after an edit to the header.
  INDENT,
  // Opens the block of a `match`. It is empty, because upstream starts that block after the colon.
  CASE_INDENT,
  // Closes a block, and is empty.
  DEDENT,
  // The indentation of the first line, in a snippet that is indented as a whole.
  MARGIN,
  // The white space between two statements of a block.
  GAP,

  STRING_START,
  STRING_CONTENT,
  ESCAPE_INTERPOLATION,  // `{{` or `}}`
  STRING_END,

  // A hidden token that is valid anywhere. The runtime keeps the scanner's state, and how far it
  // looked ahead, only together with a token. This one is for when there is no other to emit.
  MEMO,
  // Ends a line that stops in mid-statement, such as `x = f(1 +`.
  ABANDONED,
  // Comes before an indented line that has no header above it.
  STRAY_INDENT,
  // Ends a header that lacks only its colon, such as `while ready`.
  COLON_DUE,
  // These two are valid only after MISSING, so emitting one makes the runtime insert that token.
  AFTER_MISSING_COLON,
  AFTER_MISSING_QUOTE,
} Token;

#endif
