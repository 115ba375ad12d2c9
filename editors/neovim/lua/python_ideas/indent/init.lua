--- The 'indentexpr' of Python with the three additions.
local continuation = require('python_ideas.indent.continuation')
local lexer = require('python_ideas.indent.lexer')
local lines = require('python_ideas.indent.lines')
local statement = require('python_ideas.indent.statement')

local M = {}

local KEEP = -1

--- The indents that lines had before the running `=` moved them. Block structure is read from
--- these, or going from two spaces to four would change what the code means.
local pass = { buffer = 0, tick = 0, row = 0, old_indents = {} }

---@param row integer
local function note_old_indent(row)
  -- `=` goes down the lines, and b:changedtick stands still until it is done.
  local buffer, tick = vim.api.nvim_get_current_buf(), vim.b.changedtick
  if pass.buffer ~= buffer or pass.tick ~= tick or pass.row >= row then
    pass = { buffer = buffer, tick = tick, old_indents = {} }
  end
  pass.row = row
  pass.old_indents[row] = vim.fn.indent(row)
end

---@type python_ideas.IndentOf
local function old_indent(row)
  return pass.old_indents[row] or vim.fn.indent(row)
end

---@param typed string The line up to the cursor.
---@return boolean # Whether the last key completed the keyword `except` or `finally`.
local function starts_handler(typed)
  return typed:find('^%s*except[ (*:]$') ~= nil or typed:find('^%s*finally:$') ~= nil
end

---@param row integer
---@return integer # The indent in columns, or -1 to leave it as it is.
function M.get(row)
  local is_typed = vim.fn.mode():find('^[iR]') ~= nil
  note_old_indent(row)

  local states = lines.up_to(row - 1)
  local above = states[row - 1]
  local typed = is_typed and vim.fn.getline(row):sub(1, vim.fn.col('.') - 1) or ''
  -- The keys that line up a clause also fire in `{key: value}` and in an except-expression, where
  -- they must not undo an indent that was set by hand.
  local only_clauses = starts_handler(typed) or vim.endswith(typed, ':')
  if not lines.continues(above, vim.fn.getline(row)) then
    return statement.clause_indent(states, row, old_indent, starts_handler(typed))
      or (only_clauses and KEEP)
      or statement.indent(states, row, old_indent, is_typed)
  elseif only_clauses or lexer.enclosing_string(above.scope) then
    -- Even the spaces in a field can be text: `{a=}` and `{a!d}` print them.
    return KEEP
  elseif above.scope then
    return continuation.in_brackets(states, row)
  end
  return continuation.after_backslash(states, row)
end

return M
