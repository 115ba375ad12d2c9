; Definitions. From a decorator, the outer object takes in the decorators.

(function_definition body: (block) @function.inner) @function.outer

(decorated_definition definition: (function_definition)) @function.outer

(class_definition body: (block) @class.inner) @class.outer

(decorated_definition definition: (class_definition)) @class.outer

; Parameters and arguments. The editors differ on which comma goes with one.

([
  (parameters (_) @parameter.inner)
  (lambda_parameters (_) @parameter.inner)
  (type_parameter (_) @parameter.inner)
  (argument_list (_) @parameter.inner)
]
  (#not-match? @parameter.inner "^#"))
