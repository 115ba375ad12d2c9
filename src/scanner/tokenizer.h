// A rough tokenizer, for looking at the lines ahead without parsing them. Its tokens are called
// pieces, to tell them from the tokens that the scanner emits.

#ifndef PYTHON_IDEAS_TOKENIZER_H_
#define PYTHON_IDEAS_TOKENIZER_H_

#include "delimiter.h"
#include "text.h"

typedef struct {
  TSLexer *lexer;
  // It has met code that may be valid but that it cannot follow, such as a line break in the field
  // of a one-line f-string. Nothing that it reads from then on may count as evidence.
  bool lost;
  bool left_open;        // A string ended without its closing quote.
  bool quote_is_padded;  // A blank follows the opening quote of the last string.
  // Of the last triple-quoted string: its quote character, and how its text ends.
  int32_t triple_quote;
  Tail triple_tail;
} Tokenizer;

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
  char symbol;  // For punctuation, its character. An opening bracket has the one that closes it.
  Word word;    // For a name.
} Piece;

// F-strings in f-strings are read by recursion, which must not overflow the stack.
enum { MAX_READ_NESTING = 16 };

static inline int32_t peek(const Tokenizer *tokenizer) { return tokenizer->lexer->lookahead; }

static inline void step(Tokenizer *tokenizer) { advance(tokenizer->lexer); }

static inline bool step_over(Tokenizer *tokenizer, int32_t c) {
  if (peek(tokenizer) != c) return false;
  step(tokenizer);
  return true;
}

// Returns how many blanks it read.
static inline unsigned read_blanks(Tokenizer *tokenizer) {
  unsigned count = 0;
  for (; is_blank(peek(tokenizer)); step(tokenizer)) count++;
  return count;
}

static inline void read_to_line_end(Tokenizer *tokenizer) {
  while (!at_line_end(tokenizer->lexer)) advance(tokenizer->lexer);
}

// Reads a backslash and the character, or the CRLF, after it.
static inline void read_escape(Tokenizer *tokenizer) {
  step(tokenizer);
  if (step_over(tokenizer, '\r')) {
    step_over(tokenizer, '\n');
  } else if (peek(tokenizer) != '{' && peek(tokenizer) != '}') {
    step(tokenizer);
  }
}

static void read_piece(Tokenizer *tokenizer, Piece *piece, unsigned nesting);

static void read_field(Tokenizer *tokenizer, Delimiter string, unsigned nesting);

static void read_format_specifier(Tokenizer *tokenizer, Delimiter string, unsigned nesting) {
  while (!tokenizer->lost && !step_over(tokenizer, '}')) {
    if (at_line_end(tokenizer->lexer) || peek(tokenizer) == closing_quote(string)) {
      tokenizer->lost = true;
    } else if (step_over(tokenizer, '{')) {
      read_field(tokenizer, string, nesting + 1);
    } else {
      step(tokenizer);
    }
  }
}

// Reads a replacement field, from after its `{`.
static void read_field(Tokenizer *tokenizer, Delimiter string, unsigned nesting) {
  if (nesting > MAX_READ_NESTING) tokenizer->lost = true;
  for (unsigned depth = 0; !tokenizer->lost && !at_end(tokenizer->lexer);) {
    if (is_line_break(peek(tokenizer)) && !spans_lines(string)) {
      // This is valid since Python 3.12. But the field may as well be half-typed, and never end.
      tokenizer->lost = true;
    } else if (peek(tokenizer) == '#') {
      read_to_line_end(tokenizer);
    } else {
      Piece piece;
      read_piece(tokenizer, &piece, nesting + 1);
      if (piece.kind == PIECE_OPENER) depth++;
      if (piece.kind == PIECE_CLOSER && depth-- == 0) return;
      if (piece.kind == PIECE_COLON && depth == 0) {
        read_format_specifier(tokenizer, string, nesting);
        return;
      }
    }
  }
}

// Reads a string, from after its opening quotes.
static void read_string_rest(Tokenizer *tokenizer, Delimiter string, unsigned nesting) {
  int32_t quote = closing_quote(string);
  for (Tail tail = 0; !tokenizer->lost && !at_end(tokenizer->lexer);) {
    int32_t c = peek(tokenizer);
    if (c != quote) tail = add_to_tail(tail, c);
    if (c == '\\') {
      read_escape(tokenizer);
      continue;
    }
    if (is_line_break(c) && !spans_lines(string)) break;
    step(tokenizer);
    if (c == quote) {
      if (!(string & TRIPLE)) return;
      if (!step_over(tokenizer, quote) || !step_over(tokenizer, quote)) continue;
      tokenizer->triple_quote = quote;
      tokenizer->triple_tail = tail;
      return;
    } else if (c == '{' && (string & FORMAT) && !step_over(tokenizer, '{')) {
      read_field(tokenizer, string, nesting);
    }
  }
  tokenizer->left_open = true;
}

static void read_string(Tokenizer *tokenizer, Delimiter prefix, unsigned nesting) {
  int32_t quote = peek(tokenizer);
  Delimiter string = prefix | quote_of(quote);
  step(tokenizer);
  tokenizer->quote_is_padded = is_blank(peek(tokenizer));
  if (step_over(tokenizer, quote)) {
    if (!step_over(tokenizer, quote)) return;
    string |= TRIPLE;
  }
  read_string_rest(tokenizer, string, nesting);
}

// The flags of a string prefix, or -1 if `word` is none.
static inline int prefix_of(const Word *word) {
  if (word->length > 2) return -1;
  int flags = 0;
  for (unsigned i = 0; i < word->length; i++) flags |= prefix_flag(word->text[i]);
  return flags;
}

static PieceKind read_name_or_string(Tokenizer *tokenizer, Word *word, unsigned nesting) {
  *word = (Word){0};
  for (; is_word_character(peek(tokenizer)); step(tokenizer)) append_to_word(word, peek(tokenizer));
  int prefix = quote_of(peek(tokenizer)) ? prefix_of(word) : -1;
  if (prefix < 0) return PIECE_NAME;
  read_string(tokenizer, (Delimiter)prefix, nesting);
  return PIECE_STRING;
}

static PieceKind read_number(Tokenizer *tokenizer) {
  while (is_word_character(peek(tokenizer)) || peek(tokenizer) == '.') step(tokenizer);
  return PIECE_NUMBER;
}

static PieceKind read_punctuation(Tokenizer *tokenizer, char *symbol) {
  int32_t c = peek(tokenizer);
  *symbol = (char)c;
  step(tokenizer);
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
      return is_digit(peek(tokenizer)) || peek(tokenizer) == '.' ? read_number(tokenizer)
                                                                 : PIECE_OPERATOR;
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

// Reads the next piece, which has one character at least.
static void read_piece(Tokenizer *tokenizer, Piece *piece, unsigned nesting) {
  int32_t c = peek(tokenizer);
  if (is_digit(c)) {
    piece->kind = read_number(tokenizer);
  } else if (is_word_character(c) || quote_of(c)) {
    piece->kind = read_name_or_string(tokenizer, &piece->word, nesting);
  } else {
    piece->kind = read_punctuation(tokenizer, &piece->symbol);
  }
}

// Moves to the next piece of the current line. Returns false if there is none.
static inline bool find_piece(Tokenizer *tokenizer) {
  for (;;) {
    if (is_blank(peek(tokenizer))) {
      advance(tokenizer->lexer);
    } else if (peek(tokenizer) == '\\') {
      read_escape(tokenizer);
    } else {
      if (peek(tokenizer) == '#') read_to_line_end(tokenizer);
      return !at_line_end(tokenizer->lexer);
    }
  }
}

#endif
