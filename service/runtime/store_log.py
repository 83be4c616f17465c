"""The embedded store's append-only log, whose last write a power cut can leave half done.

Nobody was told that such a write was stored, so it can be cut. Damage with whole writes after it cannot.
"""

import logging
import mmap
import os
import re
import shutil
import time
from contextlib import suppress
from pathlib import Path

from service.runtime.errors import StartError

FOLDER = "appendonlydir"
MANIFEST = "appendonly.aof.manifest"

_ARRAY = re.compile(rb"\*([1-9][0-9]{0,9})\r\n")
_STRING = re.compile(rb"\$([0-9]{1,10})\r\n")
_COMMAND = re.compile(rb"\*[1-9][0-9]{0,9}\r\n\$[0-9]{1,2}\r\n[A-Za-z]+\r\n")

log = logging.getLogger(__name__)


def way_to_restore(data_dir: Path) -> str:
    return f"Move {data_dir} aside, and put a backup in its place: ronda restore BACKUP --data-dir {data_dir}"


def current_log(data_dir: Path) -> Path | None:
    """The file to which the store appends, once it has made one."""
    try:
        manifest = (data_dir / FOLDER / MANIFEST).read_text(errors="replace")
    except OSError:
        return None
    names = re.findall(r"^file ([\w.]+) seq \d+ type i\b", manifest, re.MULTILINE)
    return data_dir / FOLDER / names[-1] if names else None


def mend_log(data_dir: Path, *, thorough: bool) -> None:
    """Unless `thorough`, a log that ends as a write does is left for the store to judge, which is quicker."""
    path = current_log(data_dir)
    if path is None and any(each.stat().st_size for each in (data_dir / FOLDER).glob("*.incr.aof")):
        # The store would start empty, and write over them.
        raise StartError(f"{data_dir / FOLDER / MANIFEST} is missing or damaged. {way_to_restore(data_dir)}")
    if path is None or not path.exists() or not (size := path.stat().st_size):
        return
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as content:
        if content[-2:] == b"\r\n" and not thorough:
            return
        whole, fault = _scan(content)
        if _COMMAND.search(content, fault):
            raise StartError(
                f"The store's log {path} is damaged at byte {fault:,} of {size:,}, and whole writes follow. "
                f"Nothing was changed. {way_to_restore(data_dir)}"
            )
    if whole < size:
        copy = _keep_copy(path, whole, data_dir)
        with path.open("r+b") as torn:
            torn.truncate(whole)
            os.fsync(torn.fileno())
        log.warning("torn end cut from the store's log", extra={"bytes": size - whole, "copy": str(copy)})


def _scan(content: mmap.mmap) -> tuple[int, int]:
    """Where the last whole write ends, and where the log stops making sense."""
    whole = at = 0
    in_transaction = False
    while array := _ARRAY.match(content, at):
        at, name = array.end(), b""
        for index in range(int(array[1])):
            string = _STRING.match(content, at)
            end = string.end() + int(string[1]) if string else at
            if not string or content[end : end + 2] != b"\r\n":
                return whole, at
            if index == 0:
                name = content[string.end() : end].upper()
            at = end + 2
        in_transaction = name == b"MULTI" or (in_transaction and name != b"EXEC")
        if not in_transaction:
            whole = at
    return whole, at


def _keep_copy(path: Path, cut_from: int, data_dir: Path) -> Path:
    """Of the whole log, or on a disk without room for that, of what is cut."""
    stamp = time.strftime("%Y%m%dT%H%M%SZ", time.gmtime())
    for start, kind in ((0, "log"), (cut_from, "end")):
        copy = data_dir / f"torn-{kind}-{stamp}.aof"
        with suppress(OSError), path.open("rb") as source, copy.open("wb") as target:
            source.seek(start)
            shutil.copyfileobj(source, target)
            target.flush()
            os.fsync(target.fileno())
            return copy
        with suppress(OSError):
            copy.unlink()
    raise StartError(
        f"The store's log has a torn end, and {data_dir} has no room for a copy. Free some space."
    )
