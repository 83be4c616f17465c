import datetime

import pytest
from marshmallow import ValidationError

from schemas.schedule.models import ScheduleOptions
from schemas.schedule.schema import ScheduleOptionsSchema


def test_a_request_loads_with_defaults():
    options = ScheduleOptionsSchema().load({"start_date": "2026-03-04", "timezone": "America/Santiago"})
    assert options == ScheduleOptions(start_date=datetime.date(2026, 3, 4), timezone="America/Santiago")


@pytest.mark.parametrize(
    ("field", "value", "words"),
    [
        ("periods", 10_001, "10000"),
        ("pairing_periods", 0, "greater"),
        ("seed", 1.5, "integer"),
        ("seed", True, "integer"),
        ("method", "two-stage", "two_stage"),
        ("start_date", "9999-12-31", "2999-12-31"),
        ("start_date", "0001-01-01", "1980-01-01"),
        ("start_date", "2026-02-30", "YYYY-MM-DD"),
        ("start_date", "2026-W10", "YYYY-MM-DD"),
        ("start_date", 20260304, "YYYY-MM-DD"),
        ("timezone", "america/santiago", "Did you mean 'America/Santiago'"),
        ("timezone", "America", "Unknown time zone"),
        ("timezone", "localtime", "Unknown time zone"),
        ("timezone", "", "IANA"),
        ("shift_start", "24:00", "HH:MM"),
        ("shift_start", "22:00-03:00", "HH:MM"),
        ("shift_end", "04:00\n", "Longer"),
    ],
)
def test_a_bad_field_is_named_with_the_cause(field, value, words):
    with pytest.raises(ValidationError) as caught:
        ScheduleOptionsSchema().load({field: value})
    assert words in caught.value.messages[field][0]
