; Generated from queries/highlights.scm by `npm run queries`. Do not edit.

["lazy"] @keyword.import

(with_except_statement (_ . "else" @keyword.exception))

[(debug_conversion)] @function.macro
