"""What `pyideas run` adds to the program's process: compiling lowered code, and importing it.

The imports are few and low-level, because each one hides a module of the program with its name.
"""

import _ast
import _socket
import os
import sys
import warnings
from _bisect import bisect_left, bisect_right
from importlib import machinery

SUFFIX = ".pyideas"
NAMELESS = ("lambda", "listcomp", "setcomp", "dictcomp", "genexpr")

CodeType = type((lambda: None).__code__)
ModuleType = type(sys)
Place = tuple[int, int]


class Origins:
    """Maps places in lowered code to the source. The table comes from ../positions.ts."""

    def __init__(self, table: bytes) -> None:
        numbers = [int(word) for word in table.split()]
        self.runs = list(zip(numbers[0::6], numbers[1::6]))
        self.starts = list(zip(numbers[2::6], numbers[3::6]))
        self.ends = list(zip(numbers[4::6], numbers[5::6]))

    def find(self, place: Place, is_end: bool = False) -> Place:
        if not self.runs:
            return place
        index = max((bisect_left if is_end else bisect_right)(self.runs, place) - 1, 0)
        if self.ends[index][0]:
            return (self.ends if is_end else self.starts)[index]
        line, column = self.starts[index]
        return line, max(column + place[1] - self.runs[index][1], 0)

    def relocate(self, tree: _ast.AST) -> None:
        pending = [tree]
        while pending:
            node = pending.pop()
            if hasattr(node, "end_col_offset"):
                start = self.find((node.lineno, node.col_offset))
                end = self.find((node.end_lineno, node.end_col_offset), is_end=True)
                node.lineno, node.col_offset = start
                node.end_lineno, node.end_col_offset = max(start, end)
            for value in vars(node).values():
                children = value if isinstance(value, list) else [value]
                pending += [child for child in children if isinstance(child, _ast.AST)]


class Lowered:
    """A reply from ../service.ts, to be compiled as if it were the file at `path`."""

    def __init__(self, reply: bytes, path: str) -> None:
        first_line, table, text = reply.split(b"\n", 2)
        # The header is JSON that is also Python, which spares importing json.
        header = eval(first_line, {})
        if "error" in header:
            raise SyntaxError(header["error"], (path, *header.get("place", [None] * 3)))
        self.path = path
        self.text = text.decode()
        self.prefix: str = header["prefix"]
        self.unreadable_text: str = header.get("text", "")
        self.origins = Origins(table)

    def parse(self) -> _ast.Module:
        if not self.origins.runs:
            return self._parse_as(self.path)
        try:
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always")
                module = self._parse_as("<lowered>")
        except SyntaxError as error:
            raise self._relocated(error) from None
        for warning in caught:
            line, _ = self.origins.find((warning.lineno, sys.maxsize))
            try:
                warnings.warn_explicit(warning.message, warning.category, self.path, line)
            except Warning as error:
                raise SyntaxError(str(error), (self.path, line, None, None)) from None
        self.origins.relocate(module)
        return module

    def compile(self, module: _ast.Module) -> CodeType:
        code = compile(module, self.path, "exec", dont_inherit=True)
        return self._restore_names(code) if self.prefix else code

    def _parse_as(self, name: str) -> _ast.Module:
        return compile(self.text, name, "exec", _ast.PyCF_ONLY_AST, dont_inherit=True)

    def _relocated(self, error: SyntaxError) -> SyntaxError:
        """For syntax that is newer than this Python."""
        import linecache

        line, column = self.origins.find((error.lineno or 1, (error.offset or 1) - 1))
        text = linecache.getline(self.path, line) or None
        return type(error)(error.msg, (self.path, line, column + 1, text))

    def _shown(self, name: str) -> str:
        role = name.removeprefix(self.prefix).rstrip("0123456789")
        return f"<{role}>" if name.startswith(self.prefix) and role in NAMELESS else name

    def _restore_names(self, code: CodeType) -> CodeType:
        """Make the functions that stand for lambdas and comprehensions look like those."""
        names = {"co_name": self._shown(code.co_name)}
        if hasattr(code, "co_qualname"):
            names["co_qualname"] = ".".join(map(self._shown, code.co_qualname.split(".")))
        constants = [
            self._restore_names(constant) if isinstance(constant, CodeType) else constant
            for constant in code.co_consts
        ]
        return code.replace(co_consts=tuple(constants), **names)


