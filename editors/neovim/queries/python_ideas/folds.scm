; Generated from queries/folds.scm by `npm run queries`. Do not edit.

[
  (class_definition)
  (function_definition)
  (if_statement)
  (for_statement)
  (while_statement)
  (match_statement)
  (try_statement)
  (with_statement)
  (with_except_statement)
  (case_clause)
  (elif_clause)
  (else_clause)
  (except_clause)
  (finally_clause)
] @fold

[
  (argument_list)
  (parameters)
  (type_parameter)
  (parenthesized_expression)
  (tuple)
  (list)
  (set)
  (dictionary)
  (generator_expression)
  (list_comprehension)
  (set_comprehension)
  (dictionary_comprehension)
  (parenthesized_list_splat)
  (tuple_pattern)
  (list_pattern)
  (dict_pattern)
  (class_pattern)
  (with_clause)
  (string)
  (interpolation)
  (import_from_statement)
  (future_import_statement)
] @fold

(subscript "[" @fold "]" @fold)

; Generated from queries/neovim/folds.scm by `npm run queries`. Do not edit.

[(future_import_statement) (import_statement) (import_from_statement)]+ @fold
