---@class python_ideas.Options
---@field python boolean Whether Python files use this parser too.
---@field server boolean Whether to start the language server.
---@field node? string The Node.js that ran `pyideas setup`.
---@field cli? string The script of the `pyideas` command.
---@field runtime? string The folder below `site` in which setup put the parser and the queries.

-- `pyideas setup neovim` writes this module. A checkout that is used as a plugin has none.
local found, installed = pcall(require, 'python_ideas.installed')

---@type python_ideas.Options
local options = vim.tbl_extend(
  'force',
  { python = false, server = true },
  found and installed or {},
  vim.g.python_ideas or {}
)

return options
