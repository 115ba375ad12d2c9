; Generated from queries/locals.scm by `npm run queries`. Do not edit.

[
  (module)
  (class_definition)
  (function_definition)
  (lambda)
  (generator_expression)
  (list_comprehension)
  (set_comprehension)
  (dictionary_comprehension)
  (inline_except_clause)
] @local.scope

((type) @local.scope
  (#set! local.scope-inherits false))

(primary_expression/identifier) @local.reference

(pattern/identifier) @local.reference

(pattern/list_splat_pattern (identifier) @local.reference)

(generic_type (identifier) @local.reference)

[
  (case_pattern (dotted_name . (identifier) @local.reference))
  (class_pattern . (_ . (identifier) @local.reference))
]

([
  (parameter/identifier) @local.definition.variable.parameter
  (parameter/list_splat_pattern (identifier) @local.definition.variable.parameter)
  (dictionary_splat_pattern (identifier) @local.definition.variable.parameter)
  (typed_parameter (identifier) @local.definition.variable.parameter)
  (typed_parameter (list_splat_pattern (identifier) @local.definition.variable.parameter))
  (default_parameter name: (identifier) @local.definition.variable.parameter)
  (typed_default_parameter name: (identifier) @local.definition.variable.parameter)
]
  (#not-match? @local.definition.variable.parameter "^(?:self|cls)$"))

(inline_except_clause
  alias: (identifier) @local.definition.variable)

(for_in_clause
  left: [
    (identifier) @local.definition.variable
    (pattern_list [(identifier) @local.definition.variable (tuple_pattern (identifier) @local.definition.variable)])
    (tuple_pattern (identifier) @local.definition.variable)
  ]
  (#not-match? @local.definition.variable "^(?:self|cls)$"))

(import_statement
  name: [
    (dotted_name . (identifier) @local.definition.namespace)
    (aliased_import alias: (identifier) @local.definition.namespace)
  ])
