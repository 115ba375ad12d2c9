// Whether a statement goes on past a line break.
//
// It does inside brackets, provided that they close. The scanner counts no brackets, since
// external tokens are slow and a count would not tell whether they close. It reads the lines ahead
// until they look like the inside of brackets, or like statements.
//
// The invariant: valid code is never abandoned. Only what cannot stand inside brackets counts as
// a statement, and any doubt means that the statement goes on.

#ifndef PYTHON_IDEAS_LOOKAHEAD_H_
#define PYTHON_IDEAS_LOOKAHEAD_H_

#include "reader.h"
#include "state.h"

typedef enum {
  UNDECIDED,
  GOES_ON,
  STOPS,
} Verdict;

enum {
  MAX_BRACKETS = 200,       // CPython's limit, so more than that were left open.
  MAX_BROKEN_BRACKETS = 8,  // The same below a broken line, to keep runs of those cheap.
  MAX_CLASHES = 3,
  MAX_UNDECIDED_LINES = 32,  // Keeps the cost of a long expression linear.
};

typedef struct {
  Reader reader;
  uint16_t block_indent;
  bool in_field;    // The line break is in an f-string's replacement field.
  bool all_deeper;  // All lines so far are indented past the block: a body, or a continuation.
  unsigned max_depth;
  unsigned depth;  // Brackets opened since the line break.
  char closers[MAX_BRACKETS + 1];
  unsigned clashes;  // Line breaks with a piece on either side that cannot be neighbours.
  bool has_started;
  bool starts_with_string;
  Piece last;
  // The line above has an error, so the invariant has nothing to protect.
  bool is_broken;
  bool lacks_quote;  // And that error is an unclosed string.
  // About the current line, from its start outside all brackets opened since:
  bool only_strings;
  bool looks_like_header;  // `if a` or `for a in b`, which no colon can follow in brackets.
  bool starts_with_from;
  bool is_deeper;
  bool assigns;            // Starts with `a =`.
  bool assigns_attribute;  // Has `a.b =`, which in brackets is at most the end of an annotation.
} Lookahead;

static inline bool ends_operand(const Piece *piece) {
  if (piece->kind == PIECE_NAME)
    return !joins_operands(&piece->word) && !precedes_operand(&piece->word);
  return piece->kind == PIECE_NUMBER || piece->kind == PIECE_STRING || piece->kind == PIECE_CLOSER;
}

// The two keywords that start a header, and also go on with an expression.
static inline bool starts_header(const Word *word) {
  return WORD_IS(word, "if") || WORD_IS(word, "for");
}

// Whether `next` cannot follow `last` in an expression.
static inline bool clash(const Piece *last, const Piece *next) {
  if (last->kind == PIECE_SIGN || last->kind == PIECE_OPERATOR)
    return next->kind == PIECE_NAME && starts_header(&next->word);
  bool starts_operand = next->kind == PIECE_NUMBER ||
                        (next->kind == PIECE_STRING && last->kind != PIECE_STRING) ||
                        (next->kind == PIECE_NAME && !joins_operands(&next->word));
  return starts_operand && ends_operand(last);
}

static inline bool read_spaced_equals(Reader *reader) {
  return step_over(reader, ' ') && peek(reader) == '=';
}

static Verdict judge_line_start(Lookahead *ahead, const Piece *first, uint16_t indent) {
  const Word *word = first->kind == PIECE_NAME ? &first->word : NULL;
  if (word && only_starts_statement(word)) return STOPS;

  if (indent <= ahead->block_indent) {
    // This closer lines up with our statement. If it seems to close another, that is half-typed.
    if (first->kind == PIECE_CLOSER && ahead->all_deeper) return GOES_ON;
    ahead->all_deeper = false;
  }
  // Among deeper lines, a clash or two are more likely items that still lack their commas.
  if (clash(&ahead->last, first) && ++ahead->clashes > (ahead->all_deeper ? MAX_CLASHES : 0))
    return STOPS;
  if (ahead->depth > 0) return UNDECIDED;

  // `"key": 1` is no statement. Read as one, its colon could pass for that of the `def` above.
  if ((first->kind == PIECE_STRING || first->kind == PIECE_NUMBER) && peek(&ahead->reader) == ':')
    return GOES_ON;
  if (first->kind == PIECE_OPERATOR || first->kind == PIECE_COMMA || first->kind == PIECE_COLON ||
      (first->kind == PIECE_STRING && ahead->only_strings) || (word && only_joins_operands(word))) {
    return GOES_ON;
  }
  // `+ a` is an operation; `+a` and `*a, b = c` could be statements.
  if (first->kind == PIECE_SIGN && peek(&ahead->reader) == ' ') return GOES_ON;

  ahead->only_strings = true;
  ahead->is_deeper = indent > ahead->block_indent;
  ahead->assigns = word && read_spaced_equals(&ahead->reader);
  ahead->assigns_attribute = false;
  ahead->looks_like_header = word && starts_header(word);
  ahead->starts_with_from = word && WORD_IS(word, "from");
  return UNDECIDED;
}

static Verdict judge_closer(Lookahead *ahead, char closer) {
  while (ahead->depth > 0) {
    if (ahead->closers[--ahead->depth] == closer) return UNDECIDED;
  }
  return GOES_ON;
}

