"""Print the least nanoseconds per call of each `f` whose source is an argument, after the key."""

import json
import sys
import timeit

CALLS = 10_000
ROUNDS = 150


class Item:
    pass


def timer_for(source: str, key: str) -> timeit.Timer:
    namespace = {"arguments": ({"present": 1}, key, Item())}
    exec(source, namespace)
    return timeit.Timer("g(a, b, c)", "g = f; a, b, c = arguments", globals=namespace)


timers = [timer_for(source, sys.argv[1]) for source in sys.argv[2:]]
# Taking turns exposes all functions to the same noise.
rounds = [[timer.timeit(CALLS) for timer in timers] for _ in range(ROUNDS)]
print(json.dumps([min(times) / CALLS * 1e9 for times in zip(*rounds)]))
