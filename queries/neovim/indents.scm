; For nvim-treesitter's `indentexpr`. Our own needs no query.

[")" "]" "}"] @indent.branch

; A bracket that is still open

(ERROR "(" @indent.align
  (#set! indent.open_delimiter "(")
  (#set! indent.close_delimiter ")"))

(ERROR "[" @indent.align
  (#set! indent.open_delimiter "[")
  (#set! indent.close_delimiter "]"))

(ERROR "{" @indent.align
  (#set! indent.open_delimiter "{")
  (#set! indent.close_delimiter "}"))
