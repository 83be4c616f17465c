"""`ronda serve`."""

import os
import subprocess
from contextlib import ExitStack, suppress
from pathlib import Path

import click
import httpx
from redis import ResponseError

from service.bundled import example_path
from service.runtime.direct import data_dir_option
from service.runtime.disk_keeper import keeping_disk
from service.runtime.embedded import embedded_store, embedded_url, start_advice
from service.runtime.listener import listen
from service.runtime.parts import api_part, worker_parts
from service.runtime.preflight import check_external_store, check_store, configured
from service.runtime.supervisor import Supervisor
from worker.jobs.catalog import QUEUES
from worker.jobs.counts import document_count
from worker.jobs.queues import Queues
from worker.running.lifetime import python_command
from worker.store.keys import Keys
from worker.store.kinds import ESTIMATES, STORED_KINDS
from worker.store.store import Store

LOOPBACK = "127.0.0.1"


@click.command()
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 takes a free one."
)
@data_dir_option
@click.option("--example", is_flag=True, help="Plan the example game and print its schedule.")
@click.option("--example-sector", is_flag=True, help="Give an empty store a synthetic sector with a history.")
def serve(port: int, data_dir: Path, example: bool, example_sector: bool = False) -> None:
    """Run the store, the API and the workers on this machine, on loopback."""
    settings = configured()
    with ExitStack() as stack:
        listener = stack.enter_context(listen(LOOPBACK, port))
        url = f"http://{LOOPBACK}:{listener.getsockname()[1]}"
        store_part = None if settings.redis_url else stack.enter_context(embedded_store(data_dir))
        store = Store(settings.redis_url or stack.enter_context(embedded_url(data_dir)))
        supervisor = stack.enter_context(Supervisor(settings.drain_seconds))
        if store_part:
            supervisor.start(store_part)
            supervisor.await_start(lambda: _is_open(store), start_advice(data_dir))
            stack.enter_context(keeping_disk(data_dir, store))
            os.environ["RONDA_STORE_DIR"] = str(data_dir.resolve())
        else:
            check_external_store(store)

        for part in (api_part(listener, store.url), *worker_parts(QUEUES, settings.solvers, store.url)):
            supervisor.start(part)
        with httpx.Client(base_url=url, timeout=1, trust_env=False) as client:
            supervisor.await_start(lambda: _is_ready(client))
        wants_sector = example_sector and _is_unused(store)
        if example and not supervisor.stopping:
            _plan_example(store, url)
        if wants_sector and not supervisor.stopping:
            _make_example_sector(url)
        if not supervisor.stopping:
            click.echo(f"Ronda is serving at {url}")
        supervisor.run()


def _plan_example(store: Store, url: str) -> None:
    if Keys(store).ever_created():
        click.echo(
            "This service needs a key. With RONDA_API_KEY set, `ronda plan --example` plans the example."
        )
        return
    # The page opens on the newest estimate, so the example's is not added over a planner's own.
    what = str(example_path("game.json")) if document_count(store, ESTIMATES) else "--example"
    subprocess.run(python_command("service.cli", "plan", what, "--url", url), check=False)


def _make_example_sector(url: str) -> None:
    """What its twenty jobs print is shown only if one fails."""
    click.echo("Making a synthetic sector, with three months of orders and reports behind it.")
    command = python_command("service.cli", "orders", "example", "--url", url)
    made = subprocess.run(command, capture_output=True, text=True, check=False)
    if made.returncode:
        click.echo(made.stderr, err=True)


def _is_unused(store: Store) -> bool:
    return not (Keys(store).ever_created() or any(document_count(store, kind) for kind in STORED_KINDS))


def _is_open(embedded: Store) -> bool:
    if not check_store(embedded):
        return False
    with suppress(ResponseError):  # as on a full disk
        Queues(embedded).forget_workers()  # those of a run that was killed would pass for ready
    return True


def _is_ready(client: httpx.Client) -> bool:
    """A full store still serves what it holds, and waiting would not empty it."""
    try:
        answer = client.get("/readyz")
    except httpx.TransportError:
        return False
    return answer.is_success or answer.json()["code"] == "store_full"
