local options = require('python_ideas.options')

local M = {}

---@return string # Where the command's script is, if this file lies in a built checkout.
local function checkout_cli()
  local this_file = debug.getinfo(1, 'S').source:sub(2)
  return vim.fs.normalize(this_file .. '/../../../../../dist/tools/cli/main.js')
end

--- The command line of the language server. Recorded paths can go stale, as when Node.js is
--- upgraded, so each falls back on PATH.
---@return string[]
function M.command()
  local cli = options.cli or checkout_cli()
  if vim.fn.filereadable(cli) == 0 then
    -- On Windows the command is a .cmd file, which starts only by its full name.
    local on_path = vim.fn.exepath('pyideas')
    return { on_path ~= '' and on_path or 'pyideas', 'lsp' }
  end
  local has_node = options.node and vim.fn.executable(options.node) == 1
  return { has_node and options.node or 'node', cli, 'lsp' }
end

return M
