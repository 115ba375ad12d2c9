-- This is in a folder because Neovim would load ftplugin/python_ideas.lua for Python files too:
-- the name matches ftplugin/python_*.lua.
if vim.b.did_ftplugin then
  return
end

-- Python's settings come first, the user's own included. They set b:did_ftplugin.
vim.cmd('runtime! ftplugin/python[.]{vim,lua} ftplugin/python/*.{vim,lua}')

require('python_ideas.buffer').start_treesitter()
