"""How a command reaches a running service."""

import contextlib
import os
from collections.abc import Iterator

import click
import httpx

from service.cli.client import Client, Denied, Interrupted

url_option = click.option(
    "--url",
    envvar="RONDA_URL",
    default="http://127.0.0.1:8000",
    show_default=True,
    show_envvar=True,
    help="The service.",
)


@contextlib.contextmanager
def connected(url: str) -> Iterator[Client]:
    try:
        with contextlib.closing(Client(_address(url), _key())) as client:
            yield client
    except KeyboardInterrupt:
        raise Interrupted("Interrupted.") from None


def _address(url: str) -> httpx.URL:
    with contextlib.suppress(httpx.InvalidURL, UnicodeError):
        address = httpx.URL(url.strip())
        if address.scheme in ("http", "https") and address.host and (address.port or 0) < 2**16:
            return address
    raise click.BadParameter("Write it as http://HOST:PORT or https://HOST.", param_hint="--url")


def _key() -> str:
    key = os.environ.get("RONDA_API_KEY", "").strip()
    if not (key.isascii() and key.isprintable()):  # the HTTP library would quote it in its own error
        raise Denied("RONDA_API_KEY holds characters that no key has.")
    return key
