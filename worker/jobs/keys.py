"""API keys. Only a digest is stored; a key has 256 random bits, so a slow hash would add nothing."""

import hashlib
import secrets
from dataclasses import dataclass

from schemas.access.models import Role
from schemas.common.documents import decode, encode
from worker.jobs.store import Store, key
from worker.logs import timestamp

PREFIX = "ronda_"  # lets a scanner for secrets recognise one


class NameTakenError(Exception):
    """A name is never used twice, so that the audit log means one key by it."""


@dataclass(frozen=True, kw_only=True)
class Key:
    name: str
    role: Role
    precincts: tuple[str, ...] | None = None
    created_at: str
    revoked_at: str | None = None


class Keys:
    def __init__(self, store: Store) -> None:
        self._store = store

    def create(self, name: str, role: Role, precincts: tuple[str, ...] | None = None) -> str:
        """Returns the secret, which cannot be had again."""
        secret = PREFIX + secrets.token_hex(32)
        record = Key(name=name, role=role, precincts=precincts, created_at=timestamp(self._store.now()))
        if not self._store.run("create_key", name=name, digest=_digest(secret), key=encode(record).decode()):
            raise NameTakenError(name)
        return secret

    def revoke(self, name: str) -> bool:
        """Whether there is a key of that name."""
        return bool(self._store.run("revoke_key", name=name, revoked_at=timestamp(self._store.now())))

    def find(self, secret: str) -> Key | None:
        """The key, unless it is unknown or revoked."""
        stored = self._store.redis.hget(key("keys"), _digest(secret))
        found = None if stored is None else decode(stored, Key)
        return found if found and found.revoked_at is None else None

    def ever_created(self) -> bool:
        return bool(self._store.redis.exists(key("keys")))

    def all(self) -> list[Key]:
        """Oldest first, revoked ones too."""
        found = [decode(stored, Key) for stored in self._store.redis.hvals(key("keys"))]
        return sorted(found, key=lambda each: (each.created_at, each.name))


def _digest(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()
