// How a string was opened, in one byte.

#ifndef PYTHON_IDEAS_DELIMITER_H_
#define PYTHON_IDEAS_DELIMITER_H_

#include <stdbool.h>
#include <stdint.h>

typedef uint8_t Delimiter;

enum {
  SINGLE_QUOTE = 1,
  DOUBLE_QUOTE = 2,
  BACKQUOTE = 3,  // Python 2's `x`, which upstream reads as a string.
  QUOTE_BITS = 3,
  TRIPLE = 1 << 2,
  RAW = 1 << 3,
  BYTES = 1 << 4,
  FORMAT = 1 << 5,    // An f-string or a t-string.
  UNCLOSED = 1 << 6,  // Known to have no closing quote, so it ends with its line.
};

// The quote bits for a character, or 0.
static inline Delimiter quote_of(int32_t character) {
  switch (character) {
    case '\'':
      return SINGLE_QUOTE;
    case '"':
      return DOUBLE_QUOTE;
    case '`':
      return BACKQUOTE;
    default:
      return 0;
  }
}

static inline int32_t closing_quote(Delimiter delimiter) {
  return "\"'\"`"[delimiter & QUOTE_BITS];
}

static inline bool spans_lines(Delimiter delimiter) {
  return (delimiter & (TRIPLE | UNCLOSED)) == TRIPLE;
}

// Whether `c` means nothing special in any string that `quote` closes.
static inline bool is_plain_text(int32_t c, int32_t quote) {
  return c > '\r' && c != quote && c != '\\' && c != '{' && c != '}';
}

// What a letter before the quote means, or -1 if no string starts with it.
static inline int prefix_flag(int32_t character) {
  switch (character | 0x20) {
    case 'r':
      return RAW;
    case 'b':
      return BYTES;
    case 'f':
    case 't':
      return FORMAT;
    case 'u':
      return 0;
    default:
      return -1;
  }
}

#endif
