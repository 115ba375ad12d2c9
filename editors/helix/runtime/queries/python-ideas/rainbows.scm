; Generated from queries/helix/rainbows.scm by `npm run queries`. Do not edit.

[
  (argument_list)
  (parameters)
  (type_parameter)
  (subscript)
  (parenthesized_expression)
  (parenthesized_list_splat)
  (tuple)
  (list)
  (set)
  (dictionary)
  (generator_expression)
  (list_comprehension)
  (set_comprehension)
  (dictionary_comprehension)
  (tuple_pattern)
  (list_pattern)
  (dict_pattern)
  (class_pattern)
  (interpolation)
  (format_expression)
] @rainbow.scope

[
  (with_clause "(")
  (import_from_statement "(")
  (future_import_statement "(")
] @rainbow.scope

["(" ")" "[" "]" "{" "}"] @rainbow.bracket
