"""The coverage.py plug-in, which `plugins = python_ideas.coverage` turns on.

Compiled code already has the source's lines. The report needs the statements and branches, and
takes them from coverage.py's own analysis, so that they are counted as in a `.py` file.
"""

import ast
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from types import CodeType
from typing import Any, Optional

import coverage.execfile
import coverage.parser
from coverage import CoveragePlugin, FileTracer
from coverage.exceptions import CoverageException, NotPython
from coverage.misc import join_regex
from coverage.python import PythonFileReporter

from . import SUFFIX, Loader
from ._compiler import compile_tree, parse_quietly


class Tracer(FileTracer):
    def __init__(self, path: str) -> None:
        self.path = path

    def source_filename(self) -> str:
        return self.path


class Reporter(PythonFileReporter):
    def __init__(self, path: str, config: Any) -> None:
        super().__init__(path)
        self.config = config

    @cached_property
    def tree(self) -> ast.Module:
        try:
            tree, is_helper = parse_quietly(self.source(), self.filename)
        except SyntaxError as error:
            message = f"Couldn't parse '{self.filename}': {error.msg!r} at line {error.lineno}"
            raise NotPython(message) from None
        # Lambdas and comprehensions have no branches, so their lowered functions get none either.
        for node in ast.walk(tree):
            for field in "body", "orelse", "finalbody":
                block = getattr(node, field, None)
                for index, statement in enumerate(block if isinstance(block, list) else []):
                    if is_helper(getattr(statement, "name", "")):
                        block[index] = ast.copy_location(ast.Pass(), statement)  # type: ignore[index]
        return tree

    @contextmanager
    def _parsed_by_us(self) -> Iterator[None]:
        """The analysis takes only text. It can tokenize ours, but must get the tree from here."""
        tree, parse = self.tree, ast.parse
        ast.parse = lambda *_, **__: tree  # type: ignore[assignment]
        vars(coverage.parser)["compile"] = lambda *_, **__: compile_tree(tree, self.filename)
        try:
            yield
        finally:
            ast.parse = parse
            del vars(coverage.parser)["compile"]

    def _pattern(self, *options: str) -> str:
        return join_regex([item for name in options for item in self.config.get_option(name)])

    @cached_property
    def parser(self) -> coverage.parser.PythonParser:
        excluded = self._pattern("report:exclude_lines")
        parser = coverage.parser.PythonParser(self.source(), self.filename, excluded)
        with self._parsed_by_us():
            parser.parse_source()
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
