--- Turns the features on in the current buffer, wherever the user has made no choice of their own.
local options = require('python_ideas.options')
local parser = require('python_ideas.parser')

local M = {}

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

---@return string? # The language of the buffer's tree.
local function language()
  return vim.treesitter.language.get_lang(vim.bo.filetype)
end

---@return boolean # Whether the buffer is one that this parser should be used for.
local function is_ours()
  return language() == 'python_ideas' or (options.python and language() == 'python')
end

---@return string? # What keeps this parser from the buffer, if anything does.
local function obstacle()
  if language() == 'python' and parser.parses_python() then
    return nil
  elseif parser.load_error() then
    return 'cannot start tree-sitter; see :checkhealth python_ideas'
  elseif language() == 'python' then
    return 'another python parser was loaded first, and Python files keep it. '
      .. parser.LOAD_EARLIER
  end
end

--- Whether the option was set by the user or a plugin, even to its default, and not by Neovim.
---@param option string
---@param scope 'local'|'global'
---@return boolean
local function is_chosen(option, scope)
  local script = vim.api.nvim_get_option_info2(option, { scope = scope }).last_set_sid
  if script <= 0 then
    -- Below zero are the sources that are no file, such as the command line.
    return script < 0
  end
  local path = vim.fs.normalize(vim.fn.getscriptinfo({ sid = script })[1].name)
  local runtime = vim.env.VIMRUNTIME
  return not (
    vim.fs.relpath(runtime, path) or vim.fs.relpath(vim.uv.fs_realpath(runtime) or runtime, path)
  )
end

---@param command string What to run when the buffer gets another file type.
local function on_undo(command)
  local others = vim.b.undo_ftplugin
  vim.b.undo_ftplugin = others and command .. ' | ' .. others or command
end

local function fold_by_tree()
  ---@param option string
  ---@param default string|integer
  ---@param value string|integer
  ---@return boolean replaced
  local function replace(option, default, value)
    if vim.wo[option] ~= default or is_chosen(option, 'local') or is_chosen(option, 'global') then
      return false
    end
    vim.wo[0][0][option] = value
    on_undo(('setlocal %s<'):format(option))
    return true
  end

  replace('foldexpr', '0', 'v:lua.vim.treesitter.foldexpr()')
  -- At the default level, the file would open with every fold closed.
  if replace('foldmethod', 'manual', 'expr') and vim.o.foldlevelstart < 0 then
    replace('foldlevel', 0, 99)
  end
end

--- Takes the place of Neovim's indent function for Python, whose script also undoes this.
local function indent_by_tokens()
  local noted = vim.b.python_ideas_indentexpr
  if not vim.b.did_indent or is_chosen('indentexpr', 'local') then
    return
  end
  vim.bo.indentexpr = noted or "v:lua.require'python_ideas.indent'.get(v:lnum)"
  if not noted and not is_chosen('indentkeys', 'local') then
    vim.bo.indentkeys = table.concat(INDENT_KEYS, ',')
  end
end

--- Notes an 'indentexpr' from the user's ftplugin, before Neovim's indent script replaces it. The
--- note is kept, because on `:edit` that script's undo resets the option before this is called.
function M.note_indent()
  if is_ours() and is_chosen('indentexpr', 'local') then
    vim.b.python_ideas_indentexpr = vim.bo.indentexpr
  end
end

--- Starts highlighting. Without a working parser or query, it warns and leaves the file usable.
function M.start_highlighting()
  if not is_ours() then
    return
  end
  local warning = obstacle()
  if not (warning or vim.b.ts_highlight or pcall(vim.treesitter.start)) then
    warning = 'cannot start tree-sitter; see :checkhealth python_ideas'
  end
  if warning then
    vim.notify_once('python_ideas: ' .. warning, vim.log.levels.WARN)
  end
end

--- Sets what the user's ftplugins and autocommands have left at its default.
function M.fill_in_defaults()
  if not is_ours() then
    return
  end
  indent_by_tokens()
  if not obstacle() then
    on_undo('call v:lua.vim.treesitter.stop()')
    fold_by_tree()
  end
  if language() == 'python_ideas' then
    require('python_ideas.colours').follow_python()
  end
end

return M
