// Prints the tree of each text in the file `texts`, in which a NUL ends each text.
#include <stdio.h>
#include <string.h>
#include <tree_sitter/api.h>
#include <tree_sitter/tree-sitter-python-ideas.h>

int main(void) {
  static char texts[1 << 20];
  FILE *file = fopen("texts", "rb");
  if (!file) return 1;
  const char *end = texts + fread(texts, 1, sizeof texts - 1, file);

  TSParser *parser = ts_parser_new();
  ts_parser_set_language(parser, tree_sitter_python_ideas());
  for (const char *text = texts; text < end; text += strlen(text) + 1) {
    TSTree *tree = ts_parser_parse_string(parser, NULL, text, (uint32_t)strlen(text));
    puts(ts_node_string(ts_tree_root_node(tree)));
  }
  return 0;
}
