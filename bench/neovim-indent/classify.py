"""Prints, as JSON, a seeded sample of the standard library with a kind for every line.

The kinds come from CPython's tokenizer, so they owe nothing to the code that is measured.
"""

import json
import random
import sys
import sysconfig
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


def main(count: int, seed: int) -> None:
    modules = sorted(Path(sysconfig.get_path("stdlib")).glob("*.py"))
    sample = []
    for path in random.Random(seed).sample(modules, min(count, len(modules))):
        lines = path.read_text(encoding="utf-8").removesuffix("\n").split("\n")
        sample.append({"name": path.name, "lines": lines, "kinds": classify(path, len(lines))})
    json.dump(sample, sys.stdout)


main(int(sys.argv[1]), int(sys.argv[2]))
