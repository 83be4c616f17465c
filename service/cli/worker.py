"""`ronda worker`."""

import click

from service.runtime.parts import worker_parts
from service.runtime.preflight import check_external_store, configured, required_redis_url
from service.runtime.supervisor import Supervisor
from worker.jobs.catalog import QUEUES, Queue
from worker.jobs.store import Store


@click.command()
@click.option(
    "--queue",
    "queues",
    type=click.Choice(QUEUES),
    multiple=True,
    default=QUEUES,
    help="Serve only this queue; can be repeated. By default, all.",
)
def worker(queues: tuple[Queue, ...]) -> None:
    """Run jobs from RONDA_REDIS_URL. Start more, on any machine, to run more at once."""
    settings = configured()
    redis_url = required_redis_url(settings)
    check_external_store(Store(redis_url))
    with Supervisor(settings.drain_seconds) as supervisor:
        for part in worker_parts(queues, settings.solvers, redis_url):
            supervisor.start(part)
        supervisor.run()
