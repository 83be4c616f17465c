"""`ronda audit`."""

from pathlib import Path

import click

from schemas.common.documents import encode
from service.runtime.direct import data_dir_option, opened_store
from worker.jobs.audit import AuditLog


@click.command()
@click.option("--key-name", metavar="NAME", help="Only what this key did.")
@click.option("--schedule-id", metavar="ID", help="Only what was done with this schedule.")
@data_dir_option
def audit(key_name: str | None, schedule_id: str | None, data_dir: Path) -> None:
    """Print the audit log, newest first, as a JSON object a line."""
    with opened_store(data_dir) as store:
        for entry in AuditLog(store).entries():
            if key_name in (None, entry.get("key_name")) and schedule_id in (None, entry["schedule_id"]):
                click.echo(encode(entry))
