"""Reads a JSON list of programs, and prints what CPython makes of each."""

from __future__ import annotations

import ast
import json
import sys
import warnings

# The places where a snippet might stand. Its `nonlocal` names are bound around each.
WRAPPERS = [f"def outer():\n {kind} inner():\n  while 1: pass" for kind in ("def", "async def")]


def compiles_in(wrapper: str, snippet: ast.Module) -> bool:
    module = ast.parse(wrapper)
    outer = module.body[0]
    outer.body[0].body[0].body = snippet.body
    for node in ast.walk(snippet):
        if isinstance(node, ast.Nonlocal):
            outer.body += ast.parse(" = ".join([*node.names, "0"])).body
    try:
        compile(module, "<snippet>", "exec", dont_inherit=True)
    except (SyntaxError, ValueError):
        return False
    return True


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
            "isValidSnippet": bool(tree) and any(compiles_in(each, tree) for each in WRAPPERS),
        }
    return {}


warnings.simplefilter("ignore")
json.dump([judge(program) for program in json.load(sys.stdin.buffer)], sys.stdout)
