"""The coverage.py plug-in, which `plugins = python_ideas.coverage` turns on.

Compiled code already has the source's lines. The report also needs the statements and branches that
could have run. Coverage.py's own analysis finds them in an outline of the source, so they are
counted as in a `.py` file, and an except-expression is no more a branch than `a if b else c` is.
"""

import ast
import builtins
import os
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from functools import cached_property
from types import CodeType
from typing import Any, Optional
from unittest import mock

import coverage.execfile
import coverage.parser
from coverage import CoveragePlugin, FileTracer
from coverage.exceptions import CoverageException, NotPython
from coverage.misc import join_regex
from coverage.python import PythonFileReporter

from . import SUFFIX, Loader
from ._compiler import compile_tree, parse_outline


class Tracer(FileTracer):
    def __init__(self, path: str) -> None:
        self.path = path

    def source_filename(self) -> str:
        return self.path


def _ignoring_jumps_within_a_line() -> AbstractContextManager[object]:
    """The `try` around a `with` shares its line, which no `.py` file can do. The analysis would
    take the step from one to the other for a second way out of the `with`, and fail.
    """
    add_plain = coverage.parser.AstArcAnalyzer.add_arc

    def add_arc(analyzer: Any, start: int, end: int, *details: Any, **options: Any) -> None:
        if start != end:
            add_plain(analyzer, start, end, *details, **options)

    return mock.patch.object(coverage.parser.AstArcAnalyzer, "add_arc", add_arc)


class Reporter(PythonFileReporter):
    def __init__(self, path: str, config: Any) -> None:
        super().__init__(path)
        self.config = config

    @cached_property
    def tree(self) -> ast.Module:
        try:
            return parse_outline(self.source(), self.filename)
        except SyntaxError as error:
            message = f"Couldn't parse '{self.filename}': {error.msg!r} at line {error.lineno}"
            raise NotPython(message) from None

    @contextmanager
    def _parsed_by_us(self) -> Iterator[None]:
        """The analysis takes only text. It can tokenize ours, but must get the tree from here."""
        tree, compile_plain = self.tree, builtins.compile

        def compile_ours(source: Any, path: str, mode: str, flags: int = 0, **options: Any) -> Any:
            if source != self.source():
                return compile_plain(source, path, mode, flags, **options)
            return tree if flags & ast.PyCF_ONLY_AST else compile_tree(tree, self.filename)

        # `ast.parse` calls this too.
        with mock.patch("builtins.compile", compile_ours):
            yield

    def _pattern(self, *options: str) -> str:
        return join_regex([item for name in options for item in self.config.get_option(name)])

    @cached_property
    def parser(self) -> coverage.parser.PythonParser:
        excluded = self._pattern("report:exclude_lines")
        parser = coverage.parser.PythonParser(self.source(), self.filename, excluded)
        with self._parsed_by_us():
            parser.parse_source()
        with _ignoring_jumps_within_a_line():
            parser.arcs()
        return parser

    def no_branch_lines(self) -> set[int]:
        partial = self._pattern("report:partial_branches", "report:partial_branches_always")
        return self.parser.lines_matching(partial)

    def source_token_lines(self) -> Any:
        with self._parsed_by_us():
            return list(super().source_token_lines())

    def code_regions(self) -> Any:
        with self._parsed_by_us():
            return list(super().code_regions())


class Plugin(CoveragePlugin):
    config: Any

    def configure(self, config: Any) -> None:
        self.config = config
        # From Python 3.14 on, the default tracer takes no plug-ins. Old releases lack the option.
        with suppress(CoverageException):
            if config.get_option("run:core") is None:
                config.set_option("run:core", "ctrace")

    def file_tracer(self, filename: str) -> Optional[Tracer]:
        return Tracer(filename) if filename.endswith(SUFFIX) else None

    def file_reporter(self, filename: str) -> Reporter:
        return Reporter(filename, self.config)

    def find_executable_files(self, src_dir: str) -> Iterator[str]:
        """The files to report even if they never ran. As for `.py` files, those in packages."""
        takes_all = self.config.get_option("report:include_namespace_packages")
        for folder, subfolders, names in os.walk(src_dir):
            if takes_all or folder == src_dir or {"__init__.py", f"__init__{SUFFIX}"} & {*names}:
                yield from (os.path.join(folder, name) for name in names if name.endswith(SUFFIX))
            else:
                subfolders.clear()


_compile_plain_script = coverage.execfile.make_code_from_py


def _compile_script(path: str) -> CodeType:
    if path.endswith(SUFFIX) and os.path.isfile(path):
        return Loader("__main__", path).get_code(None)
    return _compile_plain_script(path)


def coverage_init(registry: Any, options: object) -> None:
    plugin = Plugin()
    registry.add_file_tracer(plugin)
    registry.add_configurer(plugin)
    # `coverage run` compiles the main program itself, and has no hook for that.
    coverage.execfile.make_code_from_py = _compile_script  # type: ignore[assignment]
