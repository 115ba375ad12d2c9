; Generated from queries/indents.scm by `npm run queries`. Do not edit.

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
] @indent @extend

[(elif_clause) (else_clause) (except_clause) (finally_clause)] @outdent

[(argument_list) (parameters)] @indent

[")" "]" "}"] @outdent

(string) @opaque
