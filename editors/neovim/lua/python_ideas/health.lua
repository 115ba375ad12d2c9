--- `:checkhealth python_ideas`
local health = vim.health

local M = {}

local LANGUAGE = 'python_ideas'
local QUERIES = { 'highlights', 'injections', 'folds', 'indents', 'locals', 'textobjects' }
local REINSTALL = 'Run `pyideas setup neovim`, or :PythonIdeasBuild if the repository is a plugin.'

---@return boolean loaded
local function check_parser()
  health.start('Parser')
  local paths = vim.api.nvim_get_runtime_file('parser/' .. LANGUAGE .. '.*', true)
  if #paths == 0 then
    health.error('No parser for ' .. LANGUAGE .. " in 'runtimepath'", REINSTALL)
    return false
  end

  local ran, loaded, reason = pcall(vim.treesitter.language.add, LANGUAGE)
  if not (ran and loaded) then
    health.error(('%s does not load: %s'):format(paths[1], ran and reason or loaded), REINSTALL)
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

local function check_queries()
  health.start('Queries')
  for _, name in ipairs(QUERIES) do
    local files = table.concat(vim.treesitter.query.get_files(LANGUAGE, name), ', ')
    local compiled, query = pcall(vim.treesitter.query.get, LANGUAGE, name)
    if not compiled then
      health.error(('%s does not compile (%s): %s'):format(name, files, query), REINSTALL)
    elseif not query then
      health.error(name .. ' is missing', REINSTALL)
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
  local takes_python = vim.treesitter.language.get_lang('python') == LANGUAGE
  health.info('Python files ' .. (takes_python and 'use this parser too' or 'are left alone'))
end

local function check_server()
  health.start('Language server')
  local command = vim.lsp.config.pyideas.cmd
  if not require('python_ideas.options').server then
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
    check_queries()
  end
  check_file_types()
  check_server()
end

return M
