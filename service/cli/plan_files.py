"""The files that `ronda plan` reads and writes."""

import contextlib
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import IO

import click

from service.cli.client import Client, Failure, Json, Refused

INPUT = click.Path(exists=True, dir_okay=False, path_type=Path)
OUTPUT = click.Path(dir_okay=False, readable=False, path_type=Path)

# What to add to a schedule's address for each kind of file.
EXPORT_PATHS = {".csv": "/csv", ".xlsx": "/xlsx", ".ics": "/ics", ".geojson": "/geojson", ".json": ""}


def check_outputs(outputs: Sequence[Path], inputs: Sequence[Path], *, dated: bool) -> None:
    """Find what would keep a file from being written now, and not after a long solve."""
    for path in outputs:
        if path.suffix.lower() not in EXPORT_PATHS:
            fault = f"must end in one of {', '.join(EXPORT_PATHS)}"
        elif path.suffix.lower() == ".ics" and not dated:
            fault = "is a calendar, which needs --start-date"
        else:
            check_writable(path, inputs, "--output")
            continue
        raise click.BadParameter(f"{str(path)!r} {fault}.", param_hint="--output")


def check_writable(path: Path, inputs: Sequence[Path], flag: str) -> None:
    if not path.parent.is_dir():
        raise click.BadParameter(f"{str(path)!r} is in a folder that does not exist.", param_hint=flag)
    if path.exists() and any(map(path.samefile, inputs)):
        raise click.BadParameter(
            f"{str(path)!r} is also an input, and would be overwritten.", param_hint=flag
        )


@contextlib.contextmanager
def blaming(path: Path | None) -> Iterator[None]:
    try:
        yield
    except Refused as error:
        raise (Refused(f"{path}: {error.message}") if path else error) from None


def send_file(client: Client, address: str, path: Path, options: Json) -> Json:
    name = path.name.encode(errors="replace").decode()
    with blaming(path), path.open("rb") as file:
        return client.post(address, params={"name": name} | options, files={"file": (name, file)})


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
