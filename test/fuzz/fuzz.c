// Parses and edits mangled source text, for the sanitizers to watch.
//
//   fuzz SEED ROUNDS FILE...
//
// Besides a sanitizer's report, two things are findings: a parse that does not end, and a reparse
// of valid text that differs from a fresh parse. The text is then left in `finding.py`.

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <tree_sitter/api.h>

#include "mutations.h"

const TSLanguage *tree_sitter_python_ideas(void);

enum {
  EDITS_PER_ROUND = 6,
  // The runtime reports progress every 100 steps, and a byte takes a few dozen at worst.
  SPARE_REPORTS = 1000,
  REPORTS_PER_BYTE = 2,
};

static unsigned long current_round;

static void report(const char *finding, const Text *text) {
  FILE *file = fopen("finding.py", "wb");
  if (file) {
    fwrite(text->bytes, 1, text->length, file);
    fclose(file);
  }
  fprintf(stderr, "round %lu: %s\n", current_round, finding);
  exit(1);
}

static const char *read_text(void *payload, uint32_t offset, TSPoint point, uint32_t *length) {
  (void)point;
  const Text *text = payload;
  *length = offset < text->length ? text->length - offset : 0;
  return *length ? text->bytes + offset : "";
}

static bool is_out_of_steps(TSParseState *state) {
  uint32_t *reports_left = state->payload;
  return --*reports_left == 0;
}

static TSTree *parse(TSParser *parser, const TSTree *old, Text *text) {
  uint32_t reports_left = SPARE_REPORTS + REPORTS_PER_BYTE * text->length;
  TSInput input = {.payload = text, .read = read_text, .encoding = TSInputEncodingUTF8};
  TSParseOptions options = {.payload = &reports_left, .progress_callback = is_out_of_steps};
  TSTree *tree = ts_parser_parse_with_options(parser, old, input, options);
  if (!tree) report("the parse does not end", text);
  return tree;
}

static TSPoint point_at(const Text *text, uint32_t offset) {
  TSPoint point = {0, 0};
  for (uint32_t i = 0; i < offset; i++) {
    point = text->bytes[i] == '\n' ? (TSPoint){point.row + 1, 0}
                                   : (TSPoint){point.row, point.column + 1};
  }
  return point;
}

static bool same_node(TSNode a, TSNode b) {
  return ts_node_symbol(a) == ts_node_symbol(b) && ts_node_start_byte(a) == ts_node_start_byte(b) &&
         ts_node_end_byte(a) == ts_node_end_byte(b) &&
         ts_node_child_count(a) == ts_node_child_count(b);
}

static bool go_to_next_node(TSTreeCursor *cursor) {
  if (ts_tree_cursor_goto_first_child(cursor)) return true;
  while (!ts_tree_cursor_goto_next_sibling(cursor)) {
    if (!ts_tree_cursor_goto_parent(cursor)) return false;
  }
  return true;
}

static bool same_tree(TSNode first, TSNode second) {
  TSTreeCursor a = ts_tree_cursor_new(first), b = ts_tree_cursor_new(second);
  bool same = ts_node_has_error(first) == ts_node_has_error(second);
  do {
    same = same && same_node(ts_tree_cursor_current_node(&a), ts_tree_cursor_current_node(&b));
  } while (same && go_to_next_node(&a) && go_to_next_node(&b));
  ts_tree_cursor_delete(&a);
  ts_tree_cursor_delete(&b);
  return same;
}

// Edits the text and its tree. Returns the change that undoes this one.
static Change edit(TSParser *parser, TSTree **tree, Text *text, Change change) {
  TSInputEdit input = {
      .start_byte = change.start,
      .old_end_byte = change.end,
      .new_end_byte = change.start + change.inserted.length,
      .start_point = point_at(text, change.start),
      .old_end_point = point_at(text, change.end),
  };
  Change undo = apply_change(text, change);
  input.new_end_point = point_at(text, input.new_end_byte);
  ts_tree_edit(*tree, &input);

  TSTree *reparsed = parse(parser, *tree, text), *fresh = parse(parser, NULL, text);
  TSNode expected = ts_tree_root_node(fresh);
  if (!ts_node_has_error(expected) && !same_tree(ts_tree_root_node(reparsed), expected)) {
    fprintf(stderr, "bytes %u to %u replaced '%.*s'\n", undo.start, undo.end,
            (int)undo.inserted.length, undo.inserted.bytes);
    report("the reparse differs from a fresh parse", text);
  }
  ts_tree_delete(fresh);
  ts_tree_delete(*tree);
  *tree = reparsed;
  return undo;
}

// Edits a text at random, then undoes the edits, so that it ends as valid as it began.
static void run_round(TSParser *parser, const Text *source) {
  Text text = random_excerpt(source);
  TSTree *tree = parse(parser, NULL, &text);
  Change undos[EDITS_PER_ROUND];
  uint32_t count = 1 + random_below(EDITS_PER_ROUND), near = random_below(text.length + 1);
  for (uint32_t i = 0; i < count; i++)
    undos[i] = edit(parser, &tree, &text, random_change(&text, near));
  while (count > 0) free(edit(parser, &tree, &text, undos[--count]).inserted.bytes);
  ts_tree_delete(tree);
  free(text.bytes);
}

static Text read_file(const char *path) {
  FILE *file = fopen(path, "rb");
  if (!file || fseek(file, 0, SEEK_END) != 0) {
    perror(path);
    exit(2);
  }
  Text text = new_text((uint32_t)ftell(file));
  rewind(file);
  text.length = (uint32_t)fread(text.bytes, 1, text.length, file);
  fclose(file);
  return text;
}

int main(int count, char **arguments) {
  if (count < 4) {
    fputs("usage: fuzz SEED ROUNDS FILE...\n", stderr);
    return 2;
  }
  seed_random(strtoull(arguments[1], NULL, 10));
  unsigned long rounds = strtoul(arguments[2], NULL, 10);
  TSParser *parser = ts_parser_new();
  ts_parser_set_language(parser, tree_sitter_python_ideas());
  for (current_round = 0; current_round < rounds; current_round++) {
    Text source = read_file(arguments[3 + random_below((uint32_t)count - 3)]);
    run_round(parser, &source);
    free(source.bytes);
  }
  ts_parser_delete(parser);
  printf("%lu rounds, no finding\n", rounds);
  return 0;
}
