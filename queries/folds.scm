; Statements with a block, and each of their later clauses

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

; What brackets or quotes can spread over several lines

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

; A subscript starts at its value, which may be lines above. A fold runs from the
; first node of its match to the last.

(subscript "[" @fold "]" @fold)
