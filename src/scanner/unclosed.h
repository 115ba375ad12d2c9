// Whether a string that would run on into the next lines lacks its closing quote.
//
// Such a string takes the next string's opening quote as its end, and turns the rest of the file
// inside out. As in lookahead.h, only what valid code cannot contain counts as evidence.
// Nothing here may skip a character: that would move the start of the token.

#ifndef PYTHON_IDEAS_UNCLOSED_H_
#define PYTHON_IDEAS_UNCLOSED_H_

#include "reader.h"

// Whether the next piece is a name that cannot follow an operand.
static bool read_clashing_name(Reader *reader, Piece *piece) {
  if (!is_word_character(peek(reader))) return false;
  read_piece(reader, piece, 0);
  return piece->kind == PIECE_NAME && !joins_operands(&piece->word);
}

// Whether what follows three quotes reads as the text of a string that they open.
static bool prose_follows(Reader *reader) {
  Piece piece;
  // """Return the sum.
  if (!is_line_break(peek(reader))) return read_clashing_name(reader, &piece);

  // The same on the next line, where it takes two words. In code, the first would be a keyword;
  // those are all lower case.
  take_white_space(reader->lexer);
  if (peek(reader) < 'A' || peek(reader) > 'Z') return false;
  if (!read_clashing_name(reader, &piece) || !step_over(reader, ' ')) return false;
  return read_clashing_name(reader, &piece);
}

// Whether quotes after this text look as if they open a string: `def f():`, `a = r`, `dedent(`.
static bool leads_into_string(Tail tail) {
  if (tail == ('t' << 24 | 'u' << 16 | 'r' << 8 | 'n')) return true;
  for (unsigned i = 0; i < 2 && prefix_flag(tail & 0xFF) >= 0; i++) tail >>= 8;
  uint8_t c = tail & 0xFF;
  return c == ':' || c == '=' || c == '(' || c == '[' || c == '{' || c == ',' || c == '+' || c == '\\';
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

typedef struct {
  bool is_invalid;       // It has an open string, or two names in a row.
  bool string_is_usual;  // The string stands where strings usually do.
} Stretch;

// Reads to the end of the next string in three of `quote`, or of the file.
static Stretch read_past_next_string(Reader *reader, int32_t quote) {
  Stretch stretch = {0};
  Piece last = {.kind = PIECE_OTHER}, piece;
  reader->triple_quote = 0;
  while (reader->triple_quote != quote && !reader->lost && !at_end(reader->lexer)) {
    reader->left_open = false;
    bool same_line = find_piece(reader);
    while (!find_piece(reader) && !at_end(reader->lexer)) advance(reader->lexer);
    if (at_end(reader->lexer)) break;
    read_piece(reader, &piece, 0);
    stretch.is_invalid |=
        reader->left_open || (same_line && is_plain_name(&last) && is_plain_name(&piece));
    stretch.string_is_usual = awaits_value(&last);
    last = piece;
  }
  return stretch;
}

// Keeps the cost linear where every string ends as if it led into another.
enum { MAX_INVERTED_STRINGS = 64 };

// From after quotes that seem to open a string, although they close one: whether the file goes on
// inside out. One fault does not show that, since it may be a half-typed line; the next string has
// to start in an odd place too, and to end in the same odd way or not at all.
static bool rest_is_inverted(Reader *reader, int32_t quote) {
  for (unsigned i = 0; i < MAX_INVERTED_STRINGS; i++) {
    Stretch stretch = read_past_next_string(reader, quote);
    if (reader->lost || (i == 0 && stretch.string_is_usual)) return false;
    if (reader->triple_quote != quote) return reader->left_open;
    if (!leads_into_string(reader->triple_tail)) return false;
    if (stretch.is_invalid) return true;
  }
  return false;
}

// Reads a triple-quoted string from after its opening quotes.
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
    // If this string stopped short, each `\"""` would open another that reads to the end again.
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
  Reader reader = {.lexer = lexer};
  return prose_follows(&reader) || (leads_into_string(tail) && rest_is_inverted(&reader, quote));
}

// Reads a one-line string from the line break after a backslash, which may be the start of a
// half-typed escape. If it is, the next line has an odd quote when read as the rest of the string.
static bool continued_string_is_unclosed(TSLexer *lexer, Delimiter string) {
  Reader reader = {.lexer = lexer};
  step_over(&reader, '\r');
  step_over(&reader, '\n');
  while (!step_over(&reader, closing_quote(string))) {
    if (at_line_end(lexer)) return true;
    if (peek(&reader) == '{' && (string & FORMAT)) return false;
    if (step_over(&reader, '\\') && at_line_end(lexer)) return false;
    step(&reader);
  }
  Piece piece;
  if (read_clashing_name(&reader, &piece)) return true;
  while (!reader.lost && find_piece(&reader)) read_piece(&reader, &piece, 0);
  return reader.left_open && !reader.lost;
}

#endif
