-- Used only while tree-sitter is off, or the parser is missing.
if not vim.b.current_syntax then
  vim.cmd('runtime! syntax/python.vim')
end
