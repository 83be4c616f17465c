"""A file's dates as a whole. The arrests here are synthetic."""

import msgspec
import pytest

from schemas.incidents.extract import Extract
from tests.support.arrests import extract, kept, warned


def table(*cells, header="date"):
    return f"crime;lat;lon;{header}\n" + "".join(f"a;-18;-70;{cell}\n" for cell in cells)


def dates(text, **options):
    return [row[3] if row[3:] else None for row in kept(text, **options)]


@pytest.mark.parametrize(("header", "cell"), [
    ("date", "2024/03/15 01:30:00+00"), ("date", "2024-03-15T01:30:00.000Z"), ("date", "20240315T013000Z"),
    ("date", "2024-03-15 01:30 UTC"), ("date", "03/15/2024 01:30:00 AM +0000"), ("date", "1710466200"),
    ("date", "1710466200000"), ("date", "Fri, 15 Mar 2024 01:30:00 GMT"), ("date_utc", "2024-03-15 01:30"),
    ("date;time", "2024-03-15;01:30:00Z"), ("Fecha;Hora (UTC)", "15/03/2024;1:30"),
    ("date", "2024-03-15T01:30:00+00:00"),
])  # fmt: skip
def test_a_time_in_utc_takes_a_zone_and_warns_without_one(header, cell):
    text = table(cell, header=header)
    assert (dates(text), list(warned(text))) == (["2024-03-15"], ["utc_times"])
    assert dates(text, timezone="America/Santiago") == ["2024-03-14"]
    assert warned(text, timezone="America/Santiago") == {}


def test_the_zone_follows_its_summer_time_and_can_be_ahead():
    text = table("2024-01-15T03:30Z", "2024-07-15T03:30Z", "2024-07-15T23:30-02:00")
    assert dates(text, timezone="America/Santiago") == ["2024-01-15", "2024-07-14", "2024-07-15"]
    assert dates(text, timezone="Asia/Kolkata") == ["2024-01-15", "2024-07-15", "2024-07-16"]


@pytest.mark.parametrize(
    "cell", ["2024-03-15 01:30", "2024/03/15 00:00:00+00", "2024-03-15T23:30-03:00", "2024-03-15 22:00-23:00"]
)
def test_a_local_time_or_a_plain_date_is_not_moved(cell):
    assert (dates(table(cell), timezone="America/Santiago"), warned(table(cell))) == (["2024-03-15"], {})


@pytest.mark.parametrize("form", ["24-{}-{}", "24/{}/{} 22:15", "24.{}.{}"])
def test_a_short_year_comes_first_where_the_column_says_so(form):
    days = [("03", "05"), ("03", "22"), ("04", "19")]
    text = table(*(form.format(*day) for day in days))
    assert dates(text) == [f"2024-{month}-{day}" for month, day in days]
    assert "5 March 2024" in warned(text)["two_digit_years"].detail


def test_a_short_year_that_plainly_comes_last_is_no_doubt():
    text = table("05-03-24", "22-03-24", "19-04-24")
    assert (dates(text), warned(text)) == (["2024-03-05", "2024-03-22", "2024-04-19"], {})


def test_one_short_date_is_in_doubt_until_its_order_is_given():
    text = table("24-03-05")
    assert (dates(text), list(warned(text))) == (["2005-03-24"], ["two_digit_years"])
    assert (dates(text, date_order="year_first"), warned(text, date_order="year_first")) == (
        ["2024-03-05"],
        {},
    )
    assert warned(text, date_order="day_first") == {}


def test_the_start_of_unix_time_is_no_date():
    text = table("2024-03-15", "2024-03-16", "1970-01-01")
    assert (dates(text)[2], warned(text)["unreadable_dates"].count) == (None, 1)


def test_an_upload_that_was_queued_by_the_first_release_is_imported():
    stored = msgspec.msgpack.decode(extract("crime;y;x\na;8009814.5;500000", crs="UTM 19S").to_bytes())
    for name in ("crs", "east_first", "other_dates"):
        del stored[name]
    del stored["options"]["timezone"], stored["file"]["crs"], stored["columns"]["joined"]
    assert kept(Extract.from_bytes(msgspec.msgpack.encode(stored))) == [("a", pytest.approx(-18), -69)]
