; Definitions. From a decorator, the outer object takes in the decorators.

[(function_definition) (decorated_definition definition: (function_definition))] @function.outer

[(class_definition) (decorated_definition definition: (class_definition))] @class.outer

; A body starts at the comments above its first statement. Where `@_owner` marks the
; statement, the editors' files leave out a comment on the header's own line.

(function_definition ":" (comment)* @function.inner body: (block) @function.inner) @_owner

(class_definition ":" (comment)* @class.inner body: (block) @class.inner) @_owner

; Parameters and arguments. The editors differ on which comma goes with one.

([
  (parameters (_) @parameter.inner)
  (lambda_parameters (_) @parameter.inner)
  (type_parameter (_) @parameter.inner)
  (argument_list (_) @parameter.inner)
]
  (#not-match? @parameter.inner "^#"))
