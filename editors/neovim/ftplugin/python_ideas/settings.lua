-- This is in a folder because Neovim would load ftplugin/python_ideas.lua for Python files too:
-- the name matches ftplugin/python_*.lua.
if vim.b.did_ftplugin then
  return
end

-- These are all of Python's settings, the user's own included. They set b:did_ftplugin.
vim.cmd.runtime({
  bang = true,
  'ftplugin/python.vim',
  'ftplugin/python.lua',
  'ftplugin/python_*.{vim,lua}',
  'ftplugin/python/*.{vim,lua}',
})
