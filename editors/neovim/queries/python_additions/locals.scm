; Generated from queries/locals.scm by `npm run queries`. Do not edit.

[(inline_except_clause)] @local.scope

(inline_except_clause
  alias: (identifier) @local.definition.var)
