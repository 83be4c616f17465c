"""Ordered against done, patterns in the misses, and the plan's worth."""

import datetime
import json

import numpy as np
import pytest

from schemas.common.documents import encode
from schemas.review.models import MissPattern, Tally
from schemas.review.schema import ReviewSchema
from tests.support.histories import START, WORLDS, Record, World
from worker.review.patterns import find_patterns


def test_every_shift_is_counted_once_and_for_both_its_precincts():
    record = Record([1] * 8, [0.25] * 8)
    for post, outcome, report in [
        (0, "done", {}),
        (0, "done", {"hours": 2, "found": None}),
        (1, "missed", {"reason": "vehicle", "found": None}),
        (1, "missed", {"reason": "vehicle", "found": None}),
        (4, "moved", {"target": "T5", "found": 3}),
        (4, "unreported", {}),
        (6, "cancelled", {}),
        (7, "unreported", {}),
        (7, "unreported", {}),
    ]:
        record.night()
        record.shift(post, outcome, **report)
    review = record.review(now=datetime.datetime(2025, 1, 13, 23, tzinfo=datetime.UTC))
    assert vars(review.shifts) == {
        **{"ordered": 7, "done": 2, "moved": 1, "missed": 2, "unreported": 2},
        **{"shortened": 1, "uncounted": 1, "cancelled": 1, "upcoming": 1},
    }
    assert (review.nights, review.nights_without_orders) == (8, 0)
    first = Tally(ordered=4, done=2, moved=0, missed=2, unreported=0)
    assert [each.shifts for each in review.precincts[:2]] == [first, first]
    assert [each.shifts.ordered for each in review.targets] == [2, 2, 0, 0, 2, 0, 0, 1]
    assert [tuple(vars(each).values()) for each in review.reasons] == [
        ("missed", "vehicle", 2),
        ("moved", None, 1),
    ]
    assert review.targets[1].reasons == review.precincts[1].reasons == review.reasons[:1]
    assert [each.nights_watched for each in review.targets] == pytest.approx([4 / 3, 0, 0, 0, 0, 1, 0, 0])
    assert [(week.first_date.day, week.shifts.ordered, week.found) for week in review.weeks] == [
        (6, 6, 3),
        (13, 1, 0),
    ]


@pytest.mark.parametrize(
    ("now", "code"),
    [(datetime.datetime(2024, 1, 1), "no_orders"), (datetime.datetime(2026, 1, 1), "no_counts")],
)
def test_with_no_reports_nothing_is_estimated(now, code):
    record = Record([1, 1], [0.5, 0.5])
    record.night()
    record.shift(0, "unreported")
    review = record.review(now.replace(tzinfo=datetime.UTC))
    assert (review.crossings, review.findings, review.worth, review.predictability) == ((), (), None, None)
    assert review.warnings[0].code == code


@pytest.mark.parametrize("name", WORLDS)
def test_a_review_is_as_its_schema_describes_it(name):
    shown = json.loads(encode(WORLDS[name].half_year(1)[0].review()))
    assert (
        json.loads(encode(ReviewSchema().load(shown, unknown="raise") | {"as_of": shown["as_of"]})) == shown
    )


def half_year(skips):
    """Three pairs go out every night. `skips(post, weekday)` is the chance of a miss."""
    record, rng = Record([1] * 12, [0.25] * 12), np.random.default_rng(0)
    for night in range(182):
        record.night()
        for post in (rng.integers(4, size=3) + np.array([0, 4, 8])).tolist():
            missed = rng.random() < skips(post, night % 7)
            record.shift(post, "missed" if missed else "done", None if missed else 0)
    return record.review()


@pytest.mark.parametrize(
    ("skips", "expected"),
    [
        (lambda post, day: 0.7 if post == 5 else 0.05, [("T5", None, None)]),
        (lambda post, day: 0.6 if day == 6 else 0.05, [(None, None, "sun")]),
        (lambda post, day: 0.4 if post >= 8 else 0.05, [(None, "P4", None)]),
        (lambda post, day: 1 if (post, day) == (2, 4) else 0.02, [("T2", None, "fri")]),
        (
            lambda post, day: 1 if post == 5 else 0.6 if day == 0 else 0,
            [("T5", None, None), (None, None, "mon")],
        ),
        (lambda post, day: 0.3, []),
        (lambda post, day: 0, []),
        (lambda post, day: 1, []),
    ],
)
def test_a_habit_is_named_once(skips, expected):
    found = half_year(skips).predictability
    assert [(each.target, each.precinct, each.day) for each in found.patterns] == expected
    assert found.predictable == bool(expected)


@pytest.mark.parametrize("world", [World(skew=1, missed=0.1), World(storms=0.1)], ids=["at random", "storms"])
def test_chance_is_seldom_taken_for_a_habit(world):
    assert sum(bool(find_patterns(world.half_year(seed)[0].logbook())) for seed in range(100)) <= 5


@pytest.mark.parametrize("days", [None, ("mon", "tue", "wed", "thu", "fri", "sat", "sun")])
def test_the_worth_of_a_plan_whose_second_post_is_always_skipped(days):
    """Gains of 30 and 20 are guarded 60% and 40% of the time, so either pays 12."""
    record = Record([30, 20], [0.6, 0.4], days=days)
    for night in range(70):
        record.night()
        record.shift(*((1, "missed", None) if night % 5 < 2 else (0,)))
    review = record.review()
    assert review.predictability.patterns == (MissPattern(target="T1", reported=28, away=28),)
    worth = review.worth
    assert (worth.planned, worth.ordered, worth.no_patrols) == pytest.approx((-12, -12, -30))
    assert worth.carried_out == pytest.approx(-20)
    assert worth.if_misses_were_scattered == pytest.approx(-30 * (1 - 0.6 * 0.6))
    assert worth.share_kept == pytest.approx(10 / 18)


def test_luck_of_the_draw_and_silence_cost_nothing_but_short_hours_and_closures_do():
    def worth(shifts, odds=None):
        record = Record([30, 20], [0.6, 0.4])
        for outcome, report in shifts:
            record.night(odds)
            record.shift(0, outcome, **report)
        return record.review().worth

    done, week = ("done", {}), 7
    assert worth([done] * 3).carried_out == pytest.approx(-12)
    silent = worth([done, ("unreported", {})] * week)
    assert (silent.carried_out, silent.if_unreported_were_missed) == pytest.approx((-12, -21))
    assert worth([("done", {"hours": 3})] * week).carried_out == pytest.approx(-21)
    assert worth([done, ("cancelled", {})] * week).carried_out == pytest.approx(-21)
    closed = worth([done] * week, {"T0": 1.0})
    assert (closed.planned, closed.ordered, closed.carried_out) == pytest.approx((-12, -20, -20))
    assert closed.plans[0].first_date == START


def test_a_pair_that_stays_in_leaves_both_its_precincts_open():
    record = Record([1, 1, 1, 10, *[4] * 4], [0.25] * 8, days=None)
    for night in range(56):
        record.night()
        record.shift(night % 4, "missed", None)
        record.shift(4 + night % 4)
    review = record.review()
    assert [each.precinct for each in review.predictability.patterns] == ["P0"]
    assert review.worth.carried_out == pytest.approx(-10)


def test_moved_shifts_guard_where_they_went():
    record = Record([10, 20], [1, 0], days=None)
    for night in range(4):
        record.night()
        record.shift(0, *(["moved"] if night else []), **({"target": "T1"} if night else {}))
    assert record.review().worth.carried_out == pytest.approx(-10 * 0.75)
