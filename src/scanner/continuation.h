// Line breaks where no statement can end: either it goes on, or recovery.h takes over.

#ifndef PYTHON_IDEAS_CONTINUATION_H_
#define PYTHON_IDEAS_CONTINUATION_H_

#include "lookahead.h"
#include "recovery.h"
#include "state.h"
#include "strings.h"

// After a decorator, which only a definition or another decorator can follow.
static bool scan_decorator_end(Scanner *scanner, TSLexer *lexer) {
  uint16_t indent = skip_white_space(lexer);
  if (at_comment_or_continuation(lexer)) return false;
  Word word = {0};
  finish_word(lexer, &word);
  bool fits = starts_definition(&word, lexer->lookahead);
  return !(fits && indent >= block_indent(scanner)) && start_abandoning(scanner, lexer);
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
  if (at_end(lexer)) return start_abandoning(scanner, lexer);
  // Only the last line break before the code is judged, so a run of comments is read once.
  if (at_comment_or_continuation(lexer)) return false;
  if (scanner->phase == LINE_JOINED || inside_long_string(scanner)) {
    return scan_operand(scanner, lexer, valid);
  }

  Lookahead ahead = new_lookahead(scanner, lexer, valid);
  if (judge_lines(&ahead, indent) == STOPS) return start_abandoning(scanner, lexer);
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
