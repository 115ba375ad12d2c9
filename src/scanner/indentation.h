// Blocks: where they open and close, and what comes between their statements.
//
// Each function starts at a line end, with an empty token marked just after the last one.

#ifndef PYTHON_IDEAS_INDENTATION_H_
#define PYTHON_IDEAS_INDENTATION_H_

#include "state.h"
#include "strings.h"
#include "text.h"

static inline bool at_comment_or_continuation(const TSLexer *lexer) {
  return lexer->lookahead == '#' || lexer->lookahead == '\\';
}

// From the first character of a line that is indented by `indent`, finds the next line of code
// and returns its indentation. The end of the file has none.
static uint16_t find_code(TSLexer *lexer, uint16_t indent) {
  while (at_comment_or_continuation(lexer)) {
    if (lexer->lookahead == '#') {
      while (!at_line_end(lexer)) skip(lexer);
      indent = skip_white_space(lexer);
      continue;
    }
    // A backslash fixes its line's indentation, unless it stands in the first column.
    skip(lexer);
    if (lexer->lookahead == '\r') skip(lexer);
    if (lexer->lookahead == '\n') skip(lexer);
    uint16_t joined = 0;
    for (; is_blank(lexer->lookahead); skip(lexer)) joined = column_after(joined, lexer->lookahead);
    if (is_line_break(lexer->lookahead)) {
      indent = skip_white_space(lexer);
    } else if (indent == 0) {
      indent = joined;
    }
  }
  return at_end(lexer) ? 0 : indent;
}

static inline bool opens_block(const Scanner *scanner, uint16_t indent) {
  return indent > block_indent(scanner) && scanner->level_count < MAX_LEVELS;
}

// Ends a line of code, and forgets whatever an error in it left behind.
static bool end_line(Scanner *scanner, TSLexer *lexer, Token token) {
  scanner->follows_error = false;
  scanner->string_count = 0;
  return emit(scanner, lexer, token);
}

// Whether the line is a `case` clause rather than, say, `case = 1`.
static bool read_case_keyword(TSLexer *lexer) {
  Word word = read_spaced_word(lexer);
  return WORD_IS(&word, "case") && lexer->lookahead != '=';
}

// After a header: the indent that opens its body, or the newline that leaves it empty.
static bool scan_block_start(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  uint16_t indent = take_white_space(lexer);
  bool code_is_next = !at_comment_or_continuation(lexer);
  indent = find_code(lexer, indent);
  if (!opens_block(scanner, indent)) return end_line(scanner, lexer, NEWLINE);

  scanner->indents[++scanner->level_count] = indent;
  // Below a broken line either is valid, since it may have been a `match`.
  if (valid[CASE_INDENT]) {
    return end_line(scanner, lexer,
                    !valid[INDENT] || read_case_keyword(lexer) ? CASE_INDENT : INDENT);
  }
  if (code_is_next) lexer->mark_end(lexer);
  return end_line(scanner, lexer, INDENT);
}

// Before a line that stands left of its block. A comment there closes the block only if the code
// below it does; the answer is remembered, or each comment of a run would read all the others.
static bool scan_dedent(Scanner *scanner, TSLexer *lexer, uint16_t indent) {
  if (at_comment_or_continuation(lexer)) {
    if (scanner->phase == BLOCK_GOES_ON) return false;
    if (find_code(lexer, indent) >= block_indent(scanner)) {
      return emit_with(scanner, lexer, MEMO, BLOCK_GOES_ON);
    }
  }
  scanner->level_count--;
  return emit(scanner, lexer, DEDENT);
}

// Sets the module's indentation: at its first line, at a later one that stands further left, and
// when an error has closed blocks without their dedents.
static bool emit_margin(Scanner *scanner, TSLexer *lexer, Token token, uint16_t indent) {
  if (token == MARGIN || indent < scanner->indents[0]) scanner->indents[0] = indent;
  scanner->level_count = 0;
  return emit(scanner, lexer, token);
}

// Before the module's first statement, with or without a line break.
static bool scan_margin(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  lexer->mark_end(lexer);
  uint16_t indent = skip_white_space(lexer);
  if (indent == 0 || at_end(lexer) || lexer->lookahead == '#')
    return scan_operand(scanner, lexer, valid);
  return emit_margin(scanner, lexer, MARGIN, indent);
}

// At the first character of a line that lines up with the compound statement above it.
static bool scan_gap(Scanner *scanner, TSLexer *lexer) {
  Word word = {0};
  lexer->mark_end(lexer);
  if (may_start_clause(lexer->lookahead)) finish_word(lexer, &word);
  // A clause is part of that statement, so its gap has to be an extra.
  return emit(scanner, lexer, starts_clause(&word) ? MEMO : GAP);
}

// The same, below a simple statement or at the top of a block.
static bool scan_statement_start(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  Word word = {0};
  bool may_be_clause = may_start_clause(lexer->lookahead);
  if (may_be_clause) lexer->mark_end(lexer);
  if (valid[STRING_START] && scan_string_start(scanner, lexer, &word)) return true;
  if (may_be_clause) {
    // This clause belongs to nothing. Take the line break, or it would count as one in
    // mid-statement once the runtime has supplied a header.
    finish_word(lexer, &word);
    return starts_clause(&word) && emit(scanner, lexer, MEMO);
  }
  return false;
}

// After a simple statement in a block. The usual cases take one token, not two.
static bool scan_simple_statement_end(Scanner *scanner, TSLexer *lexer) {
  uint16_t indent = take_white_space(lexer);
  if (at_end(lexer) || at_comment_or_continuation(lexer)) return end_line(scanner, lexer, NEWLINE);
  if (indent == block_indent(scanner)) {
    lexer->mark_end(lexer);
    return end_line(scanner, lexer, GAP);
  }
  if (indent < block_indent(scanner) && scanner->level_count > 0) {
    scanner->level_count--;
    return end_line(scanner, lexer, DEDENT);
  }
  return end_line(scanner, lexer, NEWLINE);
}

// After a whole statement or clause.
static bool scan_statement_boundary(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  uint16_t indent = valid[GAP] ? take_white_space(lexer) : skip_white_space(lexer);
  if (at_end(lexer)) indent = 0;
  bool stands_left = indent < block_indent(scanner);

  // A line that holds only a backslash has no say of its own: the code below it decides.
  if ((stands_left || lexer->lookahead == '\\') && valid[DEDENT] && scanner->level_count > 0) {
    return scan_dedent(scanner, lexer, indent);
  }
  if (at_end(lexer) || at_comment_or_continuation(lexer)) return false;
  if (stands_left || (!valid[DEDENT] && scanner->level_count > 0)) {
    return emit_margin(scanner, lexer, MEMO, indent);
  }
  if (opens_block(scanner, indent)) return emit_with(scanner, lexer, STRAY_INDENT, COLON_MISSING);
  return valid[GAP] ? scan_gap(scanner, lexer) : scan_statement_start(scanner, lexer, valid);
}

#endif
