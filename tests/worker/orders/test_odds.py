"""The odds that nights keep are those with which their shifts are drawn, and lie near the new optimum."""

import json
from collections import Counter
from dataclasses import replace
from math import sqrt

import numpy as np
import pytest
from scipy.optimize import linprog

from benchmarks.amendments import compare, game_of
from schemas.game.models import DAYS
from schemas.sector.models import Closure
from tests.support.drafting import Book, codes, on
from tests.support.sectors import weekly_game
from tests.support.small_games import build, solved, zero_sum
from worker.sampling.lottery import Lottery

STAKES = {"A": 10, "B": 9, "C": 8, "D": 7.5, "E": 7}
ONE_PAIR = build(dict.fromkeys(STAKES, "P"), [("P", "Q")], 1, {t: zero_sum(x) for t, x in STAKES.items()})
RING = build(
    {f"T{j}": f"P{j % 6}" for j in range(9)},
    [(f"P{v}", f"P{(v + step) % 6}") for v in range(6) for step in (1, 2)],
    2,
    {f"T{j}": zero_sum(10 - j / 4) for j in range(9)},
)


def assert_drawn_as_said(book, period):
    """Over periods that are all alike, each slot's count is binomial."""
    expected, counts = Counter(), Counter((s.target, s.date.toordinal() % period) for s in book.shifts())
    for date in book.stored:
        expected.update({(target, date.toordinal() % period): p for target, p in book.odds(date).items()})
    assert counts.keys() <= expected.keys()
    assert sum(expected.values()) > 0
    for slot, mean in expected.items():
        assert abs(counts[slot] - mean) < 4 * sqrt(mean) + 1, slot


def test_with_one_shift_a_pair_the_new_optimum_is_met():
    book = Book(ONE_PAIR)
    book.publish(book.schedule(1))
    book.publish(closures=(Closure(targets=("A",), first_date=on(0), last_date=on(0)),))
    solution, _ = solved(ONE_PAIR | {"rules": [{"type": "forbid", "targets": ["A"]}]})
    optimum = {slot["target"]: slot["probability"] for slot in solution["coverage"] if slot["probability"]}
    assert book.odds(on(0)) == pytest.approx(optimum, abs=0.003)


@pytest.mark.parametrize("method", ["exact", "two_stage"])
def test_free_pairs_are_drawn_as_their_odds_say_after_two_closures(method):
    book, always = Book(RING), {"first_date": on(0), "last_date": on(9999)}
    book.publish(book.schedule(1500, method=method))
    book.publish(closures=(Closure(precincts=("P0",), **always),))
    book.publish(closures=(Closure(targets=("T1", "T2"), **always),))
    assert len(book.shifts()) == 2 * 1500
    assert sum(book.odds(on(0)).values()) == pytest.approx(2)
    assert_drawn_as_said(book, 1)


def test_weeks_with_a_rule_are_drawn_as_their_odds_say_after_two_closures():
    weeks = 300
    book = Book(weekly_game(rules=[{"type": "require", "pairing": ["P0", "P1"], "days": ["fri"]}]))
    book.publish(book.schedule(weeks))
    close_each_week(book, weeks, 2, 6, targets=("T0", "T4"))
    close_each_week(book, weeks, 0, 3, precincts=("P2",))
    assert "T0" not in book.odds(on(2))
    assert_nights_hold(book, 4)
    assert_drawn_as_said(book, 7)


def close_each_week(book, weeks, first, last, **places):
    spans = ({"first_date": on(7 * week + first), "last_date": on(7 * week + last)} for week in range(weeks))
    return book.publish(closures=tuple(Closure(**places, **span) for span in spans))


def assert_nights_hold(book, shifts):
    assert sum(sum(book.odds(on(night)).values()) for night in range(7)) == pytest.approx(shifts)


@pytest.mark.parametrize("spread", [0, 1])
def test_free_pairs_in_weeks_are_drawn_as_their_odds_say_when_a_precinct_is_away(spread):
    book = Book(RING | {"days": list(DAYS)})
    book.publish(book.schedule(500, shift_spread=spread))
    drafts = [
        close_each_week(book, 500, 0, 6, precincts=("P0",)),
        close_each_week(book, 500, 1, 4, targets=("T1", "T2")),
    ]
    assert "approximate_odds" not in codes(drafts[0]) + codes(drafts[1])
    assert not {"T0", "T6"} & book.odds(on(0)).keys()
    assert_nights_hold(book, 2)
    assert abs(len(book.shifts()) - 1000) < 80
    assert_drawn_as_said(book, 7)


def test_replacements_leave_no_pattern_among_the_nights():
    book = Book(weekly_game())
    book.publish(book.schedule(500))
    close_each_week(book, 500, 0, 6, targets=("T0", "T1"))
    nights = [(shift.date - on(0)).days % 7 for shift in book.shifts() if "P0" in shift.precincts]
    seen = Counter(zip(nights[::2], nights[1::2], strict=True))
    assert len(seen) == 21
    assert max(seen.values()) < 2 * 500 / 21


