"""A tree-sitter grammar for Python with except-expressions, with-except and the !d conversion."""

from importlib.resources import files as _files
from pathlib import Path as _Path

from ._binding import language

_QUERY_FILES = {
    "HIGHLIGHTS_QUERY": "highlights.scm",
    "INJECTIONS_QUERY": "injections.scm",
    "LOCALS_QUERY": "locals.scm",
    "TAGS_QUERY": "tags.scm",
}

__all__ = ["language", *_QUERY_FILES]


# A query is read on first use, so that a frozen program without the data files can still parse.
def __getattr__(name: str) -> str:
    if name not in _QUERY_FILES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    folder = _files(__name__) / "queries"
    if not folder.is_dir():
        # An editable install runs from the clone, whose queries are at its root.
        folder = _Path(__file__).parent / "../../../queries"
    query = (folder / _QUERY_FILES[name]).read_text(encoding="utf-8")
    globals()[name] = query
    return query


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