// A format specifier is free text, so a brace is all that we can look for: `f"{a⏎:'>5}"`.
static Verdict judge_format_specifier(Reader *reader) {
  for (; !at_line_end(reader->lexer); step(reader)) {
    if (peek(reader) == '{' || peek(reader) == '}') return GOES_ON;
  }
  skip_white_space(reader->lexer);
  return peek(reader) == '}' ? GOES_ON : STOPS;
}

static inline Verdict judge_name(Lookahead *ahead, const Word *word) {
  if (ahead->starts_with_from && WORD_IS(word, "import")) return STOPS;
  if (ahead->looks_like_header &&
      (WORD_IS(word, "else") || WORD_IS(word, "lambda") || WORD_IS(word, "except"))) {
    ahead->looks_like_header = false;
  }
  if (ahead->last.kind == PIECE_OPERATOR && ahead->last.symbol == '.' && ahead->depth == 0) {
    ahead->assigns_attribute |= read_spaced_equals(&ahead->reader);
  }
  return UNDECIDED;
}

static Verdict judge_piece(Lookahead *ahead, const Piece *piece) {
  if (ahead->reader.lost) return GOES_ON;
  if (piece->kind != PIECE_STRING) ahead->only_strings = false;
  switch (piece->kind) {
    case PIECE_OPENER:
      if (ahead->depth == ahead->max_depth) return STOPS;
      ahead->closers[ahead->depth++] = piece->symbol;
      return UNDECIDED;
    case PIECE_CLOSER:
      return judge_closer(ahead, piece->symbol);
    case PIECE_COLON:
      return ahead->in_field && ahead->depth == 0 ? judge_format_specifier(&ahead->reader)
                                                  : UNDECIDED;
    case PIECE_NAME:
      return judge_name(ahead, &piece->word);
    default:
      return UNDECIDED;
  }
}

// A line that lines up with the block may be a statement although it ends in a comma, as `a = b,`
// does, or in an operator, if it is half-typed too.
static Verdict judge_line_end(const Lookahead *ahead) {
  if (ahead->depth > 0) return UNDECIDED;
  switch (ahead->last.kind) {
    case PIECE_COMMA:
      if (ahead->assigns_attribute) return UNDECIDED;
      return ahead->is_deeper || !ahead->assigns ? GOES_ON : UNDECIDED;
    case PIECE_SIGN:
    case PIECE_OPERATOR:
      return ahead->is_deeper ? GOES_ON : UNDECIDED;
    case PIECE_COLON:
      return ahead->looks_like_header ? STOPS : UNDECIDED;
    default:
      return UNDECIDED;
  }
}

static inline bool shows_missing_quote(const Lookahead *ahead, const Piece *piece, bool is_first) {
  if (ahead->reader.lost) return false;
  return ahead->reader.left_open ||
         (!is_first && ahead->last.kind == PIECE_STRING && clash(&ahead->last, piece));
}

// A second unclosed string ends a statement. The runtime's recovery takes longer with each error
// that a statement already holds: minutes, for some thousand lines of `" a`.
static Verdict judge_line(Lookahead *ahead, uint16_t indent) {
  Verdict verdict = UNDECIDED;
  for (bool first = true; find_piece(&ahead->reader); first = false) {
    Piece piece;
    read_piece(&ahead->reader, &piece, 0);
    if (ahead->lacks_quote && shows_missing_quote(ahead, &piece, first)) return STOPS;
    if (!ahead->has_started) ahead->starts_with_string = piece.kind == PIECE_STRING;
    ahead->has_started = true;
    if (first && !ahead->reader.lost) verdict = judge_line_start(ahead, &piece, indent);
    if (!verdict) verdict = judge_piece(ahead, &piece);
    if (verdict && (!ahead->lacks_quote || ahead->reader.lost)) break;
    ahead->last = piece;
  }
  return verdict ? verdict : judge_line_end(ahead);
}

static inline Lookahead new_lookahead(const Scanner *scanner, TSLexer *lexer, const bool *valid) {
  return (Lookahead){
      .reader = {.lexer = lexer},
      .block_indent = block_indent(scanner),
      .in_field = scanner->string_count > 0,
      .is_broken = valid[ERROR_SENTINEL] || scanner->phase == QUOTE_SUPPLIED,
      .lacks_quote = scanner->phase == QUOTE_SUPPLIED,
      .all_deeper = true,
      .max_depth = scanner->follows_error ? MAX_BROKEN_BRACKETS : MAX_BRACKETS,
      .last = {.kind = PIECE_OTHER},
  };
}

// Judges the lines ahead, from the first character of the first one.
static Verdict judge_lines(Lookahead *ahead, uint16_t indent) {
  TSLexer *lexer = ahead->reader.lexer;
  for (unsigned undecided = 0; undecided < MAX_UNDECIDED_LINES; indent = skip_white_space(lexer)) {
    if (at_end(lexer)) return STOPS;
    if (lexer->lookahead == '#') {
      read_to_line_end(&ahead->reader);
      continue;
    }
    Verdict verdict = judge_line(ahead, indent);
    if (verdict) return verdict;
    if (ahead->depth == 0) undecided++;
  }
  return ahead->is_broken || ahead->clashes > 0 ? STOPS : GOES_ON;
}

#endif
