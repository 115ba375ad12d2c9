// The quotes and the text of strings. The generated lexer reads escapes and replacement fields.

#ifndef PYTHON_IDEAS_STRINGS_H_
#define PYTHON_IDEAS_STRINGS_H_

#include "state.h"
#include "text.h"
#include "unclosed.h"

static inline bool may_start_string(int32_t c) { return quote_of(c) || prefix_flag(c) >= 0; }

// Reads a prefix and the opening quotes. If this is a name such as `finally` instead, the letters
// that were read as a prefix are left in `word`.
static bool scan_string_start(Scanner *scanner, TSLexer *lexer, Word *word) {
  Delimiter string = 0;
  for (int flag; word->length < 2 && (flag = prefix_flag(lexer->lookahead)) >= 0; advance(lexer)) {
    string |= (Delimiter)flag;
    append_to_word(word, lexer->lookahead);
  }
  int32_t quote = lexer->lookahead;
  if (!quote_of(quote) || scanner->string_count == MAX_STRINGS) return false;
  string |= quote_of(quote);

  advance(lexer);
  lexer->mark_end(lexer);
  if (quote != '`' && lexer->lookahead == quote) {
    advance(lexer);
    if (lexer->lookahead == quote) {
      advance(lexer);
      lexer->mark_end(lexer);
      string |= TRIPLE;
      if (scanner->string_count == 0 && triple_quote_is_unclosed(lexer, string)) string |= UNCLOSED;
    }
  }
  scanner->strings[scanner->string_count++] = string;
  return emit(scanner, lexer, STRING_START);
}

// Reads up to as many quotes as close the string, and says whether they were all there.
static bool read_closing_quotes(TSLexer *lexer, Delimiter string) {
  for (unsigned left = string & TRIPLE ? 3 : 1; left > 0; left--) {
    if (lexer->lookahead != closing_quote(string)) return false;
    advance(lexer);
  }
  return true;
}

static bool emit_string_end(Scanner *scanner, TSLexer *lexer) {
  lexer->mark_end(lexer);
  scanner->string_count--;
  return emit(scanner, lexer, STRING_END);
}

// Makes the runtime supply the closing quote. The statement around the string goes on.
static bool emit_after_missing_quote(Scanner *scanner, TSLexer *lexer) {
  if (scanner->string_count > 0) scanner->string_count--;
  return emit_with(scanner, lexer, AFTER_MISSING_QUOTE, QUOTE_SUPPLIED);
}

// A one-line string has a backslash at the end of its line. The token is empty, and stands before
// that backslash. In a raw string the backslash is text, which the next call reads.
static bool scan_string_continuation(Scanner *scanner, TSLexer *lexer, Delimiter string) {
  if (scanner->string_count == 1 && continued_string_is_unclosed(lexer, string)) {
    scanner->strings[0] |= UNCLOSED;
    return emit(scanner, lexer, MEMO);
  }
  return (string & RAW) && emit_with(scanner, lexer, MEMO, LINE_JOINED);
}

typedef enum { IS_TEXT, IS_ESCAPE, IS_CONTINUATION } Backslash;

// Reads a backslash, and whatever it turns into plain text.
static Backslash read_backslash(TSLexer *lexer, Delimiter string, bool line_is_joined) {
  advance(lexer);
  int32_t c = lexer->lookahead;
  if (is_line_break(c)) {
    if (string & UNCLOSED) return IS_TEXT;
    if (!(string & TRIPLE) && !line_is_joined) return IS_CONTINUATION;
  }
  if (!(string & RAW)) {
    bool is_unicode_escape = c == 'u' || c == 'U' || c == 'N';
    return at_end(lexer) || (is_unicode_escape && (string & BYTES)) ? IS_TEXT : IS_ESCAPE;
  }
  if (c == closing_quote(string) || c == '\\' || is_line_break(c)) advance(lexer);
  if (c == '\r' && lexer->lookahead == '\n') advance(lexer);
  return IS_TEXT;
}

// A doubled brace is an escape. A single one opens a field, which the generated lexer reads.
static bool scan_escape_interpolation(Scanner *scanner, TSLexer *lexer) {
  int32_t brace = lexer->lookahead;
  advance(lexer);
  if (lexer->lookahead != brace) return false;
  advance(lexer);
  lexer->mark_end(lexer);
  return emit(scanner, lexer, ESCAPE_INTERPOLATION);
}

// Emits the next token inside a string: a run of text, a doubled brace, or the string's end.
static bool scan_string_part(Scanner *scanner, TSLexer *lexer) {
  Delimiter string = open_string(scanner);
  if (!string) return emit_after_missing_quote(scanner, lexer);

  int32_t quote = closing_quote(string);
  for (bool has_text = false;; has_text = true) {
    for (; is_plain_text(lexer->lookahead, quote); has_text = true) advance(lexer);
    lexer->mark_end(lexer);

    int32_t c = lexer->lookahead;
    if (c == quote) {
      if (has_text && !(string & TRIPLE)) break;
      if (!read_closing_quotes(lexer, string)) continue;
      if (!has_text) return emit_string_end(scanner, lexer);
    } else if (c == '\\') {
      bool line_is_joined = !has_text && scanner->phase == LINE_JOINED;
      Backslash backslash = read_backslash(lexer, string, line_is_joined);
      if (backslash == IS_TEXT) continue;
      if (!has_text)
        return backslash == IS_CONTINUATION && scan_string_continuation(scanner, lexer, string);
    } else if ((c == '{' || c == '}') && (string & FORMAT)) {
      if (!has_text) return scan_escape_interpolation(scanner, lexer);
    } else if (at_end(lexer) || (is_line_break(c) && !spans_lines(string))) {
      if (!has_text) return emit_after_missing_quote(scanner, lexer);
    } else {
      advance(lexer);
      continue;
    }
    break;
  }
  return emit(scanner, lexer, STRING_CONTENT);
}

static inline bool ends_specifier_text(TSLexer *lexer) {
  return lexer->lookahead == '{' || lexer->lookahead == '}' || at_line_end(lexer);
}

// A format specifier is the only place where text is valid and the string's end is not.
static inline bool is_raw_specifier_text(const Scanner *scanner, TSLexer *lexer,
                                         const bool *valid) {
  return valid[STRING_CONTENT] && !valid[STRING_END] && (open_string(scanner) & RAW) &&
         !ends_specifier_text(lexer);
}

// In rf"{a:\N{width}}", the generated lexer would take `\N{width}` for an escape. A raw string has
// no escapes, so this is the text `\N` and then a field.
static bool scan_raw_specifier_text(Scanner *scanner, TSLexer *lexer) {
  while (!ends_specifier_text(lexer)) advance(lexer);
  return emit(scanner, lexer, STRING_CONTENT);
}

// Of all operands, only a string starts with an external token.
static inline bool scan_operand(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  if (!valid[STRING_START] || !may_start_string(lexer->lookahead)) return false;
  Word word = {0};
  return scan_string_start(scanner, lexer, &word);
}

#endif
