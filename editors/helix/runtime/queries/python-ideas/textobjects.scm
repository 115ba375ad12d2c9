; Generated from queries/textobjects.scm by `npm run queries`. Do not edit.

(function_definition body: (block) @function.inside) @function.around

(decorated_definition definition: (function_definition)) @function.around

(class_definition body: (block) @class.inside) @class.around

(decorated_definition definition: (class_definition)) @class.around

([
  (parameters (_) @parameter.inside)
  (lambda_parameters (_) @parameter.inside)
  (type_parameter (_) @parameter.inside)
  (argument_list (_) @parameter.inside)
]
  (#not-match? @parameter.inside "^#"))

; Generated from queries/helix/textobjects.scm by `npm run queries`. Do not edit.

([
  (parameters (_) @parameter.around @_item . ","? @parameter.around)
  (lambda_parameters (_) @parameter.around @_item . ","? @parameter.around)
  (type_parameter (_) @parameter.around @_item . ","? @parameter.around)
  (argument_list (_) @parameter.around @_item . ","? @parameter.around)
]
  (#not-match? @_item "^#"))

([
  (tuple (_) @entry.around)
  (list (_) @entry.around)
  (set (_) @entry.around)
  (dictionary (_) @entry.around)
]
  (#not-match? @entry.around "^#"))

(pair (expression) @entry.inside)

(inline_except_clause value: (_) @entry.inside) @entry.around

((function_definition name: (identifier) @_name body: (block) @test.inside) @test.around
  (#match? @_name "^test"))

(comment) @comment.inside

(comment)+ @comment.around
