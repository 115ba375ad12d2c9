// Where to cut a long run of statements or items; `chunk` in grammar/lists.js says why.
//
// A hash of the line after the cut decides, so an edit moves no cut but its own.

#ifndef PYTHON_IDEAS_CHUNKS_H_
#define PYTHON_IDEAS_CHUNKS_H_

#include "state.h"
#include "text.h"

enum {
  CHUNK_BITS = 3,      // One line in 8 starts a chunk.
  HASHED_LENGTH = 40,  // Enough to tell `CONFIG_OPTION_1 = 0` from its neighbours.
  CHUNKED_LEVELS = 1,  // Deeper blocks are short, and not worth reading twice.
};

static inline uint32_t add_to_hash(uint32_t hash, int32_t c) { return hash * 31 + (uint32_t)c; }

// The golden ratio spreads hashes that differ only in their last digit.
static inline bool starts_chunk(uint32_t hash) {
  return (hash * 0x9E3779B1u) >> (32 - CHUNK_BITS) == 1;
}

static inline bool is_chunked(const Scanner *scanner) {
  return scanner->level_count <= CHUNKED_LEVELS;
}

// Reads on into a statement whose first letters may be in `start`.
static bool statement_starts_chunk(TSLexer *lexer, const Word *start) {
  uint32_t hash = 0;
  for (unsigned i = 0; i < start->length; i++) hash = add_to_hash(hash, start->text[i]);
  for (unsigned i = start->length; i < HASHED_LENGTH && !at_line_end(lexer); i++) {
    hash = add_to_hash(hash, lexer->lookahead);
    advance(lexer);
  }
  return starts_chunk(hash);
}

// After an empty CHUNK_END, which has left the line break for this token.
static bool scan_chunk_start(Scanner *scanner, TSLexer *lexer) {
  take_white_space(lexer);
  lexer->mark_end(lexer);
  return emit(scanner, lexer, CHUNK_START);
}

#endif
