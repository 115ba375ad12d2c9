"""Lets IPython and Jupyter take the additions in cells.

IPython's input transformers work on text, so tracebacks would show the lowered code. Replacing its
parser keeps the cell's own lines, and serves `%time` and the like as well.
"""

import ast
from typing import Any

from ._compiler import SHOWN, Lowered, assigns_shown, compile_tree
from ._prompt import is_unfinished


def _parse_cell(source: str, path: str) -> ast.Module:
    tree = Lowered(source, path, "cell").parse()
    # IPython shows the value of a last expression, which the lowering has made a `try` statement.
    shown = next((node for node in ast.walk(tree) if assigns_shown(node)), None)
    if shown:
        (last,) = ast.parse(f"__import__('sys')._getframe().f_locals.pop({SHOWN!r})").body
        for node in ast.walk(last):
            ast.copy_location(node, shown)
        tree.body.append(last)
    return tree


def _replaced_methods(shell: Any) -> list[tuple[Any, str]]:
    return [
        (shell.compile, "ast_parse"),
        (shell, "should_run_async"),
        (shell.input_transformer_manager, "check_complete"),
    ]


def load(shell: Any) -> None:
    parse_plain, is_plain_async, check_plain = (
        getattr(owner, name) for owner, name in _replaced_methods(shell)
    )

    def ast_parse(source: str, filename: str = "<unknown>", symbol: str = "exec") -> Any:
        try:
            return parse_plain(source, filename, symbol)
        except SyntaxError:
            if symbol != "exec":
                raise
        return _parse_cell(source, filename)

    def should_run_async(cell: str, **options: Any) -> bool:
        if is_plain_async(cell, **options):
            return True
        source = options.get("transformed_cell") or cell
        if not shell.autoawait or not ("await" in source or "async" in source):
            return False
        from inspect import CO_COROUTINE

        try:
            code = compile_tree(ast_parse(source), "<cell>", flags=ast.PyCF_ALLOW_TOP_LEVEL_AWAIT)
        except (SyntaxError, ImportError):
            return False
        return bool(code.co_flags & CO_COROUTINE)

    def check_complete(cell: str) -> Any:
        """Without this, Enter would run a block at its first line with an addition."""
        verdict = check_plain(cell)
        if verdict[0] != "invalid":
            return verdict
        try:
            source = shell.transform_cell(cell)
            if is_unfinished(source if cell.endswith("\n") else source.removesuffix("\n")):
                last = cell.rpartition("\n")[2]
                return "incomplete", len(last) - len(last.lstrip())
            _parse_cell(source, "<cell>")
        except (SyntaxError, ImportError):
            return verdict
        return "complete", None

    for (owner, name), method in zip(
        _replaced_methods(shell), (ast_parse, should_run_async, check_complete)
    ):
        setattr(owner, name, method)


def unload(shell: Any) -> None:
    for owner, name in _replaced_methods(shell):
        delattr(owner, name)
