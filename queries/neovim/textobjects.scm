; Items of other lists count as parameters too.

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

; An item goes with the comma before it; the first, with the comma after it.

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

; Calls

(call) @call.outer

(call arguments: (argument_list "(" . _+ @call.inner . ")"))

; Loops and conditionals. An except-expression chooses between values, as a
; conditional expression does.

[(for_statement) (while_statement)] @loop.outer

[
  (for_statement ":" (comment)* @loop.inner body: (block) @loop.inner)
  (while_statement ":" (comment)* @loop.inner body: (block) @loop.inner)
] @_owner

[(if_statement) (match_statement) (conditional_expression) (except_expression)] @conditional.outer

[
  (if_statement condition: (_) @conditional.inner)
  (elif_clause condition: (_) @conditional.inner)
]

[
  (if_statement ":" (comment)* @conditional.inner consequence: (block) @conditional.inner)
  (case_clause ":" (comment)* @conditional.inner consequence: (block) @conditional.inner)
] @_owner

(if_statement alternative: (_ ":" (comment)* @conditional.inner (block) @conditional.inner) @_owner)

(conditional_expression (expression) @conditional.inner)

(except_expression body: (_) @conditional.inner)

(inline_except_clause value: (_) @conditional.inner)

; Blocks and statements

(_ _ ":" (comment)* @block.inner (block) @block.inner) @_owner

(_ (block)) @block.outer

(with_except_statement) @block.outer

(module (_) @statement.outer)

(block (_) @statement.outer)

(return_statement) @return.outer

(return_statement (_) @return.inner)

; Assignments

[(assignment) (augmented_assignment)] @assignment.outer

[
  (assignment left: (_) @assignment.lhs @assignment.inner)
  (augmented_assignment left: (_) @assignment.lhs @assignment.inner)
]

[
  (assignment right: (_) @assignment.rhs @assignment.inner)
  (augmented_assignment right: (_) @assignment.rhs @assignment.inner)
]

; Decorators, numbers and comments

(decorator (expression) @attribute.inner) @attribute.outer

[(integer) (float)] @number.inner

(comment) @comment.outer

((comment) @comment.inner
  (#lua-match? @comment.inner "^# .")
  (#offset! @comment.inner 0 2 0 0))

((comment) @comment.inner
  (#lua-match? @comment.inner "^#[^ ]")
  (#offset! @comment.inner 0 1 0 0))
