// Line breaks in mid-statement, and the way out of a statement that stops at one.
//
// To abandon a statement takes these tokens, all empty:
//
//   MEMO       Keeps how far the lookahead read. The runtime forgets that of the token which it
//              recovers with, and an edit down there would leave a stale error.
//   ABANDONED  Is not valid here. The runtime wraps its stack in an ERROR, down to where it is:
//              the start of the statement, or a header's keyword.
//   a probe    The runtime looks only 16 entries deep: four nested calls. If it had to skip
//              ABANDONED, it is offered a STRING_START, and unwinds to the last place that took an
//              operand. There it asks again, and gets another ABANDONED.

#ifndef PYTHON_IDEAS_RECOVERY_H_
#define PYTHON_IDEAS_RECOVERY_H_

#include "indentation.h"
#include "lookahead.h"
#include "state.h"
#include "strings.h"

// Empty tokens could go on for ever. This many unwind several times CPython's deepest nesting.
enum { MAX_UNWINDINGS = 2000 };

static bool start_abandoning(Scanner *scanner, TSLexer *lexer, bool next_is_broken) {
  scanner->next_is_broken = next_is_broken;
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

// Back at the start of a statement. Unless a body follows, the ERROR stands alone: a node that
// began in this phase would be skipped by a reparse, and with it any run of statements that it
// leads.
static bool finish_abandoned_line(Scanner *scanner, TSLexer *lexer) {
  scanner->unwindings = 0;
  uint16_t indent = take_white_space(lexer);
  bool code_is_next = !at_end(lexer) && !at_comment_or_continuation(lexer);
  if (code_is_next && opens_block(scanner, indent))
    return emit_with(scanner, lexer, ABANDONED, BODY_BELOW);
  if (code_is_next && indent >= block_indent(scanner)) lexer->mark_end(lexer);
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

// After a decorator, which only a definition or another decorator can follow.
static bool scan_decorator_end(Scanner *scanner, TSLexer *lexer) {
  uint16_t indent = skip_white_space(lexer);
  if (at_comment_or_continuation(lexer)) return false;
  Word word = {0};
  finish_word(lexer, &word);
  bool fits = starts_definition(&word, lexer->lookahead);
  return !(fits && indent >= block_indent(scanner)) && start_abandoning(scanner, lexer, false);
}

// A triple-quoted f-string was seen to close, so its fields need no help, and their text would
// mislead the lookahead.
static bool inside_long_string(const Scanner *scanner) {
  for (unsigned i = 0; i < scanner->string_count; i++) {
    if (spans_lines(scanner->strings[i])) return true;
  }
  return false;
}

// At a line end where the statement cannot end.
static bool scan_inner_line_break(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  uint16_t indent = skip_white_space(lexer);
  if (at_end(lexer)) return start_abandoning(scanner, lexer, false);
  // Only the last line break before the code is judged, so a run of comments is read once.
  if (at_comment_or_continuation(lexer)) return false;
  if (scanner->phase == LINE_JOINED || inside_long_string(scanner)) {
    return scan_operand(scanner, lexer, valid);
  }

  Lookahead ahead = new_lookahead(scanner, lexer);
  Verdict verdict = judge_lines(&ahead, indent);
  if (verdict == STOPS || verdict == STOPS_LIKE_NEXT) {
    return start_abandoning(scanner, lexer, verdict == STOPS_LIKE_NEXT);
  }
  if (verdict == LIST_GOES_ON && valid[CHUNK_END] && !valid[ERROR_SENTINEL] &&
      starts_chunk(ahead.reader.hash)) {
    return emit(scanner, lexer, CHUNK_END);
  }
  // We have read past the string's start, and need to be called again for it.
  if (ahead.starts_with_string && valid[STRING_START])
    return emit_with(scanner, lexer, MEMO, LINE_JOINED);
  // A phase that lingered would keep the lines below from being reused.
  return scanner->phase == QUOTE_SUPPLIED && emit(scanner, lexer, MEMO);
}

// Beside the parse with a supplied colon, the runtime tries one that skips the token after it. That
// one may win by joining the next line to the header, and while both live nothing is reused. Having
// to skip a visible token and a line break as well makes it lose at once.
static bool scan_losing_skip(Scanner *scanner, TSLexer *lexer) {
  take_white_space(lexer);
  lexer->mark_end(lexer);
  return emit(scanner, lexer, ESCAPE_INTERPOLATION);
}

// While the runtime skips tokens, or when its own lexer found none. Every token counts as valid.
static bool scan_during_error(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  Delimiter string = open_string(scanner);
  if (scanner->phase == COLON_SKIPPED) return scan_losing_skip(scanner, lexer);
  if (at_line_end(lexer)) {
    bool resumes_text = spans_lines(string) && !at_end(lexer);
    return resumes_text ? scan_string_part(scanner, lexer)
                        : scan_inner_line_break(scanner, lexer, valid);
  }
  // `f"{a" + b`: the quote more likely ends the string than starts another.
  if (string && lexer->lookahead == closing_quote(string)) {
    return read_closing_quotes(lexer, string) && emit_string_end(scanner, lexer);
  }
  return scan_operand(scanner, lexer, valid);
}

#endif
