--- Turns the features on in the current buffer.
local M = {}

local LANGUAGE = 'python_ideas'

-- A keyword counts once the character after it is typed: `exceptions = []` must not move.
local INDENT_KEYS = {
  '!^F',
  'o',
  'O',
  '0)',
  '0]',
  '0}',
  '<:>',
  '0=elif ',
  '0=elif(',
  '0=except ',
  '0=except(',
  '0=except*',
}

---@param variable 'undo_ftplugin'|'undo_indent'
---@param command string What to run when the buffer gets another file type.
local function on_undo(variable, command)
  local others = vim.b[variable]
  vim.b[variable] = others and command .. ' | ' .. others or command
end

--- Folds by the tree, unless the user has chosen another way to fold.
local function start_folding()
  local window = vim.wo[0][0]
  local is_manual = window.foldmethod == 'manual'
  if is_manual or window.foldexpr == '0' then
    window.foldexpr = 'v:lua.vim.treesitter.foldexpr()'
    on_undo('undo_ftplugin', 'setlocal foldexpr<')
  end
  if is_manual then
    -- At the default level, the file would open with every fold closed.
    if window.foldlevel == 0 and vim.o.foldlevelstart < 0 then
      window.foldlevel = 99
      on_undo('undo_ftplugin', 'setlocal foldlevel<')
    end
    window.foldmethod = 'expr'
    on_undo('undo_ftplugin', 'setlocal foldmethod<')
  end
end

--- Starts highlighting and folding. Without a working parser, it warns and leaves the file usable.
function M.start_treesitter()
  if not pcall(vim.treesitter.start, 0, LANGUAGE) then
    vim.notify_once(
      'python_ideas: cannot start tree-sitter; see :checkhealth python_ideas',
      vim.log.levels.WARN
    )
    return
  end
  on_undo('undo_ftplugin', 'call v:lua.vim.treesitter.stop()')
  start_folding()
end

function M.start_indent()
  vim.bo.autoindent = true
  vim.bo.lisp = false
  vim.bo.indentexpr = "v:lua.require'python_ideas.indent'.get(v:lnum)"
  vim.bo.indentkeys = table.concat(INDENT_KEYS, ',')
  on_undo('undo_indent', 'setlocal autoindent< lisp< indentexpr< indentkeys<')
end

return M
