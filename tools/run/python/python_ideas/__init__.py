"""Lets Python import and run `.pyideas` files.

Every Python in a set-up environment loads this file as it starts, so it is small, and the rest of
the package loads on demand. The modules that import a program's code use only built-in modules:
any other would be slow to load, and would hide a module of the program with the same name.

PYTEST_DONT_REWRITE
"""

import _frozen_importlib_external as machinery
import os
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from importlib.machinery import ModuleSpec
    from types import CodeType, ModuleType
    from typing import Any

    from ._script import ScriptFinder

SUFFIX = ".pyideas"

# Node's executable, and the folder of the npm package that lowers the additions.
node = ""
package_root = ""

# Modules that take every source file for a `.py` file. `_adapters` corrects each once it loads.
adapted_modules = {"doctest", "pdb", "unittest.loader", "unittest.main"}
# Those that run a script. They are adapted only as `python -m` loads them.
SCRIPT_RUNNERS = ("cProfile", "profile", "profiling.tracing", "trace")
if sys.version_info < (3, 13):
    adapted_modules.add("inspect")


class Loader(machinery.FileLoader, machinery.SourceLoader):  # type: ignore[misc]
    """Loads a `.pyideas` module.

    It is no `SourceFileLoader`, because pytest and others compile the files of those themselves.
    """

    def create_module(self, spec: "ModuleSpec") -> None:
        from . import _cache

        # Otherwise `__cached__` would name the entry of a `.py` file of the same name.
        spec.cached = _cache.entry_path(self.path)

    def get_code(self, fullname: "str | None") -> "CodeType":
        from . import _cache

        try:
            return _cache.load(self.path, self.get_data(self.path), self.name)
        except (SyntaxError, ImportError) as error:
            # The frames of the compiler say nothing about the mistake.
            raise error.with_traceback(None) from None

    def source_to_code(self, data: bytes, path: str, *_: object) -> "CodeType":  # type: ignore[override]
        from . import _compiler

        return _compiler.compile_source(data, path)[0]


class _AdapterFinder:
    """Finds no module of its own, but has the adapted modules corrected as they load."""

    @staticmethod
    def find_spec(
        name: str, path: "Sequence[str] | None" = None, target: "ModuleType | None" = None
    ) -> "ModuleSpec | None":
        if name not in adapted_modules and name not in SCRIPT_RUNNERS:
            return None
        try:
            from . import _adapters
        except Exception:
            # Plain Python has to work even if this package is damaged or was just removed.
            return None
        return _adapters.find_adapted(name, path)


def _find_script(path: str) -> "ScriptFinder":
    """The path hook behind `python app.pyideas`: Python offers its script to these hooks first."""
    if not (isinstance(path, str) and path.endswith(SUFFIX) and os.path.isfile(path)):
        raise ImportError("not a .pyideas file", path=path)
    from ._script import ScriptFinder

    return ScriptFinder(path, is_main=sys._getframe().f_back is None)


def install(node_path: str, package_path: str) -> None:
    """Teach this process the suffix. A second call does nothing."""
    global node, package_root
    if _find_script in sys.path_hooks:
        return
    node, package_root = node_path, package_path

    # This private function is what `spec_from_file_location` chooses a loader by.
    standard_loaders = machinery._get_supported_file_loaders  # type: ignore[attr-defined]

    def supported_loaders() -> "list[Any]":
        extensions, *others = standard_loaders()
        return [extensions, (Loader, [SUFFIX]), *others]

    # Ours go just ahead of Python's hook for folders, so that other tools' hooks keep their turn.
    folder_hook = machinery.FileFinder.path_hook(*supported_loaders())
    names = [getattr(hook, "__name__", "") for hook in sys.path_hooks]
    last = max(index for index, name in enumerate(names) if name == folder_hook.__name__)
    sys.path_hooks[last:last] = [_find_script, folder_hook]
    machinery._get_supported_file_loaders = supported_loaders  # type: ignore[attr-defined]
    # Folders that Python has searched already keep their finders. New ones would list each folder
    # again, which is a fifth of what we add to every start.
    for finder in sys.path_importer_cache.values():
        if type(finder) is machinery.FileFinder:
            finder._loaders.insert(len(machinery.EXTENSION_SUFFIXES), (SUFFIX, Loader))  # type: ignore[attr-defined]
    # pkgutil and inspect tell modules by this list.
    machinery.SOURCE_SUFFIXES.append(SUFFIX)

    sys.meta_path.insert(sys.meta_path.index(machinery.PathFinder), _AdapterFinder)
    for name in adapted_modules.intersection(sys.modules):
        from . import _adapters

        _adapters.adapt(sys.modules[name])


def load_ipython_extension(shell: "Any") -> None:
    """Called by `%load_ext python_ideas`."""
    from . import _ipython

    _ipython.load(shell)


def unload_ipython_extension(shell: "Any") -> None:
    """Called by `%unload_ext python_ideas`."""
    from . import _ipython

    _ipython.unload(shell)