def test_a_pair_with_millions_of_plans_keeps_exact_odds():
    stakes = {f"T{j}": zero_sum(10 + j / 20) for j in range(16)}
    game = build(dict.fromkeys(stakes, "P"), [("P", "Q")], 1, stakes, days=list(DAYS))
    game["pairings"][0]["shifts"] = 5
    book = Book(game)
    book.publish(book.schedule(300, shift_spread=1))
    for post in ("T15", "T14"):
        assert "approximate_odds" not in codes(close_each_week(book, 300, 0, 6, targets=(post,)))
    assert_nights_hold(book, 5)
    assert_drawn_as_said(book, 7)


@pytest.mark.parametrize(
    ("limit", "places"),
    [("lottery.MOST_MATCHINGS", {"precincts": ("P0",)}), ("plans.MOST_PATTERNS", {"targets": ("T0", "T1")})],
)
def test_odds_that_rest_on_a_sample_are_said_to_be_approximate(monkeypatch, limit, places):
    monkeypatch.setattr(f"worker.sampling.{limit}", 1)
    book = Book(RING | {"days": list(DAYS)})
    assert codes(book.publish(book.schedule(20))) == []
    assert codes(close_each_week(book, 20, 0, 6, **places)).count("approximate_odds") == 1
    assert len(book.shifts()) == 40


def test_a_schedule_of_an_earlier_release_is_amended_by_the_lists_that_it_came_from():
    book = Book(weekly_game())
    book.solved = replace(book.solved, strategy=replace(book.solved.strategy, seeded_draws=None))
    assert codes(book.publish(book.schedule(300))) == ["patterned_draw"]
    lottery = Lottery.from_bytes(book.read("lottery", book.stored[on(0)].lottery))
    plans = {
        pairing: [([bundle.slots[0] for bundle in pattern], share) for pattern, share in own.items()]
        for pairing, own in lottery.plans.items()
    }
    assert list(map(len, plans.values())) == [len(each.plans) for each in book.solved.strategy.pairings]
    as_format_2 = json.dumps([list(lottery.matchings.items()), plans]).encode()
    book._made["lottery", book.stored[on(0)].lottery] = as_format_2
    close_each_week(book, 300, 2, 6, targets=("T0", "T4"))
    assert_nights_hold(book, 4)
    assert_drawn_as_said(book, 7)


def test_the_odds_change_even_where_no_shift_was_hit():
    book = Book(ONE_PAIR)
    book.publish(book.schedule(30))
    spared = next(shift for shift in book.shifts() if shift.target != "A")
    before = book.odds(spared.date)
    drafted = book.publish(closures=(Closure(targets=("A",), first_date=spared.date, last_date=spared.date),))
    assert drafted.difference.removed == []
    assert book.odds(spared.date)[spared.target] > before[spared.target] + 0.02


@pytest.mark.parametrize("seed", range(3))
def test_no_odds_of_replacement_within_the_pairs_come_nearer_to_the_new_optimum(seed):
    game = game_of("nights", seed)
    solution, strategy = solved(game)
    post = max(solution["coverage"], key=lambda slot: slot["probability"])["target"]
    targets = [each for each in game["targets"] if each["id"] != post]
    aim, kept = (
        np.array([slot["probability"] for slot in each["coverage"] if slot["target"] != post])
        for each in (solved(game | {"rules": [{"type": "forbid", "targets": [post]}]})[0], solution)
    )
    outings = {tuple(each["precincts"]): each["probability"] for each in solution["pairings"]}
    masses = {
        pair: outings[pair] * sum(p["probability"] for p in each["plans"] if p["shifts"][0]["target"] == post)
        for each in strategy["pairings"]
        for pair in [tuple(each["precincts"])]
    }
    ways = [(pair, target) for pair in masses for target in targets if target["precinct"] in pair]
    gaps = np.hstack([np.eye(len(targets)), -np.eye(len(targets))])
    rows = np.block(
        [
            [np.array([[way[1] == target for way in ways] for target in targets]), gaps],
            [
                np.array([[way[0] == pair for way in ways] for pair in masses]),
                np.zeros((len(masses), gaps.shape[1])),
            ],
        ]
    )
    least = linprog(
        [0] * len(ways) + [1] * gaps.shape[1], A_eq=rows, b_eq=[*(aim - kept), *masses.values()]
    ).fun

    book = Book(game)
    book.publish(book.schedule(1))
    book.publish(closures=(Closure(targets=(post,), first_date=on(0), last_date=on(0)),))
    odds = np.array([book.odds(on(0)).get(target["id"], 0) for target in targets])
    assert abs(odds - aim).sum() == pytest.approx(least, abs=0.01)


@pytest.mark.parametrize(("family", "periods"), [("nights", 1000), ("weeks", 150)])
def test_amended_coverage_is_nearer_to_the_new_optimum_than_uniform_replacement_gets(family, periods):
    found = compare(family, seed=5, periods=periods)
    assert found["amended"] < 0.95 * found["uniform"]
