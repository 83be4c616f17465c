"""`ronda audit`."""

from pathlib import Path

import click

from schemas.common.documents import encode
from service.runtime.direct import data_dir_option, opened_store
from worker.store.audit import AuditLog


@click.command()
@click.option("--key-name", metavar="NAME", help="Only what this key did.")
@click.option("--schedule-id", metavar="ID", help="Only what was done with this schedule.")
@click.option("--sector", "sector_id", metavar="ID", help="Only what was done with this sector.")
@data_dir_option
def audit(data_dir: Path, **wanted: str | None) -> None:
    """Print the audit log, newest first, as a JSON object a line."""
    with opened_store(data_dir) as store:
        for entry in AuditLog(store).entries():
            if all(value in (None, entry.get(name)) for name, value in wanted.items()):
                click.echo(encode(entry))
