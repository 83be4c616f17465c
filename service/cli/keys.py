"""`ronda keys`."""

import re
from pathlib import Path
from typing import get_args

import click

from schemas.access.models import Role
from schemas.common import limits
from service.exports.labels import printable
from service.runtime.direct import data_dir_option, opened_store
from worker.jobs.keys import Key, Keys, NameTakenError

_NAME = re.compile(r"\w[\w.@-]{0,63}")


@click.group()
def keys() -> None:
    """Create, list and revoke API keys. A change takes effect at once."""


@keys.command()
@click.argument("name")
@click.option(
    "--role",
    type=click.Choice(get_args(Role)),
    required=True,
    help="A planner can do everything. A reader can list, read and export schedules.",
)
@click.option(
    "--precinct",
    "precincts",
    multiple=True,
    metavar="ID",
    help="Show a reader only this precinct's shifts; can be repeated.",
)
@data_dir_option
def create(name: str, role: Role, precincts: tuple[str, ...], data_dir: Path) -> None:
    """Create a key and print it, this once. From then on every request needs a key."""
    if not _NAME.fullmatch(name):
        raise click.BadParameter("Use up to 64 letters, digits and . _ @ -.", param_hint="NAME")
    if precincts and role != "reader":
        raise click.UsageError("--precinct is for readers: a planner sees every shift.")
    if not all(0 < len(each) <= limits.ID_LENGTH and each.isprintable() for each in precincts):
        raise click.BadParameter(f"An id has 1 to {limits.ID_LENGTH} characters.", param_hint="--precinct")
    with opened_store(data_dir, create=True) as store:
        try:
            secret = Keys(store).create(name, role, tuple(dict.fromkeys(precincts)) or None)
        except NameTakenError:
            raise click.ClickException(
                f"There is, or was, a key named {name}. The audit log goes by names, so choose another."
            ) from None
        click.echo(secret)
    click.echo(f"That is the key {name}. Keep it now: it cannot be shown again.", err=True)


@keys.command("list")
@data_dir_option
def list_keys(data_dir: Path) -> None:
    """List every key, revoked ones too."""
    with opened_store(data_dir) as store:
        rows = [("NAME", "ROLE", "CREATED", "REVOKED", "PRECINCTS"), *map(_row, Keys(store).all())]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        click.echo(printable("  ".join(map(str.ljust, row, widths)).rstrip()))


def _row(key: Key) -> tuple[str, str, str, str, str]:
    return key.name, key.role, key.created_at, key.revoked_at or "-", ", ".join(key.precincts or ["all"])


@keys.command()
@click.argument("name")
@data_dir_option
def revoke(name: str, data_dir: Path) -> None:
    """Revoke a key. Requests still need a key after the last is revoked."""
    with opened_store(data_dir) as store:
        if not Keys(store).revoke(name):
            raise click.ClickException(f"There is no key named {name}. `ronda keys list` shows them.")
    click.echo(f"The key {name} is revoked.")
