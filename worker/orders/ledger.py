"""A sector's orders as a draft changes them, and the difference that it makes."""

import datetime
import hashlib
import uuid
from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Literal, Protocol

import msgspec
from msgspec.structs import replace

from schemas.game.models import Game, Pair
from schemas.sector.ids import new_shift_id
from schemas.sector.models import StoredNight, StoredShift
from schemas.solution.models import Solution
from worker.orders.ground import Ground
from worker.sampling.lottery import Lottery

NightOdds = dict[str, float]
Digested = Literal["lottery", "odds"]

SHORT_NOTICE = datetime.timedelta(hours=24)


class Archive(Protocol):
    """What the sector holds."""

    def dates(self, first: datetime.date, last: datetime.date) -> list[datetime.date]: ...
    def nights(self, dates: Iterable[datetime.date]) -> Mapping[datetime.date, StoredNight]: ...
    def read(self, shelf: Digested, name: str) -> bytes: ...
    def game(self, game_id: str) -> Game: ...
    def solution(self, game_id: str) -> Solution: ...


@dataclass(frozen=True, kw_only=True)
class Difference:
    added: list[StoredShift]
    removed: list[StoredShift]
    nights: list[StoredNight]  # to store
    made: dict[tuple[Digested, str], bytes]  # the new lotteries and odds that they name
    publish_by: datetime.datetime | None


