"""Checks accounts against the orders, and stores them."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice

import msgspec

from schemas.common import limits
from schemas.common.problem import Fault, Flaw, InputError, Notice
from schemas.game.models import Target
from schemas.report.checks import account_flaws, canonical
from schemas.report.models import Account, Receipt
from schemas.sector.ids import date_of
from schemas.sector.models import Standing, StoredShift
from service.backend import sectors
from service.http.access import actor, caller
from service.http.submissions import idempotency
from service.orders.reading import Sight

MINUTE = 1 / 60  # by which hours may have been rounded up

Locator = Callable[[int, Flaw], Fault]
"""Says where in the request a flaw of the account with this index lies."""


def visible_shifts(sector_id: str, shift_ids: Iterable[str]) -> dict[str, StoredShift]:
    """Those in force. A shift that the caller may not see is absent, just as one that never was."""
    sight, revision = Sight(sectors().get(sector_id), sectors().now()), sectors().latest(sector_id)
    nights = sectors().nights(sector_id, filter(None, map(date_of, shift_ids))).values()
    return {shift.id: shift for night in nights for shift in night.in_force(revision) if sight.sees(shift)}


def reportable_targets(standing: Standing) -> list[Target]:
    """For a key with precincts: their posts, and those of the precincts that they may pair with."""
    own = caller().precincts
    near = {precinct for pair in standing.pairs if set(pair) & set(own or ()) for precinct in pair}
    return [each for each in standing.targets if own is None or each.precinct in near]


def store_accounts(
    sector_id: str, accounts: Sequence[Account], locate: Locator, faults_so_far: Sequence[Fault] = ()
) -> Receipt:
    """All or none."""
    shifts = visible_shifts(sector_id, (account.shift_id for account in accounts))
    found = (locate(index, flaw) for index, flaw in _flaws(sector_id, accounts, shifts))
    if faults := [*faults_so_far, *islice(found, limits.FAULTS)]:
        more = f" There are {len(faults):,} faults." if len(faults) > 1 else ""
        raise InputError("invalid_input", f"No report was stored. {faults[0].detail}{more}", faults)
    distinct = list({account.shift_id: canonical(account) for account in accounts}.values())
    receipt = sectors().reports.add(sector_id, distinct, actor(), idempotency(msgspec.json.encode(distinct)))
    return replace(receipt, warnings=_overlong(accounts, shifts, locate))


def _overlong(
    accounts: Sequence[Account], shifts: Mapping[str, StoredShift], locate: Locator
) -> tuple[Notice, ...]:
    long = [i for i, each in enumerate(accounts) if (each.hours or 0) > shifts[each.shift_id].hours + MINUTE]
    if not long:
        return ()
    first = accounts[long[0]]
    detail = (
        f"It has {first.hours:g} hours on post, and the shift has {shifts[first.shift_id].hours:g}. "
        f"It is stored, and counts as the whole shift. Reports like it: {len(long):,}."
    )
    fault = locate(long[0], (("hours",), detail))
    return (Notice(code="hours_over_shift", detail=fault.detail, pointer=fault.pointer, count=len(long)),)


def _flaws(
    sector_id: str, accounts: Sequence[Account], shifts: Mapping[str, StoredShift]
) -> Iterator[tuple[int, Flaw]]:
    standing, now = sectors().standing(sector_id), sectors().now()
    targets, crimes = (
        {each.id for each in reportable_targets(standing)},
        {each.id for each in standing.crimes},
    )
    first: dict[str, Account] = {}
    for index, account in enumerate(accounts):
        shift = shifts.get(account.shift_id)
        earlier = first.setdefault(account.shift_id, account)
        flaws: Iterable[Flaw]
        if shift is None:
            flaws = [(("shift_id",), "No shift in force has this id.")]
        elif earlier is not account and canonical(earlier) != canonical(account):
            flaws = [(("shift_id",), "This shift is reported twice, and differently.")]
        else:
            flaws = account_flaws(
                account,
                ordered_target=shift.target,
                starts_at=shift.starts_at,
                now=now,
                targets=targets,
                crimes=crimes,
            )
        yield from ((index, flaw) for flaw in flaws)
