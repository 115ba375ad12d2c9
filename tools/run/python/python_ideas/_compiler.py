"""Compiles source with the additions as if Python knew them."""

import _ast
import _frozen_importlib_external as machinery
import _thread
import os
import sys

from . import _service
from ._positions import Origins, blocks, hide_bookkeeping

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from types import CodeType
    from typing import Any, TypeVar
    from warnings import WarningMessage

    Result = TypeVar("Result")

# The lowering turns these into functions with names, which are given back their looks.
NAMELESS = ("lambda", "listcomp", "setcomp", "dictcomp", "genexpr")
# The service assigns to this name the values that a prompt or a cell has to show.
SHOWN = "__pyideas_shown__"
LOWERED_FILE = "<lowered>"

# The warning filters and the recursion limit, which change for a moment, belong to all threads.
_lock = _thread.RLock()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_lock._at_fork_reinit)  # type: ignore[attr-defined]


def _standard_warnings() -> "Any":
    """The module `warnings`, or None if the program has a `warnings.py` of its own."""
    if "warnings" not in sys.modules:
        spec = machinery.PathFinder.find_spec("warnings")
        standard = machinery.PathFinder.find_spec("warnings", [os.path.dirname(os.__file__)])
        if spec and standard and spec.origin != standard.origin:
            return None
    import warnings

    return warnings if hasattr(warnings, "catch_warnings") else None


def _holding_warnings(
    path: str, action: "Callable[[], Result]"
) -> "tuple[Result, list[WarningMessage]]":
    """Calls `action`, and returns its warnings about the file at `path` rather than show them."""
    warnings = _standard_warnings()
    if not warnings:
        return action(), []
    caught: list[WarningMessage] = []
    try:
        with _lock, warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            return action(), [warning for warning in caught if warning.filename == path]
    finally:
        for other in caught:
            if other.filename != path:
                warnings.warn_explicit(other.message, other.category, other.filename, other.lineno)


def _warn(warning: "WarningMessage", path: str, line: int) -> None:
    try:
        sys.modules["warnings"].warn_explicit(warning.message, warning.category, path, line)
    except Warning as error:
        raise SyntaxError(str(error), (path, line, None, None)) from None


def _compile_plain(source: "bytes | str", path: str, mode: str, flags: int) -> "Any":
    """What `compile` gives, or None if the source is no plain Python."""
    try:
        result, caught = _holding_warnings(
            path, lambda: compile(source, path, mode, flags, dont_inherit=True)
        )
    except (SyntaxError, ValueError):
        return None
    for warning in caught:
        _warn(warning, path, warning.lineno)
    return result


def compile_tree(tree: "Any", path: str, mode: str = "exec", flags: int = 0) -> "CodeType":
    # Up to Python 3.11, a tree may be only a third as deep as the text of a program may be.
    with _lock:
        limit = sys.getrecursionlimit()
        sys.setrecursionlimit(min(4 * limit, 2**31 - 1))
        try:
            code: CodeType = compile(tree, path, mode, flags, dont_inherit=True)
        finally:
            sys.setrecursionlimit(limit)
    return code


