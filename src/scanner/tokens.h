// The external tokens, in the order of grammar/externals.js.

#ifndef PYTHON_IDEAS_TOKENS_H_
#define PYTHON_IDEAS_TOKENS_H_

typedef enum {
  // Never emitted: these tell the scanner where it is, or stand in for a missing token.
  MISSING,    // Leads the list, because the runtime supplies the first token that fits.
  DECORATED,  // Valid after a decorator's line.
  AWAITING,   // Valid after `await`, which is half-typed at a line end rather than Python 2's name.
  ERROR_SENTINEL,  // In no rule, so valid only while the runtime recovers from an error.

  NEWLINE,      // Empty, so that no node reaches past its last line.
  INDENT,       // Takes the line break, so that a reparse can skip it and keep the block.
  CASE_INDENT,  // Opens the block of a `match`, whose span starts here. Empty for that reason.
  DEDENT,       // Empty.
  MARGIN,       // The indentation of the first line, in a snippet that is indented as a whole.
  GAP,          // The white space before a statement that is not its block's first.

  STRING_START,
  STRING_CONTENT,
  ESCAPE_INTERPOLATION,  // `{{` or `}}`
  STRING_END,

  MEMO,                 // An extra that only carries a change of state, and how far we read.
  ABANDONED,            // Ends a line that stops in mid-statement: `x = f(1 +`.
  STRAY_INDENT,         // Comes before an indented line that has no header.
  COLON_DUE,            // Ends a header that lacks only its colon: `while ready`.
  AFTER_MISSING_COLON,  // These two are valid only once the runtime has supplied their token.
  AFTER_MISSING_QUOTE,
} Token;

#endif
