"""Compile the main program into a file that Python can run directly."""

import ast
import marshal
import os
import sys
from importlib.util import MAGIC_NUMBER

import runtime

# One statement that binds no name: it runs runtime.py in a namespace of its own.
PROLOGUE = """(
    lambda scope: exec(__import__("marshal").loads({code!r}), scope)
    or scope["start"](globals(), **{settings!r})
)({{"__name__": "pyideas"}})"""

# The flags, the time and the size, which Python ignores in a file that it is told to run.
EMPTY_HEADER = bytes(12)


def _first_ordinary_statement(module: ast.Module) -> int:
    """The index after the docstring and the future imports, which have to stay first."""
    index = 0 if ast.get_docstring(module, clean=False) is None else 1
    for statement in module.body[index:]:
        if not (isinstance(statement, ast.ImportFrom) and statement.module == "__future__"):
            break
        index += 1
    return index


def _add_prologue(module: ast.Module, settings: dict[str, object]) -> None:
    with open(runtime.__file__, "rb") as file:
        code = marshal.dumps(compile(file.read(), runtime.__file__, "exec"))
    (prologue,) = ast.parse(PROLOGUE.format(code=code, settings=settings)).body
    index = _first_ordinary_statement(module)
    line = module.body[index].lineno if index < len(module.body) else 1
    for node in ast.walk(prologue):
        node.lineno = node.end_lineno = line
        node.col_offset = node.end_col_offset = 0
    module.body.insert(index, prologue)


def main(argument: str, compiled: str, address: str) -> None:
    """Read the lowered program from standard input, and write its code to `compiled`."""
    path = "<stdin>" if argument == "-" else os.path.join(os.getcwd(), argument)
    try:
        lowered = runtime.Lowered(sys.stdin.buffer.read(), path)
        module = lowered.parse()
        settings = {
            "argument": argument,
            "path": path,
            "folder": "" if argument == "-" else os.path.dirname(os.path.realpath(path)),
            "text": lowered.unreadable_text,
            "compiled": compiled,
            "address": address,
        }
        _add_prologue(module, settings)
        code = lowered.compile(module)
    except SyntaxError as error:
        sys.excepthook(type(error), error.with_traceback(None), None)
        sys.exit(1)
    with open(compiled, "wb") as file:
        file.write(MAGIC_NUMBER + EMPTY_HEADER + marshal.dumps(code))
