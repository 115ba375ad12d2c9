; Neovim highlights nothing by its locals, so it can have every definition.

([
  (parameter/identifier) @local.definition.parameter
  (typed_parameter (identifier) @local.definition.parameter)
]
  (#any-of? @local.definition.parameter "self" "cls"))

; Variables

(assignment left: (identifier) @local.definition.var)

(for_statement left: (identifier) @local.definition.var)

(named_expression name: (identifier) @local.definition.var)

(pattern_list (identifier) @local.definition.var)

(tuple_pattern (identifier) @local.definition.var)

(list_pattern (identifier) @local.definition.var)

(pattern/list_splat_pattern (identifier) @local.definition.var)

(as_pattern_target [(identifier) @local.definition.var (tuple (identifier) @local.definition.var)])

; Names that a `case` binds

(case_pattern (dotted_name . (identifier) @local.definition.var .))

(keyword_pattern (dotted_name . (identifier) @local.definition.var .))

(splat_pattern (identifier) @local.definition.var)

(as_pattern (case_pattern) . (identifier) @local.definition.var)

; Fields

(assignment left: (attribute attribute: (identifier) @local.definition.field))

(class_definition
  body: (block (expression_statement (assignment left: (identifier) @local.definition.field))))

; Imported names

(import_from_statement
  name: [
    (dotted_name (identifier) @local.definition.import)
    (aliased_import alias: (identifier) @local.definition.import)
  ])

; A definition's name lies inside the scope that it opens, yet belongs to the one around it.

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
