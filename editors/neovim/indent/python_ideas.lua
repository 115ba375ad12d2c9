if vim.b.did_indent then
  return
end

-- If these leave Neovim's own indent function, plugin/python_ideas.lua puts ours in its place.
require('python_ideas.buffer').note_indent()
vim.cmd('runtime! indent/python.vim indent/python.lua')
