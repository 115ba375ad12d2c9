"""Gives lowered code the positions of its source, for tracebacks, debuggers and coverage."""

import _ast
from _bisect import bisect_left, bisect_right

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from types import CodeType
    from typing import Any

    # A line from 1, and a column in UTF-8 bytes from 0, as in `ast`.
    Place = tuple[int, int]

# The first bytes of two kinds of entry in `co_linetable`, each for one code unit.
LONG_ENTRY = 0x80 | 14 << 3
ENTRY_WITHOUT_PLACE = 0x80 | 15 << 3


def walk(tree: _ast.AST) -> "Iterator[Any]":
    """Every node of a tree, as from `ast.walk`."""
    pending = [tree]
    while pending:
        node = pending.pop()
        yield node
        for value in vars(node).values():
            children = value if isinstance(value, list) else [value]
            pending += [child for child in children if isinstance(child, _ast.AST)]


def _varint(number: int) -> bytes:
    return bytes([number]) if number < 64 else bytes([64 | number & 63]) + _varint(number >> 6)


class Origins:
    """Maps places in lowered code to the source. The table comes from ../../positions.ts."""

    def __init__(self, table: bytes) -> None:
        numbers = [int(word) for word in table.split()]
        self.runs = list(zip(numbers[0::6], numbers[1::6]))
        self.starts = list(zip(numbers[2::6], numbers[3::6]))
        self.ends = list(zip(numbers[4::6], numbers[5::6]))

    def find(self, place: "Place", is_end: bool = False) -> "Place":
        if not self.runs:
            return place
        index = max((bisect_left if is_end else bisect_right)(self.runs, place) - 1, 0)
        if self.ends[index][0]:
            return (self.ends if is_end else self.starts)[index]
        line, column = self.starts[index]
        return line, max(column + place[1] - self.runs[index][1], 0)

    def find_span(self, start: "Place", end: "Place") -> "tuple[Place, Place]":
        origin = self.find(start)
        return origin, max(origin, self.find(end, is_end=True))

    def relocate_tree(self, tree: _ast.AST) -> None:
        for node in walk(tree):
            if hasattr(node, "end_col_offset"):
                start, end = self.find_span(
                    (node.lineno, node.col_offset), (node.end_lineno, node.end_col_offset)
                )
                node.lineno, node.col_offset = start
                node.end_lineno, node.end_col_offset = end

    def relocate_code(self, code: "CodeType") -> "CodeType":
        """The same for compiled code, in the format of Python 3.11 and later."""
        first_line = previous = self.find((code.co_firstlineno, 1 << 30))[0]
        table = bytearray()
        for line, end_line, column, end_column in code.co_positions():  # type: ignore[attr-defined]
            if not line:
                table.append(ENTRY_WITHOUT_PLACE)
                continue
            (line, column), (end_line, end_column) = self.find_span(
                (line, column or 0), (end_line, end_column or 0)
            )
            step, previous = line - previous, line
            signed_step = -step << 1 | 1 if step < 0 else step << 1
            table.append(LONG_ENTRY)
            for number in signed_step, end_line - line, column + 1, end_column + 1:
                table += _varint(number)
        constants = [
            self.relocate_code(constant) if isinstance(constant, type(code)) else constant
            for constant in code.co_consts
        ]
        changes: dict[str, Any] = {"co_firstlineno": first_line, "co_linetable": bytes(table)}
        return code.replace(co_consts=tuple(constants), **changes)
