import io
import json
import zipfile
from datetime import date

import pytest

from schemas.common.problem import InputError
from schemas.schedule.schema import ScheduleSchema
from service.exports.as_csv import write_csv
from service.exports.as_geojson import write_geojson
from service.exports.as_ics import write_ics
from service.exports.as_json import write_json
from service.exports.as_xlsx import write_xlsx
from service.exports.excerpt import select_shifts
from tests.support.schedules import two_weeks

WRITERS = [write_json, write_csv, write_xlsx, write_ics, write_geojson]


def as_json(schedule, *filters):
    return json.loads(b"".join(write_json(select_shifts(schedule, *filters))))


def all_text(write, excerpt):
    content = b"".join(write(excerpt))
    if write is write_xlsx:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            content = b"".join(map(archive.read, archive.namelist()))
    return content.decode().replace("\r\n ", "")


def test_the_json_is_as_documented():
    shown = as_json(two_weeks({"A": "Putre"}))
    assert ScheduleSchema().validate(shown) == {}
    assert shown.keys() == ScheduleSchema().fields.keys() - {"name"}
    assert shown["precincts"] == [{"id": "A", "name": "Putre"}, {"id": "B"}, {"id": "C"}, {"id": "D"}]
    assert shown["targets"][0] == {"id": "A1", "precinct": "A", "location": {"lat": -18.125, "lon": -69.5}}
    friday, monday = shown["periods"][1]["patrols"][0]["shifts"]
    assert friday["date"] == "2026-03-13"
    assert monday == {
        "target": "A1",
        "day": "mon",
        "date": "2026-03-16",
        "starts_at": "2026-03-16T22:00:00-03:00",
        "ends_at": "2026-03-17T04:00:00-03:00",
    }


def test_without_a_start_date_shifts_have_no_times():
    patrol = {"precincts": ["C", "D"], "shifts": [{"target": "C1", "day": "sun"}]}
    assert as_json(two_weeks(start_date=None), {"D"})["periods"][1] == {"number": 2, "patrols": [patrol]}


@pytest.mark.parametrize(
    ("precincts", "first", "last", "expected"),
    [
        (None, None, None, "1:B1 1:A1 1:C1 2:B1 2:A1 2:C1"),
        ({"B"}, None, None, "1:B1 1:A1 2:B1 2:A1"),
        ({"A", "D"}, date(2026, 3, 9), date(2026, 3, 15), "1:A1 2:B1 2:C1"),
        (None, date(2026, 3, 16), date.max, "2:A1"),
        (None, date.min, date(2026, 3, 6), "1:B1"),
        (None, date(2026, 3, 7), date(2026, 3, 7), ""),
        (set(), None, None, ""),
    ],
)
def test_filters_keep_the_shifts_asked_for_and_only_their_places(precincts, first, last, expected):
    excerpt = select_shifts(two_weeks(), precincts, first, last)
    duties = list(excerpt.duties())
    assert " ".join(f"{duty.period}:{duty.target.id}" for duty in duties) == expected
    assert excerpt.shift_count == len(duties)
    assert excerpt.targets.keys() == {duty.target.id for duty in duties}
    assert excerpt.precincts.keys() == {each.id for duty in duties for each in duty.precincts}


@pytest.mark.parametrize("write", WRITERS)
def test_a_precinct_learns_nothing_of_other_pairs(write):
    schedule = two_weeks({"A1": "Own post", "C1": "Secret post", "D1": "Secret idle", "C": "Secret precinct"})
    assert "Secret post" in all_text(write, select_shifts(schedule))
    own = all_text(write, select_shifts(schedule, {"A"}))
    assert "Own post" in own
    for secret in ("Secret", "-20.125", "-21.125", "987654321", "accuracy"):
        assert secret not in own
    assert "Own post" not in all_text(write, select_shifts(schedule, set()))


def test_a_schedule_without_dates_cannot_be_filtered_by_date():
    with pytest.raises(InputError, match="start_date"):
        select_shifts(two_weeks(start_date=None), last_date=date(2026, 3, 4))


@pytest.mark.parametrize("write", [write_xlsx, write_ics])
def test_a_document_past_the_limit_is_refused_before_it_is_begun(write, monkeypatch):
    monkeypatch.setattr("schemas.common.limits.DOCUMENT_SHIFTS", 4)
    with pytest.raises(InputError, match="6 shifts; the limit is 4"):
        write(select_shifts(two_weeks()))
    assert b"".join(write(select_shifts(two_weeks(), {"A"})))


def test_the_longest_schedule_from_the_last_date_has_its_dates():
    schedule = two_weeks(periods=10_000, start_date=date(2999, 12, 31))
    assert as_json(schedule, None, date(3191, 8, 20))["periods"][-1]["number"] == 10_000
