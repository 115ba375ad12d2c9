// What the scanner remembers between tokens.
//
// The runtime restores the state before every token, and reuses an old node only where the states
// are equal. So it is small, never allocates, and holds no position or count of lines.

#ifndef PYTHON_IDEAS_STATE_H_
#define PYTHON_IDEAS_STATE_H_

#include <stddef.h>
#include <string.h>

#include "../tree_sitter/parser.h"
#include "delimiter.h"
#include "tokens.h"

// CPython stops at 100 levels and 150 strings. Past our limits, a deeper line joins the deepest
// block, and a deeper string is an error.
enum { MAX_LEVELS = 255, MAX_STRINGS = 255 };

// A message from one token to the next. Every token replaces it.
//
// After an error the runtime drops an empty token that leaves the state as it was, so each step
// of a recovery has a phase of its own.
typedef enum {
  PLAIN,
  LINE_JOINED,     // The line break just ahead is inside a statement.
  BLOCK_GOES_ON,   // The code below these comments is still in the block.
  QUOTE_SUPPLIED,  // After AFTER_MISSING_QUOTE.
  COLON_SKIPPED,   // After an AFTER_MISSING_COLON that the parser could not place.
  RECOVERED,       // After one that it could, or such an ABANDONED, above no body.

  // From here on, the phase alone decides the next token.
  COLON_MISSING,  // After STRAY_INDENT or COLON_DUE.
  ABANDONING,     // ABANDONED comes next.
  UNWINDING,      // After an ABANDONED that the parser could not place.
  LOST,           // It could not place a probe either.
  BODY_BELOW,     // As RECOVERED, but above a body.
  BODY_NEXT,      // The same, past the line break.
} Phase;

typedef struct {
  uint8_t phase;
  uint8_t level_count;
  uint8_t string_count;
  bool follows_error;   // The statement above this one was abandoned.
  uint16_t unwindings;  // The ABANDONED tokens at this line end. Zero outside a recovery.
  // The indentation of the module, then of each open block. Strictly increasing.
  uint16_t indents[MAX_LEVELS + 1];
  // The open strings, outermost first. None at the end of a statement.
  Delimiter strings[MAX_STRINGS];
} Scanner;

_Static_assert(sizeof(Scanner) <= TREE_SITTER_SERIALIZATION_BUFFER_SIZE, "The state must fit");

static inline unsigned size_without_strings(unsigned level_count) {
  return (unsigned)(offsetof(Scanner, indents) + (level_count + 1) * sizeof(uint16_t));
}

static inline uint16_t block_indent(const Scanner *scanner) {
  return scanner->indents[scanner->level_count];
}

// The innermost open string, or 0.
static inline Delimiter open_string(const Scanner *scanner) {
  return scanner->string_count ? scanner->strings[scanner->string_count - 1] : 0;
}

static inline bool emit_with(Scanner *scanner, TSLexer *lexer, Token token, Phase phase) {
  scanner->phase = (uint8_t)phase;
  lexer->result_symbol = (TSSymbol)token;
  return true;
}

static inline bool emit(Scanner *scanner, TSLexer *lexer, Token token) {
  return emit_with(scanner, lexer, token, PLAIN);
}

static inline unsigned save_state(const Scanner *scanner, char *buffer) {
  // The state before the first token has length 0, and must equal itself later on.
  static const Scanner initial;
  if (memcmp(scanner, &initial, size_without_strings(0)) == 0) return 0;

  unsigned size = size_without_strings(scanner->level_count);
  memcpy(buffer, scanner, size);
  for (unsigned i = 0; i < scanner->string_count; i++) buffer[size++] = (char)scanner->strings[i];
  return size;
}

static inline void restore_state(Scanner *scanner, const char *buffer, unsigned length) {
  if (length == 0) {
    memset(scanner, 0, size_without_strings(0));
    return;
  }
  memcpy(scanner, buffer, length);
  if (scanner->string_count > 0) {
    memcpy(scanner->strings, buffer + length - scanner->string_count, scanner->string_count);
  }
}

#endif
