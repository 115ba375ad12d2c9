from typing import Final

from typing_extensions import CapsuleType

__all__ = ["language", "HIGHLIGHTS_QUERY", "INJECTIONS_QUERY", "LOCALS_QUERY", "TAGS_QUERY"]

HIGHLIGHTS_QUERY: Final[str]
"""The query for syntax highlighting."""

INJECTIONS_QUERY: Final[str]
"""The query for other languages inside the source, such as regular expressions."""

LOCALS_QUERY: Final[str]
"""The query for scopes, definitions and references."""

TAGS_QUERY: Final[str]
"""The query for the symbols that code navigation lists."""

def language() -> CapsuleType:
    """The grammar, to pass to `tree_sitter.Language`."""
