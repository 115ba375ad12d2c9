; Generated from queries/textobjects.scm by `npm run queries`. Do not edit.

[(function_definition) (decorated_definition definition: (function_definition))] @function.around

[(class_definition) (decorated_definition definition: (class_definition))] @class.around

((function_definition ":" (comment)* @function.inside body: (block) @function.inside) @_owner
  (#not-match? @_owner "^(([^\n]*[^: \r\n])? *\r?\n)*[^\n]*: *#([^\n]*[^:\r\n])?\r?\n"))

((function_definition ":" . (comment) (comment)* @function.inside body: (block) @function.inside) @_owner
  (#match? @_owner "^(([^\n]*[^: \r\n])? *\r?\n)*[^\n]*: *#([^\n]*[^:\r\n])?\r?\n"))

((class_definition ":" (comment)* @class.inside body: (block) @class.inside) @_owner
  (#not-match? @_owner "^(([^\n]*[^: \r\n])? *\r?\n)*[^\n]*: *#([^\n]*[^:\r\n])?\r?\n"))

((class_definition ":" . (comment) (comment)* @class.inside body: (block) @class.inside) @_owner
  (#match? @_owner "^(([^\n]*[^: \r\n])? *\r?\n)*[^\n]*: *#([^\n]*[^:\r\n])?\r?\n"))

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

((function_definition name: (identifier) @_name) @test.around
  (#match? @_name "^test"))

(((function_definition name: (identifier) @_name ":" (comment)* @test.inside body: (block) @test.inside) @_owner
  (#match? @_name "^test"))
  (#not-match? @_owner "^(([^\n]*[^: \r\n])? *\r?\n)*[^\n]*: *#([^\n]*[^:\r\n])?\r?\n"))

(((function_definition name: (identifier) @_name ":" . (comment) (comment)* @test.inside body: (block) @test.inside) @_owner
  (#match? @_name "^test"))
  (#match? @_owner "^(([^\n]*[^: \r\n])? *\r?\n)*[^\n]*: *#([^\n]*[^:\r\n])?\r?\n"))

(comment) @comment.inside

(comment)+ @comment.around
