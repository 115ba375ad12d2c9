// Whether a string that would run on into the next lines lacks its closing quote.
//
// Such a string would take the next string's opening quotes as its end. The rest of the file would
// then be inside out, with code read as text and text as code. As in lookahead.h, only what valid
// code cannot contain counts as evidence.
//
// Nothing here may call `skip`, because that would move the start of the token being read.

#ifndef PYTHON_IDEAS_UNCLOSED_H_
#define PYTHON_IDEAS_UNCLOSED_H_

#include "tokenizer.h"

// Whether the next piece is a name that cannot follow an operand.
static bool read_clashing_name(Tokenizer *tokenizer, Piece *piece) {
  if (!is_word_character(peek(tokenizer))) return false;
  read_piece(tokenizer, piece, 0);
  return piece->kind == PIECE_NAME && !joins_operands(&piece->word);
}

// Whether what follows three quotes reads as the text of a string that they open.
static bool prose_follows(Tokenizer *tokenizer) {
  Piece piece;
  // In `"""Return the sum`, no valid code could have a name right after a string.
  if (!is_line_break(peek(tokenizer))) return read_clashing_name(tokenizer, &piece);

  // On the next line a name is valid, so it takes two in a row. The first must be capitalised,
  // because keywords are not, and `import os` is code.
  take_white_space(tokenizer->lexer);
  if (peek(tokenizer) < 'A' || peek(tokenizer) > 'Z') return false;
  if (!read_clashing_name(tokenizer, &piece) || !step_over(tokenizer, ' ')) return false;
  return read_clashing_name(tokenizer, &piece);
}

// Whether quotes after this text look as if they open a string, as after `def f():`, `a = r`,
// `dedent(` or `return`. The tail holds only the `turn` of that last one.
static bool leads_into_string(Tail tail) {
  if (tail == ('t' << 24 | 'u' << 16 | 'r' << 8 | 'n')) return true;
  for (unsigned i = 0; i < 2 && prefix_flag(tail & 0xFF) >= 0; i++) tail >>= 8;
  uint8_t c = tail & 0xFF;
  return c == ':' || c == '=' || c == '(' || c == '[' || c == '{' || c == ',' || c == '+' ||
         c == '\\';
}

static inline bool is_plain_name(const Piece *piece) {
  const Word *word = &piece->word;
  return piece->kind == PIECE_NAME && !joins_operands(word) && !precedes_operand(word) &&
         !only_starts_statement(word) && !is_soft_keyword(word);
}

static inline bool awaits_value(const Piece *piece) {
  return piece->kind == PIECE_COLON || piece->kind == PIECE_OPENER ||
         (piece->kind == PIECE_OPERATOR && piece->symbol == '=');
}

// What is read as code between two triple-quoted strings, and the second of those strings.
typedef struct {
  bool is_invalid;       // It has an unclosed string, or two names in a row.
  bool string_is_usual;  // The string follows a colon, an opening bracket or `=`.
} Stretch;

// Reads to the end of the next string that is triple-quoted with `quote`, or to the end of the
// file.
static Stretch read_past_next_string(Tokenizer *tokenizer, int32_t quote) {
  Stretch stretch = {0};
  Piece last = {.kind = PIECE_OTHER}, piece;
  tokenizer->triple_quote = 0;
  while (tokenizer->triple_quote != quote && !tokenizer->lost && !at_end(tokenizer->lexer)) {
    tokenizer->left_open = false;
    bool same_line = find_piece(tokenizer);
    while (!find_piece(tokenizer) && !at_end(tokenizer->lexer)) advance(tokenizer->lexer);
    if (at_end(tokenizer->lexer)) break;
    read_piece(tokenizer, &piece, 0);
    stretch.is_invalid |=
        tokenizer->left_open || (same_line && is_plain_name(&last) && is_plain_name(&piece));
    stretch.string_is_usual = awaits_value(&last);
    last = piece;
  }
  return stretch;
}

