; Helix colours a bracket only if its parent is a scope, so this lists every node
; that can own a pair.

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

; These count as a level only when they do have parentheses.

[
  (with_clause "(")
  (import_from_statement "(")
  (future_import_statement "(")
] @rainbow.scope

["(" ")" "[" "]" "{" "}"] @rainbow.bracket
