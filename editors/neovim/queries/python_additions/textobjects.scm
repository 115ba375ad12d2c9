; Generated from queries/neovim/textobjects.scm by `npm run queries`. Do not edit.

[(except_expression)] @conditional.outer

(except_expression body: (_) @conditional.inner)

(inline_except_clause value: (_) @conditional.inner)

(with_except_statement) @block.outer
