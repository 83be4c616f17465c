import pytest

from schemas.common.problem import InputError
from schemas.game.models import Border, Pairing, Rule
from schemas.schedule.checks import check_options
from schemas.schedule.models import ScheduleOptions


def faults(patrols, shifts=1, rules=(), **options):
    pairings = tuple(Pairing(precincts=(f"A{n}", f"B{n}"), shifts=shifts) for n in range(patrols + 1))
    game = Border(precincts=(), pairings=pairings, patrols=patrols, targets=(), rules=rules)
    try:
        check_options(game, ScheduleOptions(**options))
    except InputError as error:
        return [f"{fault.pointer} {fault.detail}" for fault in error.problem.errors]
    return []


def test_periods_times_shifts_has_a_limit():
    assert faults(100, shifts=4, periods=5000) == []
    (fault,) = faults(100, shifts=4, periods=5001)
    assert fault.startswith("/periods")
    assert "5,000 periods or fewer" in fault


@pytest.mark.parametrize(
    ("game", "reason"), [({"shifts": 2}, "several shifts"), ({"rules": (Rule(type="forbid"),)}, "rules")]
)
def test_two_stage_is_refused_with_the_reason(game, reason):
    assert faults(1, **game) == []
    (fault,) = faults(1, method="two_stage", **game)
    assert fault.startswith("/method")
    assert reason in fault


def test_two_stage_is_limited_by_the_matchings_that_it_draws():
    assert faults(250, method="two_stage", periods=1600, pairing_periods=4) == []
    assert "at most 400 matchings" in faults(250, method="two_stage", periods=401)[0]
