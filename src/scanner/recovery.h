// The way out of a line that stops in mid-statement.
//
// A scanner cannot make an ERROR node. But when it emits a token that is not valid, the runtime
// looks down its stack for a state where the token is valid, and wraps all above that in an ERROR.
// So the scanner steers the recovery with empty tokens, and the phase says which step is next.
//
// To abandon a statement such as `x = f(1 +`, it emits:
//
// 1. MEMO. The runtime notes how far the scanner read for each token, so that it can redo the token
//    after an edit there. It makes no such note for the token that it recovers with. Without the
//    MEMO, typing the `)` two lines below would leave a stale error.
// 2. ABANDONED. This is valid only at the start of a statement and after a header's keyword, so the
//    runtime wraps the line in an ERROR back to there, and asks for a token again.
// 3. A probe, if that failed. The runtime looks only 16 entries down its stack, which `a(b(c(d(e(`
//    exceeds. The probe is a STRING_START, which takes the runtime back to a place where an operand
//    was valid. From there, step 2 is tried again.
//
// To supply the colon of a header such as `while ready`, it emits:
//
// 1. COLON_DUE. This is valid, and makes the parser finish the header's expression.
// 2. AFTER_MISSING_COLON. This is valid only after a MISSING token, so the runtime inserts one.

#ifndef PYTHON_IDEAS_RECOVERY_H_
#define PYTHON_IDEAS_RECOVERY_H_

#include "indentation.h"
#include "state.h"
#include "text.h"

// Empty tokens could go on for ever. This many are enough for far deeper nesting than CPython's.
enum { MAX_UNWINDINGS = 2000 };

static bool start_abandoning(Scanner *scanner, TSLexer *lexer) {
  scanner->string_count = 0;
  scanner->unwindings = 0;
  return emit_with(scanner, lexer, MEMO, ABANDONING);
}

// Leaves the statement to the runtime's own recovery. The token holds the line break, so that the
// same line end is not judged again.
static bool give_up(Scanner *scanner, TSLexer *lexer) {
  if (at_end(lexer)) return false;
  take_white_space(lexer);
  lexer->mark_end(lexer);
  scanner->unwindings = 0;
  return emit(scanner, lexer, MEMO);
}

// Emits the token that the parser can now take, and notes whether an indented body follows.
static bool finish_recovery(Scanner *scanner, TSLexer *lexer, Token token) {
  scanner->unwindings = 0;
  bool has_body = opens_block(scanner, find_code(lexer, skip_white_space(lexer)));
  return emit_with(scanner, lexer, token, has_body ? BODY_BELOW : RECOVERED);
}

// Whether the line starts with `def` or `class` and a name.
static bool read_definition_start(TSLexer *lexer) {
  Word word = read_spaced_word(lexer);
  return (WORD_IS(&word, "def") || WORD_IS(&word, "class")) && is_word_character(lexer->lookahead);
}

// The runtime has wrapped the line in an ERROR, and is back at the start of a statement.
//
// Usually a MEMO ends the recovery, and the ERROR stands alone between two statements. That is best
// for reuse: the node that ABANDONED makes would start in a recovery phase, so the next reparse
// would drop it, along with the statements grouped with it. ABANDONED is needed in two cases. An
// indented body needs a node to belong to. And in a run of broken lines, the runtime would walk
// through all the lone ERRORs at each new one, which takes quadratic time.
static bool finish_abandoned_line(Scanner *scanner, TSLexer *lexer) {
  scanner->unwindings = 0;
  uint16_t indent = take_white_space(lexer);
  bool code_is_next = !at_end(lexer) && !at_comment_or_continuation(lexer);
  if (code_is_next && opens_block(scanner, indent))
    return emit_with(scanner, lexer, ABANDONED, BODY_BELOW);
  if (scanner->follows_error) return emit_with(scanner, lexer, ABANDONED, RECOVERED);
  if (!code_is_next || indent < block_indent(scanner)) return emit(scanner, lexer, MEMO);

  lexer->mark_end(lexer);
  // Setting the flag changes the state, so the next statement cannot be reused. A definition may be
  // large and does not need the flag, since `def name` becomes a node even when it is broken.
  scanner->follows_error = !read_definition_start(lexer);
  return emit(scanner, lexer, MEMO);
}

// This runs twice: first the token is not valid, and then the runtime has inserted the colon.
static bool scan_after_missing_colon(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  if (valid[AFTER_MISSING_COLON]) return finish_recovery(scanner, lexer, AFTER_MISSING_COLON);
  return emit_with(scanner, lexer, AFTER_MISSING_COLON, COLON_SKIPPED);
}

// Moves past the line break, so that the body's node starts after it. The scanner goes through
// several states at the line end, and a reparse drops a node that starts where the state differs.
static bool scan_break_before_body(Scanner *scanner, TSLexer *lexer) {
  while (is_blank(lexer->lookahead)) advance(lexer);
  advance(lexer);
  lexer->mark_end(lexer);
  return emit_with(scanner, lexer, MEMO, BODY_NEXT);
}

static bool scan_abandonment(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  if (valid[ABANDONED] && !valid[ERROR_SENTINEL]) {
    return valid[STRAY_INDENT] ? finish_abandoned_line(scanner, lexer)
                               : finish_recovery(scanner, lexer, ABANDONED);
  }
  if (scanner->phase == LOST || scanner->unwindings == MAX_UNWINDINGS)
    return give_up(scanner, lexer);
  if (scanner->phase == UNWINDING && valid[ERROR_SENTINEL]) {
    return emit_with(scanner, lexer, STRING_START, LOST);
  }
  scanner->unwindings++;
  return emit_with(scanner, lexer, ABANDONED, UNWINDING);
}

static inline bool is_recovering(const Scanner *scanner) { return scanner->phase >= COLON_MISSING; }

static bool scan_recovery_step(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  lexer->mark_end(lexer);
  switch (scanner->phase) {
    case COLON_MISSING:
      return scan_after_missing_colon(scanner, lexer, valid);
    case BODY_BELOW:
      return scan_break_before_body(scanner, lexer);
    case BODY_NEXT:
      return scan_block_start(scanner, lexer, valid);
    default:
      return scan_abandonment(scanner, lexer, valid);
  }
}

#endif
