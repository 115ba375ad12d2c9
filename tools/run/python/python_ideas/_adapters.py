"""Corrections for modules that take every source file for a `.py` file, and offer no hook.

Each leaves its module as it is for plain Python.
"""

import _frozen_importlib_external as machinery
import os
import sys

import python_ideas

from . import SUFFIX, Loader

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterator, Sequence
    from importlib.machinery import ModuleSpec
    from types import CodeType, ModuleType
    from typing import Any


def plain_name(path: str) -> str:
    """The path that a `.pyideas` file would have as a `.py` file."""
    return f"{path.removesuffix(SUFFIX)}.py" if path.endswith(SUFFIX) else path


def _wraps(owner: object, name: str) -> "Callable[[Callable[..., Any]], None]":
    """Replaces a function of `owner`. The replacement gets the original as its first argument."""

    def replace(replacement: "Callable[..., Any]") -> None:
        original = getattr(owner, name)

        def wrapper(*arguments: object, **options: object) -> object:
            return replacement(original, *arguments, **options)

        wrapper.__name__, wrapper.__doc__ = original.__name__, original.__doc__
        vars(wrapper)["__wrapped__"] = original
        setattr(owner, name, wrapper)

    return replace


def _class_lines(node: "Any", prefix: str = "") -> "Iterator[tuple[str, int]]":
    """The qualified name and first line of every class below `node`."""
    import ast

    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.ClassDef):
            yield (
                prefix + child.name,
                (child.decorator_list[0] if child.decorator_list else child).lineno,
            )
            yield from _class_lines(child, f"{prefix}{child.name}.")
        elif isinstance(child, (ast.FunctionDef, ast.AsyncFunctionDef)):
            yield from _class_lines(child, f"{prefix}{child.name}.<locals>.")
        elif not isinstance(child, ast.expr):
            yield from _class_lines(child, prefix)


def _adapt_inspect(inspect: "Any") -> None:
    """Before Python 3.13, a class is found by parsing its file."""

    @_wraps(inspect, "findsource")
    def findsource(original: "Any", object: "Any") -> "Any":
        try:
            return original(object)
        except SyntaxError:
            path = inspect.getfile(object)
            if not inspect.isclass(object) or path.endswith(".py"):
                raise
        from ._compiler import parse_outline

        lines = inspect.linecache.getlines(path)
        for name, line in _class_lines(parse_outline("".join(lines), path)):
            if name == object.__qualname__:
                return lines, line - 1
        raise OSError("could not find class definition")


def _adapt_doctest(doctest: "Any") -> None:
    def compile_example(source: str, path: str, mode: str, flags: int, _: bool) -> "CodeType":
        try:
            code: CodeType = compile(source, path, mode, flags, dont_inherit=True)
            return code
        except SyntaxError:
            if "except" in source or "!d" in source:
                from ._compiler import compile_input

                try:
                    return compile_input(source, path, flags)
                except (SyntaxError, ImportError):
                    pass  # An example of a syntax error expects Python's own message.
            raise

    doctest.compile = compile_example


def run_doctest_command() -> int:
    """`python -m doctest`, which would read a `.pyideas` file as text rather than import it."""
    import doctest

    @_wraps(doctest, "testfile")
    def testfile(original: "Any", path: str, module_relative: bool, **options: "Any") -> "Any":
        if not path.endswith(SUFFIX):
            return original(path, module_relative, **options)
        folder, name = os.path.split(path.removesuffix(SUFFIX))
        sys.path.insert(0, folder)
        module = __import__(name)
        sys.path.remove(folder)
        return doctest.testmod(module, **options)

    status: int = doctest._test()  # type: ignore[attr-defined]
    return status


def _adapt_pdb(pdb: "Any") -> None:
    @_wraps(pdb.Pdb, "lookupmodule")
    def lookupmodule(original: "Any", debugger: "Any", name: str) -> "Any":
        """For `break shop/cart.pyideas:12` and `break shop.cart:12`."""
        found = original(debugger, name)
        if found:
            return found
        relative = name if name.endswith(SUFFIX) else name.replace(".", os.sep) + SUFFIX
        paths = (os.path.join(folder, relative) for folder in [*sys.path, ""])
        return next(filter(os.path.isfile, paths), None)

    # Wrapping `Pdb.run` would add frames under every program that is debugged.
    def run_script(debugger: "Any", statement: object, *arguments: object) -> None:
        script = debugger.mainpyfile
        if isinstance(statement, str) and statement.startswith("exec(compile("):
            statement = Loader("__main__", script).get_code(None)
        pdb.bdb.Bdb.run(debugger, statement, *arguments)

    # `python -m pdb app.pyideas` runs a statement that compiles the file as plain Python.
    is_command = getattr(getattr(sys.modules["__main__"], "__spec__", None), "name", "") == "pdb"
    if is_command and _names_our_file():
        pdb.Pdb.run = run_script


class _Overlay:
    """A module as one other module sees it, with a few of its members replaced."""

    def __init__(self, module: object, **members: object) -> None:
        vars(self).update(members, _module=module)

    def __getattr__(self, name: str) -> object:
        return getattr(self._module, name)


