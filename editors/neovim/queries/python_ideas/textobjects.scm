; Generated from queries/textobjects.scm by `npm run queries`. Do not edit.

(function_definition body: (block) @function.inner) @function.outer

(decorated_definition definition: (function_definition)) @function.outer

(class_definition body: (block) @class.inner) @class.outer

(decorated_definition definition: (class_definition)) @class.outer

([
  (parameters (_) @parameter.inner)
  (lambda_parameters (_) @parameter.inner)
  (type_parameter (_) @parameter.inner)
  (argument_list (_) @parameter.inner)
]
  (#not-lua-match? @parameter.inner "^#"))

; Generated from queries/neovim/textobjects.scm by `npm run queries`. Do not edit.

([
  (tuple (_) @parameter.inner)
  (list (_) @parameter.inner)
  (set (_) @parameter.inner)
  (dictionary (_) @parameter.inner)
  (subscript subscript: (_) @parameter.inner)
  (with_clause (_) @parameter.inner)
  (import_statement name: (_) @parameter.inner)
  (import_from_statement name: (_) @parameter.inner)
]
  (#not-lua-match? @parameter.inner "^#"))

((_ "," @parameter.outer . (_) @parameter.outer @_item)
  (#not-lua-match? @_item "^#"))

[
  (parameters . (_) @parameter.outer . ","? @parameter.outer)
  (lambda_parameters . (_) @parameter.outer . ","? @parameter.outer)
  (type_parameter . (_) @parameter.outer . ","? @parameter.outer)
  (argument_list . (_) @parameter.outer . ","? @parameter.outer)
  (tuple . (_) @parameter.outer . ","? @parameter.outer)
  (list . (_) @parameter.outer . ","? @parameter.outer)
  (set . (_) @parameter.outer . ","? @parameter.outer)
  (dictionary . (_) @parameter.outer . ","? @parameter.outer)
  (with_clause . (_) @parameter.outer . ","? @parameter.outer)
  (import_statement . (_) @parameter.outer . ","? @parameter.outer)
  (subscript "[" . (_) @parameter.outer . ","? @parameter.outer)
  (import_from_statement "import" . (_) @parameter.outer . ","? @parameter.outer)
]

(call) @call.outer

(call arguments: (argument_list "(" . _+ @call.inner . ")"))

[
  (for_statement body: (block) @loop.inner)
  (while_statement body: (block) @loop.inner)
] @loop.outer

[(if_statement) (match_statement) (conditional_expression) (except_expression)] @conditional.outer

(if_statement [(expression) (block)] @conditional.inner)

(if_statement alternative: (_ [(expression) (block)] @conditional.inner))

(case_clause consequence: (block) @conditional.inner)

(conditional_expression (expression) @conditional.inner)

(except_expression body: (_) @conditional.inner)

(inline_except_clause value: (_) @conditional.inner)

(block) @block.inner

(_ (block)) @block.outer

(with_except_statement) @block.outer

(module (_) @statement.outer)

(block (_) @statement.outer)

(return_statement) @return.outer

(return_statement (_) @return.inner)

[(assignment) (augmented_assignment)] @assignment.outer

[
  (assignment left: (_) @assignment.lhs @assignment.inner)
  (augmented_assignment left: (_) @assignment.lhs @assignment.inner)
]

[
  (assignment right: (_) @assignment.rhs @assignment.inner)
  (augmented_assignment right: (_) @assignment.rhs @assignment.inner)
]

(decorator (expression) @attribute.inner) @attribute.outer

[(integer) (float)] @number.inner

(comment) @comment.outer

((comment) @comment.inner
  (#lua-match? @comment.inner "^# .")
  (#offset! @comment.inner 0 2 0 0))

((comment) @comment.inner
  (#lua-match? @comment.inner "^#[^ ]")
  (#offset! @comment.inner 0 1 0 0))
