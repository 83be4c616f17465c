"""Orders as a PDF, with a sheet for each precinct. No page tells of a shift that its precinct is not on."""

import io
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import accumulate
from zoneinfo import ZoneInfo

from reportlab.lib.pagesizes import A4
from reportlab.pdfgen.canvas import Canvas

from schemas.common import limits
from schemas.game.models import Location, Precinct
from schemas.schedule.models import Language
from schemas.sector.models import Sketch
from service.exports.excerpt import check_size
from service.exports.orders import Order, OrdersExcerpt
from service.exports.pdf_sketch import ALERT, INK, MUTED, RULE, draw_sketch
from service.exports.typesetting import BOLD, FONTS_IN_USE, REGULAR, legible_label, lines, load_fonts
from service.exports.wording import WORDING, Wording

# In points, from the bottom left corner. The margins also suit Letter paper.
_LEFT, _RIGHT, _TOP, _BOTTOM = 48, A4[0] - 48, A4[1] - 52, 84
_WIDTHS = (96, 72, 122, 107, 102)
_COLUMNS = tuple(accumulate(_WIDTHS[:-1], initial=_LEFT))
_SIZE, _LEADING, _PADDING, _GUTTER = 9.5, 12, 6, 8
_TITLE_SIZE, _TITLE_LEADING = 20, 24
_SKETCH_SIDE = 108

Sketcher = Callable[[Location, Sequence[Precinct]], Sketch]


def write_orders_pdf(
    orders: OrdersExcerpt, language: Language = "en", sketcher: Sketcher | None = None
) -> Iterator[bytes]:
    duties: dict[str, list[Order]] = defaultdict(list)
    for order in orders.in_force:
        for precinct in order.precincts:
            duties[precinct.id].append(order)
    # An empty sheet counts as a shift, so that the number of pages has a bound too.
    idle = sum(precinct.id not in duties for precinct in orders.precincts)
    check_size("PDF", len(orders.in_force) + idle, limits.PDF_SHIFTS)
    with FONTS_IN_USE:
        load_fonts()
        document = _Document(orders, language, sketcher)
        for precinct in orders.precincts:
            document.add_sheet(precinct, duties[precinct.id])
        if not orders.precincts:
            document.add_sheet(None, [])
        return iter([document.content()])


@dataclass(frozen=True)
class _Row:
    cells: Sequence[Sequence[str]]
    is_amended: bool

    @property
    def height(self) -> float:
        return _LEADING * max(map(len, self.cells)) + 2 * _PADDING


@dataclass(frozen=True)
class _Directions:
    name: Sequence[str]
    text: Sequence[str]
    sketch: Sketch | None
    is_amended = False

    @property
    def height(self) -> float:
        written = _LEADING * (len(self.name) + len(self.text))
        return max(written, _SKETCH_SIDE if self.sketch else 0) + 2 * _PADDING


