; Generated from queries/indents.scm by `npm run queries`. Do not edit.

([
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
] @indent.begin
  (#set! indent.immediate "1"))

(elif_clause "elif" @indent.branch)

(else_clause "else" @indent.branch)

(except_clause "except" @indent.branch)

(finally_clause "finally" @indent.branch)

[
  (return_statement)
  (raise_statement)
  (break_statement)
  (continue_statement)
  (pass_statement)
] @indent.dedent

([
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
] @indent.align
  (#set! indent.open_delimiter "(")
  (#set! indent.close_delimiter ")"))

([(list) (list_comprehension) (list_pattern) (subscript) (type_parameter)] @indent.align
  (#set! indent.open_delimiter "[")
  (#set! indent.close_delimiter "]"))

([(dictionary) (dictionary_comprehension) (dict_pattern) (set) (set_comprehension)] @indent.align
  (#set! indent.open_delimiter "{")
  (#set! indent.close_delimiter "}"))

(_ (line_continuation)) @indent.begin

(string) @indent.auto

; Generated from queries/neovim/indents.scm by `npm run queries`. Do not edit.

[")" "]" "}"] @indent.branch

(ERROR "(" @indent.align
  (#set! indent.open_delimiter "(")
  (#set! indent.close_delimiter ")"))

(ERROR "[" @indent.align
  (#set! indent.open_delimiter "[")
  (#set! indent.close_delimiter "]"))

(ERROR "{" @indent.align
  (#set! indent.open_delimiter "{")
  (#set! indent.close_delimiter "}"))
