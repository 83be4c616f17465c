"""With this folder on PYTHONPATH, a game's name scripts how its solve misbehaves.

The name is `script:` and then steps, which run in the real child process before the real solve.
"""

import ctypes
import os
import signal
import sys
import time
from pathlib import Path


def perform(step, argument, solved, watcher):
    match step:
        case "keep":
            watcher.keep(lambda: solved)
        case "keep-once":  # later builds of the same plan never return
            answers = [solved]
            watcher.keep(lambda: answers.pop() if answers else time.sleep(3600))
        case "report":
            watcher.report(Progress(phase=argument, best_value=-1.5, bound=float("inf")))
        case "await":
            while not Path(argument).exists():
                time.sleep(0.01)
        case "pause":
            time.sleep(float(argument))
        case "hang":  # inside C, as CBC would
            ctypes.CDLL(None).pause()
        case "freeze":
            os.kill(os.getpid(), signal.SIGSTOP)
        case "hog":
            _held = b"x" * int(argument) * 2**20
            time.sleep(3600)
        case "crash":
            os.kill(os.getpid(), signal.SIGKILL)
        case "raise":
            raise RuntimeError("a scripted fault")
        case "print":
            for descriptor in (1, 2):
                os.write(descriptor, b"chatter from the solver\n" * 10_000)
        case _:
            raise ValueError(step)


def scripted_solve(game, game_id, watcher):
    if not (game.name or "").startswith("script:"):
        return solve_game(game, game_id, watcher)
    solved = solve_game(game, game_id, Watcher())
    for word in game.name.removeprefix("script:").split():
        step, _, argument = word.partition("=")
        perform(step, argument, solved, watcher)
    return solved


if "worker.running.child" in sys.orig_argv and "solving" in sys.orig_argv:
    import worker.solving
    from schemas.common.progress import Progress, Watcher
    from worker.solving import solve_game

    worker.solving.solve_game = scripted_solve
