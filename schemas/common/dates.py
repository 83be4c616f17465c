"""Dates in requests."""

import datetime
import re
from collections.abc import Mapping
from typing import Any

from marshmallow import ValidationError, fields


class CalendarDate(fields.Date):
    """A date written as YYYY-MM-DD, and in none of ISO 8601's other ways."""

    def __init__(self, **options: Any) -> None:
        super().__init__(error_messages={"invalid": "Not a date. Write it as YYYY-MM-DD."}, **options)

    def _deserialize(self, value: Any, *arguments: Any, **options: Any) -> datetime.date:
        if not (isinstance(value, str) and re.fullmatch("[0-9]{4}-[0-9]{2}-[0-9]{2}", value)):
            raise self.make_error("invalid")
        return super()._deserialize(value, *arguments, **options)


def days_after(date: datetime.date, days: int) -> datetime.date:
    """It stops at either end of the calendar."""
    return datetime.date.fromordinal(min(max(1, date.toordinal() + days), datetime.date.max.toordinal()))


def check_date_order(given: Mapping[str, Any]) -> None:
    if given.get("last_date", datetime.date.max) < given.get("first_date", datetime.date.min):
        raise ValidationError("Is before the first date.", "last_date")
