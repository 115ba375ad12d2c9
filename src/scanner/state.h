// What the scanner remembers between tokens.
//
// The runtime restores this state before every token, so it is small and never allocates. After an
// edit, the runtime reuses an old node only if the state before it is unchanged. That is why the
// state holds no position and no count of lines: those would change for all the nodes below.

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

// What one token has to tell the next call of the scanner. Every token replaces the phase.
//
// After an error, the runtime ignores an empty token unless it changes the state. So each step of
// a recovery (see recovery.h) has a phase of its own.
typedef enum {
  PLAIN,
  LINE_JOINED,     // The line break just ahead was judged to be inside the statement.
  BLOCK_GOES_ON,   // The code below the comments ahead is still in the block.
  QUOTE_SUPPLIED,  // A string has just ended without its closing quote.
  COLON_SKIPPED,   // AFTER_MISSING_COLON was emitted where the parser could not yet take it.
  RECOVERED,       // A broken line is over, and no indented body follows it.

  // In the remaining phases, the phase alone decides the next token.
  COLON_MISSING,  // A colon has to be inserted here.
  ABANDONING,     // The statement stops here, and ABANDONED comes next.
  UNWINDING,      // ABANDONED was emitted where the parser could not yet take it.
  LOST,           // The parser could not take the probe that followed either.
  BODY_BELOW,     // A broken line is over, and an indented body follows it.
  BODY_NEXT,      // The line break before that body has been read.
} Phase;

typedef struct {
  uint8_t phase;
  uint8_t level_count;
  uint8_t string_count;
  bool follows_error;   // The statement above this one was abandoned.
  uint16_t unwindings;  // How often ABANDONED was emitted at this line end.
  // The indentation of the module, then of each open block. Each is greater than the one before.
  uint16_t indents[MAX_LEVELS + 1];
  // The open strings, outermost first. There are several inside an f-string's replacement field.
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
  // The runtime starts with a state of length 0. The same state must be saved in the same way later
  // on, or the runtime would take it for another and not reuse the nodes that start in it.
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
