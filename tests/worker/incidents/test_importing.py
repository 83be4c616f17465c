import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from schemas.common import limits
from schemas.common.documents import encode
from schemas.common.problem import InputError
from schemas.incidents.models import Bounds, CrimeCount
from tests.support.arrests import imported, incidents, scattered
from worker.incidents.map_points import map_points


def test_every_row_is_accepted_or_listed_under_the_number_that_a_spreadsheet_shows():
    text = 'Title\n\nnote,crime,lat,lon\n"two\nlines",a,-18,-70\n,a,,\n\n,,-18,-70\n,b,-19,-69\nTotal,3\n'
    result = imported(text).incident_set
    assert (result.rows_read, result.rows_accepted, result.rows_skipped) == (5, 2, 3)
    assert [(row.row, row.code) for row in result.skipped] == [
        (5, "no_coordinates"),
        (7, "no_crime"),
        (9, "no_coordinates"),
    ]
    assert result.bounds == Bounds(south=-19, west=-70, north=-18, east=-69)


def test_skipped_rows_beyond_the_list_are_still_numbered(monkeypatch):
    monkeypatch.setattr(limits, "SKIPPED_LISTED", 2)
    result = imported("crime,lat,lon\na,1,1\n" + "a,,\n" * 4)
    assert len(result.incident_set.skipped) == 2
    assert [reason.count for reason in result.incident_set.skip_reasons] == [4]
    assert [reason.rows for reason in result.skipped.reasons] == [(3, 4, 5, 6)]


def test_labels_that_differ_in_case_accents_or_spaces_are_one():
    labels = [
        "TRAFICO DE DROGAS",
        "Tráfico de drogas",
        "Tra\u0301fico  de drogas",
        "traficodedrogas",
        "Art. 4.1",
    ]
    text = "crime;lat;lon\n" + "".join(f"{label};1;1\n" for label in [*labels, "Art. 41"])
    assert imported(text).incident_set.counts == (
        CrimeCount("Tráfico de drogas", 4),
        CrimeCount("Art. 4.1", 1),
        CrimeCount("Art. 41", 1),
    )


def test_a_file_with_no_usable_row_says_why():
    with pytest.raises(InputError, match=r"out of range\. Rows: 2, 3\."):
        imported("crime,lat,lon\na,100,1\na,120,1")


CELLS = st.text("0123456789" * 3 + " -+.,:/°'()NSEWOdmsTe\u0663\u00b2", max_size=16)


@settings(max_examples=200, deadline=None, derandomize=True, database=None)
@given(
    rows=st.lists(st.tuples(CELLS, CELLS, CELLS), max_size=8),
    columns=st.sampled_from([{}, {"location_column": "lat"}]),
)
def test_no_cell_can_lose_a_row_or_fail_the_file(rows, columns):
    text = "crime;lat;lon;date\na;-18, -70;;\na;-18;-70;\n" + "".join(f"a;{';'.join(row)}\n" for row in rows)
    result = imported(text, date_column="date", crs="UTM 19S", **columns).incident_set
    assert result.rows_accepted + len(result.skipped) == result.rows_read == len(rows) + 2
    assert -90 <= result.bounds.south <= result.bounds.north <= 90
    assert encode(result)


@pytest.mark.parametrize("most", [5000, 100])
def test_map_points_are_bounded_and_lose_no_arrest(most):
    rows = scattered(3000)
    points = map_points(incidents(*rows), most)
    count = sum(len(crime.lat) for crime in points.crimes)
    assert count == 3000 if most > 3000 else most / 5 < count <= most
    for crime in points.crimes:
        own = np.array([row[1:] for row in rows if row[0] == crime.crime])
        assert sum(crime.incidents) == len(own)
        centre = np.average([crime.lat, crime.lon], axis=1, weights=crime.incidents)
        assert centre == pytest.approx(own.mean(axis=0), abs=1e-5)
