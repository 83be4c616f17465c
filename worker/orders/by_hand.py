"""Shifts that a planner cancels, moves or adds. Odds stay as they are: those were drawn, and go unwatched."""

from collections.abc import Iterable

from schemas.sector.checks import named_dates
from schemas.sector.models import DraftNotice, DraftRequest, StoredNight, StoredShift
from worker.orders.ground import Ground
from worker.orders.ledger import Ledger
from worker.sampling.lottery import Lottery, Plan


def change_by_hand(ledger: Ledger, request: DraftRequest) -> list[DraftNotice]:
    shifts = {shift.id: shift for date in named_dates(request) for shift in ledger.nights[date].shifts}
    for shift_id in (*request.cancel, *(move.shift_id for move in request.moves)):
        _drop(ledger, shifts[shift_id])
    placed = []
    for move in request.moves:
        old = shifts[move.shift_id]
        night = ledger.nights[move.date or old.date]
        placed.append(
            ledger.new_shift(night, old.precincts, move.target or old.target, after=old, by_hand=True)
        )
    for addition in request.additions:
        night = ledger.nights[addition.date]
        ground = ledger.ground(night.game_id)
        pair = ground.pair(ground.layout.pairing_index(addition.precincts))
        placed.append(ledger.new_shift(night, pair, addition.target, by_hand=True))
    notices = []
    for new in placed:
        ledger.add(new)
        detail = f"The shift at {new.target!r} on {new.starts_on} was placed by hand, so it is not random."
        notices.append(notice_of(new, "placed_by_hand", detail, new.id))
    return notices


def notice_of(shift: StoredShift, code: str, detail: str, shift_id: str | None) -> DraftNotice:
    return DraftNotice(
        code=code,
        detail=detail,
        pairing=shift.precincts,
        target=shift.target,
        date=shift.starts_on,
        shift_id=shift_id,
    )


def drawn_plan(ground: Ground, nights: Iterable[StoredNight], pairing: int) -> Plan:
    pair = ground.pair(pairing)
    own = (
        shift for night in nights for shift in night.shifts if shift.precincts == pair and not shift.by_hand
    )
    return tuple(sorted(slot for shift in own if (slot := ground.slot(shift.target, shift.date)) is not None))


def own_lottery(ledger: Ledger, nights: list[StoredNight]) -> Lottery:
    """A period's lottery, less the days that belong to another draw."""
    ground, lottery = ledger.ground(nights[0].game_id), ledger.lottery(nights[0].lottery)
    others = set(range(ground.day_count)) - {ground.day(night.date) for night in nights}
    if not others:
        return lottery
    return lottery.without(lambda slot: slot % ground.day_count in others, lottery.plans)


def _drop(ledger: Ledger, shift: StoredShift) -> None:
    """It leaves the lottery too, which must go on holding the real draw for later closures."""
    if not shift.by_hand:
        nights = ledger.period(shift.date)
        ground = ledger.ground(nights[0].game_id)
        pairing, slot = ground.layout.pairing_index(shift.precincts), ground.slot(shift.target, shift.date)
        digest = ledger.keep_lottery(
            own_lottery(ledger, nights).without(lambda each: each == slot, [pairing])
        )
        for night in nights:
            ledger.change(night.date, lottery=digest)
    ledger.remove(shift)
    ledger.dropped.add(shift.id)
