require('python_ideas.buffer').note_indent()
