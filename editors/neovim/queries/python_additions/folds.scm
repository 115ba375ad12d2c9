; Generated from queries/folds.scm by `npm run queries`. Do not edit.

[(with_except_statement)] @fold
