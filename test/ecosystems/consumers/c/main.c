// A third argument names the highlights query that was installed.
#include <assert.h>
#include <stdio.h>
#include <string.h>
#include <tree_sitter/api.h>
#include <tree_sitter/tree-sitter-python-ideas.h>

const TSLanguage *tree_sitter_python(void);

enum { CAPACITY = 1 << 16 };

static uint32_t read_file(const char *path, char *buffer, size_t capacity) {
  FILE *file = fopen(path, "rb");
  assert(file);
  size_t length = fread(buffer, 1, capacity, file);
  assert(feof(file));
  fclose(file);
  return (uint32_t)length;
}

static TSTree *parse(const TSLanguage *language, const char *text, const TSTree *old) {
  TSParser *parser = ts_parser_new();
  ts_parser_set_language(parser, language);
  TSTree *tree = ts_parser_parse_string(parser, old, text, (uint32_t)strlen(text));
  assert(tree);
  ts_parser_delete(parser);
  return tree;
}

static void print_captures(const char *query_path, TSNode root) {
  static char source[CAPACITY];
  uint32_t length = read_file(query_path, source, CAPACITY), error_offset;
  TSQueryError error;
  TSQuery *query = ts_query_new(tree_sitter_python_ideas(), source, length, &error_offset, &error);
  assert(query);
  TSQueryCursor *cursor = ts_query_cursor_new();
  ts_query_cursor_exec(cursor, query, root);
  for (TSQueryMatch match; ts_query_cursor_next_match(cursor, &match);) {
    for (uint16_t i = 0; i < match.capture_count; i++) {
      TSQueryCapture capture = match.captures[i];
      printf("%s %u %u\n", ts_query_capture_name_for_id(query, capture.index, &length),
             ts_node_start_byte(capture.node), ts_node_end_byte(capture.node));
    }
  }
}

int main(int argc, char **argv) {
  assert(argc == 4);
  static char edited[CAPACITY];
  uint32_t inserted = (uint32_t)strlen(strcpy(edited, argv[2]));
  char *source = edited + inserted;
  read_file(argv[1], source, CAPACITY - inserted - 1);

  TSNode upstream = ts_tree_root_node(parse(tree_sitter_python(), source, NULL));
  printf("upstream has errors: %s\n", ts_node_has_error(upstream) ? "true" : "false");

  TSTree *tree = parse(tree_sitter_python_ideas(), source, NULL);
  puts(ts_node_string(ts_tree_root_node(tree)));

  ts_tree_edit(tree, &(TSInputEdit){.new_end_byte = inserted, .new_end_point = {0, inserted}});
  TSNode root = ts_tree_root_node(parse(tree_sitter_python_ideas(), edited, tree));
  puts(ts_node_string(root));
  print_captures(argv[3], root);
  return 0;
}
