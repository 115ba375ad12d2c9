// Whether a statement goes on past a line break.
//
// It does inside brackets, provided that they close. Counting brackets would not tell whether they
// close, and would make each of them an external token, which is slow. Instead, the scanner reads
// the lines ahead until they look like the inside of brackets, or like statements.
//
// Valid code must never be abandoned. So only what cannot stand inside brackets counts as a
// statement, and any doubt means that the statement goes on.

#ifndef PYTHON_IDEAS_LOOKAHEAD_H_
#define PYTHON_IDEAS_LOOKAHEAD_H_

#include "state.h"
#include "tokenizer.h"

typedef enum {
  UNDECIDED,
  GOES_ON,
  STOPS,
} Verdict;

enum {
  // CPython allows no more nested brackets, so a deeper nesting means that some were left open.
  MAX_BRACKETS = 200,
  // The limit below a broken line. Otherwise each line in a run of `f(` would read 200 more.
  MAX_BROKEN_BRACKETS = 8,
  // How many indented lines may lack the comma before them, and still count as items.
  MAX_CLASHES = 3,
  // Without this limit, each line of a long expression could read all the lines below it.
  MAX_UNDECIDED_LINES = 32,
};

// What is known of the current line. One that starts inside brackets which the lookahead saw open
// counts as part of the line that opened them.
typedef struct {
  bool is_deeper;          // It is indented past the block.
  bool only_strings;       // It has only strings so far, as in an implicit concatenation.
  bool looks_like_header;  // It is `if a` or `for a in b`, which no colon can follow in brackets.
  bool starts_with_from;
  bool assigns;            // It starts with `a =`, as both a statement and an argument can.
  bool assigns_attribute;  // It has `a.b =`, which an argument cannot.
} Line;

typedef struct {
  const Scanner *scanner;
  Tokenizer tokenizer;
  // The statement already has an error, so there is no valid code to protect.
  bool is_broken;
  // All lines so far are indented past the block, so they are a body or a continuation.
  bool all_deeper;
  // The brackets that were opened since the line break and are still open.
  unsigned depth;
  char closers[MAX_BRACKETS + 1];
  // How many lines started with a piece that cannot follow the last piece of the line above.
  unsigned clashes;
  // If the lines so far are a body, the next line of that body is indented at least this far.
  unsigned least_indent;
  uint16_t first_indent;
  bool has_started;
  bool starts_with_string;
  Piece last;
  Line line;
} Lookahead;

static inline bool ends_operand(const Piece *piece) {
  if (piece->kind == PIECE_NAME)
    return !joins_operands(&piece->word) && !precedes_operand(&piece->word);
  return piece->kind == PIECE_NUMBER || piece->kind == PIECE_STRING || piece->kind == PIECE_CLOSER;
}

// These two keywords can start a header, but can also stand in the middle of an expression.
static inline bool starts_header(const Word *word) {
  return WORD_IS(word, "if") || WORD_IS(word, "for");
}

// Whether `next` cannot follow `last` in an expression, as in `a b` or `+ if`.
static inline bool clash(const Piece *last, const Piece *next) {
  if (last->kind == PIECE_SIGN || last->kind == PIECE_OPERATOR)
    return next->kind == PIECE_NAME && starts_header(&next->word);
  bool starts_operand = next->kind == PIECE_NUMBER ||
                        (next->kind == PIECE_STRING && last->kind != PIECE_STRING) ||
                        (next->kind == PIECE_NAME && !joins_operands(&next->word));
  return starts_operand && ends_operand(last);
}

// Whether `first` was typed into the indentation of a continuation line, as this quote was:
//
//     total = add(a,
//     "           b)
//
// Read as a statement, such a line could close the blocks around it. It gives itself away by the
// `blanks` between `first` and the rest of the line.
static bool is_typed_into_indentation(const Lookahead *ahead, const Piece *first, unsigned blanks) {
  if (first->kind == PIECE_STRING) return ahead->tokenizer.quote_is_padded;
  int32_t next = peek(&ahead->tokenizer);
  return blanks > 1 && (is_word_character(next) || quote_of(next) || is_bracket(next));
}

