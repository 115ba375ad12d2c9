// Characters, words and white space.

#ifndef PYTHON_IDEAS_TEXT_H_
#define PYTHON_IDEAS_TEXT_H_

#include <string.h>

#include "../tree_sitter/parser.h"

static inline void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static inline void skip(TSLexer *lexer) { lexer->advance(lexer, true); }

// The lookahead is 0 both at the end of the file and at a NUL byte.
static inline bool at_end(TSLexer *lexer) { return lexer->lookahead == 0 && lexer->eof(lexer); }

static inline bool is_line_break(int32_t c) { return c == '\n' || c == '\r'; }

static inline bool at_line_end(TSLexer *lexer) {
  return is_line_break(lexer->lookahead) || at_end(lexer);
}

// White space other than line breaks. This has to agree with `extras` in grammar.js.
static inline bool is_blank(int32_t c) {
  if (c > ' ') return c >= 0x200B && (c == 0x200B || c == 0x2060 || c == 0xFEFF);
  return c == ' ' || c == '\t' || c == '\f' || c == '\v';
}

static inline bool is_bracket(int32_t c) {
  return c == '(' || c == ')' || c == '[' || c == ']' || c == '{' || c == '}';
}

static inline bool is_digit(int32_t c) { return c >= '0' && c <= '9'; }

static inline bool is_word_character(int32_t c) {
  int32_t lower = c | 0x20;
  return (lower >= 'a' && lower <= 'z') || c == '_' || is_digit(c) || (c > 0x7F && !is_blank(c));
}

// The column after a white space character. Tabs and form feeds count as in CPython.
// Columns wrap round at 65,536, which can misplace a line but nothing worse.
static inline uint16_t column_after(uint16_t column, int32_t c) {
  if (c == ' ') return column + 1;
  if (c == '\t') return (uint16_t)((column | 7) + 1);
  return is_line_break(c) || c == '\f' ? 0 : column;
}

// Passes white space, line breaks too, and returns the column that it ends in.
//
// Skipped white space is left out of the token, and taken white space is part of it. A token that
// ends at the line's first character must take it. Otherwise the token would be empty and stand at
// that character, and an editor that asks for the first node of the line would get the wrong one.
static inline uint16_t pass_white_space(TSLexer *lexer, bool skipping) {
  uint16_t column = 0;
  for (;; lexer->advance(lexer, skipping)) {
    int32_t c = lexer->lookahead;
    if (c == ' ') {
      column++;
    } else if (is_blank(c) || is_line_break(c)) {
      column = column_after(column, c);
    } else {
      return column;
    }
  }
}

static inline uint16_t skip_white_space(TSLexer *lexer) { return pass_white_space(lexer, true); }

static inline uint16_t take_white_space(TSLexer *lexer) { return pass_white_space(lexer, false); }

// The last four characters of a text that are not white space. The last one is the lowest byte.
typedef uint32_t Tail;

static inline Tail add_to_tail(Tail tail, int32_t c) {
  return c > ' ' ? tail << 8 | (uint8_t)c : tail;
}

// The start of a name: enough to tell it from every keyword.
enum { WORD_CAPACITY = 9 };

typedef struct {
  char text[WORD_CAPACITY + 1];
  uint8_t length;
} Word;

static inline void append_to_word(Word *word, int32_t c) {
  if (word->length < WORD_CAPACITY) word->text[word->length++] = c > 0x7F ? '?' : (char)c;
}

// Reads the rest of a name, of which `word` may hold the first letters.
static inline void finish_word(TSLexer *lexer, Word *word) {
  for (; word->length < WORD_CAPACITY && is_word_character(lexer->lookahead); advance(lexer)) {
    append_to_word(word, lexer->lookahead);
  }
}

// Reads a word and the space after it. Returns an empty word if no space follows.
static inline Word read_spaced_word(TSLexer *lexer) {
  Word word = {0};
  finish_word(lexer, &word);
  if (lexer->lookahead != ' ') return (Word){0};
  advance(lexer);
  return word;
}

#define WORD_IS(word, keyword) (memcmp((word)->text, keyword, sizeof(keyword)) == 0)

static inline bool may_start_clause(int32_t c) { return c == 'e' || c == 'f'; }

static inline bool starts_definition(const Word *word, int32_t next) {
  if (word->length == 0) return next == '@';
  return WORD_IS(word, "def") || WORD_IS(word, "class") || WORD_IS(word, "async");
}

static inline bool starts_clause(const Word *word) {
  return WORD_IS(word, "else") || WORD_IS(word, "elif") || WORD_IS(word, "except") ||
         WORD_IS(word, "finally");
}

// Keywords that start a statement or a clause, and never stand inside brackets.
static inline bool only_starts_statement(const Word *word) {
  return WORD_IS(word, "return") || WORD_IS(word, "def") || WORD_IS(word, "class") ||
         WORD_IS(word, "raise") || WORD_IS(word, "try") || WORD_IS(word, "with") ||
         WORD_IS(word, "import") || WORD_IS(word, "pass") || WORD_IS(word, "elif") ||
         WORD_IS(word, "assert") || WORD_IS(word, "while") || WORD_IS(word, "del") ||
         WORD_IS(word, "break") || WORD_IS(word, "continue") || WORD_IS(word, "finally") ||
         WORD_IS(word, "global") || WORD_IS(word, "nonlocal");
}

// Keywords that follow an operand, and never start a statement.
static inline bool only_joins_operands(const Word *word) {
  return WORD_IS(word, "and") || WORD_IS(word, "or") || WORD_IS(word, "in") ||
         WORD_IS(word, "is") || WORD_IS(word, "as");
}

// All keywords that may follow an operand.
static inline bool joins_operands(const Word *word) {
  return only_joins_operands(word) || WORD_IS(word, "if") || WORD_IS(word, "for") ||
         WORD_IS(word, "else") || WORD_IS(word, "not") || WORD_IS(word, "async") ||
         WORD_IS(word, "except") || WORD_IS(word, "from");
}

// Names that can start a statement and stand before another name: `print a`, `type A = B`.
static inline bool is_soft_keyword(const Word *word) {
  return WORD_IS(word, "match") || WORD_IS(word, "case") || WORD_IS(word, "type") ||
         WORD_IS(word, "lazy") || WORD_IS(word, "print") || WORD_IS(word, "exec");
}

static inline bool precedes_operand(const Word *word) {
  return WORD_IS(word, "lambda") || WORD_IS(word, "await") || WORD_IS(word, "yield");
}

#endif
