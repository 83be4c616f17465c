"""Reports on shifts. A correction adds a version, and no version is ever changed."""

from collections.abc import Iterable, Sequence
from itertools import islice

import msgspec
from msgspec.structs import asdict, replace

from schemas.common import limits
from schemas.common.problem import Fault, InputError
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
            signed, latest, reports = (timestamp(self._store.now()), actor.key_name), dict(before), []
            for account in accounts:
                if report := _next_version(account, latest.get(account.shift_id), *signed):
                    latest[account.shift_id] = report
                    reports.append(report)
            outcome = self._store.run(
                "report",
                {"reports": msgspec.json.Encoder().encode_lines(reports)},
                id=sector_id,
                versions={each.shift_id: 0 for each in accounts}
                | {id: each.newest_version for id, each in before.items()},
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
        return Receipt(
            stored=len(stored),
            corrected=sum(report.version > 1 and not report.differing for report in stored),
            differing=sum(bool(report.differing) for report in stored) or None,
            unchanged=len(accounts) - len(stored),
        )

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
        reports = _DECODER.decode_lines(b"\n".join(filter(None, stored)))
        return [
            each for report in reports for each in (*report.differing[::-1], replace(report, differing=()))
        ]


def _next_version(account: Account, last: Report | None, at: str, by: str | None) -> Report | None:
    """What is to stand for its shift, unless nothing changes."""
    said = asdict(replace(account, seen_version=None))
    newest = last.newest_version if last else 0
    report = Report(**said, version=newest + 1, reported_at=at, reported_by=by)
    if last is None:
        return report

    def repeats(other: Report) -> bool:
        return all(getattr(other, field) == value for field, value in said.items())

    if account.seen_version in (None, newest):
        settles = last.differing and account.seen_version is not None
        return report if settles or not repeats(last) else None
    if any(map(repeats, (last, *last.differing))):
        return None
    if len(last.differing) >= limits.DIFFERING_REPORTS:
        detail = f"This shift has {len(last.differing)} reports that differ, the limit. Say which is right."
        raise InputError("invalid_input", detail, [Fault("/seen_version", detail)])
    return replace(last, differing=(*last.differing, report))
