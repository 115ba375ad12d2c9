"""Runs a `.pyideas` file as the main program."""

import os
import sys

from . import Loader

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from importlib.machinery import ModuleSpec
    from types import CodeType, FrameType, TracebackType
    from typing import Any


LAUNCH_MODULES = ("runpy", __package__, __name__)


def before_start(path: str, action: "Callable[[dict[str, Any]], None]") -> None:
    """Calls `action` with the globals of the file at `path`, just before its first statement.

    Python sets `sys.path[0]` and `__file__` after the last hook that it offers. A profile function
    gets a turn after that, and leaves no trace in the program's code or under its frames.
    """
    previous = sys.getprofile()

    def wait(frame: "FrameType", event: str, argument: object) -> None:
        if event == "call" and frame.f_code.co_filename == path:
            sys.setprofile(previous)
            action(frame.f_globals)

    sys.setprofile(wait)


def first_search_path(script: str) -> "list[str]":
    """What Python puts ahead of `sys.path` for a script, or for "", which stands for `-c`."""
    if sys.flags.isolated or getattr(sys.flags, "safe_path", False):
        return []
    return [script and os.path.dirname(os.path.realpath(script))]


def _hide_launch_frames() -> None:
    """Keeps runpy and the loader out of the report of an uncaught exception."""
    report = sys.excepthook

    def report_without_launch(
        kind: "type[BaseException]", error: BaseException, trace: "TracebackType | None"
    ) -> None:
        while trace and trace.tb_frame.f_globals.get("__name__") in LAUNCH_MODULES:
            trace = trace.tb_next
        report(kind, error.with_traceback(trace), trace)

    sys.excepthook = report_without_launch


class ScriptFinder:
    """Offers one file as the module `__main__`, as `zipimport` does for an archive.

    That is how `python app.pyideas` and `runpy.run_path` come to use our loader.
    """

    def __init__(self, path: str, is_main: bool) -> None:
        self.path = path
        self.is_main = is_main

    def find_spec(self, name: str, target: object = None) -> "ModuleSpec | None":
        if name != "__main__":
            return None
        from importlib.util import spec_from_file_location

        if self.is_main:
            # Python has put the file there, where a script has its folder.
            sys.path[:1] = first_search_path(self.path)
        return spec_from_file_location(name, self.path, loader=_ScriptLoader(self))


class _ScriptLoader(Loader):
    def __init__(self, finder: ScriptFinder) -> None:
        super().__init__("__main__", finder.path)
        self.finder = finder

    def is_package(self, fullname: str) -> bool:
        return False

    def get_code(self, fullname: "str | None") -> "CodeType":
        is_main, self.finder.is_main = self.finder.is_main, False
        try:
            code = Loader("__main__", self.path).get_code(fullname)
        finally:
            if is_main:
                _hide_launch_frames()
        # A profiler that is written in C cannot be put back.
        if sys.getprofile() is None:
            before_start(self.path, self._forget_spec)
        return code

    def _forget_spec(self, main: "dict[str, Any]") -> None:
        """A script has no spec. With one, multiprocessing would not load it in its workers."""
        main.update(__spec__=None, __package__=None, __file__=self.path)
        if "__cached__" in main:
            main["__cached__"] = None
