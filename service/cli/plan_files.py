"""The files that `ronda plan` reads and writes."""

import contextlib
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import IO

import click

from service.cli.client import Failure

# What to add to a schedule's address for each kind of file.
EXPORT_PATHS = {".csv": "/csv", ".xlsx": "/xlsx", ".ics": "/ics", ".geojson": "/geojson", ".json": ""}


def check_outputs(outputs: Sequence[Path], inputs: Sequence[Path], *, dated: bool) -> None:
    """Find what would keep a file from being written now, and not after a long solve."""
    for path in outputs:
        if path.suffix.lower() not in EXPORT_PATHS:
            fault = f"must end in one of {', '.join(EXPORT_PATHS)}"
        elif path.suffix.lower() == ".ics" and not dated:
            fault = "is a calendar, which needs --start-date"
        elif not path.parent.is_dir():
            fault = "is in a folder that does not exist"
        elif path.exists() and any(map(path.samefile, inputs)):
            fault = "is also an input, and would be overwritten"
        else:
            continue
        raise click.BadParameter(f"{str(path)!r} {fault}.", param_hint="--output")


@contextlib.contextmanager
def replacing(path: Path) -> Iterator[IO[bytes]]:
    """A file that only its owner can read, and that takes the place of `path` once it is whole."""
    try:
        with tempfile.TemporaryDirectory(dir=path.parent, prefix=".ronda-") as folder:
            draft = Path(folder, path.name)
            draft.touch(0o600)
            with draft.open("wb") as file:
                yield file
            draft.replace(path)
    except OSError as error:
        raise Failure(f"Cannot write {path}: {error.strerror}.") from None
