"""Applies closures to the periods of a ledger."""

import random
import time
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from schemas.game.models import Pair
from schemas.sector.models import Closure, DraftNotice, StoredNight, StoredShift
from worker.equilibrium.model.numeric import Floats
from worker.orders.by_hand import drawn_plan, notice_of, own_lottery
from worker.orders.closed_game import Optimum, solve_closed
from worker.orders.closed_places import ClosedPlaces
from worker.orders.ground import Closed, Ground
from worker.orders.laying import odds_on
from worker.orders.ledger import Ledger
from worker.orders.replacement import Replacement, Situation

SOLVING_SECONDS = 60  # for all of a draft's games and closures
LONGEST_SOLVE_SECONDS = 20
_ROUNDING = 2e-12  # what stored odds may be off by
_ESTIMATED = DraftNotice(
    code="approximate_odds",
    detail="The draws that this could have changed are too many to list, so the new odds are only estimated.",
)


@dataclass(frozen=True)
class _Amendment:
    """Serves every period that has the same lottery and the same closures."""

    replacement: Replacement
    lottery: str
    change: Floats  # in coverage


class Closing:
    def __init__(self, ledger: Ledger, closures: Sequence[Closure], chance: random.Random) -> None:
        self._ledger, self._places, self._chance = ledger, ClosedPlaces(closures), chance
        self._seconds_left: float = SOLVING_SECONDS
        self._amendments: dict[object, _Amendment] = {}
        self.optima: dict[tuple[str, Closed], Optimum | None] = {}
        self.notices: list[DraftNotice] = []

    def closed(self, nights: list[StoredNight]) -> Closed:
        starts = {night.date: night.starts_on for night in nights if self._ledger.is_open(night.date)}
        return self._places.in_period(self._ledger.ground(nights[0].game_id), starts)

    def optimum(self, game_id: str, closed: Closed) -> Optimum | None:
        """None if it could not be solved, or the time for that is spent."""
        if (game_id, closed) not in self.optima:
            ground, started = self._ledger.ground(game_id), time.monotonic()
            seconds = min(ground.game.solver.time_limit_seconds, LONGEST_SOLVE_SECONDS, self._seconds_left)
            self.optima[game_id, closed] = solve_closed(ground, closed, seconds) if seconds > 0 else None
            self._seconds_left -= time.monotonic() - started
        return self.optima[game_id, closed]

    def apply(self, nights: list[StoredNight]) -> None:
        """Even if no shift of the period is hit, others might have been, so its odds change."""
        ledger, ground, closed = self._ledger, self._ledger.ground(nights[0].game_id), self.closed(nights)
        open_nights = [night for night in nights if ledger.is_open(night.date)]
        hit = [shift for night in open_nights for shift in night.shifts if self._places.hits(shift)]
        if not (closed or hit):
            return
        amendment = self._amendment(nights, closed, {shift.id for shift in hit})
        before = nights[0].pairings
        moves = hit or not amendment.replacement.absent.isdisjoint(before)  # its week may have no shift
        plans = {pairing: drawn_plan(ground, nights, pairing) for pairing in before} if moves else None
        matching, gained = amendment.replacement.draw(before, plans) if plans else (before, {})
        for night in nights:
            ledger.change(night.date, lottery=amendment.lottery, pairings=matching)
        for night in open_nights:
            ledger.change(night.date, odds=self._odds_after(night, amendment.change, closed))

        vacated: dict[tuple[Pair | None, bool], list[StoredShift]] = defaultdict(list)
        for shift in hit:
            ledger.remove(shift)
            stays = shift.by_hand or ground.pairing(shift.precincts) in matching
            vacated[shift.precincts if stays else None, shift.by_hand].append(shift)
        stand_ins = [
            (pairing, slot) for pairing in gained if pairing not in before for slot in gained[pairing]
        ]
        self._stand_in(nights, vacated.pop((None, False), []), stand_ins)
        for (pair, by_hand), old in sorted(vacated.items(), key=lambda entry: entry[0][1]):
            pairing = ground.pairing(pair) if pair else None
            if pairing is None:
                self._refill(nights, old, [])
                continue
            slots: Sequence[int] = gained.get(pairing, ())
            if by_hand:
                slots = self._beside(nights, amendment.replacement, pairing, len(old))
            self._refill(nights, old, [(pairing, slot) for slot in slots])

    def _amendment(self, nights: list[StoredNight], closed: Closed, hit: set[str]) -> _Amendment:
        ledger, game_id = self._ledger, nights[0].game_id
        ground = ledger.ground(game_id)
        # Only a period that lies wholly in the past, as history, gets replacements there.
        ahead = [night for night in nights if ledger.now < night.starts_at] or nights
        situation = Situation(
            closed,
            frozenset(day for night in ahead if (day := ground.day(night.date)) is not None),
            _outings(ground, (s for night in nights for s in night.shifts if s.by_hand and s.id not in hit)),
            _outings(ground, (shift for night in nights for shift in ledger.dropped_from(night))),
            frozenset(ground.day(night.date) for night in nights if ledger.is_imminent(night)),
        )
        same = game_id, nights[0].lottery, frozenset(ground.day(night.date) for night in nights), situation
        if same not in self._amendments:
            lottery, optimum = own_lottery(ledger, nights), self.optimum(game_id, closed)
            coverage = lottery.coverage(len(ground.slots))
            aim = coverage if optimum is None else optimum.coverage
            replacement = Replacement(ground, lottery, situation, aim, self._chance)
            change = replacement.coverage - coverage
            change[(coverage > 0) & (replacement.coverage == 0)] = -1  # so that no rounding is left there
            if replacement.estimated and _ESTIMATED not in self.notices:
                self.notices.append(_ESTIMATED)
            self._amendments[same] = _Amendment(replacement, ledger.keep_lottery(replacement.lottery), change)
        return self._amendments[same]

    def _odds_after(self, night: StoredNight, change: Floats, closed: Closed) -> str:
        """By the change, and not from the lottery, which lacks the shifts that were dropped by hand."""
        ledger, ground = self._ledger, self._ledger.ground(night.game_id)
        before, changes = ledger.odds(night.odds), odds_on(ground, change, ground.day(night.date))
        after = {target: before.get(target, 0.0) + share for target, share in changes.items()}
        return ledger.keep_odds(
            {
                target: share
                for target, share in after.items()
                if share > _ROUNDING and ground.slot(target, night.date) not in closed.slots
            }
        )

    def _beside(
        self, nights: list[StoredNight], replacement: Replacement, pairing: int, wanted: int
    ) -> Sequence[int]:
        """Slots for a pair whose shifts were placed by hand, clear of all that its precincts now have."""
        ground = self._ledger.ground(nights[0].game_id)
        pair, own, busy = set(ground.pair(pairing)), [], set()
        for shift in (shift for night in nights for shift in self._ledger.nights[night.date].shifts):
            if (slot := ground.slot(shift.target, shift.date)) is not None and pair & set(shift.precincts):
                if pair == set(shift.precincts):
                    own.append(slot)
                else:
                    busy.add(slot % ground.day_count)
        return replacement.draw_beside(pairing, own, busy, wanted)

    def _stand_in(
        self, nights: list[StoredNight], old: list[StoredShift], gained: list[tuple[int, int]]
    ) -> None:
        self._refill(nights, old, gained)
        if gained:
            for pair in dict.fromkeys(shift.precincts for shift in old):
                date = nights[0].period_start
                detail = f"{pair[0]!r} and {pair[1]!r} cannot go out from {date}, so another pair does."
                self.notices.append(DraftNotice(code="pair_replaced", detail=detail, pairing=pair, date=date))

    def _refill(
        self, nights: list[StoredNight], old: list[StoredShift], gained: list[tuple[int, int]]
    ) -> None:
        """A replacement on the night of a shift that was hit is that shift's, and the rest go in order."""
        ledger, ground = self._ledger, self._ledger.ground(nights[0].game_id)
        night_of = {ground.day(night.date): night for night in nights}
        new = [(night_of[slot % ground.day_count], pairing, slot) for pairing, slot in gained]
        shared = {shift.date for shift in old} & {night.date for night, _, _ in new}
        old = sorted(old, key=lambda shift: (shift.date not in shared, shift.date))
        new.sort(key=lambda entry: (entry[0].date not in shared, entry[0].date))
        for shift, place in zip_longest(old, new):
            if place is None:
                detail = f"No legal shift can replace the one at {shift.target!r} on {shift.starts_on}."
                self.notices.append(notice_of(shift, "shift_lost", detail, ledger.published_id(shift)))
            else:
                night, pairing, slot = place
                pair, target = ground.pair(pairing), ground.slots[slot].target
                ledger.add(
                    ledger.new_shift(night, pair, target, after=shift, by_hand=bool(shift and shift.by_hand))
                )


def _outings(ground: Ground, shifts: Iterable[StoredShift]) -> frozenset[tuple[Pair, int]]:
    slots = ((shift.precincts, ground.slot(shift.target, shift.date)) for shift in shifts)
    return frozenset((pair, slot) for pair, slot in slots if slot is not None)
