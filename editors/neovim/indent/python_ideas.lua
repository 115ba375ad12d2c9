if vim.b.did_indent then
  return
end
vim.b.did_indent = 1

require('python_ideas.buffer').start_indent()
