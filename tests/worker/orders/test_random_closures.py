"""Random games, closures and changes by hand, checked against the games' JSON by enumeration.

For a longer search: CLOSURE_GAMES=100 pytest tests/worker/orders/test_random_closures.py
"""

import os
import random
from collections import Counter, defaultdict
from itertools import combinations

import pytest

from schemas.common.problem import InputError
from schemas.game.models import DAYS
from schemas.sector.models import Closure, Move
from tests.support.drafting import START, Book, at, on
from tests.support.small_games import averages_game, crossing_rules_game, pairing_game, weekly_game

FAMILIES = {
    "free pairs": pairing_game,
    "weeks": weekly_game,
    "rules": crossing_rules_game,
    "floors": averages_game,
}
PERIODS = 3
GAMES = int(os.environ.get("CLOSURE_GAMES", 7))  # of each family


def books(family, wanted):
    """Those whose games have a legal plan."""
    for seed in range(20 * wanted):
        try:
            book = Book(game := FAMILIES[family](seed), seed)
        except InputError:
            continue
        yield game, book, random.Random(f"{family}/{seed}")
        if (wanted := wanted - 1) == 0:
            return
    raise AssertionError("Too few games have a plan.")


def random_closure(game, nights, rng):
    first = rng.randrange(-1, nights)
    places = {
        kind: tuple(each["id"] for each in rng.sample(game[kind], rng.choice([1, 1, 2])))
        for kind in rng.choice([["targets"], ["targets"], ["precincts"], ["targets", "precincts"]])
    }
    return Closure(first_date=on(first), last_date=on(first + rng.choice([0, 1, 3, nights])), **places)


def is_closed(closures, pair, target, date):
    return any(
        each.first_date <= date <= each.last_date
        and (target in (each.targets or ()) or set(pair) & set(each.precincts or ()))
        for each in closures
    )


def selects(rule, target, date):
    return target in rule.get("targets", [target]) and DAYS[date.weekday()] in rule.get("days", DAYS)


def rules_of(game, kind, pair):
    rules = game.get("rules", [])
    return [r for r in rules if r["type"] == kind and set(r.get("pairing", pair)) == set(pair)]


def is_allowed(game, pair, target, date):
    home = next(each["precinct"] for each in game["targets"] if each["id"] == target)
    return (
        home in pair
        and DAYS[date.weekday()] in game.get("days", DAYS)
        and not any(selects(rule, target, date) for rule in rules_of(game, "forbid", pair))
    )


def fits(game, plan):
    return len({date if "days" in game else target for target, date in plan}) == len(plan)


def merit(game, pair, plan):
    met = sum(any(selects(rule, *slot) for slot in plan) for rule in rules_of(game, "require", pair))
    return len(plan), met


