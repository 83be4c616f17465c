import pytest

from schemas.solution.models import Matching, PairPlan, PairPlans, Slot, Strategy
from tests.support.small_games import as_game, build, zero_sum
from worker.verification import Referee, WrongAnswerError

HOMES = {"ford": "A", "pass": "B", "road": "C"}
GAME = build(
    HOMES, ["AB", "BC", "CD", "DE"], 2, dict.fromkeys(HOMES, zero_sum(1)), days=["mon", "tue", "wed"]
)
GAME["pairings"][0] |= {"fixed": True, "shifts": 2}
GAME["rules"] = [
    {"type": "forbid", "days": ["wed"]},
    {"type": "require", "pairing": ["B", "A"], "targets": ["ford"]},
]


def strategy(pairs=("AB", "CD"), shifts=("ford mon", "pass tue"), share=1.0):
    first = (PairPlan(share, tuple(Slot(*shift.split()) for shift in shifts)),)
    second = (PairPlan(0.25, (Slot("road", "mon"),)), PairPlan(0.75, (Slot("road", "tue"),)))
    plans = (PairPlans(tuple(pair), first if pair == "AB" else second) for pair in pairs)
    return Strategy((Matching(1.0, tuple(map(tuple, pairs))),), tuple(plans))


def test_a_legal_strategy_yields_its_coverage():
    coverage, outings = Referee(as_game(GAME)).played(strategy())
    assert coverage.tolist() == [1, 0, 0, 0, 1, 0, 0.25, 0.75, 0]
    assert outings == {("A", "B"): 1, ("C", "D"): 1}


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"pairs": ["AB"]}, "wrong_number_of_patrols"),
        ({"pairs": ["AB", "BC"]}, "precinct_in_two_pairs"),
        ({"pairs": ["BC", "DE"]}, "fixed_pair_missing"),
        ({"pairs": ["AB", "CE"]}, "pairing_not_allowed"),
        ({"shifts": ["ford mon"]}, "wrong_number_of_shifts"),
        ({"shifts": ["ford mon", "road tue"]}, "target_out_of_reach"),
        ({"shifts": ["ford mon", "pass mon"]}, "two_shifts_at_once"),
        ({"shifts": ["ford mon", "pass wed"]}, "rule_broken"),
        ({"shifts": ["pass mon", "pass tue"]}, "rule_broken"),
        ({"share": 0.999}, "distribution"),
    ],
)
def test_an_illegal_strategy_is_never_passed(change, fault):
    with pytest.raises(WrongAnswerError, match=fault):
        Referee(as_game(GAME)).played(strategy(**change))