class Ledger:
    def __init__(self, archive: Archive, revision: int, now: datetime.datetime) -> None:
        """`revision` is the one that the draft is to be."""
        self.archive, self.revision, self.now = archive, revision, now
        self.stored: dict[datetime.date, StoredNight] = {}
        self.nights: dict[datetime.date, StoredNight] = {}  # each with only its shifts in force
        self.dropped: set[str] = set()
        self._made: dict[tuple[Digested, str], bytes] = {}
        self.ground = cache(lambda game_id: Ground(archive.game(game_id)))
        self.lottery = cache(lambda digest: Lottery.from_bytes(self._read("lottery", digest)))
        self.odds = cache(lambda digest: msgspec.json.decode(self._read("odds", digest), type=NightOdds))

    def open(self, dates: Iterable[datetime.date]) -> None:
        """Fetches those of these nights that have orders."""
        for date, night in self.archive.nights(date for date in dates if date not in self.nights).items():
            self.stored[date] = night
            self.nights[date] = replace(night, shifts=tuple(night.in_force(self.revision - 1)))

    def is_open(self, date: datetime.date) -> bool:
        """Whether its shifts may change. A past night that this draft fills has none that began."""
        night = self.nights[date]
        return night.drawn_in == self.revision or self.now < night.starts_at

    def is_imminent(self, night: StoredNight) -> bool:
        return self.now < night.starts_at < self.now + SHORT_NOTICE

    def period(self, date: datetime.date) -> list[StoredNight]:
        """The nights that were drawn together with this one, and have not been drawn again since."""
        night = self.nights[date]
        length = 7 if self.ground(night.game_id).game.days else 1
        dates = [night.period_start + datetime.timedelta(offset) for offset in range(length)]
        self.open(dates)
        found = filter(None, map(self.nights.get, dates))
        return [
            each
            for each in found
            if (each.drawn_in, each.period_start) == (night.drawn_in, night.period_start)
        ]

    def dropped_from(self, night: StoredNight, *, in_this_draft: bool = True) -> list[StoredShift]:
        """Its drawn shifts that a planner has cancelled or moved away."""
        stored = self.stored.get(night.date)
        if stored is None or night.drawn_in == self.revision:
            return []
        now = (
            each for each in stored.shifts if in_this_draft and each.id in self.dropped and not each.by_hand
        )
        return [*stored.dropped(self.revision), *now]

    def change(self, date: datetime.date, **fields: object) -> None:
        self.nights[date] = replace(self.nights[date], **fields)

    def new_shift(
        self,
        night: StoredNight,
        pair: Pair,
        target: str,
        *,
        after: StoredShift | None = None,
        by_hand: bool = False,
    ) -> StoredShift:
        """`after` is the shift whose place it takes, which may itself be new in this draft."""
        return StoredShift(
            id=new_shift_id(night.date),
            uid=after.uid if after else str(uuid.uuid4()),
            game_id=night.game_id,
            precincts=pair,
            target=target,
            date=night.date,
            starts_at=night.starts_at,
            ends_at=night.ends_at,
            by_hand=by_hand,
            replaces=self.published_id(after) if after else None,
            added_in=self.revision,
        )

    def published_id(self, shift: StoredShift) -> str | None:
        """Its own, or if it is new in this draft, that of the shift whose place it took."""
        return shift.replaces if shift.added_in == self.revision else shift.id

    def add(self, shift: StoredShift) -> None:
        self.change(shift.date, shifts=(*self.nights[shift.date].shifts, shift))

    def remove(self, shift: StoredShift) -> None:
        self.change(
            shift.date, shifts=tuple(each for each in self.nights[shift.date].shifts if each is not shift)
        )

    def keep_lottery(self, lottery: Lottery) -> str:
        return self._keep("lottery", lottery.to_bytes())

    def keep_odds(self, odds: NightOdds) -> str:
        rounded = {
            target: min(round(share, 12), 1.0) for target, share in sorted(odds.items()) if share > 1e-12
        }
        return self._keep("odds", msgspec.json.encode(rounded))

    def difference(self) -> Difference:
        base = self.revision - 1
        now_in_force = [shift for _, night in sorted(self.nights.items()) for shift in night.shifts]
        staying = {shift.id for shift in now_in_force}
        before = [shift for _, night in sorted(self.stored.items()) for shift in night.in_force(base)]
        added, removed = self._linked(
            [shift for shift in now_in_force if shift.added_in > base],
            [shift for shift in before if shift.id not in staying],
        )
        gone = {shift.id for shift in removed}
        new = _grouped(added, lambda shift: shift.date)
        nights = []
        for date, night in sorted(self.nights.items()):
            earlier = self.stored[date].shifts if date in self.stored else ()
            shifts = [
                replace(each, removed_in=self.revision, dropped=each.id in self.dropped)
                if each.id in gone
                else each
                for each in earlier
            ]
            if (whole := replace(night, shifts=(*shifts, *new[date]))) != self.stored.get(date):
                nights.append(whole)
        touched = {shift.date for shift in (*added, *removed)} & self.stored.keys()
        named = {("lottery", night.lottery) for night in nights} | {("odds", night.odds) for night in nights}
        return Difference(
            added=sorted(added, key=StoredShift.order),
            removed=sorted(removed, key=StoredShift.order),
            nights=nights,
            made={name: content for name, content in self._made.items() if name in named},
            publish_by=min(
                (each[date].starts_at for date in touched for each in (self.stored, self.nights)),
                default=None,
            ),
        )

    def _linked(
        self, added: list[StoredShift], removed: list[StoredShift]
    ) -> tuple[list[StoredShift], list[StoredShift]]:
        """A shift drawn again just as it was stays. Others succeed one of their pair's, for calendars."""
        claimed = {shift.replaces for shift in added} | self.dropped
        heirless = {shift.id: shift for shift in removed if shift.id not in claimed}
        loose = [shift for shift in added if shift.replaces is None and not shift.by_hand]
        same = _matched(
            loose, heirless, lambda s: (s.precincts, s.target, s.starts_at, s.ends_at, s.date, s.by_hand)
        )
        loose = [shift for shift in loose if shift.id not in same]
        heirs = _matched(loose, heirless, lambda shift: (shift.precincts, shift.date))
        loose = [shift for shift in loose if shift.id not in heirs]
        heirs |= _matched(loose, heirless, lambda shift: (shift.precincts, shift.date.isocalendar()[:2]))
        unchanged = {shift.id for shift in same.values()}
        linked = [
            replace(shift, uid=heirs[shift.id].uid, replaces=heirs[shift.id].id)
            if shift.id in heirs
            else shift
            for shift in added
            if shift.id not in same
        ]
        return linked, [shift for shift in removed if shift.id not in unchanged]

    def _keep(self, shelf: Digested, content: bytes) -> str:
        digest = hashlib.sha256(content).hexdigest()[:24]
        self._made[shelf, digest] = content
        return digest

    def _read(self, shelf: Digested, digest: str) -> bytes:
        return self._made.get((shelf, digest)) or self.archive.read(shelf, digest)


def _grouped(
    shifts: Iterable[StoredShift], by: Callable[[StoredShift], object]
) -> dict[object, deque[StoredShift]]:
    groups: dict[object, deque[StoredShift]] = defaultdict(deque)
    for shift in shifts:
        groups[by(shift)].append(shift)
    return groups


def _matched(
    new: list[StoredShift], old: dict[str, StoredShift], by: Callable[[StoredShift], object]
) -> dict[str, StoredShift]:
    """For the ids of new shifts, an old one that is alike, which is taken out of `old`."""
    waiting = _grouped(old.values(), by)
    return {shift.id: old.pop(alike.popleft().id) for shift in new if (alike := waiting.get(by(shift)))}
