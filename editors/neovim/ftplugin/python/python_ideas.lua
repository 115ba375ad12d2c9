-- This runs for Python files and .pyideas files. It comes before the user's after/ftplugin and
-- autocommands, which can stop the highlighting, and before Neovim would load its syntax file.
require('python_ideas.buffer').start_highlighting()
