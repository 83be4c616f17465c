"""Checks that span a region's own fields. They read the raw request, so that all faults are told at once."""

from collections.abc import Iterator
from typing import Any

from schemas.cells.labels import label_key
from schemas.common import limits
from schemas.common.problem import Flaw
from schemas.common.unchecked import duplicate_ids, entries, ids, listed, number, quoted, text, texts
from schemas.game.checks import PROBABILITY_ROUNDING


def region_findings(region: Any) -> Iterator[Flaw]:
    yield from _post_findings(region)
    crimes = entries(region, "crimes")
    if not 0 < len(crimes) <= limits.CRIMES:
        return
    yield from list(duplicate_ids(region, "crimes")) or _label_findings(region)

    shares = [share for _, crime in crimes if (share := number(crime, "probability")) is not None]
    excess = sum(shares) - 1
    if excess > PROBABILITY_ROUNDING or (len(shares) == len(crimes) and excess < -PROBABILITY_ROUNDING):
        yield ("crimes",), f"The probabilities sum to {sum(shares):g}, not 1."
    size = len(listed(region, "targets")) * max(1, len(listed(region, "days"))) * len(crimes)
    if size > limits.PAYOFFS:
        yield ("crimes",), f"Slots times crimes make {size:,} payoffs; the limit is {limits.PAYOFFS:,}."


def _post_findings(region: Any) -> Iterator[Flaw]:
    crimes = ids(region, "crimes")
    for index, post in entries(region, "targets"):
        if post.keys().isdisjoint({"visibility_km", "area", "road_km"}):
            yield ("targets", index), "Needs one of visibility_km, area and road_km."
        if "visibility_km" in post and "area" in post:
            yield ("targets", index, "area"), "Give visibility_km or area, not both."
        factors = post.get("crime_factors")
        for crime in factors if crimes and isinstance(factors, dict) else ():
            if crime not in crimes:
                yield ("targets", index, "crime_factors", crime), f"Unknown crime {quoted(crime)}."


def _label_findings(region: Any) -> Iterator[Flaw]:
    owner: dict[str, int] = {}
    for index, crime in entries(region, "crimes"):
        spellings: list[tuple[tuple[str | int, ...], str | None]] = [(("id",), text(crime, "id"))]
        spellings += [(("labels", position), label) for position, label in texts(crime, "labels")]
        for place, label in spellings[: limits.CRIME_LABELS + 1]:
            if label and (other := owner.setdefault(label_key(label[: limits.NAME_LENGTH]), index)) != index:
                detail = f"{quoted(label)} already means /crimes/{other}; case, accents and spaces aside."
                yield ("crimes", index, *place), detail
