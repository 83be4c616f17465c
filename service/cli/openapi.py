"""`ronda openapi`."""

import click

from service.app import create_app
from service.http.openapi import as_yaml
from worker.settings import Settings


@click.command()
def openapi() -> None:
    """Print the OpenAPI document, as YAML."""
    document = create_app(Settings()).extensions["ronda.api"].document()
    click.echo(as_yaml(document).encode(), nl=False)
