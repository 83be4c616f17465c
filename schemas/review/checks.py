"""The dates of a review, and of the period that it is compared with."""

from collections.abc import Iterator

from schemas.common.problem import Flaw
from schemas.review.models import ReviewRequest


def request_findings(request: ReviewRequest) -> Iterator[Flaw]:
    first, last = request.before_first_date, request.before_last_date
    if request.last_date < request.first_date:
        yield ("last_date",), f"Is before first_date, {request.first_date}."
    for index, set_id in enumerate(request.incident_set_ids):
        if set_id in request.incident_set_ids[:index]:
            yield ("incident_set_ids", index), "Is listed twice."
    if (first or last) and not request.incident_set_ids:
        yield ("incident_set_ids",), "Needed to compare with the dates before."
    for name, given in (("before_first_date", first), ("before_last_date", last)):
        if given and given >= request.first_date:
            yield (name,), f"Must be before first_date, {request.first_date}."
    if first and last and last < first:
        yield ("before_last_date",), f"Is before before_first_date, {first}."


def days_before(request: ReviewRequest, length: int) -> range:
    """As ordinals. By default, the `length` days that end as the review starts."""
    first, last = request.before_first_date, request.before_last_date
    stop = last.toordinal() + 1 if last else request.first_date.toordinal()
    return range(first.toordinal() if first else max(1, stop - max(1, length)), stop)
