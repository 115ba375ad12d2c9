; What indentation depends on. No tool reads these capture names: each editor's
; file has its own for them.

; Statements whose header opens a block. An except-expression opens none.

[
  (class_definition)
  (function_definition)
  (if_statement)
  (for_statement)
  (while_statement)
  (match_statement)
  (case_clause)
  (try_statement)
  (with_statement)
  (with_except_statement)
] @compound

; Keywords that line up with the header

(elif_clause "elif" @clause)

(else_clause "else" @clause)

(except_clause "except" @clause)

(finally_clause "finally" @clause)

; Statements that nothing can follow in their block

[
  (return_statement)
  (raise_statement)
  (break_statement)
  (continue_statement)
  (pass_statement)
] @exit

; Brackets

[
  (argument_list)
  (parameters)
  (parenthesized_expression)
  (generator_expression)
  (tuple)
  (class_pattern)
  (tuple_pattern)
  (with_clause)
  (import_from_statement)
  (future_import_statement)
] @parentheses

[(list) (list_comprehension) (list_pattern) (subscript) (type_parameter)] @brackets

[(dictionary) (dictionary_comprehension) (dict_pattern) (set) (set_comprehension)] @braces

; What a backslash carries on to the next line

(_ (line_continuation)) @continued

; Text whose indentation is the writer's own

(string) @verbatim
