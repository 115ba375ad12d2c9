// Line breaks at which the statement cannot end, as after `x = f(1,`. Either the statement goes on
// in the next line, or it is abandoned and recovery.h takes over.

#ifndef PYTHON_IDEAS_CONTINUATION_H_
#define PYTHON_IDEAS_CONTINUATION_H_

#include "lookahead.h"
#include "recovery.h"
#include "state.h"
#include "strings.h"

// A decorator is abandoned unless a definition or another decorator follows it.
static bool scan_decorator_end(Scanner *scanner, TSLexer *lexer) {
  uint16_t indent = skip_white_space(lexer);
  if (at_comment_or_continuation(lexer)) return false;
  Word word = {0};
  finish_word(lexer, &word);
  bool fits = starts_definition(&word, lexer->lookahead);
  return !(fits && indent >= block_indent(scanner)) && start_abandoning(scanner, lexer);
}

// A line break in a field of a triple-quoted f-string needs no judging, because the string was seen
// to close. The lookahead would also mistake the rest of the string's text for code.
static bool inside_long_string(const Scanner *scanner) {
  for (unsigned i = 0; i < scanner->string_count; i++) {
    if (spans_lines(scanner->strings[i])) return true;
  }
  return false;
}

static bool scan_inner_line_break(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  uint16_t indent = skip_white_space(lexer);
  if (at_end(lexer)) return start_abandoning(scanner, lexer);
  // Only the last line break before the code is judged. Otherwise each comment of a long run would
  // read all the comments below it.
  if (at_comment_or_continuation(lexer)) return false;
  if (scanner->phase == LINE_JOINED || inside_long_string(scanner)) {
    return scan_operand(scanner, lexer, valid);
  }

  Lookahead ahead = new_lookahead(scanner, lexer, valid);
  if (judge_lines(&ahead, indent) == STOPS) return start_abandoning(scanner, lexer);
  // The next line starts with a string, whose opening quote is the scanner's to emit. The lookahead
  // has passed that quote and cannot go back, so an empty token has the runtime call us again.
  if (ahead.starts_with_string && valid[STRING_START])
    return emit_with(scanner, lexer, MEMO, LINE_JOINED);
  // Only a token can clear the phase. If it stayed, the lines below could not be reused.
  return scanner->phase == QUOTE_SUPPLIED && emit(scanner, lexer, MEMO);
}

// After `while ready`, the runtime tries two repairs side by side: it inserts the colon, or it
// skips AFTER_MISSING_COLON. The second may win by joining the next line to the header, and no node
// is reused while both are alive. So the second is given a visible token that spans the line break.
// It has to skip that too, which costs so much that the runtime drops it at once.
static bool scan_losing_skip(Scanner *scanner, TSLexer *lexer) {
  take_white_space(lexer);
  lexer->mark_end(lexer);
  return emit(scanner, lexer, ESCAPE_INTERPOLATION);
}

// Called while the runtime skips tokens, or when the generated lexer found none. Every token counts
// as valid then, so `valid` does not say where we are.
static bool scan_during_error(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  Delimiter string = open_string(scanner);
  if (scanner->phase == COLON_SKIPPED) return scan_losing_skip(scanner, lexer);
  if (at_line_end(lexer)) {
    bool resumes_text = spans_lines(string) && !at_end(lexer);
    return resumes_text ? scan_string_part(scanner, lexer)
                        : scan_inner_line_break(scanner, lexer, valid);
  }
  // In `f"{a" + b`, the second quote more likely ends the string than starts another.
  if (string && lexer->lookahead == closing_quote(string)) {
    return read_closing_quotes(lexer, string) && emit_string_end(scanner, lexer);
  }
  return scan_operand(scanner, lexer, valid);
}

#endif
