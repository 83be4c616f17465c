"""Puts a schedule on a sector's calendar, with the odds that it was drawn with."""

import datetime
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache

from msgspec.structs import replace

from schemas.common import limits
from schemas.common.progress import Watcher
from schemas.schedule.dates import period_dates, shift_times
from schemas.schedule.models import Draw, Schedule, draw_warnings, summarize
from schemas.sector.checks import schedule_dates
from schemas.sector.models import DraftNotice, Sector, StoredNight
from schemas.solution.models import Matching, Solution, Strategy
from worker.equilibrium.model.numeric import Floats
from worker.orders.ground import Ground
from worker.orders.ledger import Ledger, NightOdds
from worker.sampling.lottery import Lottery
from worker.sampling.pairs import PairLottery
from worker.sampling.plans import PlanLottery
from worker.sampling.randomness import Randomness
from worker.sampling.two_stage import TwoStage

SAMPLED_MATCHINGS = 2_000


@dataclass(frozen=True, eq=False)
class Chances:
    """What a period was drawn from."""

    lottery: Lottery
    coverage: Floats

    @classmethod
    def of(cls, ground: Ground, strategy: Strategy, draw: Draw, spread: int) -> "Chances":
        proof = Lottery.of(ground.layout, strategy)
        lottery = _of_greatest_entropy(ground, proof, spread) if draw.greatest_entropy else proof
        return cls(lottery, proof.coverage(len(ground.slots)))


def lay_schedule(
    ledger: Ledger, sector: Sector, schedule: Schedule, strategy: Strategy, solved: Mapping[int, Chances]
) -> list[DraftNotice]:
    """It replaces the orders of its dates, but for the nights that have orders and have begun.

    `solved` has the periods, by number, that were drawn under closures, and not from `strategy`.
    """
    ground, summary, draw = ledger.ground(schedule.game_id), summarize(schedule), schedule.draw
    first, last = schedule_dates(schedule)
    ledger.open(ledger.archive.dates(first - datetime.timedelta(1), last + datetime.timedelta(1)))
    usual = cache(lambda: Chances.of(ground, strategy, draw, schedule.options.shift_spread))

    @cache
    def digests(chances: Chances) -> tuple[str, dict[int | None, str]]:
        days = (*range(ground.day_count), None)
        by_day = {day: ledger.keep_odds(odds_on(ground, chances.coverage, day)) for day in days}
        return ledger.keep_lottery(chances.lottery), by_day

    kept = 0
    for number, drawn in enumerate(draw.periods, 1):
        digest, odds = digests(solved.get(number) or usual())
        assignments, dates = [draw.assignments[index] for index in drawn], period_dates(summary, number)
        pairings = tuple(sorted(ground.layout.pairing_index(each.precincts) for each in assignments))
        posts = defaultdict(list)
        for assignment in assignments:
            for slot in assignment.slots:
                posts[slot.day].append((assignment.precincts, slot.target))
        for day, date in dates.items():
            assert date is not None
            starts_at, ends_at = map(sector.local, shift_times(summary, date))
            if date in ledger.nights and min(ledger.nights[date].starts_at, starts_at) <= ledger.now:
                kept += 1
                continue
            night = StoredNight(
                date=date,
                starts_at=starts_at,
                ends_at=ends_at,
                schedule_id=schedule.id,
                game_id=schedule.game_id,
                period_start=min(filter(None, dates.values())),
                drawn_in=ledger.revision,
                lottery=digest,
                pairings=pairings,
                odds=odds[ground.day(date)],
            )
            shifts = tuple(ledger.new_shift(night, pair, target) for pair, target in posts[day])
            ledger.nights[date] = replace(night, shifts=shifts)
    notices = list(_split_weeks(ledger))
    if kept:
        detail = f"{kept:,} of the schedule's nights have begun and had orders, which stay as they are."
        notices.insert(0, DraftNotice(code="begun_nights_kept", detail=detail, count=kept))
    return notices


def _of_greatest_entropy(ground: Ground, proof: Lottery, spread: int) -> Lottery:
    """There is only one, so fitting it again gives that which the schedule was drawn from."""
    plans, sampled_plans = PlanLottery(ground.layout, proof, spread).listed(Randomness(None))
    matchings, sampled_matchings = PairLottery(ground.layout, proof).listed(Randomness(None))
    return Lottery(
        outings=proof.outings,
        matchings=matchings,
        plans=plans,
        spread=spread,
        sampled_matchings=sampled_matchings,
        sampled_plans=sampled_plans,
    )


def odds_on(ground: Ground, coverage: Floats, day: int | None) -> NightOdds:
    if day is None:
        return {}
    shares = coverage[day :: ground.day_count].tolist()
    return {target.id: share for target, share in zip(ground.game.targets, shares, strict=True)}


def two_stage_strategy(ground: Ground, solution: Solution, schedule: Schedule) -> Strategy:
    """The paper's sampling misses the solution's odds, so its own are found by running it."""
    stages, draw = TwoStage(ground.game, solution), schedule.draw
    count = max(1, min(SAMPLED_MATCHINGS, limits.TWO_STAGE_WORK // (10 * ground.game.patrols**2)))
    rows = stages.draw_matchings(count, Randomness(None), Watcher()).tolist()
    seen = Counter(frozenset(stages.pairings[index].precincts for index in row) for row in rows)
    real = draw.periods[:: schedule.options.pairing_periods]
    seen.update(frozenset(draw.assignments[index].precincts for index in period) for period in real)
    total = seen.total()
    return Strategy(
        tuple(Matching(times / total, tuple(pairs)) for pairs, times in seen.items()), stages.pairings
    )


def schedule_notices(schedule: Schedule, sector: Sector) -> Iterator[DraftNotice]:
    options, where = schedule.options, "/schedule_id"
    if options.seed is not None:
        detail = "The schedule was drawn with a seed, so anyone who guesses it can draw the same shifts."
        yield DraftNotice(code="seeded_schedule", detail=detail, pointer=where)
    for notice in draw_warnings(options, schedule.draw):
        yield DraftNotice(code=notice.code, detail=notice.detail, pointer=where)
    if options.method == "two_stage":
        detail = "The schedule was drawn by 'two_stage', so the odds that reviews use are only estimated."
        yield DraftNotice(code="approximate_odds", detail=detail, pointer=where)
    summary, (first, last) = summarize(schedule), schedule_dates(schedule)
    for days in range((last - first).days + 1):
        drawn = shift_times(summary, first + datetime.timedelta(days))[0]
        if (local := sector.local(drawn)).utcoffset() != drawn.utcoffset():
            detail = (
                f"The schedule's hours are those of {options.timezone}, and the sector is in "
                f"{sector.timezone}. A shift drawn for {drawn:%H:%M} on {drawn.date()} starts there at "
                f"{local:%H:%M} on {local.date()}."
            )
            yield DraftNotice(code="other_timezone", detail=detail, pointer=where, starts_at=local)
            break


def _split_weeks(ledger: Ledger) -> Iterator[DraftNotice]:
    """The dates on which the new draw meets an older one inside a week of either."""
    for date, night in sorted(ledger.nights.items()):
        eve = ledger.nights.get(date - datetime.timedelta(1))
        if eve and (eve.drawn_in == ledger.revision) != (night.drawn_in == ledger.revision):
            weekly = ledger.ground(eve.game_id).game.days
            if night.period_start < date or (weekly and (date - eve.period_start).days < 7):
                detail = (
                    f"Two draws meet on {date}, in the middle of a week, "
                    "so that week may not have each pair's number of shifts, or keep the rules."
                )
                yield DraftNotice(code="split_week", detail=detail, date=date)
