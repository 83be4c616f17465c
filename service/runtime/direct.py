"""Opens the store for the operator's commands, whether or not a service is running on it."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import click
from redis import RedisError

from service.runtime.embedded import LOG, embedded_store, embedded_url
from service.runtime.errors import StartError
from service.runtime.preflight import check_store, configured
from service.runtime.supervisor import Supervisor
from worker.jobs.store import Store

data_dir_option = click.option(
    "--data-dir",
    type=click.Path(file_okay=False, path_type=Path),
    default=".ronda",
    show_default=True,
    help="Where the embedded store keeps its files. Unused if RONDA_REDIS_URL is set.",
)


@contextmanager
def opened_store(data_dir: Path, *, create: bool = False) -> Iterator[Store]:
    settings = configured()
    with ExitStack() as stack:
        store = Store(settings.redis_url or stack.enter_context(embedded_url(data_dir)))
        if not check_store(store):
            if settings.redis_url:
                raise StartError("The store at RONDA_REDIS_URL is not answering.")
            if not data_dir.exists():
                if not create:
                    raise StartError(f"There is no store in {data_dir}. Give --data-dir or RONDA_REDIS_URL.")
                click.echo(f"Starting a new store in {data_dir}.", err=True)
            part = stack.enter_context(embedded_store(data_dir))
            supervisor = stack.enter_context(Supervisor(settings.drain_seconds))
            supervisor.start(part)
            supervisor.await_start(lambda: check_store(store), f"See {data_dir / LOG}.")
        try:
            yield store
        except RedisError as error:
            raise StartError(f"The store is not answering: {error}") from None
