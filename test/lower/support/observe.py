"""Runs each program of a JSON list, and reports all that it printed, raised and left behind."""

import contextlib
import io
import json
import sys
import types
import weakref


def t(value):
    print("t", value)
    return value


def fail(kind=KeyError):
    print("fail", kind.__name__)
    raise kind("failed")


def rescued():
    with contextlib.suppress(KeyError):
        fail()


class V:
    """A value that reports whatever is done to it."""

    def __init__(self, name, truth=True):
        vars(self).update(name=name, truth=truth)
        print("make", name)

    def __repr__(self):
        return self.name

    def __bool__(self):
        print("bool", self)
        return self.truth

    def __iter__(self):
        print("iter", self)
        return (t(item) for item in (1, 2))

    def __format__(self, spec):
        print("format", self, repr(spec))
        return f"<{self.name}:{spec}>"

    def __lt__(self, other):
        return V(f"({self.name}<{other!r})", self.truth)

    def __getattr__(self, name):
        if name.startswith("_"):
            raise AttributeError(name)
        return V(f"{self.name}.{name}")

    def keys(self):
        print("keys", self)
        return [self.name]

    def __exit__(self, kind, error, traceback):
        print("exit", self, kind)
        return not self.truth

    async def __aenter__(self):
        return self.__enter__()

    async def __aexit__(self, *details):
        return self.__exit__(*details)


def reporting(operation):
    return lambda self, *args, **keywords: V(f"{self.name}.{operation}{args}{keywords}")


for operation in "add iadd neg pow call enter getitem setitem delitem setattr delattr".split():
    setattr(V, f"__{operation}__", reporting(operation))


class Mortal:
    """Reports when nothing refers to it any more."""

    def __init__(self, name):
        self.name = name
        weakref.finalize(self, print, "gone", name)

    def __repr__(self):
        return self.name

    def __iter__(self):
        return iter([1, 2])

    def __enter__(self):
        pass

    def __exit__(self, *details):
        pass


@types.coroutine
def pause():
    yield


def finish(coroutine):
    try:
        while True:
            coroutine.send(None)
            print("paused")
    except StopIteration as stop:
        return stop.value


async def later(value):
    await pause()
    return value() if callable(value) else t(value)


async def stream(*items):
    for item in items:
        yield await later(item)


GIVEN = [t, fail, rescued, V, Mortal, later, stream, finish, sys]


def observe(program):
    module = sys.modules["program"] = types.ModuleType("program")
    namespace = vars(module)
    namespace.update({item.__name__: item for item in GIVEN})
    given = set(namespace) | {"__builtins__", "_ex_except", "_ex_from"}
    given |= {"__annotations__", "__annotate__", "__conditional_annotations__"}
    with contextlib.redirect_stdout(io.StringIO()) as output:
        try:
            exec(compile(program, "program", "exec", dont_inherit=True), namespace)
        except BaseException as error:
            print("UNCAUGHT", type(error).__name__, getattr(error, "msg", ""))
        else:
            print("names", sorted(set(namespace) - given))
        report = output.getvalue()
        namespace.clear()
    return report


json.dump([observe(program) for program in json.load(sys.stdin)], sys.stdout)