// Whether no statement starts in this way, so that the line has to continue the one above.
static bool only_continues(const Lookahead *ahead, const Piece *first, unsigned blanks) {
  int32_t next = peek(&ahead->tokenizer);
  switch (first->kind) {
    case PIECE_STRING:
    case PIECE_NUMBER:
      // `"key": 1` is an item. Read as a statement, its colon could pass for that of a `def` above.
      if (blanks == 0 && next == ':') return true;
      return first->kind == PIECE_STRING && ahead->line.only_strings;
    case PIECE_SIGN:
      // `+ a` and `-> T` continue a line, but `+a` and `*a, b = c` could be statements.
      return blanks > 0 || next == '>';
    case PIECE_NAME:
      return only_joins_operands(&first->word);
    default:
      return first->kind == PIECE_OPERATOR || first->kind == PIECE_COMMA ||
             first->kind == PIECE_COLON;
  }
}

static Verdict judge_line_start(Lookahead *ahead, const Piece *first, uint16_t indent) {
  const Word *word = first->kind == PIECE_NAME ? &first->word : NULL;
  unsigned blanks = read_blanks(&ahead->tokenizer);
  bool is_deeper = indent > block_indent(ahead->scanner);

  if (!is_deeper && ahead->all_deeper) {
    // A closing bracket that lines up with our statement is ours. If the lookahead saw another
    // bracket open since, that one is half-typed.
    if (first->kind == PIECE_CLOSER) return GOES_ON;
    if (is_typed_into_indentation(ahead, first, blanks)) return GOES_ON;
    ahead->all_deeper = false;
  }
  // The lines above are indented as no body can be, so they are the rest of our header, and its
  // body starts here. That is how `b=None:` below `def f(a,` is told from a statement.
  if (ahead->all_deeper && indent < ahead->least_indent) return GOES_ON;
  ahead->least_indent = ahead->first_indent;

  if (word && only_starts_statement(word)) return STOPS;
  if (clash(&ahead->last, first) && ++ahead->clashes > (ahead->all_deeper ? MAX_CLASHES : 0))
    return STOPS;
  if (ahead->depth > 0) return UNDECIDED;
  if (only_continues(ahead, first, blanks)) return GOES_ON;

  ahead->line = (Line){
      .is_deeper = is_deeper,
      .only_strings = true,
      .looks_like_header = word && starts_header(word),
      .starts_with_from = word && WORD_IS(word, "from"),
      .assigns = word && blanks > 0 && peek(&ahead->tokenizer) == '=',
  };
  return UNDECIDED;
}

// A closing bracket whose partner the lookahead has not seen closes one of our statement's.
static Verdict judge_closer(Lookahead *ahead, char closer) {
  while (ahead->depth > 0) {
    if (ahead->closers[--ahead->depth] == closer) return UNDECIDED;
  }
  return GOES_ON;
}

// Starts after a colon in an f-string's field, as when `f"{a` is above `:'>5}"`. A format specifier
// is free text and cannot be read as pieces, so a brace is all that we can look for.
static Verdict judge_format_specifier(Tokenizer *tokenizer) {
  for (; !at_line_end(tokenizer->lexer); step(tokenizer)) {
    if (peek(tokenizer) == '{' || peek(tokenizer) == '}') return GOES_ON;
  }
  skip_white_space(tokenizer->lexer);
  return peek(tokenizer) == '}' ? GOES_ON : STOPS;
}

static inline Verdict judge_name(Lookahead *ahead, const Word *word) {
  Line *line = &ahead->line;
  if (line->starts_with_from && WORD_IS(word, "import")) return STOPS;
  // After one of these, a colon can be part of an expression: `if a else lambda:`.
  if (line->looks_like_header &&
      (WORD_IS(word, "else") || WORD_IS(word, "lambda") || WORD_IS(word, "except"))) {
    line->looks_like_header = false;
  }
  if (ahead->last.kind == PIECE_OPERATOR && ahead->last.symbol == '.' && ahead->depth == 0) {
    line->assigns_attribute |= read_blanks(&ahead->tokenizer) > 0 && peek(&ahead->tokenizer) == '=';
  }
  return UNDECIDED;
}

