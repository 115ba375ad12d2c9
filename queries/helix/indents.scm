; Helix 25.07 and its main branch accept different values of `scope`, and refuse
; the whole file over a wrong one, so no pattern sets it.

; A comment after `return` or the like does not keep the block open. Naming those
; statements here would cost Helix 25.07 two seconds of compiling.

((_ (_) @_last . (comment) @extend.prevent-once)
  (#match? @_last "^(return|raise|break|continue|pass)\\b"))

; Nothing can follow a body on its header's line: `if done: stop()`.

((_ _ @_header . (block . (_) @_first) @extend.prevent-once)
  (#same-line? @_header @_first))

; `(_ . (_)? "(")` is any node with brackets: at most one name comes before
; them, and saying so compiles far faster than `(_ "(")`.
;
; Items line up with the first, if that shares a line with the opening bracket,
; unless the line ends in another one, as `run([` does, or in a pair just typed.

((_ . (_)? ["(" "[" "{"] @_open . (_) @anchor) @align
  (#same-line? @_open @anchor)
  (#not-kind-eq? @anchor "comment")
  (#not-match? @align "^.*[(\\[{](\\s*(#.*)?\\n|[)\\]}]+$)"))

; Otherwise they hang, and the closing bracket goes back.

((_ . (_)? ["(" "[" "{"] @_open . (_) @_first [")" "]" "}"] @outdent)
  (#not-same-line? @_open @_first))

(_ . (_)? ["(" "[" "{"] . (comment) [")" "]" "}"] @outdent)

(_ . (_)? ["(" "[" "{"] . [")" "]" "}"] @outdent)

; In `a[]` the parser supplies an empty name, and Helix takes that for the line's first token.

((_ . (_)? ["(" "["] . (_) @outdent . [")" "]"])
  (#eq? @outdent ""))

; Half-typed code: an open bracket or a backslash, and a clause that is not lined up yet

((ERROR ["(" "[" "{"]) @indent @extend
  (#one-line? @indent))

((ERROR) @_line . (line_continuation) @indent
  (#one-line? @_line))

((ERROR) @indent @extend
  (#match? @indent "^(elif|else|except|finally)\\b.*:$"))
