// The external scanner reads line ends, indentation and strings, and keeps a half-typed line from
// harming its neighbours. This file decides which kind of token to look for.
//
// `valid` says which external tokens the parser could take next. It is the scanner's only way to
// learn where in a statement it is. A function that returns false leaves the text to the generated
// lexer. docs/grammar.md has a diagram of the decisions at a line end.

#include "tree_sitter/alloc.h"
#include "tree_sitter/parser.h"

#include "scanner/continuation.h"
#include "scanner/indentation.h"
#include "scanner/recovery.h"
#include "scanner/state.h"
#include "scanner/strings.h"
#include "scanner/text.h"

// What a line end means depends on how far the parser has got in the statement.
static bool scan_line_end(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  if (valid[NEWLINE] && (valid[INDENT] || valid[CASE_INDENT]))
    return scan_block_start(scanner, lexer, valid);
  if (valid[AWAITING]) return scan_inner_line_break(scanner, lexer, valid);
  if (valid[NEWLINE] && valid[GAP]) return scan_simple_statement_end(scanner, lexer);
  if (valid[NEWLINE]) return end_line(scanner, lexer, NEWLINE);
  if (valid[STRAY_INDENT]) return scan_statement_boundary(scanner, lexer, valid);
  if (valid[COLON_DUE]) return emit_with(scanner, lexer, COLON_DUE, COLON_MISSING);
  if (valid[DECORATED]) return scan_decorator_end(scanner, lexer);
  return scan_inner_line_break(scanner, lexer, valid);
}

// Inside a string and at the top of the file, white space matters and must not be skipped.
static inline bool is_special_place(const bool *valid) {
  return valid[STRING_END] || valid[MARGIN] || valid[AFTER_MISSING_QUOTE];
}

static bool scan_special_place(Scanner *scanner, TSLexer *lexer, const bool *valid) {
  if (valid[STRING_END]) return scan_string_part(scanner, lexer);
  if (valid[MARGIN]) return scan_margin(scanner, lexer, valid);
  return emit_after_missing_quote(scanner, lexer);
}

bool tree_sitter_python_ideas_external_scanner_scan(void *payload, TSLexer *lexer,
                                                    const bool *valid) {
  Scanner *scanner = payload;
  if (is_recovering(scanner)) return scan_recovery_step(scanner, lexer, valid);
  if (is_special_place(valid) && !valid[ERROR_SENTINEL])
    return scan_special_place(scanner, lexer, valid);

  if (is_raw_specifier_text(scanner, lexer, valid)) return scan_raw_specifier_text(scanner, lexer);

  // Most tokens of a line end are empty and belong just after the code, so that end is marked
  // first.
  if (is_blank(lexer->lookahead) || at_line_end(lexer)) {
    lexer->mark_end(lexer);
    while (is_blank(lexer->lookahead)) skip(lexer);
  }
  if (valid[ERROR_SENTINEL]) return scan_during_error(scanner, lexer, valid);
  if (at_line_end(lexer)) return scan_line_end(scanner, lexer, valid);
  return scan_operand(scanner, lexer, valid);
}

void *tree_sitter_python_ideas_external_scanner_create(void) {
  return ts_calloc(1, sizeof(Scanner));
}

void tree_sitter_python_ideas_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_python_ideas_external_scanner_serialize(void *payload, char *buffer) {
  return save_state(payload, buffer);
}

void tree_sitter_python_ideas_external_scanner_deserialize(void *payload, const char *buffer,
                                                           unsigned length) {
  restore_state(payload, buffer, length);
}
