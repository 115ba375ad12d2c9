-- Makes the repository a Neovim plugin. The plugin proper is editors/neovim/.
local root = vim.fs.dirname(vim.fs.dirname(vim.fs.abspath(debug.getinfo(1, 'S').source:sub(2))))
local runtime = root .. '/editors/neovim'

--- Compiles the parser with the flags of `pyideas setup`, for those who have no Node.js.
local function build()
  local parser = runtime .. '/parser/python_ideas.so'
  -- A running Neovim has the old file mapped: it may be replaced, but not written to.
  local fresh = runtime .. '/parser/building.so'
  vim.fn.mkdir(vim.fs.dirname(parser), 'p')

  local command = vim.split(vim.env.CC or 'cc', '%s+', { trimempty = true })
  vim.list_extend(command, { '-shared', '-fPIC', '-O2', '-std=c11', '-Isrc', '-o', fresh })
  vim.list_extend(command, { 'src/parser.c', 'src/scanner.c' })
  if vim.fn.executable(command[1]) == 0 then
    error(('python_ideas: no C compiler "%s": install one, or name it in CC'):format(command[1]), 0)
  end
  local result = vim.system(command, { cwd = root, text = true }):wait()
  if result.code ~= 0 then
    error('python_ideas: the parser did not compile:\n' .. result.stderr, 0)
  end
  assert(vim.uv.fs_rename(fresh, parser))
  if require('python_ideas.options').python then
    require('python_ideas.parser').use_for_python()
  end
  vim.notify('python_ideas: built ' .. parser)
end

vim.api.nvim_create_user_command('PythonIdeasBuild', build, {
  bar = true,
  desc = 'Compile the python_ideas parser',
})

vim.opt.runtimepath:append(runtime)
-- Neovim has already looked for these two.
vim.cmd.source(vim.fn.fnameescape(runtime .. '/ftdetect/python_ideas.lua'))
vim.cmd.source(vim.fn.fnameescape(runtime .. '/plugin/python_ideas.lua'))
