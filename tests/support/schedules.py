"""Games with a given strategy, and schedules drawn from them, without a solver."""

import datetime
from collections import defaultdict

from schemas.game.models import DAYS, Game, Location, Pairing, Precinct, Target
from schemas.schedule.models import Schedule, ScheduleOptions
from schemas.solution.models import (
    Matching,
    PairingProbability,
    PairPlan,
    PairPlans,
    Slot,
    SlotCoverage,
    Solution,
    Strategy,
)
from tests.support.games import random_game
from worker.sampling.schedule import draw_schedule

AWKWARD_NAMES = [
    "=1+1",
    "+56 58",
    "-2",
    "@SUM(A1)",
    " =1+1",
    "'quoted",
    "{=1+1}",
    'Chungará, "alto"; ñandú',
    "two\nlines",
    "bell\x07 escape\x1b[31m nul\x00",
    "Ruta\\Norte\\n",
    "<r><t>x</t></r>",
    "_x0041_",
    "[bold]red[/] :smile:",
    "á" * 300,
]


def solved(matchings, plans, *, days=None, fixed=(), names=None, idle=()):
    """A game, its solution and its strategy.

    `matchings` maps "AB CD" to its probability, and `plans` maps "AB" to {"A1:mon B1:tue": probability}.
    A target lies in the precinct of its first letter. `idle` lists targets that no plan has.
    """
    names = names or {}
    strategy = Strategy(
        tuple(Matching(share, tuple(map(tuple, pairs.split()))) for pairs, share in matchings.items()),
        tuple(
            PairPlans(tuple(pair), tuple(PairPlan(share, _slots(plan)) for plan, share in options.items()))
            for pair, options in plans.items()
        ),
    )
    chosen, coverage = defaultdict(float), defaultdict(float)
    for matching in strategy.matchings:
        for pair in matching.pairings:
            chosen[pair] += matching.probability
    for pair in strategy.pairings:
        for plan in pair.plans:
            for slot in plan.shifts:
                coverage[slot] += chosen[pair.precincts] * plan.probability
    targets = sorted({slot.target for slot in coverage} | set(idle))
    game = Game(
        name=names.get("game"),
        precincts=tuple(Precinct(id=each, name=names.get(each)) for each in sorted(set("".join(plans)))),
        pairings=tuple(
            Pairing(
                precincts=pair.precincts,
                shifts=len(pair.plans[0].shifts),
                fixed="".join(pair.precincts) in fixed,
            )
            for pair in strategy.pairings
        ),
        patrols=len(strategy.matchings[0].pairings),
        targets=tuple(
            Target(id=each, precinct=each[0], name=names.get(each), location=Location(-18.125 - index, -69.5))
            for index, each in enumerate(targets)
        ),
        days=days,
        attackers=(),
    )
    solution = Solution(
        game_id="game",
        status="optimal",
        defender_value=0,
        bound=0,
        worst_case_value=0,
        coverage=tuple(
            SlotCoverage(target=target, day=day, probability=coverage[Slot(target, day)])
            for target in targets
            for day in days or [None]
        ),
        pairings=tuple(
            PairingProbability(precincts=pair.precincts, probability=chosen[pair.precincts])
            for pair in game.pairings
        ),
        attacks=(),
    )
    return game, solution, strategy


def _slots(plan):
    return tuple(Slot(*slot.split(":")) for slot in plan.split())


def stored(game, solution, strategy, **options):
    options = ScheduleOptions(**{"seed": 987654321} | options)
    return Schedule(
        id="schedule",
        game_id="game",
        created_at=datetime.datetime(2026, 1, 2, 3, 4, 5, tzinfo=datetime.UTC),
        name=game.name,
        days=game.days,
        precincts=game.precincts,
        targets=game.targets,
        options=options,
        draw=draw_schedule(game, solution, strategy, options),
    )


def two_weeks(names=None, **options):
    """From Wednesday 4 March 2026. A and B guard A1 on Monday and B1 on Friday; C and D, C1 on Sunday."""
    plans = {"AB": {"A1:mon B1:fri": 1}, "CD": {"C1:sun": 1}}
    dated = {"periods": 2, "start_date": datetime.date(2026, 3, 4), "timezone": "America/Santiago"}
    return stored(*solved({"AB CD": 1}, plans, days=DAYS, names=names, idle=["D1"]), **dated | options)


def weekly_game(**changes):
    """A request in which A and B guard two nights, never Sunday, and C and D one."""
    gains = {"A1": 9, "B1": 7, "C1": 8, "D1": 5}
    payoffs = [
        {
            "target": target,
            "defender_covered": 0,
            "defender_uncovered": -gain,
            "attacker_covered": -1,
            "attacker_uncovered": gain,
        }
        for target, gain in gains.items()
    ]
    return {
        "name": "Frontera",
        "precincts": [{"id": each, "name": f"Retén {each}"} for each in "ABCD"],
        "pairings": [{"precincts": ["A", "B"], "shifts": 2, "fixed": True}, {"precincts": ["D", "C"]}],
        "patrols": 2,
        "targets": [{"id": each, "precinct": each[0], "name": f"Paso {each}"} for each in gains],
        "days": ["fri", "sat", "sun"],
        "rules": [{"type": "forbid", "pairing": ["A", "B"], "days": ["sun"]}],
        "attackers": [{"id": "drugs", "probability": 1, "payoffs": payoffs}],
    } | changes


def slow_game():
    """A request whose solve lasts until it is cancelled."""
    return random_game("uniform", 60, 15, attackers=6) | {"solver": {"formulation": "bp", "gap": 0}}
