"""Runs lowered random programs, and evaluates their trees by the language's definition.

For each program it reports two traces, which have to be equal.
"""

import builtins
import json
import sys
from collections import ChainMap

trace = []
deferred = []


def describe(error):
    return error and [type(error).__name__, error.args, describe(error.__context__)]


def log(tag, value):
    trace.append([tag, value, describe(sys.exc_info()[1])])
    return value


def fail(tag, kind):
    raise kind(log("fail", tag))


def see(error):
    return len(log("see", describe(error)))


def kind(result, value):
    log("kind", value)
    return result


def items(value):
    return (log("item", item) for item in range(value % 3))


def total(*args, **keywords):
    return len(log("total", repr((args, keywords)))) % 3


def now(function):
    return function()


def drain(generator):
    return total(list(generator))


def defer(closure):
    deferred.append(closure)
    return 1


GIVEN = {f.__name__: f for f in [log, fail, see, kind, items, total, now, drain, defer]}


def evaluate(tree, names):
    def at(index):
        return evaluate(tree[index], names)

    form = tree[0]
    if form == "number":
        return tree[1]
    if form == "name":
        return names[tree[1]]
    if form == "call":
        return GIVEN[tree[1]](*[at(index) for index in range(2, len(tree))])
    if form == "except":
        try:
            return at(1)
        except BaseException as error:
            for expected, alias, value in tree[2:]:
                if expected is None or isinstance(error, evaluate(expected, names)):
                    return evaluate(value, names.new_child({alias: error}))
            raise
    if form in ("and", "or"):
        for index in range(1, len(tree)):
            value = at(index)
            if bool(value) == (form == "or"):
                break
        return value
    if form == "<=":
        value = at(1)
        return all(value <= (value := at(index)) for index in range(2, len(tree)))
    if form == "lambda":
        inner = names.new_child({"p": at(1)})
        return lambda: evaluate(tree[2], inner)
    if form == "generator":
        inner = names.new_child()
        return (
            evaluate(tree[3], inner) for inner[tree[1]] in items(at(2)) if evaluate(tree[4], inner)
        )
    if form == ":=":
        names.maps[-1]["x"] = value = at(1)
        return value
    return {
        "+": lambda: at(1) + at(2),
        "if": lambda: at(1) if at(2) else at(3),
        "not": lambda: not at(1),
        "spread": lambda: total(at(1), *items(at(2)), k=at(3)),
        "display": lambda: total({at(1): [at(2), at(3)]}),
        "list": lambda: list(at(1)),
        "string": lambda: f"{at(2)} {tree[1] + repr(at(3)):>{at(4) % 9 + 1}}",
        "yield": lambda: log_yield(at(1)),
    }[form]()


def log_yield(value):
    """What the caller of a generator does, which cannot see the exception being handled there."""
    trace.append(["yield", value])
    return value + 1


def drive(generator):
    value = None
    try:
        while True:
            value = log_yield(generator.send(value))
    except StopIteration:
        pass


def observe(action):
    trace.clear()
    deferred.append(action)
    while deferred:
        closure = deferred.pop(0)
        try:
            drain(closure) if hasattr(closure, "send") else log("result", closure())
        except Exception as error:
            trace.append(describe(error))
    return list(trace)


def compare(case):
    def reference():
        names = ChainMap({**vars(builtins), "x": 1})
        value = evaluate(case["tree"], names)
        log("end", [bool(value) if case["isTest"] else value, names["x"]])

    code = compile(case["program"], "program", "exec")
    actual = observe(lambda: exec(code, {**GIVEN, "drive": drive}))
    return {"actual": actual, "expected": observe(reference)}


json.dump([compare(case) for case in json.load(sys.stdin)], sys.stdout)
