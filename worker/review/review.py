"""Puts a review together, and says what it must not be taken for."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from schemas.common.problem import Notice
from schemas.game.models import DAYS
from schemas.review.models import NeverDrawn, Review, ReviewedPrecinct, ReviewedTarget, ReviewRequest
from schemas.sector.models import History, Night
from worker.review.crossings import estimate_crossings
from worker.review.findings import finding_rates
from worker.review.logbook import Logbook
from worker.review.patterns import find_patterns, predictability
from worker.review.tallies import reasons, shift_totals, tallies, weeks
from worker.review.worth import worth

FEW_FINDINGS = 20  # with fewer, the interval spans a factor of 2.5 even if all weights are alike


def begun_nights(history: History) -> list[Night]:
    """One on which nobody was drawn counts from the next day."""
    today = history.sector.date_at(history.now)
    return [
        night
        for night in history.nights
        if night.date < today
        or any(shift.starts_at <= history.now for shift in (*night.shifts, *night.dropped))
    ]


def days_reviewed(history: History, request: ReviewRequest) -> range:
    """The request's, up to the present, as ordinals."""
    yesterday = history.sector.date_at(history.now).toordinal() - 1
    latest = max([yesterday, *(night.date.toordinal() for night in begun_nights(history))])
    return range(request.first_date.toordinal(), min(request.last_date.toordinal(), latest) + 1)


def review(history: History, logbook: Logbook, request: ReviewRequest, review_id: str) -> Review:
    nights = begun_nights(history)
    upcoming = sum(len(night.shifts) for night in history.nights[len(nights) :])
    rates = list(finding_rates(logbook))
    overall = {rate.target: rate for rate in rates if rate.crime is None}
    crossings, patterns = estimate_crossings(logbook), find_patterns(logbook)
    went, heard = logbook.went >= 0, logbook.reported.any()
    watched = np.bincount(logbook.went[went], logbook.share[went], len(logbook.targets)).tolist()
    by_precinct, by_post = (logbook.pair, len(logbook.precincts)), (logbook.post, len(logbook.targets))
    made = Review(
        id=review_id,
        sector_id=history.sector.id,
        revision=history.revision,
        as_of=history.now.isoformat(timespec="seconds"),
        first_date=request.first_date,
        last_date=request.last_date,
        nights=len(nights),
        nights_without_orders=len(days_reviewed(history, request)) - len(nights),
        crimes=tuple(logbook.crimes),
        shifts=shift_totals(logbook, upcoming),
        reasons=reasons(logbook, np.zeros_like(logbook.day), 1)[0],
        precincts=tuple(
            ReviewedPrecinct(id=precinct.id, name=precinct.name, shifts=tally, reasons=why)
            for precinct, tally, why in zip(
                logbook.precincts, tallies(logbook, *by_precinct), reasons(logbook, *by_precinct), strict=True
            )
        ),
        targets=tuple(
            ReviewedTarget(
                id=post.id,
                name=post.name,
                precinct=post.precinct,
                location=post.location,
                shifts=tally,
                reasons=why,
                nights_watched=float(own),
                findings=overall.get(post.id),
            )
            for post, tally, why, own in zip(
                logbook.targets, tallies(logbook, *by_post), reasons(logbook, *by_post), watched, strict=True
            )
        ),
        weeks=weeks(logbook),
        predictability=predictability(logbook, patterns) if heard else None,
        findings=tuple(rate for rate in rates if rate.crime is not None),
        crossings=tuple(crossings[:-1]),
        all_crossings=crossings[-1] if crossings else None,
        unwatched=tuple(post.id for post, own in zip(logbook.targets, watched, strict=True) if not own),
        never_drawn=tuple(_never_drawn(logbook, nights)),
        worth=worth(logbook, patterns) if heard else None,
        warnings=(),
    )
    return replace(made, warnings=tuple(_warnings(made)))


def _never_drawn(logbook: Logbook, nights: Sequence[Night]) -> Iterator[NeverDrawn]:
    each = np.bincount(np.array([night.date.weekday() for night in nights], int), minlength=7)
    never = np.tile(each, (len(logbook.targets), 1))
    np.subtract.at(never, (logbook.odds.post, logbook.odds.weekday), logbook.odds.nights)
    for post in np.flatnonzero(never.any(axis=1)).tolist():
        days = tuple(DAYS[day] for day in np.flatnonzero((never[post] == each) & (each > 0)))
        yield NeverDrawn(target=logbook.targets[post].id, nights=int(never[post].sum()), days=days)


def _warnings(made: Review) -> Iterator[Notice]:
    shifts, crossings = made.shifts, made.all_crossings
    if not made.nights:
        yield Notice(code="no_orders", detail="No night of these dates has both had orders and begun.")
        return
    if not crossings:
        detail = "No drawn shift is reported as done with its findings, so crossings cannot be estimated."
        yield Notice(code="no_counts", detail=detail)
    elif crossings.met < FEW_FINDINGS:
        detail = f"Findings: {crossings.met}. With so few, read the intervals rather than the values."
        yield Notice(code="few_findings", detail=detail, count=crossings.met)
    counted = {
        "unreported_shifts": (
            shifts.unreported,
            "Shifts with no report: {:,}. They are taken to be like the others, not to have seen nothing.",
        ),
        "uncounted_shifts": (
            shifts.uncounted,
            "Shifts whose report leaves out the findings: {:,}. They are not taken to have seen nothing.",
        ),
        "nights_without_orders": (
            made.nights_without_orders,
            "Nights with no orders: {:,}. Their crossings are outside the estimate.",
        ),
        "never_drawn": (
            sum(post.nights for post in made.never_drawn),
            "Slots on which no patrol could be drawn: {:,}. Their crossings are outside the estimate.",
        ),
    }
    for code, (count, detail) in counted.items():
        if count:
            yield Notice(code=code, detail=detail.format(count), count=count)