class _Document:
    def __init__(self, orders: OrdersExcerpt, language: Language, sketcher: Sketcher | None) -> None:
        self._orders, self._sketcher = orders, sketcher and cache(sketcher)
        self._by_day = bool(orders.in_force) and all(order.is_by_day for order in orders.in_force)
        self._words: Wording = WORDING[language]
        self._content = io.BytesIO()
        self._canvas = Canvas(self._content, A4, initialFontName=REGULAR, lang=language, invariant=True)
        self._title = self._words.day_title if self._by_day else self._words.title
        self._canvas.setTitle(f"{self._title}: {orders.name}")
        self._canvas.setAuthor("Ronda")
        self._canvas.setViewerPreference("Duplex", "Simplex")  # or two precincts would share a leaf
        self._lines, self._label = cache(lines), cache(legible_label)

    def content(self) -> bytes:
        self._canvas.save()
        return self._content.getvalue()

    def add_sheet(self, precinct: Precinct | None, duties: Sequence[Order]) -> None:
        name = self._label(precinct) if precinct else self._orders.name
        title = self._lines(name, BOLD, _TITLE_SIZE, _RIGHT - _LEFT, 2)
        top = _TOP - 76 - _TITLE_LEADING * len(title)
        pages: list[list[_Row | _Directions]] = [[]]
        y = top
        directed = {order.target.id: order for order in duties if order.target.directions}
        entries: list[_Row | _Directions] = [
            *(self._row(order, precinct) for order in duties),
            *map(self._directions, directed.values()),
        ]
        for row in entries:
            if y - row.height < _BOTTOM:
                pages.append([])
                y = top
            pages[-1].append(row)
            y -= row.height
        bookmark = str(self._canvas.getPageNumber())
        self._canvas.bookmarkPage(bookmark)
        self._canvas.addOutlineEntry(name, bookmark)
        for number, rows in enumerate(pages, 1):
            self._head(title)
            self._table(rows, top)
            self._foot(self._words.page.format(number, len(pages)), any(row.is_amended for row in rows))
            self._canvas.showPage()

    def _row(self, order: Order, precinct: Precinct | None) -> _Row:
        words, shift, location = self._words, order.shift, order.target.location
        texts = (
            f"{words.short_days[order.date.weekday()]} {words.long_date(order.date)}",
            f"{shift.starts_at:%H:%M}\N{EN DASH}{shift.ends_at:%H:%M}",
            self._label(order.target),
            " + ".join(self._label(each) for each in order.precincts if precinct and each.id != precinct.id),
            f"{location.lat:.4f}, {location.lon:.4f}" if location else "",
        )
        cells = [
            self._lines(text, BOLD if index == 2 else REGULAR, _SIZE, width - _GUTTER)
            for index, (text, width) in enumerate(zip(texts, _WIDTHS, strict=True))
        ]
        return _Row(cells, order.is_amended)

    def _directions(self, order: Order) -> _Directions:
        post, width = order.target, _RIGHT - _LEFT - _SKETCH_SIDE - _GUTTER
        return _Directions(
            self._lines(self._label(post), BOLD, _SIZE, width, 2),
            self._lines(post.directions or "", REGULAR, _SIZE, width),
            self._sketcher(post.location, order.precincts) if self._sketcher and post.location else None,
        )

    def _pen(self, font: str, size: float, colour: str = INK) -> Canvas:
        self._canvas.setFont(font, size)
        self._canvas.setFillColor(colour)
        return self._canvas

    def _head(self, title: Sequence[str]) -> None:
        orders, words = self._orders, self._words
        self._pen(BOLD, 11, ALERT).drawRightString(_RIGHT, _TOP, words.confidential)
        for line in self._lines(f"{self._title} · {orders.name}", REGULAR, 11, _RIGHT - _LEFT - 90, 1):
            self._pen(REGULAR, 11, MUTED).drawString(_LEFT, _TOP, line)
        y = _TOP - 6
        for line in title:
            y -= _TITLE_LEADING
            self._pen(BOLD, _TITLE_SIZE).drawString(_LEFT, y, line)
        self._pen(BOLD, 11).drawRightString(_RIGHT, y - 22, f"{words.revision} {orders.revision}")
        if span := orders.span:
            self._pen(REGULAR, 11).drawString(_LEFT, y - 22, words.dates.format(*map(words.long_date, span)))

    def _table(self, rows: Sequence[_Row | _Directions], top: float) -> None:
        words = self._words
        headings = (
            words.date if self._by_day else words.night,
            words.hours,
            words.post,
            words.partner,
            words.position,
        )
        for x, heading in zip(_COLUMNS, headings, strict=True):
            self._pen(BOLD, 8.5, MUTED).drawString(x, top + _PADDING, heading)
        self._rule(top, INK)
        if not rows:
            self._pen(REGULAR, 11).drawString(_LEFT, top - 24, words.no_shifts)
        for row in rows:
            baseline = top - _PADDING - _SIZE
            if isinstance(row, _Directions):
                self._write(row.name, BOLD, _LEFT, baseline)
                self._write(row.text, REGULAR, _LEFT, baseline - _LEADING * len(row.name))
                if row.sketch:
                    corner = _RIGHT - _SKETCH_SIDE, top - _PADDING - _SKETCH_SIDE
                    draw_sketch(self._canvas, row.sketch, *corner, _SKETCH_SIDE)
            else:
                if row.is_amended:
                    self._pen(BOLD, _SIZE, ALERT).drawString(_LEFT - 10, baseline, "•")
                for column, (x, cell) in enumerate(zip(_COLUMNS, row.cells, strict=True)):
                    self._write(cell, BOLD if column == 2 else REGULAR, x, baseline)
            top -= row.height
            self._rule(top, RULE)

    def _write(self, text: Sequence[str], font: str, x: float, baseline: float) -> None:
        pen = self._pen(font, _SIZE)
        for index, line in enumerate(text):
            pen.drawString(x, baseline - _LEADING * index, line)

    def _rule(self, y: float, colour: str) -> None:
        self._canvas.setStrokeColor(colour)
        self._canvas.setLineWidth(0.5)
        self._canvas.line(_LEFT, y, _RIGHT, y)

    def _foot(self, page: str, has_amended: bool) -> None:
        orders, words = self._orders, self._words
        issue = words.unpublished
        if orders.revision:
            at = orders.issued_at.astimezone(ZoneInfo(orders.timezone))
            published = words.published.format(f"{words.long_date(at.date())} {at:%H:%M}")
            issue = f"{words.revision} {orders.revision}, {published}"
        if has_amended:
            self._pen(REGULAR, 8.5, ALERT).drawString(_LEFT, _BOTTOM - 16, f"• {words.amended}")
        pen = self._pen(REGULAR, 8.5, MUTED)
        pen.drawString(_LEFT, _BOTTOM - 30, f"{issue} · {words.local_time.format(orders.timezone)}")
        pen.drawRightString(_RIGHT, _BOTTOM - 30, page)
