"""What an amendment gives up: rules, and value."""

import datetime
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from statistics import fmean

import numpy as np

from schemas.game.models import DAYS, Pair, Rule
from schemas.sector.models import Cost, DraftNotice, StoredNight, StoredShift
from schemas.setup.models import month_periods
from worker.equilibrium.model.numeric import Floats
from worker.equilibrium.model.responses import value_of
from worker.orders.closing import Closing
from worker.orders.ledger import Ledger


@dataclass(frozen=True)
class Amended:
    """One period's nights, each with its shifts in force."""

    before: list[StoredNight]
    after: list[StoredNight]


def lost_rules(ledger: Ledger, period: Amended) -> Iterator[DraftNotice]:
    """Those that the period kept before, and keeps no longer."""
    rules, date = ledger.ground(period.after[0].game_id).game.rules, period.after[0].period_start
    before, after = _by_pair(period.before), _by_pair(period.after)
    changed = [pair for pair in {**before, **after} if before[pair] != after[pair]]
    for number, rule in enumerate(rules if changed else (), 1):
        for pair in changed:
            if (
                frozenset(rule.pairing or pair) == pair
                and _holds(rule, before[pair])
                and not _holds(rule, after[pair])
            ):
                yield _rule_notice(number, rule, (before[pair] or after[pair])[0].precincts, date)


def unmet_rules(ledger: Ledger, nights: list[StoredNight]) -> Iterator[DraftNotice]:
    """Of a period that was solved under closures, which may leave no way to meet a `require`."""
    shifts = _by_pair(nights)
    for number, rule in enumerate(ledger.ground(nights[0].game_id).game.rules, 1):
        if rule.pairing and not _holds(rule, shifts[frozenset(rule.pairing)]):
            yield _rule_notice(number, rule, rule.pairing, nights[0].period_start)


def _rule_notice(number: int, rule: Rule, pair: Pair, date: datetime.date) -> DraftNotice:
    said = f"Rule {rule.name!r}" if rule.name else f"Rule {number}"
    detail = f"{said} is not kept by {pair[0]!r} and {pair[1]!r} in the period from {date}."
    return DraftNotice(
        code="rule_lost", detail=detail, pairing=pair, date=date, rule=rule.name or str(number)
    )


def cost_of(ledger: Ledger, closing: Closing, periods: Sequence[Amended]) -> Cost:
    values: dict[object, float] = {}

    def value(game_id: str, coverage: Floats) -> float:
        if (same := (game_id, coverage.tobytes())) not in values:
            values[same] = value_of(ledger.ground(game_id).arrays, coverage)
        return values[same]

    before, after, best = [], [], []
    for period in periods:
        game_id = period.after[0].game_id
        before.append(value(game_id, _known_coverage(ledger, period.before, amended=False)))
        after.append(value(game_id, _known_coverage(ledger, period.after, amended=True)))
        if optimum := closing.optima.get((game_id, closing.closed(period.after))):
            best.append(value(game_id, optimum.coverage))
    return Cost(
        periods=len(periods),
        before=fmean(before),
        after=fmean(after),
        best=fmean(best) if len(best) == len(periods) else None,
    ).over_a_month(month_periods(ledger.ground(periods[0].after[0].game_id).game))


def _known_coverage(ledger: Ledger, nights: list[StoredNight], *, amended: bool) -> Floats:
    """For an attacker who knows of every change made by hand. Other draws' days are as planned."""
    ground = ledger.ground(nights[0].game_id)
    own = {ground.day(night.date) for night in nights}
    coverage = np.zeros(len(ground.slots))
    if not own >= set(range(ground.day_count)):
        coverage[:] = [slot.probability for slot in ledger.archive.solution(nights[0].game_id).coverage]
    for night in nights:
        if (day := ground.day(night.date)) is None:
            continue
        odds = dict(ledger.odds(night.odds))
        odds |= {shift.target: 0.0 for shift in ledger.dropped_from(night, in_this_draft=amended)}
        odds |= {shift.target: 1.0 for shift in night.shifts if shift.by_hand}
        coverage[day :: ground.day_count] = [odds.get(target.id, 0.0) for target in ground.game.targets]
    return coverage


def _by_pair(nights: list[StoredNight]) -> dict[frozenset[str], list[StoredShift]]:
    shifts = defaultdict(list)
    for night in nights:
        for shift in night.shifts:
            shifts[frozenset(shift.precincts)].append(shift)
    return shifts


def _holds(rule: Rule, shifts: list[StoredShift]) -> bool:
    selected = any(
        (rule.targets is None or shift.target in rule.targets)
        and (rule.days is None or DAYS[shift.date.weekday()] in rule.days)
        for shift in shifts
    )
    return selected == (rule.type == "require")
