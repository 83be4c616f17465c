"""Notices of ended jobs and of revisions that are still to be delivered, and where they may go."""

from dataclasses import dataclass

from schemas.common import limits
from worker.store.store import Store

_DEFAULT_PORTS = {"http": 80, "https": 443}


@dataclass(frozen=True)
class Callback:
    """A revision's has its `body`, and an id of its own for a `job_id`."""

    job_id: str
    url: str
    tries: int
    body: bytes | None = None


def is_listed(url: str, hosts: tuple[str, ...]) -> bool:
    """It parses with the library that sends, so that the two cannot disagree about the host."""
    import httpx  # slow to load, and most workers never need it

    try:
        parsed = httpx.URL(url)
    except (httpx.InvalidURL, UnicodeError):
        return False
    if parsed.scheme not in _DEFAULT_PORTS or parsed.userinfo or len(url) > limits.CALLBACK_URL_LENGTH:
        return False
    host = parsed.raw_host.decode()
    host = f"[{host}]" if ":" in host else host
    port = _DEFAULT_PORTS[parsed.scheme] if parsed.port is None else parsed.port
    return 0 < port < 2**16 and (host in hosts or f"{host}:{port}" in hosts)


class Callbacks:
    def __init__(self, store: Store) -> None:
        self._store = store

    def take(self, seconds: float) -> Callback | None:
        """A notice that is due, which nobody else is given for so many seconds."""
        taken = self._store.run("take_callback", seconds=seconds)
        return Callback(taken[0].decode(), taken[1].decode(), *taken[2:]) if taken else None

    def postpone(self, callback: Callback, seconds: float) -> None:
        due = int((self._store.now() + seconds) * 1e6)
        self._store.run("settle_callback", id=callback.job_id, due=str(due))

    def drop(self, callback: Callback) -> None:
        self._store.run("settle_callback", id=callback.job_id)
