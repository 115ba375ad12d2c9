-- Types lines without their indentation into the current buffer, and gives the indent that each
-- got. Like an author, it mends a wrong indent before it goes on.

---@type string[]
local lines = ...
---@type integer[]
local indents = {}

local function mend()
  local row = vim.fn.line('.')
  indents[row] = vim.fn.indent(row)
  if vim.fn.getline(row) ~= lines[row] then
    vim.fn.setline(row, lines[row])
    vim.fn.cursor(row, #lines[row] + 1)
  end
end
vim.keymap.set('i', '<F2>', mend, { buffer = true })

---@type string[]
local keys = {}
for row, line in ipairs(lines) do
  indents[row] = 0
  local text = line:gsub('^%s+', ''):gsub('%c', ' ')
  -- In what is fed, the byte 0x80 starts a key code unless it is escaped.
  keys[row] = text == '' and '' or text:gsub('\128', '\128\254X') .. vim.keycode('<F2>')
end
vim.api.nvim_feedkeys('i' .. table.concat(keys, '\r') .. '\27', 'tx', false)
assert(vim.fn.line('$') == #lines, 'lines were lost in typing')
return indents
