if vim.g.loaded_python_ideas or vim.fn.has('nvim-0.11') == 0 then
  return
end
vim.g.loaded_python_ideas = true

local options = require('python_ideas.options')

-- Python files keep their file type, so that their plugins and language servers go on working.
if options.python then
  vim.treesitter.language.register('python_ideas', 'python')
  vim.api.nvim_create_autocmd('FileType', {
    group = vim.api.nvim_create_augroup('python_ideas', {}),
    pattern = 'python',
    callback = function()
      local buffer = require('python_ideas.buffer')
      buffer.start_treesitter()
      buffer.start_indent()
    end,
  })
end

if options.server then
  vim.lsp.enable('pyideas')
end
