"""The bytecode of `.pyideas` files, kept in `__pycache__` so that a warm start needs no Node.

An entry is a key, a checksum and the marshalled code. The key is a hash of the source's bytes, of
Python's bytecode version and of our release, so neither a file's time nor its path matters.
"""

import _frozen_importlib_external as machinery
import _imp
import marshal
import os
import sys

import python_ideas

from . import SUFFIX

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ast import Module
    from collections.abc import Callable
    from types import CodeType

    # The name under which the changed code is cached, and the function that changes the tree.
    Rewrite = tuple[str, Callable[[Module, bytes], None]]

# Raise this, here and in ../../service.ts, when their messages or the compiled code change.
PROTOCOL = 1
SERVICE = os.path.join("dist", "tools", "run", "service.js")
HASH_SIZE = 8

# Given a module's name and path, says how to change its code. pytest rewrites assertions by it.
find_rewrite: "Callable[[str, str], Rewrite | None] | None" = None

_release = b""


def _hash(data: bytes) -> bytes:
    return _imp.source_hash(PROTOCOL, data)


def _find_release() -> bytes:
    """What tells this lowering from any other. npm can replace it without a new set-up."""
    global _release
    if not _release:
        try:
            with open(os.path.join(python_ideas.package_root, "package.json"), "rb") as file:
                manifest = file.read()
            built = int(os.stat(os.path.join(python_ideas.package_root, SERVICE)).st_mtime)
        except OSError:
            manifest, built = b"", 0
        _release = _hash(b"%b %d %b" % (machinery.MAGIC_NUMBER, built, manifest))
    return _release


def entry_path(path: str, variant: str = "") -> str:
    """`a.pyideas` has `a.pyideas.cpython-313.pyc`, where `a.py` has `a.cpython-313.pyc`."""
    return machinery.cache_from_source(f"{path.removesuffix(SUFFIX)}{SUFFIX}{variant}.py")


def _read(entry: str, key: bytes) -> "tuple[CodeType, str] | None":
    try:
        with open(entry, "rb", buffering=0) as file:
            data = file.readall()
    except OSError:
        return None
    body = data[2 * HASH_SIZE :]
    # marshal trusts its input, so a damaged entry could crash Python or run as other code.
    if data[: 2 * HASH_SIZE] != key + _hash(body):
        return None
    compiled: tuple[CodeType, str] = marshal.loads(body)
    return compiled


def _write(entry: str, key: bytes, compiled: "tuple[CodeType, str]", path: str) -> None:
    if sys.dont_write_bytecode or not os.path.isfile(path):
        return
    body = marshal.dumps(compiled)
    # A private source gets a private entry.
    mode = os.stat(path).st_mode | 0o200
    # This makes the folder, replaces the file in one step, and gives up quietly if it may not.
    machinery.SourceFileLoader("", path).set_data(entry, key + _hash(body) + body, _mode=mode)


def _supply_lines(path: str, text: str) -> None:
    """Give tracebacks the lines of a file that Python cannot decode, such as one in UTF-16."""
    import linecache
    import traceback

    linecache.cache[path] = (len(text), None, [f"{line}\n" for line in text.split("\n")], path)
    # The default hook reads the file itself.
    if sys.excepthook is sys.__excepthook__:
        sys.excepthook = traceback.print_exception


def load(path: str, source: bytes, name: str = "__main__") -> "CodeType":
    """The code of the module `name`, whose file at `path` holds `source`."""
    variant, rewrite = (find_rewrite and find_rewrite(name, path)) or ("", None)
    entry = entry_path(path, variant)
    key = _hash(_find_release() + source)
    compiled = _read(entry, key)
    if compiled is None:
        from . import _compiler

        compiled = _compiler.compile_source(source, path, rewrite)
        _write(entry, key, compiled, path)
    code, undecodable_text = compiled
    # The folder may have moved since the entry was written.
    _imp._fix_co_filename(code, path)  # type: ignore[attr-defined]
    if undecodable_text:
        _supply_lines(path, undecodable_text)
    return code
