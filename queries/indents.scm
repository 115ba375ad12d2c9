; What indentation depends on. No tool reads these capture names: each editor's
; file has its own for them.

; Statements whose header opens a block, and the clauses that line up with it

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

[(elif_clause) (else_clause) (except_clause) (finally_clause)] @clause

[(argument_list) (parameters)] @parentheses

[")" "]" "}"] @closer

(string) @verbatim
