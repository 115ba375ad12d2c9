// The way out of a line that stops in mid-statement. The scanner cannot make an error node, so it
// steers the runtime's recovery, with empty tokens and a phase for each step.
//
// To abandon a statement, as in `x = f(1 +`:
//
//   MEMO       Keeps how far the lookahead read. The runtime forgets that of the token which it
//              recovers with, and an edit down there would leave a stale error.
//   ABANDONED  Is not valid here. The runtime wraps its stack in an ERROR, down to where it is: the
//              start of the statement, or a header's keyword. There it asks for a token again.
//   a probe    The runtime looks only 16 entries deep: four nested calls. If it had to skip
//              ABANDONED, it is offered a STRING_START, and unwinds to the last place that took an
//              operand. There it gets another ABANDONED.
//
// To supply a colon, as in `while ready`:
//
//   COLON_DUE            Is valid, and makes the parser finish the header's expression.
//   AFTER_MISSING_COLON  Is not, until the runtime has put a MISSING token before it.

#ifndef PYTHON_IDEAS_RECOVERY_H_
#define PYTHON_IDEAS_RECOVERY_H_

#include "indentation.h"
#include "state.h"
#include "text.h"

// Empty tokens could go on for ever. This many unwind several times CPython's deepest nesting.
enum { MAX_UNWINDINGS = 2000 };

static bool start_abandoning(Scanner *scanner, TSLexer *lexer) {
  scanner->string_count = 0;
  scanner->unwindings = 0;
  return emit_with(scanner, lexer, MEMO, ABANDONING);
}

// Leaves the statement to the runtime's own recovery, past the line break so as not to try again.
static bool give_up(Scanner *scanner, TSLexer *lexer) {
  if (at_end(lexer)) return false;
  take_white_space(lexer);
  lexer->mark_end(lexer);
  scanner->unwindings = 0;
  return emit(scanner, lexer, MEMO);
}

// Emits a token that the parser can place at last.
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

// Back at the start of a statement. If it can, the ERROR stands alone: a node that began in this
// phase would be skipped by a reparse, and with it any run of statements that it leads. It cannot
// above a body, nor below another ERROR: the runtime would walk a run of them at each new one.
static bool finish_abandoned_line(Scanner *scanner, TSLexer *lexer) {
  scanner->unwindings = 0;
  uint16_t indent = take_white_space(lexer);
  bool code_is_next = !at_end(lexer) && !at_comment_or_continuation(lexer);
  if (code_is_next && opens_block(scanner, indent))
    return emit_with(scanner, lexer, ABANDONED, BODY_BELOW);
  if (scanner->follows_error) return emit_with(scanner, lexer, ABANDONED, RECOVERED);
  if (!code_is_next || indent < block_indent(scanner)) return emit(scanner, lexer, MEMO);

  lexer->mark_end(lexer);
  // The flag can cost the next statement its reuse, and a named definition is a node in any case.
  scanner->follows_error = !read_definition_start(lexer);
  return emit(scanner, lexer, MEMO);
}

// First where it is not valid, so that the runtime supplies the colon, and then after that.
static bool scan_after_missing_colon(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  if (valid[AFTER_MISSING_COLON]) return finish_recovery(scanner, lexer, AFTER_MISSING_COLON);
  return emit_with(scanner, lexer, AFTER_MISSING_COLON, COLON_SKIPPED);
}

// A reparse goes through several states at this line end. If the body's node started here, it would
// be skipped in one of them.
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
