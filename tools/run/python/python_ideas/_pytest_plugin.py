"""Makes pytest treat `a.pyideas` as it treats `a.py`.

Collection has public hooks. The names `conftest.py` and `__init__.py` are fixed in private
functions, and the rewriting of assertions is private too.

PYTEST_DONT_REWRITE
"""

import ast
import os
import sys
from collections.abc import Generator
from pathlib import Path
from types import ModuleType
from typing import Any, Optional

import _pytest.config
import _pytest.pathlib
import _pytest.python
import pytest
from _pytest._code import code as traceback_entries
from _pytest.assertion.rewrite import AssertionRewritingHook, assertstate_key, rewrite_asserts
from _pytest.doctest import DoctestModule

from . import SUFFIX, _cache
from ._adapters import plain_name

# Importing these runs a program, so they are not searched for doctests.
UNIMPORTED = ("__main__", "setup")


def _preferred(path: Path) -> Path:
    """The `.pyideas` file that takes the place of this `.py` file, or else the path itself."""
    is_replaced = path.suffix == ".py" and os.path.isfile(path.with_suffix(SUFFIX))
    return path.with_suffix(SUFFIX) if is_replaced else path


def _rewrite_assertions(config: pytest.Config, patch: pytest.MonkeyPatch) -> None:
    hook = config.pluginmanager.rewrite_hook
    # With --assert=plain there is only a stand-in.
    if not isinstance(hook, AssertionRewritingHook):
        return

    def find_rewrite(name: str, path: str) -> "Optional[_cache.Rewrite]":
        state = config.stash[assertstate_key]
        if not any(hook._should_rewrite(name, file, state) for file in (path, plain_name(path))):
            return None
        variant = f".pytest-{pytest.__version__}"
        if config.getini("enable_assertion_pass_hook"):
            variant += "-pass"
        return variant, lambda tree, source: rewrite_asserts(tree, source, path, config)

    patch.setattr(_cache, "find_rewrite", find_rewrite)


def _load_conftests(manager: pytest.PytestPluginManager, patch: pytest.MonkeyPatch) -> None:
    load_plain, register = manager._loadconftestmodules, manager.consider_conftest

    def load(path: Path, *arguments: Any, **options: Any) -> None:
        folder = path if os.path.isdir(path) else path.parent
        files = [_preferred(parent / "conftest.py") for parent in (folder, *folder.parents)]
        if all(file.suffix == ".py" for file in files):
            load_plain(path, *arguments, **options)
        elif not manager._noconftest and folder not in manager._dirpath2confmods:
            # pytest_configure in a conftest may ask for the list while it is being filled.
            modules = manager._dirpath2confmods[folder] = []
            for file in reversed(files):
                if manager._is_in_confcutdir(file.parent) and os.path.isfile(file):
                    loaded: Any = manager.get_plugin(plain_name(str(file)))
                    modules.append(loaded or manager._importconftest(file, *arguments, **options))

    # Only a plug-in whose name ends in conftest.py keeps its fixtures to its own folder.
    def register_under_plain_name(module: ModuleType, registration_name: str) -> None:
        register(module, plain_name(registration_name))

    patch.setattr(manager, "_loadconftestmodules", load)
    patch.setattr(manager, "consider_conftest", register_under_plain_name)


def _find_packages(patch: pytest.MonkeyPatch) -> None:
    import_plain = _pytest.python.importtestmodule

    def resolve_package_path(path: Path) -> Optional[Path]:
        outermost = None
        for folder in filter(Path.is_dir, (path, *path.parents)):
            if not (folder.name.isidentifier() and _preferred(folder / "__init__.py").is_file()):
                break
            outermost = folder
        return outermost

    def import_test_module(path: Path, config: pytest.Config) -> Any:
        __tracebackhide__ = True
        return import_plain(_preferred(path) if path.stem == "__init__" else path, config)

    patch.setattr(_pytest.pathlib, "resolve_package_path", resolve_package_path)
    patch.setattr(_pytest.config, "resolve_package_path", resolve_package_path)
    patch.setattr(_pytest.python, "importtestmodule", import_test_module)


