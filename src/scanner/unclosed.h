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
static bool prose_follows(TSLexer *lexer) {
  Reader reader = {.lexer = lexer};
  Piece piece;
  // """Return the sum.
  if (!is_line_break(lexer->lookahead)) return read_clashing_name(&reader, &piece);

  // The same on the next line, where it takes two words. In code, the first would be a keyword;
  // those are all lower case.
  take_white_space(lexer);
  if (lexer->lookahead < 'A' || lexer->lookahead > 'Z') return false;
  if (!read_clashing_name(&reader, &piece) || !step_over(&reader, ' ')) return false;
  return read_clashing_name(&reader, &piece);
}

// Reads a triple-quoted string from after its opening quotes.
static bool triple_quote_is_unclosed(TSLexer *lexer, Delimiter string) {
  int32_t quote = closing_quote(string);
  bool several_lines = false, quotes_in_field = false, has_escaped_quotes = false;
  for (unsigned quotes = 0, braces = 0; quotes < 3;) {
    for (; braces == 0 && is_plain_text(lexer->lookahead, quote); quotes = 0) advance(lexer);
    int32_t c = lexer->lookahead;
    // If this string stopped short, each `\"""` would open another that reads to the end again.
    if (at_end(lexer)) return !has_escaped_quotes;
    advance(lexer);
    quotes = c == quote ? quotes + 1 : 0;
    if (c == '\\') {
      has_escaped_quotes |= lexer->lookahead == quote;
      if (lexer->lookahead != '{') advance(lexer);
    }
    several_lines |= is_line_break(c);
    if (c == '{') braces++;
    if (c == '}' && braces > 0) braces--;
    quotes_in_field |= braces > 0 && (quote_of(c) || c == '#');
  }
  // In f"""{"""a"""}""" the second quotes do open a string.
  if (quotes_in_field && (string & FORMAT)) return false;
  return several_lines && !has_escaped_quotes && prose_follows(lexer);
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
