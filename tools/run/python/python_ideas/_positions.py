"""Gives lowered code the positions of its source, for tracebacks, debuggers and coverage."""

import _ast
import sys
from _bisect import bisect_left, bisect_right

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterator
    from types import CodeType
    from typing import Any

    # A line from 1, and a column in UTF-8 bytes from 0, as in `ast`.
    Place = tuple[int, int]

# The first bytes of two kinds of entry in `co_linetable`, each for one code unit.
LONG_ENTRY = 0x80 | 14 << 3
ENTRY_WITHOUT_PLACE = 0x80 | 15 << 3

BLOCK_FIELDS = ("body", "orelse", "finalbody", "handlers", "cases")
# A `match` with an addition in a guard is lowered to several that pass on these two variables.
CHOICE, SUBJECT = "choice", "subject"
# How the compiler marks code that is on no line.
NO_LINE = -1 if sys.version_info >= (3, 10) else 0


def walk(tree: _ast.AST) -> "list[Any]":
    """The nodes of a tree, but for `Load` and `Store`.

    It follows only fields: IPython gives nodes a `parent`, even those that all trees share.
    """
    nodes: list[Any] = [tree]
    for node in nodes:
        for field in node._fields:
            value = getattr(node, field, None)
            if type(value) is list:
                nodes += [child for child in value if isinstance(child, _ast.AST)]
            elif field != "ctx" and isinstance(value, _ast.AST):
                nodes.append(value)
    return nodes


def blocks(tree: _ast.AST) -> "Iterator[list[Any]]":
    """Every list of statements, handlers or cases in a tree."""
    pending = [tree]
    while pending:
        node = pending.pop()
        for field in BLOCK_FIELDS:
            block = getattr(node, field, None)
            if block:
                yield block
                pending += block


def _bookkeeping(statement: "Any", role_of: "Callable[[str], str]") -> "list[Any]":
    """The nodes of a statement that only look after the lowering's own variables."""
    if isinstance(statement, (_ast.Delete, _ast.Assign)):
        targets = {role_of(getattr(target, "id", "")) for target in statement.targets}
        value = getattr(statement, "value", None)
        drops = value is None or (isinstance(value, _ast.Constant) and value.value is None)
        return walk(statement) if targets == {CHOICE} or (drops and "" not in targets) else []
    head = getattr(statement, "test", None) or getattr(statement, "subject", None)
    # The variable stands alone, after `not`, or before `==`.
    name = getattr(head, "operand", None) or getattr(head, "left", head)
    is_dispatch = head and role_of(getattr(name, "id", "")) in (CHOICE, SUBJECT)
    return [statement, *walk(head)] if head and is_dispatch else []


def hide_bookkeeping(tree: _ast.AST, role_of: "Callable[[str], str]") -> None:
    """Takes the line from code that stands for nothing in the source, and cannot fail.

    Otherwise a debugger would stop on lines such as `else:`, and coverage.py would see jumps that
    the source does not have. `role_of` gives "" for a name of the program's own.
    """
    for block in blocks(tree):
        for statement in block:
            for node in _bookkeeping(statement, role_of):
                for attribute in node._attributes:
                    setattr(node, attribute, NO_LINE)


def _varint(number: int) -> bytes:
    return bytes([number]) if number < 64 else bytes([64 | number & 63]) + _varint(number >> 6)


class Origins:
    """Maps places in lowered code to the source. The table comes from ../../positions.ts."""

    def __init__(self, table: bytes) -> None:
        numbers = list(map(int, table.split()))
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

    def _whole_lines(self) -> "dict[int, int]":
        """The source's line for each line that was copied unchanged, as most are."""
        lines = {}
        for (line, column), origin, end in zip(self.runs, self.starts, self.ends):
            lines[line] = origin[0] if column == origin[1] == end[0] == 0 else 0
        return lines

    def relocate_tree(self, tree: _ast.AST) -> None:
        whole_line = self._whole_lines().get
        for node in walk(tree):
            if not hasattr(node, "end_col_offset"):
                continue
            line = whole_line(node.lineno)
            if line and node.lineno == node.end_lineno:
                node.lineno = node.end_lineno = line
                continue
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
                (line, column or 0), (end_line or line, end_column or 0)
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