def _import_packages_by_path(patch: pytest.MonkeyPatch) -> None:
    """With --import-mode=importlib, a folder without `__init__.py` would be an empty package."""
    import_plain = _pytest.pathlib._import_module_using_spec

    def import_module(name: str, path: Path, *arguments: Any, **options: Any) -> Any:
        __tracebackhide__ = True
        marker = _preferred(path / "__init__.py") if path.is_dir() else path
        if marker.name != f"__init__{SUFFIX}":
            return import_plain(name, path, *arguments, **options)
        parent = name.rpartition(".")[0]
        if parent and parent not in sys.modules:
            above = marker.parent.parent
            has_marker = (above / "__init__.py").is_file()
            import_module(
                parent, above / "__init__.py" if has_marker else above, *arguments, **options
            )
        return import_plain(name, marker, *arguments, **options)

    patch.setattr(_pytest.pathlib, "_import_module_using_spec", import_module)


def _show_whole_statements(patch: pytest.MonkeyPatch) -> None:
    """A report parses the file to find where the failing statement ends."""
    find_plain = traceback_entries.getstatementrange_ast  # type: ignore[attr-defined]

    def find(line: int, source: Any, *arguments: Any, **options: Any) -> tuple[ast.AST, int, int]:
        try:
            return find_plain(line, source, *arguments, **options)
        except SyntaxError as error:
            from ._compiler import parse_outline

            try:
                options["astnode"] = parse_outline(str(source), "<source>")
            except ImportError:
                raise error from None
            return find_plain(line, source, *arguments, **options)

    patch.setattr(traceback_entries, "getstatementrange_ast", find)


@pytest.hookimpl(wrapper=True)
def pytest_load_initial_conftests(early_config: pytest.Config) -> Generator[None, None, None]:
    patch = pytest.MonkeyPatch()
    early_config.add_cleanup(patch.undo)
    try:
        _rewrite_assertions(early_config, patch)
        _load_conftests(early_config.pluginmanager, patch)
        _find_packages(patch)
        _show_whole_statements(patch)
        if hasattr(_pytest.pathlib, "_import_module_using_spec"):  # Since pytest 8.1.
            _import_packages_by_path(patch)
    except AttributeError as error:
        # A later pytest may lack a private name. That must not stop the tests in plain Python.
        patch.undo()
        warning = pytest.PytestConfigWarning(f"python_ideas does not fit this pytest: {error}")
        early_config.issue_config_time_warning(warning, stacklevel=1)
    return (yield)


def pytest_collect_directory(path: Path, parent: pytest.Collector) -> Optional[pytest.Collector]:
    if _preferred(path / "__init__.py").suffix == SUFFIX:
        return pytest.Package.from_parent(parent, path=path)
    return None


@pytest.hookimpl(wrapper=True)
def pytest_collect_file(
    file_path: Path, parent: pytest.Collector
) -> Generator[None, list[pytest.Collector], list[pytest.Collector]]:
    collectors = yield
    config, session = parent.config, parent.session
    # Beside `a.pyideas`, the file `a.py` is never imported. It may be the output of `lower`.
    if _preferred(file_path) != file_path and not session.isinitpath(file_path):
        return []
    if file_path.suffix != SUFFIX:
        return collectors
    if config.getoption("doctestmodules", False) and file_path.stem not in UNIMPORTED:
        collectors.append(DoctestModule.from_parent(parent, path=file_path))
    if session.isinitpath(file_path) or any(
        _pytest.python.path_matches_patterns(path, config.getini("python_files"))
        for path in (file_path, file_path.with_suffix(".py"))
    ):
        hooks = session.gethookproxy(file_path)
        collectors.append(hooks.pytest_pycollect_makemodule(module_path=file_path, parent=parent))
    return collectors
