"""A Celery worker for one queue: `python -m worker.tasks QUEUE`. `ronda worker` starts several."""

import logging
import os
import sys
import warnings
from typing import Any, NoReturn, cast

from celery import signals

from worker.jobs.catalog import Queue
from worker.jobs.queues import TASK, celery_app
from worker.logs import configure_logging
from worker.running.child_process import WarmUpError
from worker.running.consumer import PromptConsumer
from worker.running.maintenance import Maintenance
from worker.running.runner import Runner
from worker.settings import read_settings
from worker.store.store import Store

log = logging.getLogger("worker.tasks")


def main(queue: Queue) -> None:
    settings = read_settings()
    configure_logging(settings.log_level)
    store = Store(os.environ["RONDA_REDIS_URL"], settings.store_dir)
    try:
        runner = Runner(queue, store, settings)
    except WarmUpError as error:
        _give_up(error)
    maintenance = Maintenance(queue, store, settings)
    maintenance.start_expiry()  # it can free a store that is too full for Celery to connect to

    def run_next_job() -> None:
        try:
            runner.run_next()
        except WarmUpError as error:
            _give_up(error)

    def on_ready(**_: Any) -> None:
        log.info("worker ready", extra={"queue": queue})
        maintenance.start()

    warnings.filterwarnings("ignore", module="celery")  # they advise options that operators do not have
    app = celery_app(store.url)
    app.task(name=TASK)(run_next_job)
    signals.setup_logging.connect(lambda **_: None, weak=False)  # Celery then leaves the logs alone
    signals.worker_ready.connect(on_ready, weak=False)
    signals.worker_shutting_down.connect(lambda **_: runner.drain(), weak=False)
    # The solo pool, because the child already gives each job a process of its own.
    worker = app.Worker(
        queues=[queue],
        pool_cls="solo",
        consumer_cls=PromptConsumer,
        concurrency=1,
        quiet=True,
        redirect_stdouts=False,
        without_mingle=True,
        without_gossip=True,
        without_heartbeat=True,
    )
    try:
        worker.start()
    finally:
        maintenance.stop()
        runner.close()


def _give_up(error: WarmUpError) -> NoReturn:
    """A worker that cannot compute must not take jobs. Celery would catch an exception and go on."""
    log.error("worker cannot compute", extra={"traceback": str(error)})
    os._exit(1)


if __name__ == "__main__":
    main(cast(Queue, sys.argv[1]))
