--- Gives .pyideas files the colours that are set for Python alone, such as `@variable.python`.
local M = {}

local function link_groups()
  for _, group in ipairs(vim.fn.getcompletion('@*.python', 'highlight')) do
    if vim.endswith(group, '.python') then
      vim.api.nvim_set_hl(0, group .. '_ideas', { link = group, default = true })
    end
  end
end

function M.follow_python()
  link_groups()
  vim.api.nvim_create_autocmd('ColorScheme', {
    group = vim.api.nvim_create_augroup('python_ideas.colours', {}),
    callback = link_groups,
  })
end

return M
