"""The connection to Redis. Every change is one Lua script, so it happens wholly or not at all.

`lua/common.lua` lists the keys.
"""

import json
import secrets
from collections.abc import Mapping
from importlib.resources import files
from typing import Any

from redis import Redis, ResponseError
from redis.backoff import NoBackoff
from redis.commands.core import Script
from redis.retry import Retry

from worker.jobs.errors import FormatError

FORMAT = 1
CONNECT_TIMEOUT_SECONDS = 2
SOCKET_TIMEOUT_SECONDS = 10

# A full store takes nothing new. All else goes on, so that accepted jobs end and space can be freed.
_REFUSED_WHEN_FULL = ("create", "probe")


def new_id() -> str:
    return secrets.token_hex(16)


def key(*steps: str) -> str:
    return ":".join(("ronda", *steps))


class Store:
    def __init__(self, url: str) -> None:
        self.url = url
        # No silent retries: a script whose answer was lost may have run.
        self.redis: Any = Redis.from_url(
            url,
            socket_connect_timeout=CONNECT_TIMEOUT_SECONDS,
            socket_timeout=SOCKET_TIMEOUT_SECONDS,
            retry=Retry(NoBackoff(), 0),
        )
        self._scripts: dict[str, Script] = {}

    def run(self, script: str, blobs: Mapping[str, bytes] | None = None, /, **arguments: Any) -> Any:
        """The script finds `arguments` in `args`, less those that are None."""
        if script not in self._scripts:
            self._scripts[script] = self.redis.register_script(_source(script))
        given = json.dumps({name: value for name, value in arguments.items() if value is not None})
        named_blobs = [word for name, content in (blobs or {}).items() for word in (name.encode(), content)]
        try:
            return self._scripts[script](args=[given, *named_blobs])
        except ResponseError as error:
            if str(error).startswith("FORMAT "):
                raise FormatError(str(error).split()[1], FORMAT) from None
            raise

    def check_format(self) -> None:
        found = self.redis.get(key("format"))
        if found is not None and found.decode() != str(FORMAT):
            raise FormatError(found.decode(), FORMAT)

    def check_writable(self) -> None:
        """Raises what a new job would meet."""
        self.run("probe")

    def now(self) -> float:
        """By the store's clock, which all machines share."""
        seconds, microseconds = self.redis.time()
        return float(seconds + microseconds / 1e6)

    def page(self, index: str, limit: int, cursor: str | None) -> tuple[list[str], str | None]:
        """Ids from newest to oldest, and the cursor of the next page."""
        newest = "+inf" if cursor is None else f"({cursor.strip()}"
        found = self.redis.zrevrangebyscore(index, newest, "-inf", 0, limit + 1, withscores=True)
        next_cursor = str(int(found[limit - 1][1])) if len(found) > limit else None
        return [member.decode() for member, _ in found[:limit]], next_cursor


def _source(script: str) -> str:
    folder = files("worker.jobs") / "lua"
    shebang = "#!lua" if script in _REFUSED_WHEN_FULL else "#!lua flags=allow-oom"
    common, body = ((folder / f"{name}.lua").read_text() for name in ("common", script))
    return f"{shebang}\nlocal FORMAT = '{FORMAT}'\n{common}\n{body}"
