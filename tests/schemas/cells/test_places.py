"""Places that cannot be. The arrests here are synthetic."""

import pytest

from schemas.common.problem import InputError
from tests.support.arrests import imported, kept, warned

ARIZONA = "crime;lat;lon\na;31.342;-110.951\na;31.41;-111.2\na;31.523;-111.624\na;31.37;-110.45\n"
UTM = "crime;y;x\na;7956000;361000\na;7957000;365000\n"


def skipped(text, **options):
    return [row.code for row in imported(text, **options).incident_set.skipped]


@pytest.mark.parametrize("place", [
    "-1;-1", "1;1", "0;-110.9", "31.4;0", "90;-120.5", "-90;0", "9.99;9.99", "-9;-99", "31.4;31.4",
    "0.000001;-0.000002", "-9999;-9999", "31.4;-1",
])  # fmt: skip
def test_a_placeholder_is_skipped(place):
    assert skipped(f"{ARIZONA}a;{place}") == ["placeholder_coordinates"]


def test_placeholders_may_outnumber_the_places():
    assert skipped(ARIZONA + "a;-1;-1\n" * 9) == ["placeholder_coordinates"] * 9


@pytest.mark.parametrize("place", ["0;361000", "7956000;0", "-1;-1", "999999;999999"])
def test_a_placeholder_among_metres_is_skipped(place):
    assert skipped(f"{UTM}a;{place}", crs="UTM 19S") == ["placeholder_coordinates"]


@pytest.mark.parametrize(
    "rows", ["a;0.12;-78.4\na;0;-78.45", "a;51.5;-0.1\na;51.48;0", "a;30.1;31.2\na;30.9;30.9", "a;1;1"]
)
def test_the_same_numbers_are_a_place_among_their_neighbours(rows):
    assert skipped(f"crime;lat;lon\n{rows}") == []


def test_a_stray_place_is_accepted_and_named():
    text = ARIZONA + "a;31.4;110.9"
    assert (len(kept(text)), warned(text)["stray_places"].detail[-4:]) == (5, ": 6.")


def test_rows_far_outside_the_area_of_the_crs_are_skipped():
    text = UTM + "a;361000;7956000\na;7956000;3610000"
    assert skipped(text, crs="UTM 19S") == ["outside_crs"] * 2
    assert warned(text, crs="UTM 19S")["outside_crs"].count == 2


def test_a_zone_may_be_used_beyond_its_edge():
    assert kept("crime;y;x\na;5914000;138000", crs="UTM 19S")[0][2] == pytest.approx(-73.06, abs=0.01)


@pytest.mark.parametrize(
    ("row", "crs"),
    [("-2076386.8;-7820416.9", "UTM 19S"), ("7956000;361000", "EPSG:2263"), ("48.85;2.35", "EPSG:4248")],
)
def test_a_crs_that_fits_no_row_is_refused(row, crs):
    with pytest.raises(InputError, match="far outside the area of EPSG") as raised:
        imported(f"crime;y;x\na;{row}", crs=crs)
    assert raised.value.problem.code == "wrong_crs"
