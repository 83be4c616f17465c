"""The process that computes. It reads its inputs from the store, and leaves all writing to the worker."""

import gc
import logging
import os
import sys
import threading
import time
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from multiprocessing.connection import Connection
from queue import SimpleQueue

import redis

from schemas.common.problem import InputError, Problem
from schemas.common.progress import Watcher
from worker.jobs.attempts import Attempt, Ending, standing
from worker.jobs.catalog import JOB_KINDS
from worker.jobs.work import Output, Work
from worker.running.checkpointer import Checkpointer
from worker.running.launch import collect_as_usual
from worker.running.messages import Done, Remark, Warm
from worker.running.problems import INTERNAL_ERROR, OUT_OF_MEMORY, input_gone
from worker.running.scratch import ensure_temporary_folder
from worker.store.errors import NoResultError, NotFoundError
from worker.store.store import Store

HAND_BACK_SECONDS = 0.5  # or the job would be tried without pause until the worker has moved too


def warm_up(queue: str) -> None:
    for kind in JOB_KINDS.values():
        if kind.warm and kind.queue == queue:
            module = import_module(f"worker.kinds.{kind.name}")
            if hasattr(module, "warm_up"):
                module.warm_up()
    gc.freeze()  # so that collections during a job do not walk the libraries
    collect_as_usual()


@contextmanager
def _remarks_sent_to(worker: Connection) -> Iterator[None]:
    """Only before the first job, when nothing that is logged can tell of a plan."""

    class Sender(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            worker.send(Remark(record.getMessage()))

    ours = logging.getLogger("worker")
    ours.addHandler(sender := Sender())
    try:
        yield
    finally:
        ours.removeHandler(sender)


def compute(store: Store, attempt: Attempt, watcher: Watcher[Output]) -> Done:
    """After a failover this process may reach another server than its worker, and that one's word is void."""
    ensure_temporary_folder()
    store.reconnect()
    if _holds(store, attempt):
        done = _run(store, attempt, watcher)
        if done.ending.outcome != "failed" or _holds(store, attempt):
            return done
    time.sleep(HAND_BACK_SECONDS)
    return Done(Ending("handed_back"))


def _holds(store: Store, attempt: Attempt) -> bool:
    with suppress(redis.RedisError):
        return standing(store, attempt) != "lost"
    return False


def _run(store: Store, attempt: Attempt, watcher: Watcher[Output]) -> Done:
    work = Work(store, attempt.job_id, attempt.made_id, attempt.parent_id)
    try:
        return Done(Ending("succeeded", import_module(f"worker.kinds.{attempt.kind}").run(work, watcher)))
    except InputError as error:
        return _failed(error.problem)
    except (NotFoundError, NoResultError) as error:
        return _failed(input_gone(error))
    except (redis.ConnectionError, redis.TimeoutError, redis.exceptions.MasterDownError):
        return Done(Ending("handed_back"))
    except MemoryError:
        return _failed(OUT_OF_MEMORY)
    except Exception:
        return _failed(INTERNAL_ERROR, traceback.format_exc())


def _failed(problem: Problem, trace: str | None = None) -> Done:
    return Done(Ending("failed", problem=problem), trace)


def listen(worker: Connection, jobs: SimpleQueue[tuple[Attempt, Checkpointer]]) -> None:
    """Ends the process when the worker is gone, whatever the main thread is doing."""
    checkpointer = None
    try:
        while True:
            message = worker.recv()
            if isinstance(message, Attempt):
                checkpointer = Checkpointer(worker.send)
                jobs.put((message, checkpointer))
            elif checkpointer:
                checkpointer.ask_to_stop()
    finally:
        os._exit(0)


def main(descriptor: int, queue: str) -> None:
    worker = Connection(descriptor)
    jobs: SimpleQueue[tuple[Attempt, Checkpointer]] = SimpleQueue()
    threading.Thread(target=listen, args=(worker, jobs), daemon=True).start()
    try:
        store = Store(os.environ["RONDA_REDIS_URL"])
        with _remarks_sent_to(worker):
            warm_up(queue)
    except Exception:
        worker.send(Warm(traceback.format_exc()))
        return
    worker.send(Warm())
    while True:
        attempt, checkpointer = jobs.get()
        checkpointer.finish(compute(store, attempt, checkpointer))


if __name__ == "__main__":
    main(int(sys.argv[1]), sys.argv[2])
