from datetime import date

import numpy as np
import pytest

from schemas.common.problem import InputError
from schemas.region.schema import RegionSchema
from tests.support.arrests import at, estimate, incidents, region
from tests.support.worlds import KM, World
from worker.payoffs.learning.catchments import NO_POST, Catchments

PLACE = ("drugs", -18.5, -70.3)
MARCH = {"first_date": date(2024, 3, 1), "last_date": date(2024, 3, 31)}


def test_dates_keep_what_is_known_to_lie_between_them():
    days = ["2024-02-29", "2024-03-01", "2024-03-31", "2024-04-01", "2024-03-01"]
    arrests = incidents(*((*PLACE, day) for day in days), PLACE, ("Robo", -18.5, -70.3, "2020-01-01"))
    arrests.records["exact_day"][4] = False

    def used(**dates):
        result = estimate(region(), arrests, **dates)
        left_out = [notice.count for notice in result.warnings if notice.code == "undated_left_out"]
        return result.incidents_used, left_out, len(result.unmatched_labels)

    assert used() == (6, [], 1)
    assert used(**MARCH) == (3, [1], 0)
    assert used(last_date=date(2024, 3, 30)) == (2, [2], 1)
    assert used(first_date=date(2024, 3, 2)) == (2, [2], 0)


@pytest.mark.parametrize(
    ("row", "cause"), [((*PLACE, "2023-05-06"), "run from 2023-05-06"), (PLACE, "No arrest has a date")]
)
def test_dates_that_leave_nothing_are_an_error_that_says_why(row, cause):
    with pytest.raises(InputError, match=cause) as raised:
        estimate(region(), incidents(row), **MARCH)
    assert raised.value.problem.errors[0].pointer == "/first_date"


def test_a_national_file_says_how_many_lie_near_and_can_be_cut_to_them():
    world = World()
    own, national = [world.inland(150), world.near_posts(world.scattered(), 99)], world.inland(2000)
    national.records["lat"] -= np.linspace(8, 30, 2000)
    whole = world.estimate(*own, national)
    near = whole.nearness
    assert (near.incidents, near.near_region, near.near_posts, whole.incidents_used) == (2249, 249, 99, 2249)
    [notice] = (notice for notice in whole.warnings if notice.code == "distant_incidents")
    assert (notice.count, "249 of the 2,249" in notice.detail) == (249, True)

    kept, alone = world.estimate(*own, national, max_distance_km=near.near_km), world.estimate(*own)
    assert (kept.game, kept.backtest) == (alone.game, alone.backtest)
    assert "distant_incidents" not in [notice.code for notice in (*kept.warnings, *alone.warnings)]


@pytest.mark.parametrize("west", [0, 179.9])
def test_an_incident_counts_for_the_nearest_post_that_reaches_it(west):
    def east(km):
        return (west + km * KM + 180) % 360 - 180

    body = region()
    strip = [
        [east(km), lat] for km, lat in ((99, -0.001), (160, -0.001), (160, 0.001), (99, 0.001), (99, -0.001))
    ]
    body["targets"] = [
        {"id": "short", "visibility_km": 1, "location": at(0, east(0))},
        {"id": "long", "visibility_km": 10, "location": at(0, east(15))},
        {"id": "unknown", "road_km": 1, "location": at(0, east(60))},
        {"id": "strip", "area": {"type": "Polygon", "coordinates": [strip]}, "location": at(0, east(100))},
    ]
    for post in body["targets"]:
        post["precinct"] = "P1"
    expected = {1.9: 0, 2.1: 1, -4: 1, -6: NO_POST, 34: 1, 36: NO_POST, 69: 2, 71: NO_POST, 97: 3, 150: 3}
    arrests = incidents(*(("drugs", 0, east(km)) for km in expected))
    posts, _ = Catchments(RegionSchema().load(body)).locate(arrests.records)
    assert posts.tolist() == list(expected.values())
