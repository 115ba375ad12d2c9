--- Follows brackets, strings and comments through a line.
---
--- Indentation is asked for exactly when the code is unfinished, where a syntax tree has no
--- dependable shape. Tokens are the same whether or not the statement is complete.
local M = {}

--- Something that is open. Scopes form a stack, linked outwards, and never change, so a line can
--- keep the stack it ended with.
---@class python_ideas.Scope
---@field kind 'bracket'|'string'|'field'|'format'|'handler' A field is `{…}` in an f- or t-string.
--- It becomes a format at its colon, unless a handler (`except E`) is open and takes the colon.
---@field outer? python_ideas.Scope
---@field quote? string For a string or a format: what ends the string.
---@field has_fields? boolean For a string or a format: whether `{` opens a field.
---@field row? integer For a bracket: its line.
---@field column? integer For a bracket: the byte where its first item starts, if on that line.

--- Hears of each token of code, and the scope it stands in. A string is just its opening quote.
---@alias python_ideas.OnToken fun(token: string, scope: python_ideas.Scope?)

local OPENERS = { ['('] = true, ['['] = true, ['{'] = true }
local CLOSERS = { [')'] = true, [']'] = true, ['}'] = true }
local FIELD_PREFIXES = { f = true, fr = true, rf = true, t = true, tr = true, rt = true }

---@param scope python_ideas.Scope?
---@return python_ideas.Scope? # The innermost string that `scope` is, or lies in.
function M.enclosing_string(scope)
  while scope and scope.kind ~= 'string' do
    scope = scope.outer
  end
  return scope
end

---@param scope python_ideas.Scope?
---@return boolean # Whether `scope` holds a string's text, as opposed to code.
function M.is_text(scope)
  return scope ~= nil and scope.quote ~= nil
end

--- Reads a string's text, up to and including the next character that could matter.
---@param text string
---@param from integer
---@param scope python_ideas.Scope
---@return integer next, python_ideas.Scope? scope
local function read_text(text, from, scope)
  local at, char = text:match('()([\\\'"{}])', from)
  if not at then
    return #text + 1, scope
  end
  local following = text:sub(at + 1, at + 1)
  if char == '\\' then
    -- A backslash does not escape a brace.
    return at + ((following == '{' or following == '}') and 1 or 2), scope
  elseif text:sub(at, at + #scope.quote - 1) == scope.quote then
    return at + #scope.quote, M.enclosing_string(scope).outer
  elseif char == '{' and scope.has_fields then
    if following == '{' and scope.kind == 'string' then
      return at + 2, scope
    end
    return at + 1, { kind = 'field', outer = scope }
  elseif char == '}' and scope.kind == 'format' then
    return at + 1, scope.outer
  end
  return at + 1, scope
end

--- Reads one token of code.
---@param text string
---@param row integer
---@param from integer
---@param scope python_ideas.Scope?
---@return integer next, python_ideas.Scope? scope, string? token
local function read_code(text, row, from, scope)
  local word, at = text:match('^%s*([%w_\128-\255]*)()', from)
  local char = text:sub(at, at)
  if char == '"' or char == "'" then
    local has_fields = FIELD_PREFIXES[word:lower()]
    if has_fields or word == '' then
      local quote = text:sub(at, at + 2) == char:rep(3) and char:rep(3) or char
      local opened = { kind = 'string', quote = quote, has_fields = has_fields, outer = scope }
      return at + #quote, opened, char
    end
  end

  local in_field = scope ~= nil and scope.kind == 'field'
  if word == 'except' and in_field then
    return at, { kind = 'handler', outer = scope }, word
  elseif word ~= '' then
    return at, scope, word
  elseif char == '' or char == '#' then
    return #text + 1, scope, nil
  elseif OPENERS[char] then
    local column = text:match('^%s*()[^%s#\\]', at + 1)
    return at + 1, { kind = 'bracket', row = row, column = column, outer = scope }, char
  elseif scope and scope.kind == 'handler' and (char == ':' or CLOSERS[char]) then
    -- A closing bracket is read again, for the field.
    return char == ':' and at + 1 or at, scope.outer, nil
  elseif CLOSERS[char] then
    return at + 1, scope and scope.outer, char
  elseif char == ':' and in_field then
    local quote = scope.outer.quote
    return at + 1, { kind = 'format', quote = quote, has_fields = true, outer = scope.outer }, nil
  elseif char == ':' and text:sub(at + 1, at + 1) == '=' then
    return at + 2, scope, ':='
  end
  return at + 1, scope, char
end

---@param text string
---@param row integer
---@param scope python_ideas.Scope? What is open where the line starts.
---@param on_token python_ideas.OnToken
---@return python_ideas.Scope? # What is open where it ends.
function M.read_line(text, row, scope, on_token)
  local at = 1
  while at <= #text do
    if M.is_text(scope) then
      at, scope = read_text(text, at, scope)
    else
      local before = scope
      local token
      at, scope, token = read_code(text, row, at, scope)
      if token then
        on_token(token, before)
      end
    end
  end

  -- A one-line string that was left open ends here, unless the line end is escaped.
  local escapes_line_end = at > #text + 1
  while M.is_text(scope) and #scope.quote == 1 and not escapes_line_end do
    scope = M.enclosing_string(scope).outer
  end
  return scope
end

return M
