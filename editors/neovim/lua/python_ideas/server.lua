--- The parts of lsp/pyideas.lua.
local options = require('python_ideas.options')

local M = {}

---@return string # Where the command's script is, if this file lies in a built checkout.
local function checkout_cli()
  local this_file = debug.getinfo(1, 'S').source:sub(2)
  return vim.fs.normalize(this_file .. '/../../../../../dist/tools/cli/main.js')
end

--- The command line of the language server. Recorded paths can go stale, as when Node.js is
--- upgraded, so each falls back on PATH.
---@return string[]
function M.command()
  local cli = options.cli or checkout_cli()
  if vim.fn.filereadable(cli) == 0 then
    -- On Windows the command is a .cmd file, which starts only by its full name.
    local on_path = vim.fn.exepath('pyideas')
    return { on_path ~= '' and on_path or 'pyideas', 'lsp' }
  end
  local has_node = options.node and vim.fn.executable(options.node) == 1
  return { has_node and options.node or 'node', cli, 'lsp' }
end

--- A callback in a server's config replaces the one that the user gave all servers, with
--- `vim.lsp.config('*', …)`. That is where many set their mappings, so this calls both.
---@param name 'before_init'|'on_init'|'on_attach'
---@param callback function
---@return function
function M.with_shared(name, callback)
  return function(...)
    callback(...)
    local shared = (vim.lsp.config['*'] or {})[name]
    for _, other in ipairs(type(shared) == 'table' and shared or { shared }) do
      other(...)
    end
  end
end

---@class python_ideas.ClientConfig: vim.lsp.ClientConfig
---@field for_python? boolean Whether the client is for Python files, which get one of their own.

---@param config python_ideas.ClientConfig
---@return boolean
local function is_for_python(config)
  -- Neovim starts a client while its buffer is the current one, and restarts it from its config.
  if config.for_python == nil then
    return vim.bo.filetype == 'python'
  end
  return config.for_python
end

---@param _ lsp.InitializeParams
---@param config python_ideas.ClientConfig
function M.note_file_type(_, config)
  config.for_python = is_for_python(config)
end

---@param client vim.lsp.Client
---@param config python_ideas.ClientConfig
---@return boolean
function M.can_reuse(client, config)
  return client.name == config.name
    and not client:is_stopped()
    and client.root_dir == config.root_dir
    and is_for_python(client.config) == is_for_python(config)
end

--- Python files get only diagnostics and their fixes. If the client offered more, Neovim would give
--- it `K`, `gq` and completion, and would ask it to format and rename beside the user's servers.
---@param client vim.lsp.Client
function M.limit_capabilities(client)
  local offered = assert(client.server_capabilities)
  -- Semantic tokens come from the same query as the highlights, say less, and are drawn over them.
  offered.semanticTokensProvider = nil
  if is_for_python(client.config) then
    client.server_capabilities = {
      positionEncoding = offered.positionEncoding,
      textDocumentSync = offered.textDocumentSync,
      codeActionProvider = offered.codeActionProvider,
    }
  end
end

local function run_keywordprg()
  vim.api.nvim_feedkeys('K', 'n', false)
end

local function hover_or_keywordprg()
  local method, window = 'textDocument/hover', vim.api.nvim_get_current_win()
  if not vim.lsp.get_clients({ bufnr = 0, method = method })[1] then
    return run_keywordprg()
  end
  local function position(client)
    return vim.lsp.util.make_position_params(window, client.offset_encoding)
  end
  local cursor = vim.fn.getcurpos()
  vim.lsp.buf_request_all(0, method, position, function(answers)
    local has_moved_on = vim.api.nvim_get_current_win() ~= window
      or vim.fn.mode() ~= 'n'
      or not vim.deep_equal(vim.fn.getcurpos(), cursor)
    if has_moved_on then
      return
    end
    for _, answer in pairs(answers) do
      if answer.result then
        return vim.lsp.buf.hover()
      end
    end
    run_keywordprg()
  end)
end

--- Neovim maps `K` to hover unless the user has mapped it. With no Python server behind ours, `K`
--- on `print` would then show nothing, where a Python file has pydoc.
---@param client vim.lsp.Client
---@param buffer integer
function M.keep_keywordprg(client, buffer)
  if is_for_python(client.config) then
    return
  end
  for _, mapping in ipairs(vim.api.nvim_buf_get_keymap(buffer, 'n')) do
    if mapping.lhs == 'K' and mapping.desc == 'vim.lsp.buf.hover()' then
      local description = "Hover, or else 'keywordprg'"
      vim.keymap.set('n', 'K', hover_or_keywordprg, { buffer = buffer, desc = description })
    end
  end
end

return M
