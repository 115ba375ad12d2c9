; A reference is highlighted like its definition, so this file defines only the
; names whose uses gain by that. `local.kind` says what is defined: the
; tree-sitter CLI ignores it, and the editors spell it in the capture's name.

; Scopes. A block opens none. An inline handler does, so that its alias reaches
; its own value and nothing else.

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

; In `def due(date: date)` the annotation does not refer to the parameter. So an
; annotation is a scope from which no definition can be seen.

((type) @local.scope
  (#set! local.scope-inherits false)
  (#set! local.kind annotation))

; References: not a member's name, nor the keyword of an argument

(primary_expression/identifier) @local.reference

(pattern/identifier) @local.reference

(pattern/list_splat_pattern (identifier) @local.reference)

(generic_type (identifier) @local.reference)

[
  (case_pattern (dotted_name . (identifier) @local.reference))
  (class_pattern . (_ . (identifier) @local.reference))
]

; Parameters. `self` and `cls` have a highlight of their own.

([
  (parameter/identifier) @local.definition
  (parameter/list_splat_pattern (identifier) @local.definition)
  (dictionary_splat_pattern (identifier) @local.definition)
  (typed_parameter (identifier) @local.definition)
  (typed_parameter (list_splat_pattern (identifier) @local.definition))
  (default_parameter name: (identifier) @local.definition)
  (typed_default_parameter name: (identifier) @local.definition)
]
  (#not-any-of? @local.definition "self" "cls")
  (#set! local.kind parameter))

; Variables that hide an outer name for the length of an expression

(inline_except_clause
  alias: (identifier) @local.definition
  (#set! local.kind variable))

(for_in_clause
  left: [
    (identifier) @local.definition
    (pattern_list [(identifier) @local.definition (tuple_pattern (identifier) @local.definition)])
    (tuple_pattern (identifier) @local.definition)
  ]
  (#not-any-of? @local.definition "self" "cls")
  (#set! local.kind variable))

; Modules: `import a.b` binds `a`.

(import_statement
  name: [
    (dotted_name . (identifier) @local.definition)
    (aliased_import alias: (identifier) @local.definition)
  ]
  (#set! local.kind module))
