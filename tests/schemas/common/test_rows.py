"""A list that is read by columns gives what it gives row by row, errors included."""

import random

import pytest
from marshmallow import ValidationError, fields

from schemas.common.base import Items, Rows
from schemas.game.schema import AttackerSchema, GameSchema

LISTS = {
    name: field
    for schema in (GameSchema(), AttackerSchema())
    for name, field in schema.fields.items()
    if isinstance(field, Rows)
}
PLACE = {"lat": -18, "lon": -69.5}
PAYOFFS = {"defender_covered": 0, "defender_uncovered": -4.5, "attacker_covered": -1, "attacker_uncovered": 4}
FULL_ROWS = {
    "precincts": {"id": "P1", "name": "North", "location": PLACE, "min_duty": 0, "max_duty": 0.5},
    "pairings": {"precincts": ["P1", "P2"], "shifts": 2.0, "fixed": True},
    "targets": {
        "id": "T",
        "precinct": "P",
        "name": "",
        "location": PLACE,
        "min_coverage": 1,
        "directions": "4x4",
    },
    "payoffs": {"target": "T1", "day": "mon", **PAYOFFS},
}
ODD_VALUES = [None, True, "", "1", "tue", "\ud800", "x" * 999, 1, 0.25, -0.0, -2, 1e300, 10**400, [], {}]
ODD_VALUES += [float("nan"), float("inf")]


def outcome(field, rows):
    try:
        return repr(field.deserialize(rows))  # so that 1 is not 1.0
    except ValidationError as error:
        return error.messages


@pytest.mark.parametrize("name", LISTS)
def test_columns_and_rows_agree(name):
    by_columns, full, rng = LISTS[name], FULL_ROWS[name], random.Random(name)
    by_rows = Items(fields.Nested(by_columns.inner.nested), by_columns.least, by_columns.most)
    assert full.keys() == by_columns.inner.schema.fields.keys()
    changed = [full | {key: value} for key in [*full, "unknown"] for value in ODD_VALUES]
    lacking = [{key: value for key, value in full.items() if key != gone} for gone in full]
    for odd in [full, *changed, *lacking, *ODD_VALUES]:
        rows = rng.sample([full, full, odd], 3)
        assert outcome(by_columns, rows) == outcome(by_rows, rows), odd


@pytest.mark.parametrize("name", LISTS)
def test_no_such_list_has_a_check_that_columns_would_skip(name):
    hooks = LISTS[name].inner.schema._hooks
    assert [hook[0] for listed in hooks.values() for hook in listed] == ["build"]
