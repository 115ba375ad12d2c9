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
  (string)
  (import_from_statement)
] @fold
