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

(elif_clause "elif" @outdent)

(else_clause "else" @outdent)

(except_clause "except" @outdent)

(finally_clause "finally" @outdent)

[
  (return_statement)
  (raise_statement)
  (break_statement)
  (continue_statement)
  (pass_statement)
] @extend.prevent-once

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
] @indent

[(list) (list_comprehension) (list_pattern) (subscript) (type_parameter)] @indent

[(dictionary) (dictionary_comprehension) (dict_pattern) (set) (set_comprehension)] @indent

(_ (line_continuation)) @indent

(string) @opaque

; Generated from queries/helix/indents.scm by `npm run queries`. Do not edit.

((_ (_) @_last . (comment) @extend.prevent-once)
  (#match? @_last "^(return|raise|break|continue|pass)\\b"))

((_ _ @_header . (block . (_) @_first) @extend.prevent-once)
  (#same-line? @_header @_first))

((_ . (_)? ["(" "[" "{"] @_open . (_) @anchor) @align
  (#same-line? @_open @anchor)
  (#not-kind-eq? @anchor "comment")
  (#not-match? @align "^.*[(\\[{](\\s*(#.*)?\\n|[)\\]}]+$)"))

((_ . (_)? ["(" "[" "{"] @_open . (_) @_first [")" "]" "}"] @outdent)
  (#not-same-line? @_open @_first))

(_ . (_)? ["(" "[" "{"] . (comment) [")" "]" "}"] @outdent)

(_ . (_)? ["(" "[" "{"] . [")" "]" "}"] @outdent)

((_ . (_)? ["(" "["] . (_) @outdent . [")" "]"])
  (#eq? @outdent ""))

((ERROR ["(" "[" "{"]) @indent @extend
  (#one-line? @indent))

((ERROR) @_line . (line_continuation) @indent
  (#one-line? @_line))

((ERROR) @indent @extend
  (#match? @indent "^(elif|else|except|finally)\\b.*:$"))
