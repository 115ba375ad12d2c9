; Generated from queries/injections.scm by `npm run queries`. Do not edit.

((comment) @injection.content
  (#set! injection.language "comment"))

(call
  function: (_ object: (identifier) @_module attribute: (identifier) @_function)
  arguments: [
    (argument_list .
      [(string (string_content) @injection.content) (concatenated_string (_ (string_content) @injection.content))])
    (argument_list . (comment)+ .
      [(string (string_content) @injection.content) (concatenated_string (_ (string_content) @injection.content))])
  ]
  (#eq? @_module "re")
  (#any-of? @_function
    "compile" "findall" "finditer" "fullmatch" "match" "search" "split" "sub" "subn")
  (#set! injection.language "regex"))

(binary_operator
  left: (_ (string_content) @injection.content)
  operator: "%"
  (#set! injection.language "printf"))
