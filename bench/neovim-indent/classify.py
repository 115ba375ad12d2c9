"""Prints, as JSON, the lines of the files that it is given, and a kind for each.

The kinds come from CPython's tokenizer, so they owe nothing to the code that is measured.
"""

import json
import sys
import tokenize
from pathlib import Path

CLAUSES = {"elif", "else", "except", "finally", "case"}
LAYOUT = {tokenize.NL, tokenize.COMMENT, tokenize.INDENT, tokenize.DEDENT, tokenize.ENCODING}


def classify(path: Path, line_count: int) -> list[str]:
    kinds = ["other"] * line_count  # Blank lines, comments and the insides of strings.
    starts_statement, last_row, last_column, depth = True, 0, 0, 0
    with path.open("rb") as file:
        for token in tokenize.tokenize(file.readline):
            row, column = token.start
            if token.type == tokenize.NEWLINE:
                starts_statement = True
            if token.type in LAYOUT or token.type == tokenize.NEWLINE or row > line_count:
                continue
            if starts_statement:
                if token.string in CLAUSES:
                    kinds[row - 1] = "clause"
                else:
                    kinds[row - 1] = "dedent" if column < last_column else "statement"
                starts_statement, last_column = False, column
            elif row > last_row:
                kinds[row - 1] = "bracket" if depth else "backslash"
            if token.type == tokenize.OP:
                depth += (token.string in "([{") - (token.string in ")]}")
            last_row = token.end[0]
    return kinds


def describe(path: Path) -> dict[str, object]:
    with tokenize.open(path) as file:
        lines = file.read().removesuffix("\n").split("\n")
    return {"name": path.name, "lines": lines, "kinds": classify(path, len(lines))}


json.dump([describe(Path(name)) for name in sys.argv[1:]], sys.stdout)