class Lowered:
    """The plain Python for a source, with the way back to it.

    Bytes are decoded as a file is. For a string, `kind` says what the code is for: "text" runs as a
    module, "cell" and "prompt" show values, and "outline" keeps the source's statements and is
    never run.
    """

    def __init__(self, source: "bytes | str", path: str, kind: str = "text") -> None:
        if isinstance(source, bytes):
            kind = "file"
        else:
            source = source.encode(errors="replace")
        with _lock:
            first_line, table, text = _service.ask(kind, path, source).split(b"\n", 2)
        # The header is JSON that is also Python, which spares importing json.
        header = eval(first_line, {})
        if "mismatch" in header:
            raise _service.unavailable(path, "pyideas has changed since it was set up")
        if "error" in header:
            place = header.get("place", [None] * 3)
            # Python 3.9 takes no end of the error.
            details: Any = (path, *(place if sys.version_info >= (3, 10) else place[:3]))
            error = SyntaxError(header["error"], details)
            # `pyideas run` reports such an error itself, along with the file's other errors.
            vars(error)["from_lowering"] = True
            raise error
        self.path = path
        self.text = text.decode()
        self.prefix: str = header["prefix"]
        self.undecodable_text: str = header.get("text", "")
        self.origins = Origins(table)

    def parse(self) -> _ast.Module:
        """The tree, with the source's positions."""
        tree: _ast.Module = self._compile_text(_ast.PyCF_ONLY_AST)
        self.origins.relocate_tree(tree)
        return tree

    def compile(self, tree: _ast.Module) -> "CodeType":
        hide_bookkeeping(tree, self._role_of)
        try:
            code = compile_tree(tree, self.path)
        except RecursionError:
            # Python 3.12 has a fixed limit for trees, lower than that for text.
            if sys.version_info[:2] != (3, 12):
                raise
            code = self.origins.relocate_code(self._compile_text(0))
        return self.restore_names(code)

    def restore_names(self, code: "CodeType") -> "CodeType":
        """Make the functions that stand for lambdas and comprehensions look like those."""
        names: dict[str, Any] = {"co_name": self._shown(code.co_name), "co_filename": self.path}
        if hasattr(code, "co_qualname"):
            names["co_qualname"] = ".".join(map(self._shown, code.co_qualname.split(".")))
        constants = [
            self.restore_names(constant) if isinstance(constant, type(code)) else constant
            for constant in code.co_consts
        ]
        return code.replace(co_consts=tuple(constants), **names)

    def _role_of(self, name: str) -> str:
        """What a helper name is for, such as "value" for `_ex_value2`. Empty for any other name."""
        is_helper = self.prefix and name.startswith(self.prefix)
        return name.removeprefix(self.prefix).rstrip("0123456789") if is_helper else ""

    def _shown(self, name: str) -> str:
        role = self._role_of(name)
        return f"<{role}>" if role in NAMELESS else name

    def _compile_text(self, flags: int) -> "Any":
        try:
            result, caught = _holding_warnings(
                LOWERED_FILE,
                lambda: compile(self.text, LOWERED_FILE, "exec", flags, dont_inherit=True),
            )
        except SyntaxError as error:
            raise self._relocated(error) from None
        for warning in caught:
            _warn(warning, self.path, self.origins.find((warning.lineno, sys.maxsize))[0])
        return result

    def _relocated(self, error: SyntaxError) -> SyntaxError:
        """For syntax that is newer than this Python."""
        import linecache

        line, column = self.origins.find((error.lineno or 1, (error.offset or 1) - 1))
        text = linecache.getline(self.path, line) or None
        return type(error)(error.msg, (self.path, line, column + 1, text))


def compile_source(
    source: "bytes | str",
    path: str,
    rewrite: "Callable[[_ast.Module, Any], None] | None" = None,
) -> "tuple[CodeType, str]":
    """The code of a module, and its text if Python cannot decode the file.

    Plain Python means the same in both languages, so it is compiled without the service.
    """
    plain = _compile_plain(source, path, "exec", _ast.PyCF_ONLY_AST if rewrite else 0)
    if plain and rewrite:
        rewrite(plain, source)
        return compile_tree(plain, path), ""
    if plain:
        return plain, ""
    lowered = Lowered(source, path)
    tree = lowered.parse()
    if rewrite:
        rewrite(tree, lowered.undecodable_text.encode() or source)
    return lowered.compile(tree), lowered.undecodable_text


def parse_outline(source: str, path: str) -> _ast.Module:
    """A tree with the statements and lines of the source, for tools that count or show them."""

    def parse() -> _ast.Module:
        plain = _compile_plain(source, path, "exec", _ast.PyCF_ONLY_AST)
        return plain or Lowered(source, path, "outline").parse()

    # The warnings were shown when the module was compiled.
    return _holding_warnings(path, parse)[0]


def assigns_shown(node: object) -> bool:
    return isinstance(node, _ast.Assign) and getattr(node.targets[0], "id", "") == SHOWN


def compile_input(source: str, path: str, flags: int = 0) -> "CodeType":
    """Like `compile` in the mode "single": the values of expression statements are printed."""
    lowered = Lowered(source, path, "prompt")
    tree = lowered.parse()
    for block in blocks(tree):
        for index, statement in enumerate(block):
            if assigns_shown(statement):
                place = {name: getattr(statement, name) for name in statement._attributes}
                block[index] = _ast.Expr(statement.value, **place)
    return lowered.restore_names(compile_tree(_ast.Interactive(tree.body), path, "single", flags))
