from math import isfinite, log

import pytest

from schemas.schedule.models import Distance, ScheduleOptions
from tests.support.schedules import solved
from worker.sampling.accuracy import distance
from worker.sampling.schedule import draw_schedule


def test_one_period_is_measured_for_slots_and_for_pairings():
    plans = {pair: {f"{pair[0]}1": 0.5, f"{pair[0]}2": 0.5} for pair in ("AB", "CD", "EF", "GH")}
    accuracy = draw_schedule(*solved({"AB CD": 0.5, "EF GH": 0.5}, plans), ScheduleOptions()).accuracy
    assert accuracy.slots == Distance(0.75, pytest.approx(log(4)))
    assert accuracy.pairings == Distance(0.5, pytest.approx(log(2)))


def test_the_divergence_is_of_the_frequencies_from_the_probabilities():
    found = distance({"a": 1.0, "b": 1.0}, {"a": 0.4, "b": 0.8, "c": 0.8})
    assert found == Distance(0.8, pytest.approx(0.5 * log(0.5 / 0.2) + 0.5 * log(0.5 / 0.4)))


def test_a_slot_drawn_against_a_probability_of_zero_leaves_the_distance_finite():
    found = distance({"a": 1.0}, {"a": 0.0, "b": 1.0})
    assert isfinite(found.kl_distance)
    assert found.kl_distance > 10
