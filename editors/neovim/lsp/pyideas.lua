local options = require('python_ideas.options')

---@type vim.lsp.Config
return {
  cmd = require('python_ideas.server').command(),
  filetypes = options.python and { 'python_ideas', 'python' } or { 'python_ideas' },
  root_markers = { 'pyproject.toml', 'setup.py', 'setup.cfg', '.git' },
}
