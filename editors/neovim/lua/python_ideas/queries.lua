--- Lets the languages `python` and `python_ideas` use each other's queries.
---
--- Files cannot do this. Any plugin may bring a new kind of query, at any time. And a file that
--- extends Python's queries also reaches the languages that inherit them, such as Snakemake, whose
--- parsers would refuse our nodes. So this wraps the functions by which Neovim finds query files
--- and compiles them.
local M = {}

local query = vim.treesitter.query
local find_files, compile = query.get_files, query.parse

--- Nodes that tree-sitter-python had before 0.25, as Lua patterns, with those that replaced them.
--- The queries of nvim-treesitter for Neovim 0.11 are of that age, and would not compile here.
local RETIRED_NODES = {
  ['"except%*"'] = '"except"',
  ['%(except_group_clause'] = '(except_clause',
}

---@param language string
---@return boolean # Whether the language is `python`, and has our parser.
local function is_python_with_our_parser(language)
  return language == 'python'
    and require('python_ideas.options').python
    and require('python_ideas.parser').parses_python()
end

---@param path string
---@return boolean # Whether the file adds to a query, and is not a whole one.
local function is_extension(path)
  local language = vim.fs.basename(vim.fs.dirname(path))
  local file = assert(io.open(path))
  local line, extends = file:read(), false
  while line and line:find('^;') and not extends do
    extends = line:find('^;+%s*extends%s*$') ~= nil
      or line:match('^;+%s*inherits%s*:?%s*(%S+)%s*$') == language
    line = file:read()
  end
  file:close()
  return extends
end

---@param files string[] In Neovim's order, which has the extensions last.
---@return string[] base, string[] extensions
local function split(files)
  local last = #files
  while last > 0 and is_extension(files[last]) do
    last = last - 1
  end
  return vim.list_slice(files, 1, last), vim.list_slice(files, last + 1)
end

---@param lists string[][]
---@return string[] # Each file once: a query with `; inherits: python` has Python's files already.
local function join(lists)
  local files = {}
  for _, list in ipairs(lists) do
    for _, file in ipairs(list) do
      if not vim.list_contains(files, file) then
        table.insert(files, file)
      end
    end
  end
  return files
end

--- nvim-treesitter-textobjects for Neovim 0.11 joins nodes only by its directive `make-range!`.
--- With our query, which does not use it, `aa` would leave an argument's comma behind.
---@param kind string
---@param python_files string[]
---@return boolean
local function needs_pythons_query(kind, python_files)
  return kind == 'textobjects'
    and vim.iter(python_files):any(function(path)
      return table.concat(vim.fn.readfile(path)):find('#make-range!', 1, true) ~= nil
    end)
end

--- Our query or else Python's, and then what the user has added to either.
---@param kind string
---@param is_included? boolean
---@return string[]
local function for_python_ideas(kind, is_included)
  local base, extensions = split(find_files('python_ideas', kind, is_included))
  local python_base, python_extensions = split(find_files('python', kind))
  if not base[1] or needs_pythons_query(kind, python_base) then
    base = join({ python_base, find_files('python_additions', kind) })
  end
  return join({ base, python_extensions, extensions })
end

--- Python's query with patterns for the additions, or else ours, and then what the user has added.
---@param kind string
---@return string[]
local function for_python(kind)
  local base, extensions = split(find_files('python', kind))
  if base[1] then
    return join({ base, find_files('python_additions', kind), extensions })
  end
  return join({ (split(find_files('python_ideas', kind))), extensions })
end

---@param language string
---@param kind string
---@param is_included? boolean Whether another query inherits this one.
---@return string[]
local function get_files(language, kind, is_included)
  if language == 'python_ideas' then
    return for_python_ideas(kind, is_included)
  elseif not is_included and is_python_with_our_parser(language) then
    return for_python(kind)
  end
  return find_files(language, kind, is_included)
end

---@param language string
---@param text string
---@return vim.treesitter.Query
local function parse(language, text)
  if language == 'python_ideas' or is_python_with_our_parser(language) then
    for retired, successor in pairs(RETIRED_NODES) do
      text = text:gsub(retired, successor)
    end
  end
  return compile(language, text)
end

function M.share()
  query.get_files, query.parse = get_files, parse
end

return M
