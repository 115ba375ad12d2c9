"""The Python half of `pyideas run`. ../../run.ts is the other, and describes their folder."""

import _frozen_importlib_external as machinery
import marshal
import os
import sys

import python_ideas

from . import Loader, _cache
from ._script import before_start, first_search_path

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import CodeType
    from typing import Any, NoReturn

# A bytecode file's flags, time and size, which Python ignores in a file that it is told to run.
EMPTY_HEADER = bytes(12)
PROMPT = "__import__('python_ideas._prompt')._prompt.interact()"
# The limit of all commands, as in tools/source/size.ts.
MAX_SOURCE_BYTES = 7 * 2**20


def leave_search_path(folder: str) -> None:
    """Takes `folder` out of PYTHONPATH and `sys.path`, so that the program sees them as given."""
    sys.path[:] = [entry for entry in sys.path if entry != folder]
    entries = [entry for entry in os.environ["PYTHONPATH"].split(os.pathsep) if entry != folder]
    if entries:
        os.environ["PYTHONPATH"] = os.pathsep.join(entries)
    else:
        del os.environ["PYTHONPATH"]


def _write(path: str, data: bytes) -> None:
    with open(path, "wb") as file:
        file.write(data)


def _stop(folder: str, status: bytes, source: bytes = b"") -> "NoReturn":
    """Leaves it to the command to explain why the program cannot start."""
    _write(os.path.join(folder, "status"), status)
    _write(os.path.join(folder, "main"), source)
    # Python takes a SystemExit at this early stage for a fatal error.
    os._exit(1)


def _compile_main(folder: str, path: str, source: "bytes | str", is_file: bool) -> "CodeType":
    if isinstance(source, bytes) and len(source) > MAX_SOURCE_BYTES:
        _stop(folder, b"refused", source)
    try:
        if is_file and isinstance(source, bytes):
            return _cache.load(path, source)
        from . import _compiler

        return _compiler.compile_source(source, path)[0]
    except Exception as error:
        if hasattr(error, "from_lowering"):
            _stop(folder, b"refused", source if isinstance(source, bytes) else os.fsencode(source))
        sys.excepthook(type(error), error.with_traceback(None), None)
        sys.stderr.flush()
        os._exit(1)


def _read_program(folder: str, argv: "list[str]") -> "tuple[str, bytes | str]":
    """The name and the source of the program that these arguments give to `python`."""
    if argv[0] == "-c":
        return "<string>", argv.pop(1)
    if argv[0] in ("", "-"):
        if sys.flags.interactive:
            return "<prompt>", ""
        return ("<prompt>", PROMPT) if os.isatty(0) else ("<stdin>", sys.stdin.buffer.read())
    path = argv[0] if os.path.isabs(argv[0]) else os.path.join(os.getcwd(), argv[0])
    try:
        with open(path, "rb") as file:
            return path, file.read()
    except OSError as error:
        _stop(folder, b"unreadable", os.strerror(error.errno or 0).lower().encode())


def _replace_main(folder: str) -> None:
    """Compiles the program into the file that Python is about to run."""
    stand_in = sys.argv.pop(0)
    if stand_in in getattr(sys, "orig_argv", []):
        sys.orig_argv.remove(stand_in)  # type: ignore[attr-defined]
    sys.argv[:] = sys.argv or [""]
    is_file = sys.argv[0] not in ("", "-", "-c")
    path, source = _read_program(folder, sys.argv)
    first = first_search_path(path if is_file else "")

    # The compiler must know the program's modules, so as not to hide any.
    sys.path[:0] = first
    code = _compile_main(folder, path, source, is_file)
    del sys.path[: len(first)]
    _write(stand_in, machinery.MAGIC_NUMBER + EMPTY_HEADER + marshal.dumps(code))

    def describe_program(main: "dict[str, Any]") -> None:
        sys.path[: len(first)] = first
        main["__file__"] = path
        main["__loader__"] = Loader("__main__", path) if is_file else sys.__loader__
        if path in ("<string>", "<prompt>"):
            del main["__file__"]
            main.pop("__cached__", None)

    before_start(path, describe_program)


def _prompt_at_end(is_after_program: bool) -> None:
    """With `-i`, Python would show its own prompt, which does not know the additions."""
    hook = vars(sys).get("__interactivehook__")

    def prompt() -> None:
        from . import _prompt

        vars(sys)["__interactivehook__"] = hook
        _prompt.replace_python_prompt(is_after_program)

    vars(sys)["__interactivehook__"] = prompt


def install_without_setup(node: str, package_root: str) -> None:
    """Installs the hook, and what takes the place of the set-up for multiprocessing and pytest."""
    python_ideas.adapted_modules |= {"multiprocessing.util", "_pytest.config"}
    if sys.platform == "win32":
        python_ideas.adapted_modules.add("multiprocessing.spawn")
    python_ideas.install(node, package_root)


def prepare() -> None:
    folder = os.environ.pop("PYIDEAS_RUN")
    # This file is tools/run/python/python_ideas/_launch.py.
    package_root = os.path.normpath(os.path.join(__file__, *[os.pardir] * 5))
    install_without_setup(os.environ.pop("PYIDEAS_NODE"), package_root)
    os.remove(os.path.join(folder, "status"))
    if sys.flags.interactive:
        _prompt_at_end(is_after_program=sys.argv[1:] != [""] or sys.argv[0] == "-m")
    if sys.argv[0] == os.path.join(folder, "main"):
        try:
            _replace_main(folder)
        except KeyboardInterrupt:
            import _signal  # type: ignore[import-not-found]

            _signal.signal(_signal.SIGINT, _signal.SIG_DFL)
            _signal.raise_signal(_signal.SIGINT)
