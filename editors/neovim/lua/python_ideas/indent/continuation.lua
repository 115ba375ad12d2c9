--- The indent of a line in the middle of a statement.
local lines = require('python_ideas.indent.lines')

local M = {}

-- What Neovim's own Python indent fills g:python_indent with. Any other value is the user's.
local STOCK_STEPS = {
  open_paren = 'shiftwidth() * 2',
  nested_paren = 'shiftwidth()',
  continue = 'shiftwidth() * 2',
}

---@param name 'open_paren'|'nested_paren'|'continue'
---@return integer?
local function users_step(name)
  local step = (vim.g.python_indent or {})[name]
  if step and step ~= STOCK_STEPS[name] then
    return vim.fn.eval(tostring(step))
  end
end

--- The nearest line above `row` whose indent the author chose directly inside `bracket`.
---@param states python_ideas.Line[]
---@param row integer
---@param bracket python_ideas.Scope
---@return integer?
local function model_line(states, row, bracket)
  -- After a comma, lines that only carried on an earlier item are no model.
  local starts_item = states[row - 1].last_token == ','
  for candidate = row - 1, bracket.row + 1, -1 do
    local start = states[candidate - 1]
    local is_first = start.last_token:find('^[([{]$')
    if
      start.scope == bracket
      and (not starts_item or is_first or start.last_token == ',')
      and vim.fn.getline(candidate):find('^%s*[^%s#]')
    then
      return candidate
    end
  end
end

---@param states python_ideas.Line[]
---@param row integer
---@return integer
function M.in_brackets(states, row)
  local bracket = assert(states[row - 1].scope)
  local closes = vim.fn.getline(row):find('^%s*[])}]')
  if closes and not bracket.column then
    return vim.fn.indent(bracket.row)
  end

  local model = model_line(states, row, bracket)
  if model then
    return vim.fn.indent(model)
  elseif bracket.column then
    return vim.fn.strdisplaywidth(vim.fn.getline(bracket.row):sub(1, bracket.column - 1))
  end
  local step = users_step(bracket.outer and 'nested_paren' or 'open_paren')
  return vim.fn.indent(bracket.row) + (step or vim.fn.shiftwidth())
end

---@param states python_ideas.Line[]
---@param row integer
---@return integer
function M.after_backslash(states, row)
  local statement = assert(states[row - 1].statement)
  for above = row - 1, statement.row + 1, -1 do
    if not states[above - 1].scope then
      return vim.fn.indent(above)
    end
  end
  -- Two steps set the rest of a header off from its body.
  local steps = lines.HEADERS[statement.keyword] and 2 or 1
  return vim.fn.indent(statement.row) + (users_step('continue') or steps * vim.fn.shiftwidth())
end

return M