def plans(game, shifts):
    length, found = 7 if "days" in game else 1, defaultdict(list)
    for shift in shifts:
        found[(shift.date - START).days // length, shift.precincts].append((shift.target, shift.date))
    return found


def best_merit(game, book, period, pair, kept, wanted):
    """By listing every way to add up to so many shifts."""
    length = 7 if "days" in game else 1
    free = [
        (target["id"], on(offset))
        for offset in range(period * length, (period + 1) * length)
        for target in game["targets"]
        if at(offset, 22) > book.now
        and is_allowed(game, pair, target["id"], on(offset))
        and not is_closed(book.standing.closures, pair, target["id"], on(offset))
    ]
    ways = (kept + list(more) for size in range(wanted + 1) for more in combinations(free, size))
    return max(merit(game, pair, plan) for plan in ways if fits(game, plan))


def check_what_changed(book, before, drafted, named=()):
    closures, after = book.standing.closures, book.shifts()
    hit = [s for s in before if s.starts_at > book.now and is_closed(closures, s.precincts, s.target, s.date)]
    assert {s.id for s in drafted.difference.removed} == {s.id for s in hit} | set(named)
    assert [s for s in after if s not in drafted.difference.added] == [
        s for s in before if s not in hit and s.id not in named
    ]
    for shift in drafted.difference.added:
        assert shift.starts_at > book.now
        assert not is_closed(closures, shift.precincts, shift.target, shift.date)
        assert shift.by_hand or book.odds(shift.date)[shift.target] > 0
    replaced = [shift.replaces for shift in drafted.difference.added if shift.replaces]
    lost = [warning.shift_id for warning in drafted.warnings if warning.code == "shift_lost"]
    assert {s.id for s in hit} - set(named) <= {*replaced, *lost}
    assert len({*replaced, *lost}) == len(replaced) + len(lost)
    assert len({shift.uid for shift in after}) == len(after)
    assert [shift.id for shift in book.shifts(book.standing.revision - 1)] == [shift.id for shift in before]
    return hit


def check_nobody_is_in_two_places(game, shifts):
    partners = defaultdict(set)
    for shift in shifts:
        for precinct in shift.precincts:
            partners[precinct, shift.date].add(shift.precincts)
    assert all(len(pairs) == 1 for pairs in partners.values())
    assert all(fits(game, plan) for plan in plans(game, shifts).values())


@pytest.mark.parametrize("family", FAMILIES)
def test_closures_change_only_what_they_hit_and_lose_only_what_they_must(family):
    seen = Counter()
    for game, book, rng in books(family, GAMES):
        nights = PERIODS * (7 if "days" in game else 1)
        book.publish(book.schedule(PERIODS))
        for turn in range(3):
            book.now = max(book.now, at(rng.randint(-2, turn * nights // 4), rng.choice([12, 23])))
            before = book.shifts()
            drafted = book.publish(closures=(random_closure(game, nights, rng),))
            hit, after = check_what_changed(book, before, drafted), book.shifts()
            check_nobody_is_in_two_places(game, after)
            assert all(is_allowed(game, s.precincts, s.target, s.date) for s in after)
            old, new, lost_rules = plans(game, before), plans(game, after), 0
            for (period, pair), gone in plans(game, hit).items():
                kept = [slot for slot in old[period, pair] if slot not in gone]
                assert merit(game, pair, new.get((period, pair), [])) == best_merit(
                    game, book, period, pair, kept, len(gone)
                )
                lost_rules += sum(
                    any(selects(rule, *slot) for slot in old[period, pair])
                    and not any(selects(rule, *slot) for slot in new.get((period, pair), []))
                    for rule in rules_of(game, "require", pair)
                )
            assert lost_rules == sum(warning.code == "rule_lost" for warning in drafted.warnings)
            for period in range(PERIODS):
                pairs = [pair for number, pair in new if number == period]
                assert len(pairs) <= game["patrols"]
                assert len({precinct for pair in pairs for precinct in pair}) == 2 * len(pairs)
            seen.update(
                [warning.code for warning in drafted.warnings] + ["added"] * len(drafted.difference.added)
            )

        book.publish(book.schedule(PERIODS))
        ahead = [shift for shift in book.shifts() if shift.starts_at > book.now]
        assert not any(is_closed(book.standing.closures, s.precincts, s.target, s.date) for s in ahead)
    special = {"free pairs": "pair_replaced", "rules": "rule_lost", "floors": "bounds_dropped"}
    assert min(seen["added"], seen["shift_lost"], seen[special.get(family, "added")]) > 0


@pytest.mark.parametrize("family", ["free pairs", "weeks"])
def test_closures_also_hold_among_shifts_that_were_cancelled_and_moved(family):
    moved = 0
    for game, book, rng in books(family, GAMES):
        nights = PERIODS * (7 if "days" in game else 1)
        book.publish(book.schedule(PERIODS))
        for _ in range(4):
            before = book.shifts()
            named = [shift.id for shift in rng.sample(before, min(2, len(before)))]
            request = {"cancel": tuple(named[1:]), "closures": (random_closure(game, nights, rng),)}
            for _ in range(20 if named else 0):
                move = Move(
                    shift_id=named[0],
                    target=rng.choice(game["targets"])["id"],
                    date=on(rng.randrange(nights)),
                )
                try:
                    drafted = book.publish(moves=(move,), **request)
                except InputError:
                    continue
                moved += 1
                check_what_changed(book, before, drafted, named)
                check_nobody_is_in_two_places(game, book.shifts())
                break
    assert moved > GAMES
