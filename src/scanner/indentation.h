// Blocks: where they open and close, and what comes between their statements.
//
// The `scan_` functions start at a line end, unless they say otherwise. The token's end is already
// marked there, so the token is empty unless they mark it again.

#ifndef PYTHON_IDEAS_INDENTATION_H_
#define PYTHON_IDEAS_INDENTATION_H_

#include "state.h"
#include "strings.h"
#include "text.h"

static inline bool at_comment_or_continuation(const TSLexer *lexer) {
  return lexer->lookahead == '#' || lexer->lookahead == '\\';
}

// From the first character of a line that is indented by `indent`, finds the next line of code
// and returns its indentation. At the end of the file, it returns 0.
static uint16_t find_code(TSLexer *lexer, uint16_t indent) {
  while (at_comment_or_continuation(lexer)) {
    if (lexer->lookahead == '#') {
      while (!at_line_end(lexer)) skip(lexer);
      indent = skip_white_space(lexer);
      continue;
    }
    // As in CPython, a line that holds only a backslash gives its indentation to the code that it
    // joins. If the backslash is in the first column, the code keeps its own.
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

// After a header such as `if a:`, emits the indent that opens its body. If the next line of code is
// no deeper, it emits a newline, which leaves the body empty.
static bool scan_block_start(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  uint16_t indent = take_white_space(lexer);
  bool code_is_next = !at_comment_or_continuation(lexer);
  indent = find_code(lexer, indent);
  if (!opens_block(scanner, indent)) return end_line(scanner, lexer, NEWLINE);

  scanner->indents[++scanner->level_count] = indent;
  // Below a broken line both indents are valid, since that line may have been a `match`.
  if (valid[CASE_INDENT]) {
    return end_line(scanner, lexer,
                    !valid[INDENT] || read_case_keyword(lexer) ? CASE_INDENT : INDENT);
  }
  if (code_is_next) lexer->mark_end(lexer);
  return end_line(scanner, lexer, INDENT);
}

// Closes a block before a line that stands to the left of it. If that line is a comment, the code
// below it decides. The phase remembers the answer, so that a run of comments is read only once.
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

// Returns to the module's own level, and sets its indentation. That is needed at the first line of
// an indented snippet, at a later line that stands further left, and when the runtime's recovery
// has closed blocks without asking for their dedents.
static bool emit_margin(Scanner *scanner, TSLexer *lexer, Token token, uint16_t indent) {
  if (token == MARGIN || indent < scanner->indents[0]) scanner->indents[0] = indent;
  scanner->level_count = 0;
  return emit(scanner, lexer, token);
}

// Starts before the module's first statement, where there may be no line break.
static bool scan_margin(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  lexer->mark_end(lexer);
  uint16_t indent = skip_white_space(lexer);
  if (indent == 0 || at_end(lexer) || lexer->lookahead == '#')
    return scan_operand(scanner, lexer, valid);
  return emit_margin(scanner, lexer, MARGIN, indent);
}

// Starts at the first character of a line that lines up with the compound statement above it.
static bool scan_gap(Scanner *scanner, TSLexer *lexer) {
  Word word = {0};
  lexer->mark_end(lexer);
  if (may_start_clause(lexer->lookahead)) finish_word(lexer, &word);
  // A GAP would end that statement, but a clause such as `else:` is still part of it.
  return emit(scanner, lexer, starts_clause(&word) ? MEMO : GAP);
}

// Starts at the first character of a statement where no GAP is valid, as at the top of a block.
static bool scan_statement_start(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  Word word = {0};
  bool may_be_clause = may_start_clause(lexer->lookahead);
  if (may_be_clause) lexer->mark_end(lexer);
  if (valid[STRING_START] && scan_string_start(scanner, lexer, &word)) return true;
  if (!may_be_clause) return false;
  // An `else:` here belongs to nothing, so the runtime will insert a missing `if` before it. The
  // MEMO moves past the line break first, which would otherwise seem to be inside that `if`.
  finish_word(lexer, &word);
  return starts_clause(&word) && emit(scanner, lexer, MEMO);
}

// After a simple statement in a block, a GAP or a DEDENT can end the statement by itself. That is
// faster than a NEWLINE and then one of those.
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

  // A line that holds only a backslash may end the block too: the code below it decides.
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
