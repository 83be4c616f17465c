from dataclasses import replace

import geojson

from service.exports.as_geojson import write_geojson
from service.exports.excerpt import select_shifts
from tests.support.schedules import AWKWARD_NAMES, two_weeks


def features(schedule):
    collection = geojson.loads(b"".join(write_geojson(select_shifts(schedule))))
    assert collection.is_valid
    return collection.features


def test_a_feature_is_a_shift_at_its_post():
    name = " ".join(AWKWARD_NAMES)
    first, *rest = features(two_weeks({"B1": name}))
    assert len(rest) == 5
    assert first.geometry == geojson.Point((-69.5, -19.125))
    assert first.properties == {
        "period": 1,
        "day": "fri",
        "date": "2026-03-06",
        "starts_at": "2026-03-06T22:00:00-03:00",
        "ends_at": "2026-03-07T04:00:00-03:00",
        "precinct_1": "A",
        "precinct_2": "B",
        "target": "B1",
        "target_name": name,
    }


def test_a_post_without_a_location_keeps_its_shifts():
    schedule = two_weeks()
    unlocated = replace(schedule, targets=tuple(replace(each, location=None) for each in schedule.targets))
    assert [feature.geometry for feature in features(unlocated)] == [None] * 6