def _adapt_unittest_loader(loader: "Any") -> None:
    """Discovery takes `a.pyideas` wherever it would take `a.py`, and `__init__.pyideas` too."""
    pattern = loader.VALID_MODULE_NAME
    loader.VALID_MODULE_NAME = _Overlay(pattern, match=lambda name: pattern.match(plain_name(name)))

    def isfile(path: str) -> bool:
        is_marker = os.path.basename(path) == "__init__.py"
        return os.path.isfile(path) or (is_marker and os.path.isfile(path[:-3] + SUFFIX))

    loader.os = _Overlay(os, path=_Overlay(os.path, isfile=isfile))

    @_wraps(loader.TestLoader, "_match_path")
    def match_path(original: "Any", self: object, name: str, path: str, glob: str) -> "Any":
        # Beside `a.pyideas`, the file `a.py` is never imported.
        if path.endswith(".py") and os.path.isfile(path[:-3] + SUFFIX):
            return False
        return original(self, name, path, glob) or original(self, plain_name(name), path, glob)


def _adapt_unittest_main(main: "Any") -> None:
    @_wraps(main, "_convert_name")
    def convert_name(original: "Any", name: str) -> "Any":
        """For `python -m unittest tests/test_cart.pyideas`."""
        if name.endswith(SUFFIX) and os.path.isfile(name):
            return os.path.relpath(name).removesuffix(SUFFIX).replace(os.sep, ".")
        return original(name)


def _with_hook(command: "Sequence[Any]") -> "list[Any]":
    """Makes a `python -c` command install the hook first, unless its environment is set up."""
    settings = (python_ideas.node, python_ideas.package_root)
    start = (
        "import sys\n"
        "if 'python_ideas' not in sys.modules:\n"
        f"    sys.path.insert(0, {os.path.dirname(os.path.dirname(__file__))!a})\n"
        "    from python_ideas._launch import install_without_setup\n"
        "    del sys.path[0]\n"
        f"    install_without_setup{settings!a}\n"
    )
    words = list(command)
    if "-c" in words:
        words[words.index("-c") + 1] = start + words[words.index("-c") + 1]
    return words


def _adapt_multiprocessing_util(util: "Any") -> None:
    @_wraps(util, "spawnv_passfds")
    def spawn(original: "Any", path: str, command: "list[Any]", descriptors: object) -> "Any":
        return original(path, _with_hook(command), descriptors)


def _adapt_multiprocessing_spawn(spawn: "Any") -> None:
    """Windows starts its workers without `spawnv_passfds`."""

    @_wraps(spawn, "get_command_line")
    def get_command_line(original: "Any", **options: object) -> "Any":
        return _with_hook(original(**options))


def _adapt_pytest_config(config: "Any") -> None:
    """Without the set-up there is no entry point for pytest to find the plug-in by."""
    config.default_plugins += ("python_ideas.pytest",)


ADAPTERS = {
    "_pytest.config": _adapt_pytest_config,
    "doctest": _adapt_doctest,
    "inspect": _adapt_inspect,
    "multiprocessing.spawn": _adapt_multiprocessing_spawn,
    "multiprocessing.util": _adapt_multiprocessing_util,
    "pdb": _adapt_pdb,
    "unittest.loader": _adapt_unittest_loader,
    "unittest.main": _adapt_unittest_main,
}


def _names_our_file() -> bool:
    return any(argument.endswith(SUFFIX) for argument in sys.argv)


def _compile_next_script() -> None:
    """Profilers compile their script themselves. They get ours once, and then `compile` is back."""
    import builtins

    @_wraps(builtins, "compile")
    def compile_once(
        original: "Any", source: "Any", path: "Any", *rest: "Any", **options: "Any"
    ) -> "Any":
        if not (isinstance(path, str) and path.endswith(SUFFIX)):
            return original(source, path, *rest, **options)
        builtins.compile = original
        return Loader("__main__", path).get_code(None)


def adapt(module: "ModuleType") -> None:
    try:
        ADAPTERS[module.__name__](module)
    except AttributeError:
        pass  # The program has its own module of this name, or a later Python has changed it.


def find_adapted(name: str, path: "Sequence[str] | None") -> "ModuleSpec | None":
    """The module's usual spec, with a loader that adapts the module after running it."""
    # Until `python -m` has found its module, this stands in the module's place.
    is_command = sys.argv[:1] == ["-m"] and _names_our_file()
    if name in python_ideas.SCRIPT_RUNNERS:
        if is_command and not hasattr(compile, "__wrapped__"):
            _compile_next_script()
        return None
    spec = machinery.PathFinder.find_spec(name, path)
    if spec is None or type(spec.loader) is not machinery.SourceFileLoader:
        return spec
    loader = spec.loader

    def exec_module(module: "ModuleType") -> None:
        for method in overrides:
            delattr(loader, method)
        loader.exec_module(module)
        adapt(module)

    overrides: dict[str, object] = {"exec_module": exec_module}
    # Only `python -m` asks a loader for code without running it through `exec_module`.
    if name == "doctest" and is_command:
        command = f"import {__name__} as adapters; raise SystemExit(adapters.run_doctest_command())"
        overrides["get_code"] = lambda _: compile(command, "<doctest>", "exec")
    vars(loader).update(overrides)
    return spec
