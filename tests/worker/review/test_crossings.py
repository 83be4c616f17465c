import itertools

import numpy as np
import pytest
from scipy.stats import chi2

from tests.support.drafting import Book
from tests.support.histories import WORLDS, Record
from tests.support.lookout import nights_of
from tests.support.sectors import weekly_game
from worker.review.crossings import estimate_crossings
from worker.review.findings import finding_rates


@pytest.mark.parametrize("world", WORLDS.values(), ids=WORLDS)
def test_the_intervals_hold_the_truth_in_nine_of_ten_half_years(world):
    held, rates_held = [], []
    for seed in range(200):
        record, crossings, rates = world.half_year(seed)
        logbook = record.logbook()
        found = estimate_crossings(logbook)
        held.append(bool(found) and found[0].low <= crossings.sum() <= found[0].high)
        rates_held += [
            rate.low <= rates[int(rate.target[1:])] <= rate.high for rate in finding_rates(logbook)
        ]
    assert np.mean(held) >= 0.9
    assert np.mean(rates_held) >= 0.9


@pytest.mark.parametrize("spread", [0, 2])
def test_they_hold_for_weeks_as_ronda_draws_them(spread):
    game, rng, held = weekly_game(), np.random.default_rng(0), []
    book = Book(game)
    odds = [slot.probability for slot in book.solved.solution.coverage[::7]]
    weeks = nights_of(game, book.schedule(100 * 26, shift_spread=spread).draw)
    for half_year in weeks.transpose(0, 2, 1).reshape(100, 26 * 7, 8):
        record, crossings = Record([1] * 8, odds), rng.poisson(np.linspace(0.2, 2, 8), half_year.shape)
        for guarded, tonight in zip(half_year, crossings.tolist(), strict=True):
            record.night()
            for post in np.flatnonzero(guarded).tolist():
                record.shift(post, found=tonight[post])
        found = estimate_crossings(record.logbook())[0]
        held.append(found.low <= crossings.sum() <= found.high)
    assert np.mean(held) >= 0.9


def test_the_interval_is_no_wider_than_its_theory():
    """260 shifts see about 130 crossings, so each side is near 1.96 / sqrt(130), or 17%."""
    record, crossings, _ = WORLDS["even"].half_year(0)
    found = estimate_crossings(record.logbook())[0]
    assert 0.3 < (found.high - found.low) / crossings.sum() < 0.5


def test_over_every_possible_draw_the_mean_is_the_truth():
    odds, crossings = [0.6, 0.3, 0.1], [[1, 0, 4], [2, 5, 0], [0, 1, 3]]
    mean = 0
    for draw in itertools.product(range(3), repeat=3):
        record = Record([1, 1, 1], odds)
        for tonight, post in zip(crossings, draw, strict=True):
            record.night()
            record.shift(post, found=tonight[post])
        mean += np.prod([odds[post] for post in draw]) * estimate_crossings(record.logbook())[0].value
    assert mean == pytest.approx(np.sum(crossings))


def nights(*shifts, odds=(0.5, 0.5)):
    record = Record([1] * len(odds), odds)
    for post, *report in shifts:
        record.night()
        record.shift(post, *report[:2], **dict(*report[2:]))
    return record


@pytest.mark.parametrize("silent", [("unreported",), ("missed", None), ("cancelled",), ("done", None)])
def test_a_shift_that_counted_nothing_is_not_one_that_saw_nothing(silent):
    def review(second):
        return nights((0, "done", 6), (0, *second)).review()

    assert (review(("done", 0)).all_crossings.value, review(("done", 0)).findings[0].value) == (12, 3)
    assert (review(silent).all_crossings.value, review(silent).findings[0].value) == (24, 6)


def test_a_post_that_never_reports_is_taken_to_be_like_the_others_but_not_for_the_lower_end():
    silent, empty = (
        nights((0, "done", 6), (1, *other)).review().all_crossings for other in (["unreported"], ["done", 0])
    )
    assert (silent.value, empty.value) == (24, 12)
    assert silent.low == empty.low


def test_half_a_shift_stands_for_twice_as_much():
    review = nights((0, "done", 3, {"hours": 3})).review()
    assert (review.all_crossings.value, review.findings[0].value, review.findings[0].nights) == (12, 6, 0.5)


@pytest.mark.parametrize("chosen", [(0, "moved", 5, {"target": "T1"}), (1, "done", 5, {"by_hand": True})])
def test_what_is_found_by_choice_is_met_and_is_not_scaled_up(chosen):
    review = nights((0, "done", 10), chosen).review()
    assert review.all_crossings.value == (40 if "moved" in chosen else 20)
    assert review.all_crossings.met == 15
    assert [(rate.target, rate.found) for rate in review.findings] == [("T0", 10), ("T1", 5)]


def test_a_night_has_the_probability_that_it_was_really_drawn_with():
    record = nights((0, "done", 1))
    record.night({"T0": 1.0})  # T1 was closed
    record.shift(0, found=7)
    review = record.review()
    assert review.all_crossings.value == 2 + 7
    assert [(each.target, each.nights, each.days) for each in review.never_drawn] == [("T1", 1, ("tue",))]


def test_a_post_of_probability_0_is_named_and_left_out_even_if_somebody_went():
    review = nights((0, "done", 2), (0, "moved", 9, {"target": "T1"}), odds=(1, 0, 0)).review()
    assert (review.all_crossings.value, review.all_crossings.met) == (4, 2)
    assert [(each.target, each.nights) for each in review.never_drawn] == [("T1", 2), ("T2", 2)]
    assert review.unwatched == ("T2",)
    assert {notice.code: notice.count for notice in review.warnings}["never_drawn"] == 4


def test_watching_everything_leaves_no_doubt():
    found = nights((0, "done", 2), (0, "done", 5), odds=(1,)).review().all_crossings
    assert (found.low, found.value, found.high, found.share_met.low) == (7, 7, 7, 1)


def test_seeing_nothing_does_not_show_that_nothing_crossed():
    found = nights(*[(0, "done", 0)] * 50, odds=(0.25, 0.25)).review().all_crossings
    assert (found.low, found.value, found.share_met) == (0, 0, None)
    assert found.high == pytest.approx(3 * chi2.ppf(0.975, 2) / 2)


def test_a_vanishing_probability_does_not_make_the_interval_absurd():
    found = nights(*[(0, "done", 2)] * 10, odds=(1, 1e-12)).review().all_crossings
    assert (found.value, found.high) == (20, pytest.approx(20 + 10 * 2))


def test_rates_have_garwoods_interval_and_stand_beside_what_the_plan_assumed():
    record = Record([3, 1], [0.5, 0.5])
    for post in (0, 1, 1, 0, 1, 1):
        record.night()
        record.shift(post, found=2 * post)
    quiet, busy = record.review().findings
    assert (quiet.value, quiet.low, quiet.high) == (0, 0, pytest.approx(chi2.ppf(0.975, 2) / 4))
    assert (busy.low, busy.high) == pytest.approx((chi2.ppf(0.025, 16) / 8, chi2.ppf(0.975, 18) / 8))
    assert (quiet.expected, busy.expected) == pytest.approx((2.4, 0.8))  # 8 findings, as 3 to 1 a night
