; Generated from queries/indents.scm by `npm run queries`. Do not edit.

([(with_except_statement)] @indent.begin
  (#set! indent.immediate "1"))
