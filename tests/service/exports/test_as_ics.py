import re
from dataclasses import replace
from datetime import UTC, date, datetime

import pytest
import vobject

from schemas.common.problem import InputError
from schemas.game.models import Location
from service.exports.as_ics import write_ics, write_orders_ics
from service.exports.excerpt import select_shifts
from tests.support.schedules import AWKWARD_NAMES, two_weeks


def events(schedule, *filters):
    content = b"".join(write_ics(select_shifts(schedule, *filters)))
    assert max(map(len, content.split(b"\r\n"))) <= 75
    return vobject.readOne(content.decode(), validate=True).vevent_list


def test_an_event_is_a_shift_even_as_the_clocks_change():
    event = events(two_weeks({"C1": "Visviri"}, start_date=date(2026, 9, 6), shift_start="00:30"), {"C"})[0]
    assert event.summary.value == "Visviri: C + D"
    assert event.dtstart.value == datetime(2026, 9, 6, 4, 30, tzinfo=UTC)
    assert event.dtend.value == datetime(2026, 9, 6, 7, tzinfo=UTC)
    assert event.geo.value == "-20.125;-69.5"


def test_uids_are_distinct_and_do_not_change_with_the_filter():
    uids = [event.uid.value for event in events(two_weeks())]
    assert len(set(uids)) == 6
    assert [event.uid.value for event in events(two_weeks(), {"D"}, date(2026, 3, 11))] == uids[-1:]
    assert events(replace(two_weeks(), id="another"))[0].uid.value not in uids


@pytest.mark.parametrize("name", [*AWKWARD_NAMES, "x\nEND:VEVENT\nBEGIN:VEVENT"])
def test_a_name_stays_text(name):
    found = events(two_weeks({"game": name, "B1": name}))
    assert len(found) == 6
    assert found[0].location.value == name.replace("\x07", "␇").replace("\x1b", "␛").replace("\x00", "␀")


def test_a_calendar_needs_dates():
    with pytest.raises(InputError, match="start_date"):
        write_ics(select_shifts(two_weeks(start_date=None)))


def test_a_calendar_with_no_shift_still_has_a_component(orders):
    for content in (write_ics(select_shifts(two_weeks(), set())), write_orders_ics(orders(nights=0))):
        calendar = vobject.readOne(b"".join(content).decode(), validate=True)
        assert [component.name for component in calendar.components()] == ["VTIMEZONE"]


@pytest.mark.parametrize("degrees", [5e-05, -1.25e-07, 1e-300, 0, -0.0, 51.4778])
def test_a_position_has_no_exponent(degrees):
    schedule = two_weeks()
    targets = tuple(replace(each, location=Location(degrees, -degrees)) for each in schedule.targets)
    written = events(replace(schedule, targets=targets))[0].geo.value.split(";")
    assert all(re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", each) for each in written)
    assert list(map(float, written)) == [degrees, -degrees]
