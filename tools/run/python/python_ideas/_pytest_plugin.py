"""Makes pytest treat `a.pyideas` as it treats `a.py`.

Collection has public hooks. The names `conftest.py` and `__init__.py` are fixed in private
functions, and the rewriting of assertions is private too.
"""

import ast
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


def _preferred(path: Path) -> Path:
    """The `.pyideas` file that takes the place of this `.py` file, or else the path itself."""
    ours = path.with_suffix(SUFFIX)
    return ours if path.suffix == ".py" and _pytest.pathlib.safe_exists(ours) else path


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
        folder = manager._get_directory(path)
        if manager._noconftest or folder in manager._dirpath2confmods:
            return
        parents = filter(manager._is_in_confcutdir, reversed((folder, *folder.parents)))
        files = [_preferred(parent / "conftest.py") for parent in parents]
        if all(file.suffix == ".py" for file in files):
            load_plain(path, *arguments, **options)
            return
        manager._dirpath2confmods[folder] = [
            manager.get_plugin(plain_name(str(file)))
            or manager._importconftest(file, *arguments, **options)
            for file in files
            if file.is_file()
        ]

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


def _show_whole_statements(patch: pytest.MonkeyPatch) -> None:
    """A report parses the file to find where the failing statement ends."""
    find_plain = traceback_entries.getstatementrange_ast  # type: ignore[attr-defined]

    def find(line: int, source: Any, *arguments: Any, **options: Any) -> tuple[ast.AST, int, int]:
        try:
            return find_plain(line, source, *arguments, **options)
        except SyntaxError as error:
            from ._compiler import parse_quietly

            try:
                options["astnode"] = parse_quietly(str(source), "<source>")[0]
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
    if file_path.suffix != SUFFIX:
        return collectors
    config, session = parent.config, parent.session
    if config.getoption("doctestmodules", False) and file_path.stem != "__main__":
        collectors.append(DoctestModule.from_parent(parent, path=file_path))
    if session.isinitpath(file_path) or any(
        _pytest.python.path_matches_patterns(path, config.getini("python_files"))
        for path in (file_path, file_path.with_suffix(".py"))
    ):
        hooks = session.gethookproxy(file_path)
        collectors.append(hooks.pytest_pycollect_makemodule(module_path=file_path, parent=parent))
    return collectors
