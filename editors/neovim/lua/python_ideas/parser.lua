--- Loads the parser under its own name, and under the name `python`.
local M = {}

M.REINSTALL = 'Run `pyideas setup neovim`, or :PythonIdeasBuild if the repository is a plugin.'

M.LOAD_EARLIER = "Put require('python_ideas.parser').use_for_python() at the top of init.lua, "
  .. 'or have your plugin manager load this plugin first.'

---@return string[] # Every copy of the parser in 'runtimepath'. The first is the one in use.
function M.paths()
  return vim.api.nvim_get_runtime_file('parser/python_ideas.*', true)
end

--- Makes this the parser of the language `python`. Plugins, queries and highlight groups go by that
--- name, so they keep working. Neovim keeps the first parser that it loads for a language.
function M.use_for_python()
  local path = M.paths()[1]
  if path then
    -- A failure is reported when a Python file is opened, and not at every start.
    pcall(vim.treesitter.language.add, 'python', { path = path, symbol_name = 'python_ideas' })
  end
end

---@type boolean?
local parses_python

---@return boolean # Whether the parser of the language `python` is this one.
function M.parses_python()
  if parses_python == nil then
    local loaded, language = pcall(vim.treesitter.language.inspect, 'python')
    if not loaded then
      return false
    end
    parses_python = language.symbols.debug_conversion ~= nil
  end
  return parses_python
end

---@return string? # Why the parser does not load, if it does not.
function M.load_error()
  local ran, loaded, reason = pcall(vim.treesitter.language.add, 'python_ideas')
  if not (ran and loaded) then
    return tostring(ran and reason or loaded)
  end
end

return M
