; Helix 25.07 and its main branch accept different values of `scope`, and refuse
; the whole file over a wrong one, so no pattern sets it.

; Nothing can follow these in their block.

(block
  [
    (return_statement)
    (raise_statement)
    (break_statement)
    (continue_statement)
    (pass_statement)
  ] @extend.prevent-once
  .
  (comment)? @extend.prevent-once)

; Nor can anything follow a body on its header's line: `if done: stop()`.

((_ ":" @_colon . (block . (_) @_first) @extend.prevent-once)
  (#same-line? @_colon @_first))

; Items line up with the first, if that shares a line with the opening bracket,
; unless the line ends in another one, as `run([` does, or in a pair just typed.

((_ ["(" "[" "{"] @_open . (_) @anchor) @align
  (#same-line? @_open @anchor)
  (#not-kind-eq? @anchor "comment")
  (#not-match? @align "^.*[(\\[{](\\s*(#.*)?\\n|[)\\]}]+$)"))

; Otherwise they hang, and the closing bracket goes back.

((_ ["(" "[" "{"] @_open . (_) @_first [")" "]" "}"] @outdent)
  (#not-same-line? @_open @_first))

(_ ["(" "[" "{"] . (comment) [")" "]" "}"] @outdent)

(_ ["(" "[" "{"] . [")" "]" "}"] @outdent)
