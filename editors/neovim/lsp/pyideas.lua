local options = require('python_ideas.options')
local server = require('python_ideas.server')

---@type vim.lsp.Config
return {
  cmd = server.command(),
  filetypes = options.python and { 'python_ideas', 'python' } or { 'python_ideas' },
  root_markers = { 'pyproject.toml', 'setup.py', 'setup.cfg', '.git' },
  reuse_client = server.can_reuse,
  before_init = server.with_shared('before_init', server.note_file_type),
  on_init = server.with_shared('on_init', server.limit_capabilities),
  on_attach = server.with_shared('on_attach', server.keep_keywordprg),
}
