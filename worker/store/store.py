"""The connection to Redis. Every change is one Lua script, so it happens wholly or not at all.

`lua/common.lua` lists the keys.
"""

import json
import secrets
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from hashlib import sha1
from importlib.resources import files
from itertools import compress
from typing import Any, TypeVar

from redis import ConnectionPool, Redis, ResponseError
from redis.exceptions import NoScriptError

from worker.store.connection import CHUNK_BYTES, connection_class, is_from_replica, primary_of
from worker.store.connection import CONNECT_TIMEOUT_SECONDS as CONNECT_TIMEOUT_SECONDS
from worker.store.connection import SOCKET_TIMEOUT_SECONDS as SOCKET_TIMEOUT_SECONDS
from worker.store.disk import Room, room_in
from worker.store.errors import FormatError

FORMAT = 3
OPENED_FORMATS = ("1", "2", "3")  # each only adds, so the first write turns an earlier one into the latest

# By the marks in a script's first line. A full store takes no new work. All else goes on, so that accepted
# jobs end and space can be freed.
_NEW_WORK = "@new-work"
_SHEBANGS = {_NEW_WORK: "#!lua", "@read-only": "#!lua flags=no-writes"}
_OTHER_SHEBANG = "#!lua flags=allow-oom"
_SIFTED_AT_ONCE, _MOST_SIFTED = 500, 50_000

T = TypeVar("T")


def new_id() -> str:
    return secrets.token_hex(16)


def key(*steps: str) -> str:
    return ":".join(("ronda", *steps))


class Store:
    def __init__(self, url: str, folder: str | None = None) -> None:
        """`folder` is on the store's disk, if this machine can see that."""
        self.url, self._folder = url, folder
        self.redis: Any = Redis.from_pool(ConnectionPool(connection_class(url)))

    def with_timeout(self, seconds: float) -> "Store":
        return Store(f"{self.url}{'&' if '?' in self.url else '?'}socket_timeout={seconds}", self._folder)

    def run(self, script: str, blobs: Mapping[str, bytes] | None = None, /, **arguments: Any) -> Any:
        """The script finds `arguments` in `args`, less those that are None."""
        found = _script(script)
        given = json.dumps({name: value for name, value in arguments.items() if value is not None}).encode()
        words = [given, *(word for name, blob in (blobs or {}).items() for word in (name.encode(), blob))]
        size = sum(map(len, words))
        if (found.is_new_work or blobs) and (room := self.room()):
            room.require(size, new_work=found.is_new_work)
        try:
            return self._evaluate(found, words, size)
        except ResponseError as error:
            if not is_from_replica(error):
                raise
        return self._evaluate(found, words, size)  # on a new connection, which may reach the new primary

    def _evaluate(self, script: "_Script", words: list[bytes], size: int) -> Any:
        try:
            if size <= CHUNK_BYTES:  # more is not worth sending twice
                with suppress(NoScriptError):
                    return self.redis.evalsha(script.digest, 0, *words)
            return self.redis.eval(script.source, 0, *words)
        except ResponseError as error:
            if str(error).startswith("FORMAT "):
                raise FormatError(str(error).split()[1], FORMAT) from None
            raise

    def reconnect(self) -> None:
        """What is asked from now on goes to whichever server is now the primary."""
        primary_of(self.url).has_moved()

    def find(self, look: Callable[[], T]) -> T:
        """Looks again on a new connection if nothing is found: an old one may lead to a former primary."""
        if found := look():
            return found
        self.reconnect()
        return look()

    def room(self) -> Room | None:
        return room_in(self._folder)

    def check_format(self) -> None:
        found = self.redis.get(key("format"))
        if found is not None and found.decode() not in OPENED_FORMATS:
            raise FormatError(found.decode(), FORMAT)

    def check_writable(self) -> None:
        """Raises what a new job would meet."""
        self.run("probe")

    def now(self) -> float:
        """By the store's clock, which all machines share."""
        seconds, microseconds = self.redis.time()
        return float(seconds + microseconds / 1e6)

    def page(
        self,
        index: str,
        limit: int,
        cursor: str | None,
        wanted: Callable[[list[str]], Iterable[bool]] | None = None,
    ) -> tuple[list[str], str | None]:
        """Ids, newest first, and the next cursor. A long search for those that are `wanted` stops short."""
        kept = list[tuple[str, str]]()
        size = _SIFTED_AT_ONCE if wanted else limit + 1
        for _ in range(_MOST_SIFTED // _SIFTED_AT_ONCE):
            newest = "+inf" if cursor is None else f"({cursor.strip()}"
            scored = self.redis.zrevrangebyscore(index, newest, "-inf", 0, size, withscores=True)
            found = [(member.decode(), str(int(score))) for member, score in scored]
            kept += compress(found, wanted([member for member, _ in found])) if wanted else found
            cursor = kept[limit - 1][1] if len(kept) > limit else found[-1][1] if len(found) == size else None
            if len(kept) > limit or cursor is None:
                break
        return [member for member, _ in kept[:limit]], cursor

    def fields_of(self, names: Iterable[str], *fields: str) -> list[list[str | None]]:
        """Of each of these hashes."""
        pipeline = self.redis.pipeline(transaction=False)
        for name in names:
            pipeline.hmget(name, *fields)
        return [[each and each.decode() for each in row] for row in pipeline.execute()]


@dataclass(frozen=True)
class _Script:
    source: str
    digest: str
    is_new_work: bool


@cache
def _script(name: str) -> _Script:
    folder = files("worker.store") / "lua"
    body = (folder / f"{name}.lua").read_text()
    marks = body.partition("\n")[0].split()
    shared = [
        (folder / f"{each}.lua").read_text() for each in ["common", *["revisions"] * ("@revisions" in marks)]
    ]
    shebang = next((_SHEBANGS[mark] for mark in marks if mark in _SHEBANGS), _OTHER_SHEBANG)
    source = "\n".join([shebang, f"local FORMAT = '{FORMAT}'", *shared, body])
    return _Script(source, sha1(source.encode(), usedforsecurity=False).hexdigest(), _NEW_WORK in marks)
