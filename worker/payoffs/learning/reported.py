"""Turns a sector's orders and reports into the watches that an estimate learns from."""

import datetime
from collections.abc import Mapping
from statistics import median

from schemas.sector.models import History, Places
from worker.payoffs.learning.watches import Watch

_INSTANT = datetime.timedelta(seconds=1)


def usual_hours(history: History) -> float | None:
    """What counts as one night watched."""
    hours = [shift.hours for night in history.nights for shift in night.shifts]
    return median(hours) if hours else None


def watches_of(history: History, places: Mapping[str, Places]) -> list[Watch]:
    """`places` holds those of each shift's game.

    A shift that is unreported or missed, or whose findings nobody counted, says nothing about its post.
    Nor does a report say anything of a crime that its game lacked, unless it names it.
    """
    shifts = [shift for night in history.nights for shift in night.shifts]
    night_hours = usual_hours(history) or 1.0
    odds, watches = {night.date: night.odds for night in history.nights}, []
    for shift in shifts:
        report = history.reports.get(shift.id)
        if report is None or report.outcome == "missed" or report.findings is None:
            continue
        nothing = {crime.id: 0 for crime in places[shift.game_id].crimes}
        watches.append(
            Watch(
                target=report.target or shift.target,
                date=shift.starts_on,
                end_date=history.sector.date_at(shift.ends_at - _INSTANT),
                nights=report.hours_within(shift.hours) / night_hours,
                coverage=odds[shift.date].get(report.target or shift.target, 0.0),
                findings=nothing | {finding.crime: finding.count for finding in report.findings},
            )
        )
    return watches
