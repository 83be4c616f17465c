"""`ronda worker`."""

import click
from redis import RedisError

from service.runtime.parts import worker_parts
from service.runtime.preflight import check_external_store, configured, required_redis_url
from service.runtime.supervisor import Supervisor
from worker.jobs.catalog import QUEUES, Queue
from worker.jobs.queues import Queues, is_on_this_machine
from worker.store.outages import explain_in_full
from worker.store.store import Store


@click.command()
@click.option(
    "--queue",
    "queues",
    type=click.Choice(QUEUES),
    multiple=True,
    default=QUEUES,
    help="Serve only this queue; can be repeated. By default, all.",
)
@click.option("--check", is_flag=True, help="Start nothing; fail unless this machine's workers are ready.")
def worker(queues: tuple[Queue, ...], check: bool) -> None:
    """Run jobs from RONDA_REDIS_URL. Start more, on any machine, to run more at once."""
    settings = configured()
    redis_url = required_redis_url(settings)
    if check:
        _check_ready(Queues(Store(redis_url)), queues)
        return
    check_external_store(Store(redis_url))
    with Supervisor(settings.drain_seconds) as supervisor:
        for part in worker_parts(queues, settings.solvers, redis_url):
            supervisor.start(part)
        supervisor.run()


def _check_ready(queues: Queues, served: tuple[Queue, ...]) -> None:
    try:
        unserved = [queue for queue in served if not any(map(is_on_this_machine, queues.workers(queue)))]
    except RedisError as error:
        raise click.ClickException(explain_in_full(error)) from None
    if unserved:
        raise click.ClickException(f"No worker on this machine is ready for: {', '.join(unserved)}.")
