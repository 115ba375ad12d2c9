local options = require('python_ideas.options')

---@type vim.lsp.Config
return {
  cmd = require('python_ideas.server').command(),
  filetypes = options.python and { 'python_ideas', 'python' } or { 'python_ideas' },
  root_markers = { 'pyproject.toml', 'setup.py', 'setup.cfg', '.git' },
  -- Semantic tokens come from the same query as the highlights, say less, and are drawn over them.
  ---@param client vim.lsp.Client
  on_init = function(client)
    client.server_capabilities.semanticTokensProvider = nil
  end,
}
