---@param _ string
---@param buffer? integer
---@return string?
local function by_shebang(_, buffer)
  local first_line = buffer and vim.api.nvim_buf_get_lines(buffer, 0, 1, false)[1] or ''
  return first_line:find('^#!.*[/%s]pyideas%f[%s%z]') and 'python_ideas' or nil
end

vim.filetype.add({
  extension = { pyideas = 'python_ideas' },
  -- Any name. The key '.*' is left to the user, whose rule this one would replace.
  pattern = { ['..*'] = { by_shebang, { priority = -math.huge } } },
})

-- The name that a Markdown code fence is likely to give.
vim.treesitter.language.register('python_ideas', 'pyideas')
