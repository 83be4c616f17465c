"""Reports on shifts. A correction adds a version, and no version is ever changed."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice

import msgspec
from msgspec.structs import asdict

from schemas.report.models import Account, Receipt, Report
from worker.logs import timestamp
from worker.store.audit import Actor
from worker.store.errors import KeyReusedError, NotFoundError
from worker.store.idempotency import Idempotency
from worker.store.kinds import SECTORS
from worker.store.store import Store, key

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
        while True:  # until no other report of these shifts comes between reading and writing
            before = self.latest(sector_id, dict.fromkeys(account.shift_id for account in accounts))
            reports = list(_next_versions(accounts, before, timestamp(self._store.now()), actor.key_name))
            outcome = self._store.run(
                "report",
                {"reports": msgspec.json.Encoder().encode_lines(reports)},
                id=sector_id,
                versions={each.shift_id: 0 for each in accounts}
                | {id: each.version for id, each in before.items()},
                idempotency=idempotency and idempotency.key,
                fingerprint=idempotency and idempotency.fingerprint,
                **vars(actor),
            )
            if outcome != b"overtaken":
                break
        if outcome == b"no_sector":
            raise NotFoundError(SECTORS.noun)
        if outcome == b"key_reused":
            raise KeyReusedError
        stored = reports if outcome == b"stored" else []
        corrected = sum(report.version > 1 for report in stored)
        return Receipt(stored=len(stored), corrected=corrected, unchanged=len(accounts) - len(stored))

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


def _next_versions(
    accounts: Iterable[Account], before: Mapping[str, Report], at: str, by: str | None
) -> Iterator[Report]:
    latest = dict(before)
    for account in accounts:
        said, last = asdict(account), latest.get(account.shift_id)
        if last is None or any(getattr(last, field) != value for field, value in said.items()):
            version = last.version + 1 if last else 1
            latest[account.shift_id] = report = Report(
                **said, version=version, reported_at=at, reported_by=by
            )
            yield report
