// Seeded random texts and changes to them.

#ifndef MUTATIONS_H_
#define MUTATIONS_H_

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  char *bytes;
  uint32_t length;
} Text;

typedef struct {
  uint32_t start, end;
  Text inserted;  // Owned.
} Change;

enum { EXCERPT_LENGTH = 1500, MAX_REPEATS = 600 };

// What the scanner looks at.
static const char *const FRAGMENTS[] = {
    "\n",
    "\n",
    "\n    ",
    "\n        ",
    "\r",
    "\r\n",
    " ",
    "    ",
    "\t",
    "\f",
    "\\",
    "\\\n",
    "#",
    "\n# c\n",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    ",",
    ",\n",
    ":",
    ":\n ",
    ";",
    ".",
    "=",
    "+",
    "*",
    "@",
    "!d",
    "$",
    "`",
    "'",
    "\"",
    "'''",
    "\"\"\"",
    "f'",
    "f\"{",
    "rf'''{",
    "b\"\\u",
    "r'\\",
    "\\N{",
    "{{",
    "x",
    "1",
    "f(",
    "if ",
    "else",
    "elif ",
    "except ",
    " except E: ",
    "finally:",
    "try:",
    "with ",
    "def ",
    "class ",
    "match ",
    "case ",
    "async ",
    "await",
    "lambda ",
    " as ",
    "for ",
    "from ",
    "return ",
    "print ",
    "\xFF",
    "\xC3",
    "\xE2\x80\x8B",
    "\xEF\xBB\xBF",
    "\xF0\x9F\x90\x8D",
};

static uint64_t random_state;

static void seed_random(uint64_t seed) { random_state = seed; }

// Knuth's MMIX generator, whose high bits are the good ones.
static uint32_t random_below(uint32_t limit) {
  random_state = random_state * 6364136223846793005u + 1442695040888963407u;
  return (uint32_t)(random_state >> 33) % limit;
}

static uint32_t at_most(uint32_t value, uint32_t limit) { return value < limit ? value : limit; }

static Text new_text(uint32_t length) { return (Text){calloc(length + 1, 1), length}; }

static Text slice(const Text *text, uint32_t start, uint32_t end) {
  Text result = new_text(end - start);
  memcpy(result.bytes, text->bytes + start, result.length);
  return result;
}

// The start of the next line that follows a blank one: likely that of a statement.
static uint32_t next_paragraph(const Text *text, uint32_t offset) {
  while (offset < text->length && (offset < 2 || memcmp(text->bytes + offset - 2, "\n\n", 2) != 0))
    offset++;
  return offset;
}

static Text random_excerpt(const Text *source) {
  if (source->length <= EXCERPT_LENGTH) return slice(source, 0, source->length);
  uint32_t start = next_paragraph(source, random_below(source->length - EXCERPT_LENGTH));
  uint32_t end = next_paragraph(source, at_most(start + EXCERPT_LENGTH, source->length));
  return slice(source, start, at_most(end, start + 4 * EXCERPT_LENGTH));
}

// One to three fragments, now and then repeated past the limits of the scanner's state.
static Text random_fragments(void) {
  char unit[64] = "";
  for (uint32_t count = random_below(3) ? 1 : 2 + random_below(2); count > 0; count--) {
    strcat(unit, FRAGMENTS[random_below(sizeof FRAGMENTS / sizeof *FRAGMENTS)]);
  }
  uint32_t length = (uint32_t)strlen(unit),
           repeats = random_below(60) ? 1 : random_below(MAX_REPEATS);
  Text text = new_text(length * repeats);
  for (uint32_t i = 0; i < repeats; i++) memcpy(text.bytes + i * length, unit, length);
  return text;
}

// Headers, each indented further than the last.
static Text random_staircase(void) {
  uint32_t steps = random_below(MAX_REPEATS), at = 0;
  Text text = new_text(steps * (steps + 11) / 2);
  for (uint32_t step = 0; step < steps; step++) {
    text.bytes[at++] = '\n';
    memset(text.bytes + at, ' ', step);
    memcpy(text.bytes + at + step, "if a:", 5);
    at += step + 5;
  }
  return text;
}

static Change random_change(const Text *text, uint32_t near) {
  uint32_t start = at_most(
      random_below(3) ? near + random_below(80) : random_below(text->length + 1), text->length);
  uint32_t end = at_most(start + random_below(random_below(4) ? 4 : 120), text->length);
  uint32_t other = random_below(text->length + 1);
  if (random_below(2000) == 0) return (Change){start, start, random_staircase()};
  switch (random_below(12)) {
    case 0:
      return (Change){start, start, new_text(1)};  // A NUL byte.
    case 1:
      return (Change){start, end,
                      slice(text, other, at_most(other + random_below(120), text->length))};
    case 2:
    case 3:
      return (Change){start, end, new_text(0)};
    case 4:
    case 5:  // The rest of a line, as if it were half-typed.
      for (end = start; end < text->length && text->bytes[end] != '\n';) end++;
      return (Change){start, end, new_text(0)};
    case 6:
      return (Change){start, end, random_fragments()};
    default:
      return (Change){start, start, random_fragments()};
  }
}

// Takes over the change's text, and returns the change that undoes it.
static Change apply_change(Text *text, Change change) {
  uint32_t new_end = change.start + change.inserted.length;
  Change undo = {change.start, new_end, slice(text, change.start, change.end)};
  Text result = new_text(new_end + text->length - change.end);
  memcpy(result.bytes, text->bytes, change.start);
  memcpy(result.bytes + change.start, change.inserted.bytes, change.inserted.length);
  memcpy(result.bytes + new_end, text->bytes + change.end, text->length - change.end);
  free(text->bytes);
  free(change.inserted.bytes);
  *text = result;
  return undo;
}

#endif
