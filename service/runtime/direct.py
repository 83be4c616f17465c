"""Opens the store for the operator's commands, whether or not a service is running on it."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import click
from click.core import ParameterSource
from redis import RedisError

from service.runtime.embedded import embedded_store, embedded_url, start_advice
from service.runtime.errors import StartError
from service.runtime.preflight import check_store, configured, why_unusable
from service.runtime.supervisor import Supervisor
from worker.store.errors import FormatError
from worker.store.outages import explain_in_full
from worker.store.store import Store

PATIENT_SECONDS = 600

data_dir_option = click.option(
    "--data-dir",
    type=click.Path(file_okay=False, path_type=Path),
    default=".ronda",
    show_default=True,
    help="Where the embedded store keeps its files. Unused if RONDA_REDIS_URL is set.",
)


@contextmanager
def opened_store(data_dir: Path, *, create: bool = False, patient: bool = False) -> Iterator[Store]:
    """`patient` is for commands that may keep the store busy for long."""
    settings = configured()
    with ExitStack() as stack:
        try:
            if settings.redis_url:
                _warn_if_data_dir_was_given()
                store = Store(settings.redis_url, settings.store_dir)
                if not check_store(store):
                    raise StartError(f"The store at RONDA_REDIS_URL is not answering: {why_unusable(store)}")
            else:
                store = _embedded(stack, data_dir, settings.drain_seconds, create)
            yield store.with_timeout(PATIENT_SECONDS) if patient else store
        except (RedisError, FormatError) as error:
            raise StartError(explain_in_full(error)) from None


def _warn_if_data_dir_was_given() -> None:
    """Or a trial in a spare folder would go to the real store unnoticed."""
    context = click.get_current_context(silent=True)
    if context and context.get_parameter_source("data_dir") is ParameterSource.COMMANDLINE:
        click.echo("Warning: RONDA_REDIS_URL is set, so this uses that store and not --data-dir.", err=True)


def _embedded(stack: ExitStack, data_dir: Path, drain_seconds: float, create: bool) -> Store:
    """That of a running `ronda serve`, or else one that runs until `stack` closes."""

    def connected() -> Store:
        return Store(stack.enter_context(embedded_url(data_dir)), str(data_dir))

    try:
        if check_store(store := connected()):
            return store
    except PermissionError:
        raise StartError(f"{data_dir} belongs to another user. Run this as that user.") from None
    if not data_dir.exists():
        if not create:
            raise StartError(f"There is no store in {data_dir}. Give --data-dir or RONDA_REDIS_URL.")
        click.echo(f"Starting a new store in {data_dir}.", err=True)
    part = stack.enter_context(embedded_store(data_dir))
    store, supervisor = connected(), stack.enter_context(Supervisor(drain_seconds))
    supervisor.start(part)
    supervisor.await_start(lambda: check_store(store), start_advice(data_dir))
    supervisor.release_signals()
    return store
