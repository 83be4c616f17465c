"""API keys. Only a digest is stored; a key has 256 random bits, so a slow hash would add nothing."""

import datetime
import hashlib
import secrets
from dataclasses import dataclass, replace

from schemas.access.models import Rights, Role
from schemas.common.documents import decode, encode
from worker.logs import timestamp
from worker.store.audit import Actor
from worker.store.errors import NotFoundError
from worker.store.store import Store, key

PREFIX = "ronda_"  # lets a scanner for secrets recognise one

# Format 1 knew neither sectors nor expiry, and looks a key up by its bare digest without checking the format.
# Under this prefix it cannot find such a key and take it for an unlimited one, yet sees that keys are in use.
_LIMITED = "limited:"
_SCOPED = "scoped:"  # likewise for format 2, which held no planner to sectors


class NameTakenError(Exception):
    """A name is never used twice, so that the audit log means one key by it."""


@dataclass(frozen=True, kw_only=True)
class Key(Rights):
    """One that `signs_in` stands for a person of the sign-in provider, and has no secret of its own."""

    name: str
    created_at: str
    expires_at: str | None = None
    revoked_at: str | None = None
    signs_in: bool | None = None
    readmissions: int | None = None

    @property
    def id(self) -> str:
        """For addresses, in which a name cannot always stand."""
        return digest_of(self.name)[:32]

    def field_for(self, secret: str) -> str:
        if self.sector_ids or self.role in ("commander", "admin") or self.signs_in:
            return _SCOPED + digest_of(secret)
        return _LIMITED * bool(self.sector_id or self.expires_at) + digest_of(secret)


@dataclass(frozen=True)
class _SignIn:
    field: str
    readmissions: int
    expires_at: str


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
        sector_ids: tuple[str, ...] | None = None,
        expires: datetime.datetime | None = None,
    ) -> str:
        """Returns the secret, which cannot be had again."""
        secret = new_secret()
        record = Key(
            name=name,
            role=role,
            precincts=precincts,
            sector_id=sector_id,
            sector_ids=sector_ids,
            created_at=timestamp(self._store.now()),
            expires_at=None if expires is None else timestamp(expires.timestamp()),
        )
        outcome = self._store.run("create_key", digest=record.field_for(secret), key=encode(record).decode())
        if outcome == b"no_sector":
            raise NotFoundError("sector")
        if outcome == b"name_taken":
            raise NameTakenError(name)
        return secret

    def revoke(self, name: str, actor: Actor | None = None) -> bool:
        """Whether there is a key of that name."""
        now = timestamp(self._store.now())
        return bool(self._store.run("revoke_key", name=name, revoked_at=now, **vars(actor or Actor())))

    def readmit(self, person: Key, actor: Actor) -> None:
        self._store.run("readmit", name=person.name, **vars(actor))

    def sign_in(self, subject: str, name: str, rights: Rights, seconds: int, actor: Actor) -> str | None:
        """A secret that lasts so long, for the provider's person `subject`. None if he has been removed."""
        secret, now = new_secret(), self._store.now()
        person = Key(**rights.as_fields(), name=name, created_at=timestamp(now), signs_in=True)
        begun = self._store.run(
            "sign_in",
            field=f"{_SCOPED}person:{digest_of(subject)}",
            person=encode(person).decode(),
            digest=digest_of(secret),
            seconds=seconds,
            expires_at=timestamp(now + seconds),
            **vars(actor),
        )
        return secret if begun else None

    def sign_out(self, secret: str) -> None:
        self._store.run("sign_out", digest=digest_of(secret))

    def find(self, secret: str) -> Key | None:
        """The key, unless it is unknown, revoked or expired."""
        fields = [prefix + digest_of(secret) for prefix in ("", _LIMITED, _SCOPED)]
        stored = next(filter(None, self._store.redis.hmget(key("keys"), fields)), None)
        found = decode(stored, Key) if stored else self._signed_in(secret)
        return found if found and self.works(found) else None

    def _signed_in(self, secret: str) -> Key | None:
        if (stored := self._store.redis.get(key("sign_in", digest_of(secret)))) is None:
            return None
        sign_in = decode(stored, _SignIn)
        person = decode(self._store.redis.hget(key("keys"), sign_in.field), Key)
        is_current = (person.readmissions or 0) == sign_in.readmissions
        return replace(person, expires_at=sign_in.expires_at) if is_current else None

    def mark_seen(self, name: str) -> None:
        self._store.run("mark_seen", name=name)

    def last_seen(self) -> dict[str, str]:
        stored = self._store.redis.hgetall(key("last_seen"))
        return {name.decode(): timestamp(int(at) / 1e6) for name, at in stored.items()}

    def in_force(self) -> list[Key]:
        return list(filter(self.works, self.all()))

    def works(self, found: Key) -> bool:
        expired = found.expires_at and found.expires_at <= timestamp(self._store.now())
        return found.revoked_at is None and not expired

    def ever_created(self) -> bool:
        return bool(self._store.redis.exists(key("keys")))

    def all(self) -> list[Key]:
        """Oldest first, revoked ones too."""
        found = [decode(stored, Key) for stored in self._store.redis.hvals(key("keys"))]
        return sorted(found, key=lambda each: (each.created_at, each.name))


def new_secret() -> str:
    return PREFIX + secrets.token_hex(32)


def digest_of(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
