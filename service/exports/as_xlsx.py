"""A schedule as a workbook: the paper's Table 1, and a list of the shifts."""

import io
from collections.abc import Iterator, Sequence
from itertools import compress

from xlsxwriter import Workbook

from schemas.common import limits
from schemas.common.problem import InputError
from schemas.game.models import Target
from schemas.schedule.models import Shift
from service.exports.excerpt import Excerpt
from service.exports.labels import label, pair_label
from service.exports.sheet import Cell, Sheet

_FEW_TARGETS = 20  # up to here the table has a column for every target, guarded or not


def write_xlsx(excerpt: Excerpt) -> Iterator[bytes]:
    excerpt.check_fits("workbook")
    targets = _table_columns(excerpt)
    content = io.BytesIO()
    # In memory, so that no temporary file holds a schedule.
    with Workbook(content, {"in_memory": True}) as workbook:
        workbook.set_properties({"created": excerpt.summary.created_at})
        _add_table(workbook, excerpt, targets)
        _add_list(workbook, excerpt)
    return iter([content.getvalue()])


def _table_columns(excerpt: Excerpt) -> Sequence[Target]:
    if excerpt.every_target and len(excerpt.every_target) <= _FEW_TARGETS:
        return excerpt.every_target
    if len(excerpt.targets) > limits.WORKBOOK_TARGETS:
        raise InputError(
            "export_too_large",
            f"This workbook would need a column for each of {len(excerpt.targets):,} targets; the limit is "
            f"{limits.WORKBOOK_TARGETS:,}. Filter by precinct or dates, or export CSV.",
        )
    return list(excerpt.targets.values())


def _add_table(workbook: Workbook, excerpt: Excerpt, targets: Sequence[Target]) -> None:
    """Pairs down, posts across, and the days in the cells."""
    weekly, dated = bool(excerpt.summary.days), bool(excerpt.summary.start_date)
    lead = ["Week" if weekly else "Night", *["From" if weekly else "Date"] * dated, "Pairing / post"]
    column = {target.id: index for index, target in enumerate(targets, len(lead))}
    sheet = Sheet(workbook, "Schedule", [*lead, *map(label, targets)], left_aligned={len(lead) - 1})
    for period in excerpt.periods():
        for patrol in period.patrols:
            pair = pair_label(excerpt.precincts[precinct] for precinct in patrol.precincts)
            row: dict[int, Cell] = dict(enumerate([period.number, *[period.start_date] * dated, pair]))
            for target in {shift.target for shift in patrol.shifts}:
                row[column[target]] = ", ".join(
                    _mark(each) for each in patrol.shifts if each.target == target
                )
            sheet.add(row)
    sheet.finish(frozen_columns=len(lead))


def _mark(shift: Shift) -> str:
    if shift.day is None:
        return "X"
    return f"{shift.day.title()} {shift.date.day}" if shift.date else shift.day.title()


def _add_list(workbook: Workbook, excerpt: Excerpt) -> None:
    summary = excerpt.summary
    columns = {
        "Week" if summary.days else "Night": True,
        "Day": summary.days,
        f"Starts ({summary.timezone})": summary.start_date,
        f"Ends ({summary.timezone})": summary.start_date,
        "Precinct 1": True,
        "Precinct 2": True,
        "Post": True,
        "Post id": True,
        **dict.fromkeys(["Latitude", "Longitude"], any(each.location for each in excerpt.targets.values())),
    }
    headings = list(compress(columns, columns.values()))
    first_name = headings.index("Precinct 1")
    sheet = Sheet(workbook, "Shifts", headings, left_aligned=range(first_name, first_name + 4))
    for duty in excerpt.duties():
        shift, location = duty.shift, duty.target.location
        cells: list[Cell] = [
            duty.period,
            shift.day and shift.day.title(),
            *(moment and moment.replace(tzinfo=None) for moment in (shift.starts_at, shift.ends_at)),
            *map(label, duty.precincts),
            label(duty.target),
            duty.target.id,
            location.lat if location else None,
            location.lon if location else None,
        ]
        sheet.add(dict(enumerate(compress(cells, columns.values()))))
    sheet.finish(frozen_columns=0)
