"""`ronda api`."""

import click

from service.runtime.listener import listen
from service.runtime.preflight import check_external_store, configured, required_redis_url
from service.runtime.web import serve_api
from worker.store.store import Store


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--port", type=click.IntRange(1, 65535), default=8000, show_default=True, help="The port to listen on."
)
def api(host: str, port: int) -> None:
    """Run the API alone, against RONDA_REDIS_URL. It always asks for a key."""
    settings = configured()
    check_external_store(Store(required_redis_url(settings)))
    serve_api(listen(host, port).detach(), settings)