// Keeps the cost linear where every string ends as if it led into another.
enum { MAX_INVERTED_STRINGS = 64 };

// Starts after quotes that close our string but look as if they opened another, and says whether
// the file reads as inside out from there. Invalid code alone does not show that, since it may be
// a half-typed line. The next string must also start in an unusual place, and either end as if it
// led into another string, or never end.
static bool rest_is_inverted(Tokenizer *tokenizer, int32_t quote) {
  for (unsigned i = 0; i < MAX_INVERTED_STRINGS; i++) {
    Stretch stretch = read_past_next_string(tokenizer, quote);
    if (tokenizer->lost || (i == 0 && stretch.string_is_usual)) return false;
    if (tokenizer->triple_quote != quote) return tokenizer->left_open;
    if (!leads_into_string(tokenizer->triple_tail)) return false;
    if (stretch.is_invalid) return true;
  }
  return false;
}

// Starts after the opening quotes of a triple-quoted string.
static bool triple_quote_is_unclosed(TSLexer *lexer, Delimiter string) {
  int32_t quote = closing_quote(string);
  bool several_lines = false, quotes_in_field = false, has_escaped_quotes = false;
  Tail tail = 0;
  for (unsigned quotes = 0, braces = 0; quotes < 3;) {
    for (; braces == 0 && is_plain_text(lexer->lookahead, quote); quotes = 0) {
      tail = add_to_tail(tail, lexer->lookahead);
      advance(lexer);
    }
    int32_t c = lexer->lookahead;
    // A string that holds `\"""` is left to run on. If it ended with its line, each of those would
    // open another string that reads to the end of the file, which takes quadratic time.
    if (at_end(lexer)) return !has_escaped_quotes;
    advance(lexer);
    quotes = c == quote ? quotes + 1 : 0;
    if (c != quote) tail = add_to_tail(tail, c);
    if (c == '\\' && lexer->lookahead == quote) {
      advance(lexer);
      for (; quotes < 2 && lexer->lookahead == quote; quotes++) advance(lexer);
      has_escaped_quotes |= quotes == 2;
    } else if (c == '\\' && lexer->lookahead == '\\') {
      advance(lexer);
    }
    several_lines |= is_line_break(c);
    if (c == '{') braces++;
    if (c == '}' && braces > 0) braces--;
    quotes_in_field |= braces > 0 && (quote_of(c) || c == '#');
  }
  // In f"""{"""a"""}""" the second quotes do open a string.
  if (quotes_in_field && (string & FORMAT)) return false;
  if (!several_lines || has_escaped_quotes) return false;
  Tokenizer tokenizer = {.lexer = lexer};
  return prose_follows(&tokenizer) ||
         (leads_into_string(tail) && rest_is_inverted(&tokenizer, quote));
}

// Starts at the line break after a backslash in a one-line string. In `x = "a\`, that backslash may
// continue the string, or be the start of a half-typed `\n`. It is the latter if the next line,
// read as the rest of the string, has no closing quote or leaves another string open.
static bool continued_string_is_unclosed(TSLexer *lexer, Delimiter string) {
  Tokenizer tokenizer = {.lexer = lexer};
  step_over(&tokenizer, '\r');
  step_over(&tokenizer, '\n');
  while (!step_over(&tokenizer, closing_quote(string))) {
    if (at_line_end(lexer)) return true;
    if (peek(&tokenizer) == '{' && (string & FORMAT)) return false;
    if (step_over(&tokenizer, '\\') && at_line_end(lexer)) return false;
    step(&tokenizer);
  }
  Piece piece;
  if (read_clashing_name(&tokenizer, &piece)) return true;
  while (!tokenizer.lost && find_piece(&tokenizer)) read_piece(&tokenizer, &piece, 0);
  return tokenizer.left_open && !tokenizer.lost;
}

#endif
