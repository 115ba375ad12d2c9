if vim.g.loaded_python_ideas or vim.fn.has('nvim-0.11') == 0 then
  return
end
vim.g.loaded_python_ideas = true

local options = require('python_ideas.options')

-- Setup puts the parser and queries in site/after, which lazy.nvim drops from 'runtimepath'.
if options.runtime and not vim.api.nvim_get_runtime_file('queries/python_ideas/', false)[1] then
  local site = vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':p:h:h')
  vim.opt.runtimepath:append((vim.fs.joinpath(site, options.runtime):gsub(',', '\\,')))
end

if options.python then
  require('python_ideas.parser').use_for_python()
end
require('python_ideas.queries').share()

-- This runs after the autocommands of the user's config, so it can see what they have chosen.
vim.api.nvim_create_autocmd('FileType', {
  group = vim.api.nvim_create_augroup('python_ideas', {}),
  pattern = options.python and 'python{,_ideas}{,.*}' or 'python_ideas{,.*}',
  callback = function()
    require('python_ideas.buffer').fill_in_defaults()
  end,
})

if options.server then
  vim.lsp.enable('pyideas')
end
