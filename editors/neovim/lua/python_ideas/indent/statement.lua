--- The indent of a line that starts a statement.
---
--- Only the author knows where a block ends. So the indent that a line already has is an upper
--- limit: a line moves right only into a block that was just opened.
local lines = require('python_ideas.indent.lines')

local M = {}

--- For each clause, the statements and clauses that it can follow.
---@type table<string, table<string, boolean>>
local FOLLOWS = {
  case = { case = true },
  elif = { ['if'] = true, elif = true },
  ['else'] = { ['if'] = true, elif = true, ['for'] = true, ['while'] = true, except = true },
  except = { try = true, with = true, except = true },
  finally = { try = true, with = true, except = true, ['else'] = true },
}

local ENDS_BLOCK =
  { ['break'] = true, continue = true, pass = true, raise = true, ['return'] = true }

--- The indent that a line had before `=` began to move lines.
---@alias python_ideas.IndentOf fun(row: integer): integer

---@param statement python_ideas.Statement
---@param clause string
---@return boolean
local function takes(statement, clause)
  if not FOLLOWS[clause][statement.keyword] then
    return false
  elseif statement.keyword == 'else' then
    return statement.sibling == 'except'
  elseif statement.keyword == 'case' then
    return statement.parent ~= nil and statement.parent.keyword == 'match'
  end
  -- A bare `except:` is the last handler.
  return not (clause == 'except' and statement.keyword == 'except' and statement.is_bare)
end

--- The innermost statement that can take `clause` without moving it right; failing that, the one
--- that moves it least.
---@param clause string
---@param previous python_ideas.Statement?
---@param limit integer
---@param old_indent python_ideas.IndentOf
---@return python_ideas.Statement?
local function owner_of(clause, previous, limit, old_indent)
  local owner = nil
  while previous do
    if takes(previous, clause) then
      owner = previous
      if old_indent(owner.row) <= limit then
        break
      end
    end
    previous = previous.parent
  end
  return owner
end

--- `case` is also a name, as in `case = 1` and `case: int`.
---@param rest string What follows the word.
---@return boolean
local function starts_pattern(rest)
  return rest:find('^[^=:.,]') ~= nil and rest:find(':%s*$') ~= nil
    or rest:find('^[%w_\'"{*]') ~= nil
end

---@param row integer
---@return integer indent, string word # Of the next line of code. At the end of the file, 0 and ''.
local function code_below(row)
  repeat
    row = vim.fn.nextnonblank(row + 1)
  until not vim.fn.getline(row):find('^%s*#')
  return math.max(vim.fn.indent(row), 0), vim.fn.getline(row):match('^%s*([%w_]*)')
end

--- Whether the statement is a `try` that ends at `row` and has no clause yet.
---@param statement python_ideas.Statement
---@param row integer
---@return boolean
local function lacks_handler(statement, row)
  local own, below, word = vim.fn.indent(statement.row), code_below(row)
  local goes_on = below > own or (below == own and (word == 'except' or word == 'finally'))
  return statement.keyword == 'try' and not goes_on
end

--- In plain Python, a handler that follows a `with` belongs to a `try` around it. That is also the
--- likelier meaning here while the `try` has none, and always in a file that Python is to run.
---@param owner python_ideas.Statement?
---@param clause string
---@param row integer
---@return python_ideas.Statement?
local function prefer_try(owner, clause, row)
  local outer = owner
  while outer and (outer.keyword == 'with' or not takes(outer, clause)) do
    outer = outer.parent
  end
  return outer and (vim.bo.filetype == 'python' or lacks_handler(outer, row)) and outer or owner
end

---@param states python_ideas.Line[]
---@param row integer
---@param old_indent python_ideas.IndentOf
---@param is_new boolean Whether the keyword was just typed. Later, the author may have moved it.
---@return integer? # Nothing, unless the line is a clause of some statement above.
function M.clause_indent(states, row, old_indent, is_new)
  local above = states[row - 1]
  local keyword, rest = lines.first_word(vim.fn.getline(row))
  if keyword == 'case' then
    local is_first = above.opens_block and above.statement.keyword == 'match'
    if is_first or not starts_pattern(rest) then
      return nil
    end
  end
  local owner = FOLLOWS[keyword]
    and owner_of(keyword, above.statement, vim.fn.indent(row), old_indent)
  if is_new then
    owner = prefer_try(owner, keyword, row)
  end
  return owner and vim.fn.indent(owner.row)
end

---@param states python_ideas.Line[]
---@param row integer
---@param old_indent python_ideas.IndentOf
---@param is_typed boolean Whether the line is being typed, as opposed to moved by `=`.
---@return integer
function M.indent(states, row, old_indent, is_typed)
  local above = states[row - 1]
  local previous = above.statement
  if not previous then
    return 0
  end

  local is_blank = not vim.fn.getline(row):find('%S')
  if above.opens_block then
    local header = vim.fn.indent(previous.row)
    local body = is_blank and code_below(row) or 0
    return body > header and body or header + vim.fn.shiftwidth()
  end

  local limit = vim.fn.indent(row)
  if (is_blank or is_typed) and above.is_continuation and limit == vim.fn.indent(row - 1) then
    -- 'autoindent' copied this from the middle of a statement: it is not the author's choice.
    limit = math.huge
  elseif is_blank and limit == 0 then
    -- An empty line has no indent to copy. Stay in the block that goes on below.
    limit = code_below(row)
  end
  if is_blank and ENDS_BLOCK[previous.keyword] then
    previous = previous.parent or previous
  end
  while previous.parent and old_indent(previous.row) > limit do
    previous = previous.parent
  end
  return vim.fn.indent(previous.row)
end

return M
