--- Groups a buffer's lines into statements, and remembers the result up to the first edit.
local lexer = require('python_ideas.indent.lexer')

local M = {}

--- A simple statement, or the header of a compound one.
---@class python_ideas.Statement
---@field row integer Its first line.
---@field keyword string Its first token, not counting `async`.
---@field depth integer Its indentation, as Python counts it.
---@field parent? python_ideas.Statement The nearest one above that is indented less.
---@field sibling? string The keyword of the one before it in the same block.
---@field is_bare boolean Whether a colon follows the keyword at once.

--- The state at the end of a line. It does not change once the line is read.
---@class python_ideas.Line
---@field scope? python_ideas.Scope What is still open.
---@field statement? python_ideas.Statement The latest statement.
---@field last_token? string That statement's latest token.
---@field owed_colons integer Colons that its lambdas and inline handlers have yet to take.
---@field opens_block boolean Whether it ends in the colon of a header.
---@field is_joined boolean Whether the line ends in a backslash.
---@field is_continuation boolean Whether the line started in mid-statement.

---@param words string
---@return table<string, boolean>
local function set_of(words)
  local set = {}
  for word in words:gmatch('%S+') do
    set[word] = true
  end
  return set
end

M.HEADERS = set_of('case class def elif else except finally for if match try while with')

local STATEMENTS_ONLY = set_of([[
  assert break class continue def del elif finally global import nonlocal pass raise return try
  while with
]])

---@type python_ideas.Line
local START = { owed_colons = 0, opens_block = false, is_joined = false, is_continuation = false }

--- Lines as far as they have been read, by buffer.
---@type table<integer, python_ideas.Line[]>
local known = {}

---@param text string
---@return string keyword, string rest
function M.first_word(text)
  local code = text:match('^%s*async%s+(.*)') or text
  return code:match('^%s*([%w_\128-\255]*)%s*(.*)')
end

---@param text string
---@return integer
local function depth_of(text)
  local depth = 0
  for char in text:match('^[ \t]*'):gmatch('.') do
    depth = depth + (char == '\t' and 8 - depth % 8 or 1)
  end
  return depth
end

---@param text string
---@param row integer
---@param previous python_ideas.Statement?
---@return python_ideas.Statement
local function new_statement(text, row, previous)
  local keyword, rest = M.first_word(text)
  local depth = depth_of(text)
  local parent, sibling = previous, nil
  while parent and parent.depth >= depth do
    parent, sibling = parent.parent, parent.keyword
  end
  return {
    row = row,
    keyword = keyword,
    depth = depth,
    parent = parent,
    sibling = sibling,
    is_bare = rest:sub(1, 1) == ':',
  }
end

--- Whether `text` goes on with the statement above. A keyword that no expression can hold gives
--- up on brackets that were never closed, so that they do not mislead the rest of the file.
---@param above python_ideas.Line
---@param text string
---@return boolean
function M.continues(above, text)
  if above.is_joined or lexer.is_text(above.scope) then
    return true
  end
  return above.scope ~= nil and not STATEMENTS_ONLY[M.first_word(text)]
end

---@param line python_ideas.Line
---@param token string
---@param scope python_ideas.Scope?
local function take_token(line, token, scope)
  line.is_joined = token == '\\'
  if line.is_joined then
    return
  end
  line.opens_block = false
  if not scope then
    if token == 'lambda' or (token == 'except' and line.last_token) then
      line.owed_colons = line.owed_colons + 1
    elseif token == ':' and line.owed_colons > 0 then
      line.owed_colons = line.owed_colons - 1
    elseif token == ':' then
      line.opens_block = M.HEADERS[line.statement.keyword] == true
    end
  end
  line.last_token = token
end

---@param above python_ideas.Line
---@param text string
---@param row integer
---@return python_ideas.Line
local function read_line(above, text, row)
  ---@type python_ideas.Line
  local line = {
    scope = above.scope,
    statement = above.statement,
    last_token = above.last_token,
    owed_colons = above.owed_colons,
    opens_block = above.opens_block,
    is_joined = false,
    is_continuation = M.continues(above, text),
  }
  if not line.is_continuation and text:find('^%s*[^%s#]') then
    line.statement = new_statement(text, row, above.statement)
    line.scope, line.last_token, line.owed_colons, line.opens_block = nil, nil, 0, false
  end
  line.scope = lexer.read_line(text, row, line.scope, function(token, scope)
    take_token(line, token, scope)
  end)
  return line
end

---@param buffer integer
local function watch(buffer)
  ---@param row integer
  local function forget_from(row)
    local lines = known[buffer]
    for index = #lines, row, -1 do
      lines[index] = nil
    end
  end

  known[buffer] = { [0] = START }
  vim.api.nvim_buf_attach(buffer, false, {
    -- on_lines would be too late: `=` reports its lines only when it has moved them all.
    on_bytes = function(_, _, _, rows_above)
      forget_from(rows_above + 1)
    end,
    on_reload = function()
      forget_from(1)
    end,
    on_detach = function()
      known[buffer] = nil
    end,
  })
end

--- The state at the end of each line of the current buffer, from line 0 to `last_row` at least.
---@param last_row integer
---@return python_ideas.Line[]
function M.up_to(last_row)
  local buffer = vim.api.nvim_get_current_buf()
  if not known[buffer] then
    watch(buffer)
  end
  local lines = known[buffer]
  if #lines < last_row then
    for _, text in ipairs(vim.api.nvim_buf_get_lines(buffer, #lines, last_row, true)) do
      lines[#lines + 1] = read_line(lines[#lines], text, #lines + 1)
    end
  end
  return lines
end

return M
