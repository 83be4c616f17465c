"""Reports on shifts. A correction adds a version, and no version is ever changed."""

from collections.abc import Iterable, Sequence
from itertools import islice

import msgspec

from schemas.report.models import Account, Receipt, Report
from worker.jobs.audit import Actor
from worker.jobs.catalog import SECTORS
from worker.jobs.errors import KeyReusedError, NotFoundError
from worker.jobs.intake import Idempotency
from worker.jobs.store import Store, key
from worker.logs import timestamp

_FIELDS_AT_ONCE = 10_000
_DECODER = msgspec.json.Decoder(Report)


class Reports:
    def __init__(self, store: Store) -> None:
        self._store = store

    def add(
        self,
        sector_id: str,
        accounts: Sequence[Account],
        actor: Actor,
        idempotency: Idempotency | None = None,
    ) -> Receipt:
        """All or none. An account that equals its shift's latest adds nothing; nor does a retry."""
        stamp = {"reported_at": timestamp(self._store.now())}
        if actor.key_name is not None:
            stamp["reported_by"] = actor.key_name
        outcome, stored, corrected = self._store.run(
            "report",
            {"accounts": msgspec.json.Encoder().encode_lines(accounts)},
            id=sector_id,
            stamp=msgspec.json.encode(stamp)[1:-1].decode(),
            idempotency=idempotency and idempotency.key,
            fingerprint=idempotency and idempotency.fingerprint,
            **vars(actor),
        )
        if outcome == b"no_sector":
            raise NotFoundError(SECTORS.noun)
        if outcome == b"key_reused":
            raise KeyReusedError
        return Receipt(stored=stored, corrected=corrected, unchanged=len(accounts) - stored)

    def latest(self, sector_id: str, shift_ids: Iterable[str]) -> dict[str, Report]:
        waiting, found = iter(shift_ids), dict[str, Report]()
        while some := list(islice(waiting, _FIELDS_AT_ONCE)):
            # One string: parsing a reply for each of them would take most of the time.
            lines = self._store.run("read_reports", id=sector_id, shift_ids=some)
            found |= {report.shift_id: report for report in _DECODER.decode_lines(lines)}
        return found

    def versions(self, sector_id: str, shift_id: str) -> list[Report]:
        """Newest first."""
        stored = self._store.redis.hmget(key("reports", sector_id), shift_id, f"earlier:{shift_id}")
        return _DECODER.decode_lines(b"\n".join(filter(None, stored)))
