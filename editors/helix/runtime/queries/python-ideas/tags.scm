; Generated from queries/tags.scm by `npm run queries`. Do not edit.

(class_definition name: (identifier) @name) @definition.class

(function_definition name: (identifier) @name) @definition.function

(type_alias_statement
  left: (type [(identifier) @name (generic_type (identifier) @name)])) @definition.type

(class_definition
  body: (block
    (expression_statement
      (assignment left: [(identifier) @name (pattern_list (identifier) @name)]) @definition.field)))

(module
  (expression_statement
    (assignment left: [(identifier) @name (pattern_list (identifier) @name)]) @definition.constant)
  (#match? @name "^_*[A-Z][A-Z0-9_]*$"))

(module
  (expression_statement
    (assignment left: [(identifier) @name (pattern_list (identifier) @name)]) @definition.constant)
  (#not-match? @name "^_*[A-Z][A-Z0-9_]*$"))

(call function: [(identifier) @name (attribute attribute: (identifier) @name)]) @reference.call

(decorator [(identifier) @name (attribute attribute: (identifier) @name)]) @reference.call

(class_definition
  superclasses: (argument_list
    [(identifier) @name (attribute attribute: (identifier) @name)] @reference.class))
