"""The interactive prompt of `pyideas run`."""

import codeop
import io
import os
import sys
import tokenize
from code import InteractiveConsole
from types import CodeType, SimpleNamespace
from typing import Any, NoReturn

from . import _cache, _compiler

BLOCK_KEYWORDS = {"@", "async", "class", "def", "for", "if", "try", "while", "with"}
LAYOUT = {tokenize.NL, tokenize.COMMENT, tokenize.INDENT, tokenize.DEDENT, tokenize.ENDMARKER}


def is_unfinished(source: str) -> bool:
    """Whether more lines may follow: in brackets or a string, or in a block until an empty line.

    So a `with` block waits for its `except`, as a `try` does.
    """
    try:
        tokens = list(tokenize.generate_tokens(io.StringIO(f"{source}\n").readline))
    except tokenize.TokenError as error:
        return "EOF" in error.args[0]
    except SyntaxError:
        return False
    tokens = [token for token in tokens if token.type not in LAYOUT]
    has_block = bool(tokens) and (
        tokens[0].string in BLOCK_KEYWORDS
        or any(a.string == ":" and b.type == tokenize.NEWLINE for a, b in zip(tokens, tokens[1:]))
    )
    return has_block and bool(source.rpartition("\n")[2].strip())


class InputCompiler(codeop.CommandCompiler):
    """Compiles what is typed, or returns None if it is not complete."""

    def __call__(
        self, source: str, filename: str = "<input>", symbol: str = "single"
    ) -> "CodeType | None":
        try:
            return super().__call__(source, filename, symbol)
        except SyntaxError:
            if is_unfinished(source):
                return None
        # These are the future imports that have been typed so far.
        futures = self.compiler.flags & ~codeop.Compile().flags
        return _compiler.compile_input(f"{source}\n", filename, futures)


class Console(InteractiveConsole):
    def __init__(self, namespace: dict[str, Any]) -> None:
        super().__init__(namespace, "<stdin>")
        self.compile = InputCompiler()

    def run_startup_file(self, path: str) -> None:
        try:
            with open(path, "rb") as file:
                code = _cache.load(path, file.read())
        except (OSError, SyntaxError) as error:
            self.write(f"Could not run PYTHONSTARTUP: {error}\n")
        else:
            self.runcode(code)


def _start_line_editing() -> None:
    """Turns on history and completion. Python 3.13 would prepare them for its own prompt."""
    hook = vars(sys).get("__interactivehook__")
    if hook:
        had_choice = "PYTHON_BASIC_REPL" in os.environ
        os.environ.setdefault("PYTHON_BASIC_REPL", "1")
        hook()
        if not had_choice:
            del os.environ["PYTHON_BASIC_REPL"]


def interact(is_after_program: bool = False) -> None:
    console = Console(vars(sys.modules["__main__"]))
    if not is_after_program:
        if not sys.flags.quiet:
            console.write(
                f"Python {sys.version} on {sys.platform}, with the additions of pyideas\n"
            )
        if os.environ.get("PYTHONSTARTUP"):
            console.run_startup_file(os.environ["PYTHONSTARTUP"])
    _start_line_editing()
    console.interact(banner="", exitmsg="")


def replace_python_prompt(is_after_program: bool) -> NoReturn:
    """For `-i`: runs as the hook that Python calls before its own prompt, and ends the process."""
    try:
        interact(is_after_program)
        raise SystemExit
    finally:
        # Python says that the hook has failed before it acts on the SystemExit. This drops that.
        stderr = sys.stderr
        sys.stderr = SimpleNamespace(write=lambda _: setattr(sys, "stderr", stderr))
