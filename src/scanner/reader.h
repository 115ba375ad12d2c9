// A rough tokenizer, for looking at the lines ahead without parsing them.

#ifndef PYTHON_IDEAS_READER_H_
#define PYTHON_IDEAS_READER_H_

#include "delimiter.h"
#include "text.h"

typedef struct {
  TSLexer *lexer;
  bool lost;       // Met valid code that it cannot follow; what it reads now means nothing.
  bool left_open;  // A string ran into the end of its line.
  // The quote and the end of the text of the last triple-quoted string.
  int32_t triple_quote;
  Tail triple_tail;
} Reader;

typedef enum {
  PIECE_NAME,
  PIECE_NUMBER,  // Or `...`.
  PIECE_STRING,
  PIECE_OPENER,
  PIECE_CLOSER,
  PIECE_COMMA,
  PIECE_COLON,
  PIECE_SIGN,      // An operator that can also start a statement: `-a`, `*a, b = c`, `@a`.
  PIECE_OPERATOR,  // One that cannot.
  PIECE_OTHER,
} PieceKind;

typedef struct {
  PieceKind kind;
  char symbol;  // For punctuation: its first character, or the closing one of a bracket's pair.
  Word word;    // For a name.
} Piece;

// Bounds the recursion through f-strings in f-strings.
enum { MAX_READ_NESTING = 16 };

static inline int32_t peek(const Reader *reader) { return reader->lexer->lookahead; }

static inline void step(Reader *reader) {
  advance(reader->lexer);
}

static inline bool step_over(Reader *reader, int32_t c) {
  if (peek(reader) != c) return false;
  step(reader);
  return true;
}

static inline void read_to_line_end(Reader *reader) {
  while (!at_line_end(reader->lexer)) advance(reader->lexer);
}

// Reads a backslash and the character, or the CRLF, after it.
static inline void read_escape(Reader *reader) {
  step(reader);
  if (step_over(reader, '\r')) {
    step_over(reader, '\n');
  } else if (peek(reader) != '{' && peek(reader) != '}') {
    step(reader);
  }
}

static void read_piece(Reader *reader, Piece *piece, unsigned nesting);

static void read_field(Reader *reader, Delimiter string, unsigned nesting);

static void read_format_specifier(Reader *reader, Delimiter string, unsigned nesting) {
  while (!reader->lost && !step_over(reader, '}')) {
    if (at_line_end(reader->lexer) || peek(reader) == closing_quote(string)) {
      reader->lost = true;
    } else if (step_over(reader, '{')) {
      read_field(reader, string, nesting + 1);
    } else {
      step(reader);
    }
  }
}

// Reads a replacement field, from after its `{`.
static void read_field(Reader *reader, Delimiter string, unsigned nesting) {
  if (nesting > MAX_READ_NESTING) reader->lost = true;
  for (unsigned depth = 0; !reader->lost && !at_end(reader->lexer);) {
    if (is_line_break(peek(reader)) && !spans_lines(string)) {
      // Valid since Python 3.12, but as likely half-typed, with no end to find.
      reader->lost = true;
    } else if (peek(reader) == '#') {
      read_to_line_end(reader);
    } else {
      Piece piece;
      read_piece(reader, &piece, nesting + 1);
      if (piece.kind == PIECE_OPENER) depth++;
      if (piece.kind == PIECE_CLOSER && depth-- == 0) return;
      if (piece.kind == PIECE_COLON && depth == 0) {
        read_format_specifier(reader, string, nesting);
        return;
      }
    }
  }
}

// Reads a string, from after its opening quotes.
static void read_string_rest(Reader *reader, Delimiter string, unsigned nesting) {
  int32_t quote = closing_quote(string);
  for (Tail tail = 0; !reader->lost && !at_end(reader->lexer);) {
    int32_t c = peek(reader);
    if (c != quote) tail = add_to_tail(tail, c);
    if (c == '\\') {
      read_escape(reader);
      continue;
    }
    if (is_line_break(c) && !spans_lines(string)) break;
    step(reader);
    if (c == quote) {
      if (!(string & TRIPLE)) return;
      if (!step_over(reader, quote) || !step_over(reader, quote)) continue;
      reader->triple_quote = quote;
      reader->triple_tail = tail;
      return;
    } else if (c == '{' && (string & FORMAT) && !step_over(reader, '{')) {
      read_field(reader, string, nesting);
    }
  }
  reader->left_open = true;
}

static void read_string(Reader *reader, Delimiter prefix, unsigned nesting) {
  int32_t quote = peek(reader);
  Delimiter string = prefix | quote_of(quote);
  step(reader);
  if (step_over(reader, quote)) {
    if (!step_over(reader, quote)) return;
    string |= TRIPLE;
  }
  read_string_rest(reader, string, nesting);
}

// The flags of a string prefix, or -1 if `word` is none.
static inline int prefix_of(const Word *word) {
  if (word->length > 2) return -1;
  int flags = 0;
  for (unsigned i = 0; i < word->length; i++) flags |= prefix_flag(word->text[i]);
  return flags;
}

static PieceKind read_name_or_string(Reader *reader, Word *word, unsigned nesting) {
  *word = (Word){0};
  for (; is_word_character(peek(reader)); step(reader)) append_to_word(word, peek(reader));
  int prefix = quote_of(peek(reader)) ? prefix_of(word) : -1;
  if (prefix < 0) return PIECE_NAME;
  read_string(reader, (Delimiter)prefix, nesting);
  return PIECE_STRING;
}

static PieceKind read_number(Reader *reader) {
  while (is_word_character(peek(reader)) || peek(reader) == '.') step(reader);
  return PIECE_NUMBER;
}

static PieceKind read_punctuation(Reader *reader, char *symbol) {
  int32_t c = peek(reader);
  *symbol = (char)c;
  step(reader);
  switch (c) {
    case '(':
      *symbol = ')';
      return PIECE_OPENER;
    case '[':
      *symbol = ']';
      return PIECE_OPENER;
    case '{':
      *symbol = '}';
      return PIECE_OPENER;
    case ')':
    case ']':
    case '}':
      return PIECE_CLOSER;
    case ',':
      return PIECE_COMMA;
    case ':':
      return PIECE_COLON;
    case '.':
      return is_digit(peek(reader)) || peek(reader) == '.' ? read_number(reader) : PIECE_OPERATOR;
    case '+':
    case '-':
    case '*':
    case '@':
    case '~':
      return PIECE_SIGN;
    case '/':
    case '%':
    case '|':
    case '&':
    case '^':
    case '<':
    case '>':
    case '=':
    case '!':
      return PIECE_OPERATOR;
    default:
      return PIECE_OTHER;
  }
}

// Reads one character at least.
static void read_piece(Reader *reader, Piece *piece, unsigned nesting) {
  int32_t c = peek(reader);
  if (is_digit(c)) {
    piece->kind = read_number(reader);
  } else if (is_word_character(c) || quote_of(c)) {
    piece->kind = read_name_or_string(reader, &piece->word, nesting);
  } else {
    piece->kind = read_punctuation(reader, &piece->symbol);
  }
}

// Moves to the next piece of the current line. False if there is none.
static inline bool find_piece(Reader *reader) {
  for (;;) {
    if (is_blank(peek(reader))) {
      advance(reader->lexer);
    } else if (peek(reader) == '\\') {
      read_escape(reader);
    } else {
      if (peek(reader) == '#') read_to_line_end(reader);
      return !at_line_end(reader->lexer);
    }
  }
}

#endif
