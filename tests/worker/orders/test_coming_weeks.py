"""Weeks that are solved under their closures, against games in which those were written as rules."""

import random
from collections import Counter

import pytest

from schemas.common.problem import InputError
from schemas.sector.models import Addition, Closure, Move, PlanRequest, Sector
from schemas.setup.models import Drawing
from tests.support.drafting import Book, at, codes, on
from tests.support.sectors import weekly_game
from tests.support.small_games import as_game
from worker.orders.coming_weeks import plan_options

PAIRS = [
    {"precincts": [f"P{one}", f"P{other}"], "shifts": 2} for one, other in ((0, 1), (1, 2), (2, 3), (0, 3))
]


def closure(first, last, **places):
    return Closure(first_date=on(first), last_date=on(last), **places)


def free_game(seed, **changes):
    game, chance = weekly_game(pairings=PAIRS, patrols=1) | changes, random.Random(seed)
    for payoff in game["attackers"][0]["payoffs"]:
        stake = chance.uniform(9, 10)
        payoff.update(defender_uncovered=-stake, attacker_uncovered=stake)
    return {name: value for name, value in game.items() if value is not None}


@pytest.mark.parametrize("seed", range(6))
def test_each_week_has_the_odds_and_the_value_of_its_own_game(seed):
    chance = random.Random(seed)
    away, post = f"P{chance.randrange(4)}", f"T{chance.randrange(8)}"
    book = Book(free_game(seed), seed)
    book.publish(closures=(closure(7, 13, precincts=(away,)), closure(7, 9, targets=(post,))))
    drafted = book.publish_plan(3)

    rules = [{"type": "forbid", "targets": [post], "days": ["mon", "tue", "wed"]}]
    written = Book(free_game(seed, pairings=[p for p in PAIRS if away not in p["precincts"]], rules=rules))
    assert (drafted.cost.periods, drafted.cost.month_periods) == (1, 4)
    assert drafted.cost.month_after == pytest.approx((3 * drafted.cost.before + drafted.cost.after) / 4)
    assert drafted.cost.after == pytest.approx(written.solved.solution.defender_value, rel=2e-4)
    assert codes(drafted) == []
    assert len(book.shifts()) == 3 * 2
    assert not any(
        each.bars(s.precincts, s.target, s.date) for each in book.standing.closures for s in book.shifts()
    )
    assert sum(share for night in range(7, 14) for share in book.odds(on(night)).values()) == pytest.approx(2)
    assert post not in book.odds(on(8))
    usual = {
        slot.target: slot.probability
        for slot in book.solved.solution.coverage
        if slot.day == "mon" and slot.probability
    }
    assert book.odds(on(0)) == book.odds(on(14)) == pytest.approx(usual)


def test_shifts_come_with_the_odds_that_are_recorded_also_after_a_further_closure():
    book, weeks = Book(free_game(1)), 300
    book.publish(closures=(closure(0, 7 * weeks, precincts=("P0",)),))
    book.publish_plan(weeks)
    for closures in ((), (closure(0, 7 * weeks, targets=("T4",)),)):
        book.publish(closures=closures)
        seen = Counter(shift.target for shift in book.shifts())
        odds = sum((Counter(book.odds(on(night))) for night in range(7)), Counter())
        assert seen.keys() <= odds.keys()
        assert all(
            abs(seen[post] - weeks * share) < 5 * (weeks * share) ** 0.5 + 1 for post, share in odds.items()
        )


@pytest.mark.parametrize("days", [{}, {"days": None}])
def test_nobody_goes_out_while_the_whole_sector_is_closed(days):
    book = Book(free_game(0, **days))
    holiday = closure(7, 15, whole_sector=True)
    book.publish(closures=(holiday,))
    book.publish_plan(21 if days else 3)
    assert book.shifts()
    assert not any(holiday.covers(shift.date) for shift in book.shifts())
    assert book.odds(on(10)) == {}

    book.publish(closures=(closure(0, 20, targets=("T1",)), closure(17, 17, whole_sector=True)))
    assert not any(shift.date == on(17) or holiday.covers(shift.date) for shift in book.shifts())


def test_lifting_a_closure_offers_to_redraw_the_nights_that_leave_a_days_notice():
    book = Book(free_game(0, days=None))
    book.publish(book.schedule(10))
    book.now = at(0)
    book.publish(closures=(closure(0, 5, precincts=("P1",)),))
    lifting = book.draft(lift=(book.standing.closures[0].id,))
    assert lifting.redraw == PlanRequest(first_date=on(1), last_date=on(5))


