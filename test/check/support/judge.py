"""Reads a JSON list of programs, and prints what CPython makes of each."""

from __future__ import annotations

import ast
import json
import sys
import warnings
from collections.abc import Iterator

# The places where a snippet might stand. `outer` binds the names of its own `nonlocal` statements.
WRAPPERS = [f"def outer():\n {kind} inner():\n  while 1: pass" for kind in ("def", "async def")]


def own_nonlocals(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.Nonlocal):
        yield from node.names
    elif not isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)):
        for child in ast.iter_child_nodes(node):
            yield from own_nonlocals(child)


def compiles(module: ast.Module, flags: int = 0) -> bool:
    try:
        compile(module, "<snippet>", "exec", flags, dont_inherit=True)
    except (SyntaxError, ValueError):
        return False
    return True


def wrapped(snippet: ast.Module, wrapper: str) -> ast.Module:
    module = ast.parse(wrapper)
    outer = module.body[0]
    outer.body[0].body[0].body = snippet.body
    outer.body += ast.parse(" = ".join([*own_nonlocals(snippet), "0"])).body
    return module


def is_valid_snippet(snippet: ast.Module) -> bool:
    """Whether it compiles in a function, or at a prompt that allows `await`."""
    in_function = any(compiles(wrapped(snippet, wrapper)) for wrapper in WRAPPERS)
    return in_function or compiles(snippet, ast.PyCF_ALLOW_TOP_LEVEL_AWAIT)


def judge(program: str) -> dict[str, object]:
    tree = None
    try:
        tree = ast.parse(program)
        compile(program, "<program>", "exec", dont_inherit=True)
    except (SyntaxError, ValueError) as error:
        return {
            "refusedBy": "compiler" if tree else "parser",
            "line": getattr(error, "lineno", None),
            "message": getattr(error, "msg", str(error)),
            "isValidSnippet": bool(tree) and is_valid_snippet(tree),
        }
    return {}


warnings.simplefilter("ignore")
json.dump([judge(program) for program in json.load(sys.stdin.buffer)], sys.stdout)
