"""A schedule or orders as a workbook: the paper's Table 1, and a list of the shifts."""

import datetime
import io
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import compress
from typing import TypeVar

from xlsxwriter import Workbook

from schemas.common import limits
from schemas.common.problem import InputError
from schemas.game.models import Precinct, Target
from schemas.schedule.models import Language, Period, Shift
from service.exports.excerpt import Duty, Excerpt, check_size
from service.exports.labels import label, pair_label
from service.exports.orders import BlankColumns, OrdersExcerpt
from service.exports.sheet import Cell, Sheet
from service.exports.wording import WORDING, Wording

_FEW_TARGETS = 20  # up to here the table has a column for every target, guarded or not

_Listed = TypeVar("_Listed", bound=Duty)


def write_xlsx(excerpt: Excerpt, language: Language = "en") -> Iterator[bytes]:
    excerpt.check_fits("workbook")
    summary, words = excerpt.summary, WORDING[language]
    every = excerpt.every_target
    targets = every if every and len(every) <= _FEW_TARGETS else _checked(list(excerpt.targets.values()))
    zone = summary.timezone if summary.start_date else None
    book = _Book(words, summary.created_at, bool(summary.days), zone)
    book.add_table(words.schedule, excerpt.periods(), excerpt.precincts, targets)
    book.add_list({book.period: lambda duty: duty.period}, excerpt.duties(), excerpt.targets.values())
    return book.content()


def write_orders_xlsx(orders: OrdersExcerpt, language: Language = "en") -> Iterator[bytes]:
    """The list comes first, since reports are added to it."""
    check_size("workbook", len(orders.in_force), limits.DOCUMENT_SHIFTS)
    words = WORDING[language]
    targets = _checked(sorted({order.target for order in orders.in_force}, key=label))
    precincts = {precinct.id: precinct for order in orders.in_force for precinct in order.precincts}
    book = _Book(words, orders.issued_at, True, orders.timezone)
    lead = {words.shift_id: lambda order: order.id, words.revision: lambda _: orders.revision}
    sheets = (
        book.add_list(lead, orders.in_force, targets, orders.blank_columns),
        book.add_table(words.orders, orders.weeks(), precincts, targets),
    )
    for sheet in sheets:
        sheet.head_pages(f"{words.confidential} · {words.revision} {orders.revision}")
    return book.content()


def _checked(targets: Sequence[Target]) -> Sequence[Target]:
    if len(targets) > limits.WORKBOOK_TARGETS:
        raise InputError(
            "export_too_large",
            f"This workbook would need a column for each of {len(targets):,} targets; the limit is "
            f"{limits.WORKBOOK_TARGETS:,}. Filter by precinct or dates, or export CSV.",
        )
    return targets


class _Book:
    def __init__(self, words: Wording, created: datetime.datetime, weekly: bool, zone: str | None) -> None:
        """Shifts without dates have no `zone`."""
        self._words, self._weekly, self._zone = words, weekly, zone
        self.period = words.week if weekly else words.night
        self._content = io.BytesIO()
        # In memory, so that no temporary file holds a schedule.
        self._workbook = Workbook(self._content, {"in_memory": True})
        self._workbook.set_properties({"created": created})

    def content(self) -> Iterator[bytes]:
        self._workbook.close()
        return iter([self._content.getvalue()])

    def add_table(
        self,
        name: str,
        periods: Iterable[Period],
        precincts: Mapping[str, Precinct],
        targets: Sequence[Target],
    ) -> Sheet:
        """Pairs down, posts across, and the days in the cells."""
        words, dated = self._words, bool(self._zone)
        lead = [self.period, *[words.since if self._weekly else words.date] * dated, words.pairing_and_post]
        column = {target.id: index for index, target in enumerate(targets, len(lead))}
        sheet = Sheet(self._workbook, name, [*lead, *map(label, targets)], left_aligned={len(lead) - 1})
        for period in periods:
            for patrol in period.patrols:
                pair = pair_label(precincts[precinct] for precinct in patrol.precincts)
                row: dict[int, Cell] = dict(enumerate([period.number, *[period.start_date] * dated, pair]))
                for target in {shift.target for shift in patrol.shifts}:
                    row[column[target]] = ", ".join(
                        self._mark(each) for each in patrol.shifts if each.target == target
                    )
                sheet.add(row)
        sheet.finish(frozen_columns=len(lead))
        return sheet

    def _mark(self, shift: Shift) -> str:
        if shift.day is None:
            return "X"
        day = self._words.short_day(shift.day)
        return f"{day} {shift.date.day}" if shift.date else day

    def add_list(
        self,
        lead: Mapping[str, Callable[[_Listed], Cell]],
        duties: Iterable[_Listed],
        targets: Iterable[Target],
        blank_columns: BlankColumns | None = None,
    ) -> Sheet:
        """A row for each shift. `lead` has the first columns, by heading."""
        words = self._words
        names = [f"{words.precinct} 1", f"{words.precinct} 2", words.post, words.post_id]
        columns = {
            **dict.fromkeys(lead, True),
            words.day: self._weekly,
            f"{words.starts} ({self._zone})": self._zone,
            f"{words.ends} ({self._zone})": self._zone,
            **dict.fromkeys(names, True),
            **dict.fromkeys([words.latitude, words.longitude], any(each.location for each in targets)),
        }
        headings = [*compress(columns, columns.values()), *(blank_columns or ())]
        sheet = Sheet(self._workbook, words.shifts, headings, left_aligned=set(map(headings.index, names)))
        for duty in duties:
            shift, location = duty.shift, duty.target.location
            cells: list[Cell] = [
                *(cell(duty) for cell in lead.values()),
                shift.day and words.short_day(shift.day),
                *(moment and moment.replace(tzinfo=None) for moment in (shift.starts_at, shift.ends_at)),
                *map(label, duty.precincts),
                label(duty.target),
                duty.target.id,
                location.lat if location else None,
                location.lon if location else None,
            ]
            sheet.add(dict(enumerate(compress(cells, columns.values()))))
        for heading, choices in (blank_columns or {}).items():
            if choices:
                sheet.offer(headings.index(heading), choices)
        sheet.finish(frozen_columns=0)
        return sheet