def test_a_closure_that_an_amendment_patches_badly_offers_a_redraw():
    game = free_game(0, days=None, pairings=[p | {"shifts": 1} for p in PAIRS])
    for payoff in game["attackers"][0]["payoffs"]:
        stake = {"T0": 10, "T4": 10}.get(payoff["target"], 1)
        payoff.update(
            defender_uncovered=-stake * (1 if payoff["target"] == "T0" else 10), attacker_uncovered=stake
        )
    book = Book(game)
    book.publish(book.schedule(5))
    drafts = [
        book.draft(closures=(closure(1, 3, **places),))
        for places in ({"targets": ("T4",)}, {"precincts": ("P0",)}, {"targets": ("T0",)})
    ]
    for drafted in drafts:
        gain = (drafted.cost.best - drafted.cost.after) / abs(drafted.cost.after)
        assert drafted.redraw == (PlanRequest(first_date=on(1), last_date=on(3)) if gain > 0.05 else None)
    assert any(drafted.redraw for drafted in drafts)


@pytest.mark.parametrize(
    ("now", "orders_end", "first"),
    [(at(0, 21), None, 0), (at(0, 22), None, 1), (at(0), on(-9), 0), (at(0), on(0), 1), (at(0), on(9), 10)],
)
def test_a_plan_starts_with_the_first_night_that_has_no_orders_and_has_not_begun(now, orders_end, first):
    options = plan_options(
        PlanRequest(), Drawing(), as_game(weekly_game()), Sector(id="s", timezone="UTC"), orders_end, now
    )
    assert (options.start_date, options.periods) == (on(first), 4)


def test_an_extra_shift_is_added_and_two_nights_are_swapped_in_one_draft():
    book = Book(weekly_game())
    book.publish(book.schedule(1))
    one, other = (shift for shift in book.shifts() if shift.precincts == ("P0", "P1"))
    free = next(on(night) for night in range(7) if on(night) not in (one.date, other.date))
    odds = book.odds(free)
    swap = Move(shift_id=one.id, date=other.date), Move(shift_id=other.id, date=one.date)
    drafted = book.publish(moves=swap, additions=(Addition(precincts=("P1", "P0"), target="T2", date=free),))
    placed = {
        (shift.precincts, shift.target, shift.date, shift.replaces) for shift in drafted.difference.added
    }
    pair = one.precincts
    assert placed == {
        (pair, one.target, other.date, one.id),
        (pair, other.target, one.date, other.id),
        (pair, "T2", free, None),
    }
    assert (codes(drafted), book.odds(free)) == (["placed_by_hand"] * 3, odds)
    assert codes(book.draft(book.schedule(1))) == ["hand_shift_withdrawn"] * 3


def test_an_extra_shift_of_a_pair_that_was_not_drawn_survives_a_closure_of_its_post():
    book = Book(free_game(2))
    book.publish(book.schedule(1))
    busy = set(book.shifts()[0].precincts)
    pair = next(tuple(each["precincts"]) for each in PAIRS if busy.isdisjoint(each["precincts"]))
    post = f"T{2 * int(pair[0][1])}"
    book.publish(additions=(Addition(precincts=pair, target=post, date=on(3)),))
    [heir] = book.publish(closures=(closure(0, 6, targets=(post,)),)).difference.added
    assert (heir.precincts, heir.by_hand, heir.target != post) == (pair, True, True)


@pytest.mark.parametrize(
    ("change", "where", "said"),
    [
        ({"precincts": ("P1", "P2")}, "/precincts", "not one of the pairings"),
        ({"target": "T7"}, "/target", "not of this pair"),
        ({"target": "T1"}, "", "A closure keeps"),
        ({"date": on(9)}, "/date", "no orders"),
        ({"date": on(0)}, "/date", "has begun"),
        ({"target": "T2"}, "", "already has a shift"),
    ],
)
def test_an_extra_shift_that_cannot_be_is_refused(change, where, said):
    book = Book(weekly_game(rules=[{"type": "forbid", "days": ["sun"]}]))
    book.publish(book.schedule(1), closures=(closure(6, 6, targets=("T1",)),))
    book.now, fine = at(1), {"precincts": ("P0", "P1"), "target": "T0", "date": on(6)}
    with pytest.raises(InputError) as refusal:
        book.draft(additions=(Addition(**fine), Addition(**fine | change)))
    [fault] = refusal.value.problem.errors
    assert (fault.pointer, said in fault.detail) == (f"/additions/1{where}", True)


def test_a_rule_that_the_closures_leave_no_way_to_keep_is_told():
    book = Book(
        weekly_game(rules=[{"type": "require", "pairing": ["P0", "P1"], "days": ["fri"], "name": "Market"}])
    )
    book.publish(closures=(closure(11, 11, whole_sector=True),))
    [warning] = book.publish_plan(3).warnings
    assert (warning.code, warning.rule, warning.date) == ("rule_lost", "Market", on(7))
    assert len(book.shifts()) == 3 * 4
