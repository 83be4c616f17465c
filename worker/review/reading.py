"""From a sector's history to its logbook."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from schemas.game.models import DAYS, Game
from schemas.report.models import REASONS, Report
from schemas.sector.models import History, Named, Night, Standing, StoredShift
from schemas.solution.models import Solution
from worker.equilibrium.model.arrays import GameArrays, slots_of
from worker.equilibrium.model.payoff_matrices import PayoffMatrices
from worker.review.logbook import CANCELLED, DONE, MISSED, MOVED, UNREPORTED, GameInForce, Logbook, SlotOdds

SolvedGames = Mapping[str, tuple[Game, Solution]]
"""By their ids."""

_OUTCOMES = {"done": DONE, "moved": MOVED, "missed": MISSED}
_REASONS = {reason: index for index, reason in enumerate((*REASONS, None))}
_ROW = np.dtype(
    [
        *((name, np.intp) for name in ("day", "plan", "post", "outing")),
        ("pair", np.intp, 2),
        *((name, float) for name in ("probability", "outing_probability")),
        *((name, np.intp) for name in ("outcome", "reason", "went")),
        *((name, float) for name in ("went_probability", "share")),
        ("counted", bool),
    ]
)


class _Numbers(dict[Any, int]):
    """Numbers things in the order in which they are first asked for."""

    def __missing__(self, key: Any) -> int:
        self[key] = len(self)
        return self[key]


def read_logbook(
    history: History, nights: Sequence[Night], games: SolvedGames, standing: Standing
) -> Logbook:
    """`nights` are those that have begun, and `games` those that they were drawn from, the earliest first."""
    return _Reader(history, games).read(nights, standing)


class _Reader:
    def __init__(self, history: History, games: SolvedGames) -> None:
        self._history, self._games = history, games
        self._plans = {game_id: index for index, game_id in enumerate(games)}
        self._posts, self._precincts, self._crimes, self._outings = (_Numbers() for _ in range(4))
        for game, _ in reversed(list(games.values())):  # in the order of the latest
            for numbers, things in (
                (self._posts, game.targets),
                (self._precincts, game.precincts),
                (self._crimes, game.attackers),
            ):
                for thing in things:
                    numbers.setdefault(thing.id, len(numbers))
        self._pair_odds = [
            {frozenset(pair.precincts): pair.probability for pair in solution.pairings}
            for _, solution in games.values()
        ]
        self._findings: list[tuple[int, int, int]] = []

    def read(self, nights: Sequence[Night], standing: Standing) -> Logbook:
        rows: list[tuple[Any, ...]] = []
        by_plan = defaultdict(list)
        for night in nights:
            by_plan[self._plan_of(night)].append(night)
            for ordered, shift, in_force in self._shifts(night):
                report = self._history.reports.get(shift.id) if in_force else None
                rows.append((*ordered, *self._report(len(rows), night, shift, report, in_force)))
        table, odds = np.array(rows, _ROW), self._odds(nights)

        # A report can name a post or a crime that the games of these nights lack.
        found = np.zeros((len(rows), len(self._crimes) + 1), np.int64)
        row, crime, count = np.array(self._findings, np.int64).reshape(-1, 3).T
        np.add.at(found, (row, crime), count)
        found[:, -1] = found.sum(axis=1)
        posts = {post.id: post for post in standing.targets}
        precincts = {precinct.id: precinct for precinct in standing.precincts}
        names = {crime.id: crime.name for crime in standing.crimes}
        targets = [posts[post] for post in self._posts]
        precinct_of = np.array([self._precincts[post.precinct] for post in targets], np.intp)
        return Logbook(
            precincts=[precincts[precinct] for precinct in self._precincts],
            targets=targets,
            crimes=[Named(id=crime, name=names.get(crime)) for crime in self._crimes],
            precinct_of=precinct_of,
            plans=[self._plan(game_id, by_plan[index]) for game_id, index in self._plans.items()],
            odds=odds,
            found=found,
            **{name: np.ascontiguousarray(table[name]) for name in _ROW.names or ()},
        )

    def _plan_of(self, night: Night) -> int:
        return self._plans[self._history.sources[night.schedule_id].game_id]

    def _shifts(self, night: Night) -> Iterator[tuple[tuple[Any, ...], StoredShift, bool]]:
        options, plan = self._history.sources[night.schedule_id].options, self._plan_of(night)
        period_days = 7 if self._games[self._history.sources[night.schedule_id].game_id][0].days else 1
        period = (night.period_start - (options.start_date or night.period_start)).days // period_days
        draw = night.schedule_id, period // options.pairing_periods
        day = night.date.toordinal()
        for shifts, in_force in ((night.shifts, True), (night.dropped, False)):
            for shift in shifts:
                pair, probability = frozenset(shift.precincts), night.probability(shift) or 0.0
                ordered = (
                    day,
                    plan,
                    self._posts[shift.target],
                    self._outings[draw, pair],
                    [self._precincts[precinct] for precinct in shift.precincts],
                    probability,
                    min(1.0, self._pair_odds[plan].get(pair, 0.0)),
                )
                yield ordered, shift, in_force

    def _report(
        self, row: int, night: Night, shift: StoredShift, report: Report | None, in_force: bool
    ) -> tuple[Any, ...]:
        if report is None:
            return UNREPORTED if in_force else CANCELLED, _REASONS[None], -1, 0.0, 0.0, False
        outcome, reason = _OUTCOMES[report.outcome], _REASONS[report.reason]
        share = report.hours_within(shift.hours) / shift.hours
        if outcome == MISSED or not share:
            return outcome, reason, -1, 0.0, 0.0, False
        went = report.target or shift.target
        self._findings += [(row, self._crimes[each.crime], each.count) for each in report.findings or ()]
        return (
            outcome,
            reason,
            self._posts[went],
            night.odds.get(went, 0.0),
            share,
            report.findings is not None,
        )

    def _odds(self, nights: Sequence[Night]) -> SlotOdds:
        tables = {id(night.odds): night.odds for night in nights}
        alike = Counter((self._plan_of(night), id(night.odds), night.date.weekday()) for night in nights)
        rows = [
            (plan, self._posts[post], weekday, probability, count)
            for (plan, table, weekday), count in alike.items()
            for post, probability in tables[table].items()
            if probability > 0
        ]
        plan, post, weekday, probability, count = np.array(rows).reshape(-1, 5).T
        return SlotOdds(
            plan.astype(np.intp),
            post.astype(np.intp),
            weekday.astype(np.intp),
            probability,
            count.astype(np.intp),
        )

    def _plan(self, game_id: str, nights: Sequence[Night]) -> GameInForce:
        game, solution = self._games[game_id]
        slots, slot_at = slots_of(game), np.full((len(self._posts), 7), -1)
        for index, slot in enumerate(slots):
            slot_at[self._posts[slot.target], DAYS.index(slot.day) if slot.day else slice(None)] = index
        coverage = {(slot.target, slot.day): slot.probability for slot in solution.coverage}
        gains = PayoffMatrices.of(game).attacker_uncovered.clip(min=0)
        nightly = gains.sum(axis=1, keepdims=True) / len(game.days or (None,))
        return GameInForce(
            game_id=game_id,
            first_day=nights[0].date.toordinal(),
            last_day=nights[-1].date.toordinal(),
            weekday_nights=np.bincount([night.date.weekday() for night in nights], minlength=7),
            shift_spread=max(self._history.sources[each.schedule_id].options.shift_spread for each in nights),
            arrays=GameArrays.of(game),
            slot_at=slot_at,
            coverage=np.array([coverage.get((slot.target, slot.day), 0.0) for slot in slots]),
            crimes=np.array([self._crimes[attacker.id] for attacker in game.attackers]),
            flow_shares=gains / np.where(nightly > 0, nightly, 1),
        )
