--- `:checkhealth python_ideas`
local options = require('python_ideas.options')
local parser = require('python_ideas.parser')

local health = vim.health

local M = {}

local LANGUAGE = 'python_ideas'
local QUERIES = { 'highlights', 'injections', 'folds', 'indents', 'locals', 'textobjects' }

local MEND_QUERY = {
  'If the pattern is in a query for Python, it names a node that this parser lacks: correct it, '
    .. 'or update the plugin that brings it.',
  'Otherwise: ' .. parser.REINSTALL,
}

---@return boolean loaded
local function check_parser()
  health.start('Parser')
  local paths = parser.paths()
  if #paths == 0 then
    health.error('No parser for ' .. LANGUAGE .. " in 'runtimepath'", parser.REINSTALL)
    return false
  end

  local reason = parser.load_error()
  if reason then
    health.error(('%s does not load: %s'):format(paths[1], reason), parser.REINSTALL)
    return false
  end

  health.ok('Parser: ' .. paths[1])
  health.ok(
    ('ABI %d (this Neovim takes %d to %d)'):format(
      vim.treesitter.language.inspect(LANGUAGE).abi_version,
      vim.treesitter.minimum_language_version,
      vim.treesitter.language_version
    )
  )
  for index = 2, #paths do
    health.warn('Another copy is not used: ' .. paths[index], 'Keep one way of installing.')
  end
  return true
end

---@param language string
local function check_queries(language)
  health.start('Queries for ' .. language)
  for _, name in ipairs(QUERIES) do
    local files = table.concat(vim.treesitter.query.get_files(language, name), ', ')
    local compiled, query = pcall(vim.treesitter.query.get, language, name)
    if not compiled then
      health.error(('%s does not compile (%s): %s'):format(name, files, query), MEND_QUERY)
    elseif not query then
      health.error(name .. ' is missing', parser.REINSTALL)
    else
      health.ok(name .. ': ' .. files)
    end
  end
end

local function check_file_types()
  health.start('File types')
  local detected = vim.filetype.match({ filename = 'example.pyideas' })
  if detected == LANGUAGE then
    health.ok('.pyideas files have the file type ' .. LANGUAGE)
  else
    health.error('.pyideas files have the file type ' .. (detected or '(none)'))
  end
end

local function check_python()
  health.start('Python files')
  if not options.python then
    health.info('Python files are left alone')
  elseif parser.parses_python() then
    health.ok('Python files use this parser too')
    check_queries('python')
  else
    health.error('Another python parser was loaded first', parser.LOAD_EARLIER)
  end
end

local function check_server()
  health.start('Language server')
  local command = vim.lsp.config.pyideas.cmd
  if not options.server then
    health.info('Turned off by vim.g.python_ideas')
  elseif type(command) ~= 'table' then
    health.info('Started by a function in your config')
  elseif vim.fn.executable(command[1]) == 1 then
    health.ok('Command: ' .. table.concat(command, ' '))
  else
    health.warn(
      command[1] .. ' is not found, so there are no diagnostics',
      'Run `pyideas setup neovim`, or put `pyideas` on PATH.'
    )
  end
end

function M.check()
  if vim.fn.has('nvim-0.11') == 0 then
    health.error('Neovim 0.11 or later is needed')
    return
  end
  if check_parser() then
    check_queries(LANGUAGE)
    check_python()
  end
  check_file_types()
  check_server()
end

return M
