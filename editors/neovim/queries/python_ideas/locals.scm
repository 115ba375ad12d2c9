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

(primary_expression/identifier) @local.reference

(pattern/identifier) @local.reference

(pattern/list_splat_pattern (identifier) @local.reference)

(generic_type (identifier) @local.reference)

[
  (case_pattern (dotted_name . (identifier) @local.reference))
  (class_pattern . (_ . (identifier) @local.reference))
]

([
  (parameter/identifier) @local.definition.parameter
  (parameter/list_splat_pattern (identifier) @local.definition.parameter)
  (dictionary_splat_pattern (identifier) @local.definition.parameter)
  (typed_parameter (identifier) @local.definition.parameter)
  (typed_parameter (list_splat_pattern (identifier) @local.definition.parameter))
  (default_parameter name: (identifier) @local.definition.parameter)
  (typed_default_parameter name: (identifier) @local.definition.parameter)
]
  (#not-any-of? @local.definition.parameter "self" "cls"))

(inline_except_clause
  alias: (identifier) @local.definition.var)

(for_in_clause
  left: [
    (identifier) @local.definition.var
    (pattern_list [(identifier) @local.definition.var (tuple_pattern (identifier) @local.definition.var)])
    (tuple_pattern (identifier) @local.definition.var)
  ]
  (#not-any-of? @local.definition.var "self" "cls"))

(import_statement
  name: [
    (dotted_name . (identifier) @local.definition.import)
    (aliased_import alias: (identifier) @local.definition.import)
  ])

; Generated from queries/neovim/locals.scm by `npm run queries`. Do not edit.

([
  (parameter/identifier) @local.definition.parameter
  (typed_parameter (identifier) @local.definition.parameter)
]
  (#any-of? @local.definition.parameter "self" "cls"))

(assignment left: (identifier) @local.definition.var)

(for_statement left: (identifier) @local.definition.var)

(named_expression name: (identifier) @local.definition.var)

(pattern_list (identifier) @local.definition.var)

(tuple_pattern (identifier) @local.definition.var)

(list_pattern (identifier) @local.definition.var)

(pattern/list_splat_pattern (identifier) @local.definition.var)

(as_pattern_target [(identifier) @local.definition.var (tuple (identifier) @local.definition.var)])

(case_pattern (dotted_name . (identifier) @local.definition.var .))

(keyword_pattern (dotted_name . (identifier) @local.definition.var .))

(splat_pattern (identifier) @local.definition.var)

(as_pattern (case_pattern) . (identifier) @local.definition.var)

(assignment left: (attribute attribute: (identifier) @local.definition.field))

(class_definition
  body: (block (expression_statement (assignment left: (identifier) @local.definition.field))))

(import_from_statement
  name: [
    (dotted_name (identifier) @local.definition.import)
    (aliased_import alias: (identifier) @local.definition.import)
  ])

(function_definition
  name: (identifier) @local.definition.function
  (#set! definition.function.scope "parent"))

(class_definition
  body: (block
    [
      (function_definition name: (identifier) @local.definition.method)
      (decorated_definition (function_definition name: (identifier) @local.definition.method))
    ])
  (#set! definition.method.scope "parent"))

(class_definition
  name: (identifier) @local.definition.type
  (#set! definition.type.scope "parent"))

(type_alias_statement
  left: (type
    [
      (identifier) @local.definition.type
      (generic_type (identifier) @local.definition.type)
    ]))
