"""Invitations. Only a digest of each code is stored, as with keys."""

import secrets

from schemas.access.models import Invitation, Rights
from schemas.common import limits
from schemas.common.documents import decode, encode
from schemas.common.problem import InputError
from worker.logs import timestamp
from worker.store.audit import Actor
from worker.store.errors import NotFoundError
from worker.store.keys import Key, Keys, digest_of, new_secret
from worker.store.store import Store, key

CODE_BYTES = 16  # too many to guess, and few enough for a QR code that prints small


class Invitations:
    def __init__(self, store: Store) -> None:
        self._store = store

    def create(self, name: str, rights: Rights, seconds: float, actor: Actor) -> tuple[Invitation, str]:
        """With its code, which cannot be had again."""
        code, now = secrets.token_urlsafe(CODE_BYTES), self._store.now()
        invitation = Invitation(
            **rights.as_fields(),
            id=digest_of(code),
            name=name,
            invited_by=actor.key_name or "",
            created_at=timestamp(now),
            expires_at=timestamp(now + seconds),
        )
        given = {"digest": invitation.id, "invitation": encode(invitation).decode()}
        outcome = self._store.run("invite", most=limits.INVITATIONS, **given, **vars(actor))
        if outcome == b"no_sector":
            raise NotFoundError("sector")
        if outcome == b"too_many":
            detail = f"{limits.INVITATIONS:,} invitations are waiting, which is the limit. Withdraw some."
            raise InputError("too_many_invitations", detail)
        return invitation, code

    def waiting(self) -> list[Invitation]:
        """Newest first. Those of an admin who has been removed are void."""
        admins, now = {each.name for each in Keys(self._store).in_force()}, timestamp(self._store.now())
        stored = (decode(each, Invitation) for each in self._store.redis.hvals(key("invitations")))
        valid = (
            each
            for each in stored
            if now < each.expires_at and not each.revoked_at and each.invited_by in admins
        )
        return sorted(valid, key=lambda each: each.created_at, reverse=True)

    def withdraw(self, invitation: Invitation, actor: Actor) -> None:
        self._store.run("withdraw", digest=invitation.id, **vars(actor))

    def redeem(self, code: str, actor: Actor) -> tuple[str, str] | None:
        """The new key and its name. None unless the code is one that waits."""
        stored = self._store.redis.hget(key("invitations"), digest_of(code))
        if stored is None or (invitation := decode(stored, Invitation)) not in self.waiting():
            return None
        secret = new_secret()
        record = Key(**invitation.as_fields(), name=invitation.name, created_at=timestamp(self._store.now()))
        name = self._store.run(
            "redeem",
            digest=invitation.id,
            invitation=stored.decode(),
            field=record.field_for(secret),
            key=encode(record).decode(),
            **vars(actor),
        )
        return (secret, name.decode()) if name else None
