"""Prints the kind and span of CPython's nodes in each text of a JSON list on standard input."""

import ast
import json
import sys
from collections.abc import Iterator


def nodes(tree: ast.AST) -> Iterator[ast.AST]:
    """Skips f-strings, whose spans vary with the version, and patterns, which have other kinds."""
    yield tree
    for child in ast.iter_child_nodes(tree):
        if type(child).__name__ not in ("JoinedStr", "MatchValue"):
            yield from nodes(child)


def spans(text: str) -> list[tuple[str, int, int, int, int]]:
    return [
        (
            type(node).__name__,
            node.lineno - 1,
            node.col_offset,
            node.end_lineno - 1,
            node.end_col_offset,
        )
        for node in nodes(ast.parse(text))
        if isinstance(node, ast.expr)
    ]


json.dump([spans(text) for text in json.load(sys.stdin)], sys.stdout)
