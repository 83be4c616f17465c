"""API keys. Only a digest is stored; a key has 256 random bits, so a slow hash would add nothing."""

import datetime
import hashlib
import secrets
from dataclasses import dataclass

from schemas.access.models import Role
from schemas.common.documents import decode, encode
from worker.logs import timestamp
from worker.store.errors import NotFoundError
from worker.store.store import Store, key

PREFIX = "ronda_"  # lets a scanner for secrets recognise one

# Format 1 knew neither sectors nor expiry, and looks a key up by its bare digest without checking the format.
# Under this prefix it cannot find such a key and take it for an unlimited one, yet sees that keys are in use.
_LIMITED = "limited:"


class NameTakenError(Exception):
    """A name is never used twice, so that the audit log means one key by it."""


@dataclass(frozen=True, kw_only=True)
class Key:
    name: str
    role: Role
    precincts: tuple[str, ...] | None = None
    sector_id: str | None = None
    created_at: str
    expires_at: str | None = None
    revoked_at: str | None = None


class Keys:
    def __init__(self, store: Store) -> None:
        self._store = store

    def create(
        self,
        name: str,
        role: Role,
        precincts: tuple[str, ...] | None = None,
        *,
        sector_id: str | None = None,
        expires: datetime.datetime | None = None,
    ) -> str:
        """Returns the secret, which cannot be had again."""
        secret = PREFIX + secrets.token_hex(32)
        record = Key(
            name=name,
            role=role,
            precincts=precincts,
            sector_id=sector_id,
            created_at=timestamp(self._store.now()),
            expires_at=None if expires is None else timestamp(expires.timestamp()),
        )
        digest = _LIMITED * bool(sector_id or expires) + _digest(secret)
        outcome = self._store.run(
            "create_key", name=name, digest=digest, sector_id=sector_id, key=encode(record).decode()
        )
        if outcome == b"no_sector":
            raise NotFoundError("sector")
        if outcome == b"name_taken":
            raise NameTakenError(name)
        return secret

    def revoke(self, name: str) -> bool:
        """Whether there is a key of that name."""
        return bool(self._store.run("revoke_key", name=name, revoked_at=timestamp(self._store.now())))

    def find(self, secret: str) -> Key | None:
        """The key, unless it is unknown, revoked or expired."""
        plain, limited = self._store.redis.hmget(key("keys"), _digest(secret), _LIMITED + _digest(secret))
        found = decode(plain or limited, Key) if plain or limited else None
        return found if found and self._works(found) else None

    def in_force(self) -> list[Key]:
        return list(filter(self._works, self.all()))

    def _works(self, found: Key) -> bool:
        expired = found.expires_at and found.expires_at <= timestamp(self._store.now())
        return found.revoked_at is None and not expired

    def ever_created(self) -> bool:
        return bool(self._store.redis.exists(key("keys")))

    def all(self) -> list[Key]:
        """Oldest first, revoked ones too."""
        found = [decode(stored, Key) for stored in self._store.redis.hvals(key("keys"))]
        return sorted(found, key=lambda each: (each.created_at, each.name))


def _digest(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()
