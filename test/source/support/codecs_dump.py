"""Prints, as JSON, the names of the codecs and all that the table-based ones read and write."""

from __future__ import annotations

import encodings
import encodings.aliases
import itertools
import json
import pkgutil
import sys
from collections.abc import Iterator

MULTI_BYTE = "big5 big5hkscs cp932 cp949 cp950 euc_jp euc_kr gb18030 gb2312 gbk shift_jis".split()
HIGH, DIGITS = range(0x80, 0x100), range(0x30, 0x3A)


def is_single_byte(codec: str) -> bool:
    """Whether it is a plain table in which a coding line can be written."""
    if codec in ("ascii", "latin_1", "charmap"):
        return True
    try:
        module = __import__(f"encodings.{codec}", fromlist=["*"])
    except ImportError:
        return False
    line = "# coding: abc-123\n"
    return hasattr(module, "decoding_table") and line.encode().decode(codec, "replace") == line


def sequences(codec: str) -> Iterator[tuple[int, ...]]:
    yield from itertools.product(range(0x100))
    if codec in MULTI_BYTE:
        leads = [byte for byte in HIGH if not bytes([byte]).decode(codec, "ignore")]
        yield from itertools.product(leads, range(0x100))
    if codec == "euc_jp":
        yield from itertools.product([0x8F], HIGH, HIGH)
    if codec == "gb18030":
        yield from itertools.product(range(0x81, 0x86), DIGITS, HIGH, DIGITS)


def table(codec: str) -> list[tuple[int, str, bool]]:
    """Each code that can be read, its text, and whether Python writes the text with that code."""
    rows = []
    for sequence in map(bytes, sequences(codec)):
        try:
            text = sequence.decode(codec)
        except UnicodeDecodeError:
            continue
        rows.append((int.from_bytes(sequence), text, text.encode(codec, "ignore") == sequence))
    return rows


codecs = sorted(m.name for m in pkgutil.iter_modules(encodings.__path__) if m.name[0] != "_")
codecs.remove("aliases")
aliases = {
    codec: sorted(name for name, to in encodings.aliases.aliases.items() if to == codec)
    for codec in codecs
}
tables = {codec: table(codec) for codec in codecs if codec in MULTI_BYTE or is_single_byte(codec)}
json.dump({"aliases": aliases, "tables": tables}, sys.stdout)
