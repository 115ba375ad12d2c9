; A parameter goes with the comma after it.

([
  (parameters (_) @parameter.around @_item . ","? @parameter.around)
  (lambda_parameters (_) @parameter.around @_item . ","? @parameter.around)
  (type_parameter (_) @parameter.around @_item . ","? @parameter.around)
  (argument_list (_) @parameter.around @_item . ","? @parameter.around)
]
  (#not-match? @_item "^#"))

; Entries: the items of a display, and the handlers of an except-expression

([
  (tuple (_) @entry.around)
  (list (_) @entry.around)
  (set (_) @entry.around)
  (dictionary (_) @entry.around)
]
  (#not-match? @entry.around "^#"))

(pair (expression) @entry.inside)

(inline_except_clause value: (_) @entry.inside) @entry.around

; Tests, as pytest and unittest find them

((function_definition name: (identifier) @_name) @test.around
  (#match? @_name "^test"))

((function_definition name: (identifier) @_name ":" (comment)* @test.inside body: (block) @test.inside) @_owner
  (#match? @_name "^test"))

; Comments: one line, or the run that it is in

(comment) @comment.inside

(comment)+ @comment.around
