"""Prints the least time, in milliseconds, that each of some commands takes. They take turns.

This is the time on the clock: the Node that lowers is no child of the program, so its processor
time cannot be read. Timing from Node would add the cost of forking Node to every command.
"""

import json
import os
import sys
import time


def time_command(command: list[str]) -> float:
    start = time.perf_counter()
    _, status = os.waitpid(os.posix_spawn(command[0], command, os.environ), 0)
    if status != 0:
        sys.exit(f"failed: {command}")
    return (time.perf_counter() - start) * 1000


commands = json.loads(sys.argv[2])
rounds = [[time_command(command) for command in commands] for _ in range(int(sys.argv[1]))]
print([min(times) for times in zip(*rounds)])
