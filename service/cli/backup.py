"""`ronda backup`."""

import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

import click

from service.runtime.direct import data_dir_option, opened_store
from worker.store.backup import back_up
from worker.store.backup_file import BackupError


@click.command()
@click.argument("file", type=click.Path(dir_okay=False, allow_dash=True, readable=False, path_type=Path))
@data_dir_option
def backup(file: Path, data_dir: Path) -> None:
    """Copy all that is stored to FILE, or with - to standard output. The service can keep running."""
    if str(file) == "-" and sys.stdout.isatty():
        raise click.UsageError("A backup is not text. Redirect it to a file; with Compose, use `exec -T`.")
    with opened_store(data_dir, patient=True) as store:
        try:
            with _target(file) as target:
                back_up(store, target)
        except OSError as error:
            raise click.ClickException(f"Cannot write {file}: {error.strerror}.") from None
        except BackupError as error:
            raise click.ClickException(str(error)) from None
    click.echo("The backup is whole. It holds schedules and orders, so guard it as the store.", err=True)


@contextmanager
def _target(file: Path) -> Iterator[IO[bytes]]:
    """A file is its owner's alone, and takes the place of an earlier one only when it is whole."""
    if str(file) == "-" or (file.exists() and not file.is_file()):
        with click.open_file(str(file), "wb") as stream:
            yield stream
            stream.flush()
        return
    file = file.resolve()
    descriptor, name = tempfile.mkstemp(dir=file.parent, prefix=".ronda-")
    try:
        with os.fdopen(descriptor, "wb") as partial:
            yield partial
            partial.flush()
            os.fsync(descriptor)
        Path(name).replace(file)
    finally:
        Path(name).unlink(missing_ok=True)
