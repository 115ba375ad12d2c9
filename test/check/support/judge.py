"""Reads a JSON list of programs, and prints what CPython makes of each."""

from __future__ import annotations

import ast
import json
import sys
import warnings


def judge(program: str) -> dict[str, object]:
    stage = "parser"
    try:
        tree = ast.parse(program)
        stage = "compiler"
        compile(tree, "<program>", "exec", dont_inherit=True)
    except SyntaxError as error:
        return {"refusedBy": stage, "line": error.lineno, "message": error.msg}
    return {}


warnings.simplefilter("ignore")
json.dump([judge(program) for program in json.load(sys.stdin.buffer)], sys.stdout)