def supply_lines(path: str, text: str) -> None:
    """Give tracebacks the lines of a file whose encoding Python cannot read."""
    import linecache
    import traceback

    linecache.cache[path] = (len(text), None, [f"{line}\n" for line in text.split("\n")], path)
    # The default hook reads the file itself.
    if sys.excepthook is sys.__excepthook__:
        sys.excepthook = traceback.print_exception


def exchange(address: str, request: bytes) -> bytes:
    message = len(request).to_bytes(4, "big") + request
    if sys.platform == "win32":
        with open(address, "r+b", buffering=0) as pipe:
            pipe.write(message)
            return pipe.readall()
    connection = _socket.socket(_socket.AF_UNIX)
    try:
        connection.settimeout(None)
        connection.connect(address)
        connection.sendall(message)
        return b"".join(iter(lambda: connection.recv(1 << 16), b""))
    finally:
        connection.close()


class Loader(machinery.SourceFileLoader):
    """Loads a `.pyideas` module, without a bytecode cache."""

    address = ""

    def get_code(self, fullname: str) -> CodeType:
        request = os.fsencode(self.path) + b"\0" + self.get_data(self.path)
        try:
            reply = exchange(self.address, request)
        except OSError as error:
            message = f"cannot import {self.path}: `pyideas run` does not answer ({error})"
            raise ImportError(message, name=fullname, path=self.path) from None
        lowered = Lowered(reply, self.path)
        if lowered.unreadable_text:
            supply_lines(self.path, lowered.unreadable_text)
        return lowered.compile(lowered.parse())


class SpawnPatcher:
    """Makes the processes that `multiprocessing` spawns load the compiled main program."""

    def __init__(self, compiled: str) -> None:
        self.compiled = compiled

    def find_spec(self, name: str, path: object, target: object = None) -> object:
        if name != "multiprocessing.spawn":
            return None
        spec = machinery.PathFinder.find_spec(name, path)
        execute = spec.loader.exec_module
        spec.loader.exec_module = lambda module: (execute(module), self.patch(module))
        return spec

    def patch(self, spawn: ModuleType) -> None:
        original = spawn.get_preparation_data

        def get_preparation_data(name: str) -> dict[str, object]:
            data = original(name)
            if "init_main_from_path" in data:
                data["init_main_from_path"] = self.compiled
            return data

        spawn.get_preparation_data = get_preparation_data


def install_importer(address: str, compiled: str) -> None:
    Loader.address = address
    hook = machinery.FileFinder.path_hook(
        (machinery.ExtensionFileLoader, machinery.EXTENSION_SUFFIXES),
        (Loader, [SUFFIX]),
        (machinery.SourceFileLoader, machinery.SOURCE_SUFFIXES),
        (machinery.SourcelessFileLoader, machinery.BYTECODE_SUFFIXES),
    )
    sys.path_hooks.insert(0, hook)
    sys.path_importer_cache.clear()
    # For pkgutil and inspect, which tell modules by their suffixes.
    machinery.SOURCE_SUFFIXES.append(SUFFIX)

    patcher = SpawnPatcher(compiled)
    if "multiprocessing.spawn" in sys.modules:
        patcher.patch(sys.modules["multiprocessing.spawn"])
    else:
        sys.meta_path.insert(0, patcher)


def start(
    main: dict[str, object],
    *,
    argument: str,
    path: str,
    folder: str,
    text: str,
    compiled: str,
    address: str,
) -> None:
    """Make the process look as if Python had been started on the source file."""
    if text:
        supply_lines(path, text)
    sys.dont_write_bytecode = True
    install_importer(address, compiled)
    main.update(__file__=path, __loader__=Loader("__main__", path))
    for arguments in sys.argv, getattr(sys, "orig_argv", []):
        arguments[:] = [argument if item == compiled else item for item in arguments]
    if sys.path and os.path.realpath(sys.path[0]) == os.path.realpath(os.path.dirname(compiled)):
        sys.path[0] = folder
