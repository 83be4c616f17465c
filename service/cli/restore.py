"""`ronda restore`."""

from pathlib import Path
from typing import IO

import click

from service.runtime.direct import data_dir_option, opened_store
from service.runtime.preflight import configured
from worker.store import restoring
from worker.store.backup_file import BackupError, read_backup


@click.command()
@click.argument("file", type=click.File("rb"))
@click.option("--replace", is_flag=True, help="Drop all that the store holds. Without it, it must be empty.")
@data_dir_option
def restore(file: IO[bytes], replace: bool, data_dir: Path) -> None:
    """Load a backup from FILE, or with - from standard input. It is loaded wholly or not at all."""
    try:
        heading, records = read_backup(file)
        with opened_store(data_dir, create=True, patient=True) as store:
            restoring.restore(
                store, heading, records, replace=replace, lease_seconds=configured().lease_seconds
            )
    except BackupError as error:
        raise click.ClickException(f"{error} Nothing was restored.") from None
    click.echo(f"Restored the backup of {heading.made_at}. Revoke again any key that was revoked since.")