static Verdict judge_piece(Lookahead *ahead, const Piece *piece) {
  const Scanner *scanner = ahead->scanner;
  if (ahead->tokenizer.lost) return GOES_ON;
  if (piece->kind != PIECE_STRING) ahead->line.only_strings = false;
  switch (piece->kind) {
    case PIECE_OPENER:
      if (ahead->depth == (scanner->follows_error ? MAX_BROKEN_BRACKETS : MAX_BRACKETS))
        return STOPS;
      ahead->closers[ahead->depth++] = piece->symbol;
      return UNDECIDED;
    case PIECE_CLOSER:
      return judge_closer(ahead, piece->symbol);
    case PIECE_COLON:
      if (!open_string(scanner) || ahead->depth > 0) return UNDECIDED;
      return judge_format_specifier(&ahead->tokenizer);
    case PIECE_NAME:
      return judge_name(ahead, &piece->word);
    default:
      return UNDECIDED;
  }
}

// A comma or an operator at the end of a deeper line shows that we are in brackets. A line that
// lines up with the block needs more care: `a = b,` is a statement, and `a +` may be half-typed
// too.
static Verdict judge_line_end(Lookahead *ahead, uint16_t indent) {
  const Line *line = &ahead->line;
  if (ahead->depth > 0) return UNDECIDED;
  switch (ahead->last.kind) {
    case PIECE_COMMA:
      if (line->assigns_attribute) return UNDECIDED;
      return line->is_deeper || !line->assigns ? GOES_ON : UNDECIDED;
    case PIECE_SIGN:
    case PIECE_OPERATOR:
      return line->is_deeper ? GOES_ON : UNDECIDED;
    case PIECE_COLON:
      ahead->least_indent = indent + 1u;
      return line->looks_like_header ? STOPS : UNDECIDED;
    default:
      return UNDECIDED;
  }
}

// Whether this piece is an unclosed string, or follows a string as the `b` in `"a "b"` does.
static inline bool shows_missing_quote(const Lookahead *ahead, const Piece *piece, bool is_first) {
  if (ahead->tokenizer.lost) return false;
  return ahead->tokenizer.left_open ||
         (!is_first && ahead->last.kind == PIECE_STRING && clash(&ahead->last, piece));
}

// If the line above lacks a quote, this line is read to its end, and a second missing quote stops
// the statement. The runtime's recovery takes longer with each error that a statement already
// holds: a few thousand lines of `" a` in one statement would take minutes.
static Verdict judge_line(Lookahead *ahead, uint16_t indent) {
  bool lacks_quote = ahead->scanner->phase == QUOTE_SUPPLIED;
  Verdict verdict = UNDECIDED;
  for (bool first = true; find_piece(&ahead->tokenizer); first = false) {
    Piece piece;
    read_piece(&ahead->tokenizer, &piece, 0);
    if (lacks_quote && shows_missing_quote(ahead, &piece, first)) return STOPS;
    if (!ahead->has_started) ahead->starts_with_string = piece.kind == PIECE_STRING;
    ahead->has_started = true;
    if (first && !ahead->tokenizer.lost) verdict = judge_line_start(ahead, &piece, indent);
    if (!verdict) verdict = judge_piece(ahead, &piece);
    if (verdict && (!lacks_quote || ahead->tokenizer.lost)) break;
    ahead->last = piece;
  }
  return verdict ? verdict : judge_line_end(ahead, indent);
}

static inline Lookahead new_lookahead(const Scanner *scanner, TSLexer *lexer, const bool *valid) {
  return (Lookahead){
      .scanner = scanner,
      .tokenizer = {.lexer = lexer},
      .is_broken = valid[ERROR_SENTINEL] || scanner->phase == QUOTE_SUPPLIED,
      .all_deeper = true,
      .last = {.kind = PIECE_OTHER},
  };
}

// Judges the lines ahead, starting at the first character of one that is indented by `indent`.
static Verdict judge_lines(Lookahead *ahead, uint16_t indent) {
  TSLexer *lexer = ahead->tokenizer.lexer;
  ahead->first_indent = indent;
  for (unsigned undecided = 0; undecided < MAX_UNDECIDED_LINES; indent = skip_white_space(lexer)) {
    if (at_end(lexer)) return STOPS;
    if (lexer->lookahead == '#') {
      read_to_line_end(&ahead->tokenizer);
      continue;
    }
    Verdict verdict = judge_line(ahead, indent);
    if (verdict) return verdict;
    if (ahead->depth == 0) undecided++;
  }
  return ahead->is_broken || ahead->clashes > 0 ? STOPS : GOES_ON;
}

#endif
