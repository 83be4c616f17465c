from datetime import date

import numpy as np
import pytest
from scipy.stats import binomtest

from schemas.cells.dates import UNDATED
from schemas.game.models import Location
from worker.incidents.records import RECORD, Incidents
from worker.review.comparison import Periods, compare

DAY = date(2025, 7, 1).toordinal()
PERIODS = Periods(range(DAY - 181, DAY), range(DAY, DAY + 184))


def arrests(days, label="Goods", lat=-18.0, exact=True):
    records = np.zeros(len(days), RECORD)
    records["lat"], records["lon"], records["day"], records["exact_day"] = lat, -69, days, exact
    return Incidents((label,), records)


def compared(*sets, periods=PERIODS):
    labels = {"goods": ["goods"], "drugs": ["drugs", "Tráfico"]}
    comparison, notices = compare(sets, periods, labels, [Location(-18, -69)], 500)
    return comparison, {notice.code: notice.count for notice in notices}


def test_a_steady_fall_has_the_exact_interval_and_always_the_warning():
    comparison, notices = compared(arrests([*PERIODS.before, *PERIODS.before, *PERIODS.after]))
    (change,) = comparison.crimes
    exact = binomtest(184, 184 + 362).proportion_ci()
    assert (change.ratio, change.before.days, change.after.incidents) == (pytest.approx(0.5), 181, 184)
    assert (change.low, change.high) == pytest.approx([end / (1 - end) * 181 / 184 for end in exact])
    assert notices == {"not_cause": None}


@pytest.mark.parametrize(
    ("nightly", "shape"), [(0.05, 1e6), (3, 1e6), (3, 1)], ids=["few", "many", "in waves"]
)
def test_the_interval_holds_the_true_change(nightly, shape):
    rng, days, held = np.random.default_rng(0), np.arange(DAY - 181, DAY + 184), []
    for _ in range(200):
        waves = rng.gamma(shape, 1 / shape, 53).repeat(7)[: len(days)]
        counts = rng.poisson(nightly * waves * np.where(days < DAY, 1, 0.7))
        change = compared(arrests([DAY - 400, *days.repeat(counts), DAY + 400]))[0].all_crimes
        held.append(change.low <= 0.7 <= (change.high or np.inf))
    assert np.mean(held) >= 0.9


def test_days_that_no_file_spans_are_not_days_without_arrests():
    goods, drugs = arrests(range(DAY - 50, DAY + 20)), arrests(range(DAY - 10, DAY + 100), "TRAFICO")
    comparison, _ = compared(goods, drugs)
    changes = [*comparison.crimes, comparison.all_crimes]
    assert [(each.before.days, each.after.days) for each in changes] == [(50, 20), (10, 100), (10, 20)]
    assert [each.ratio for each in changes] == pytest.approx([1, 1, 1])


def test_what_is_left_out_is_counted():
    days = range(DAY - 30, DAY + 30)
    sets = [
        arrests(days),
        arrests(days[40:]),
        arrests(days[:3], "theft"),
        arrests(days[:4], lat=40),
        arrests([UNDATED]),
    ]
    comparison, notices = compared(*sets)
    assert comparison.all_crimes.ratio == pytest.approx(1)
    assert notices == {
        "not_cause": None,
        "repeated_incidents": 20,
        "unmatched_labels": 3,
        "far_incidents": 4,
        "undated_incidents": 1,
    }


def test_an_arrest_with_only_a_month_is_spread_over_it():
    july = arrests([DAY] * 31, exact=False)
    change = compared(july, periods=Periods(range(DAY, DAY + 10), range(DAY + 10, DAY + 99)))[0].all_crimes
    assert (change.before.incidents, change.after.incidents, change.after.days) == (10, 21, 21)


def test_with_none_before_there_is_no_ratio_and_with_none_after_it_is_0():
    rise = compared(arrests([DAY - 999, *range(DAY, DAY + 184, 5)]))[0].all_crimes
    fall = compared(arrests([*range(DAY - 181, DAY, 5), DAY + 999]))[0].all_crimes
    assert (rise.ratio, rise.high, fall.ratio, fall.low) == (None, None, 0, 0)
    assert rise.low > 1 > fall.high


@pytest.mark.parametrize("days", [range(DAY - 30, DAY), range(DAY + 500, DAY + 600), [UNDATED]])
def test_files_that_miss_a_period_compare_nothing(days):
    comparison, notices = compared(arrests(days))
    assert (comparison.crimes, comparison.all_crimes) == ((), None)
    assert "nothing_to_compare" in notices
