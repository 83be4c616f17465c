"""Chooses the date of the arrest among a file's dates. A birth date is told by its name, and by its age."""

import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from datetime import date
from functools import lru_cache
from statistics import median

from schemas.cells.dates import LONGEST, UNDATED, YEARS, is_date, number_within, read_date, read_month
from schemas.cells.times import read_instant
from schemas.common.problem import Notice
from schemas.incidents.extract import UNREADABLE
from service.uploads.header import Sample, doubt_notice, is_blank, rival_notice
from service.uploads.places.parts import mostly
from service.uploads.vocabulary import (
    bearing,
    is_plain_date,
    is_ruled_out,
    keyword_score,
    name_words,
    names_part,
    qualifier,
)

YEAR = 365
YOUNGEST = 8 * YEAR  # a date so long before another of the same row is a birth's
ADULT = 17 * YEAR
OLDEST = 28 * YEAR  # of the usual arrest in a file, unless the column's name vouches for it
RIVAL_MARGIN = 2.5
SPLIT = 9.5  # a year, month and day in columns of their own are as good as one called "date"
UNNAMED = 1.0
MOST_COMPARED = 20

_CLOCK = re.compile(
    r"([0-9]{1,2})(?::|(?=[0-9]{2}\s*z?$))([0-9]{2}(?::[0-9:.]{2,9})?[\sapm.]{0,6})([z+-][0-9:]{0,5}| ?utc)?",
    re.I,
)
_LOCAL_STAMP = re.compile(r"([0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4})[ T][0-9]{1,2}:[0-9:.]+(?: [AP]M)?")
_TIME = re.compile(r"[0-9]{1,2}:[0-9]{2}")
_DAY_AND_MONTH = re.compile(
    r"[0-9]{1,2}(?:[-/][0-9]{1,2}|\.[0-9]{2}|[-/. ]?(?:de )?[^\W\d]{3,10}\.?)|[^\W\d]{3,10}\.?[-/ ][0-9]{1,2}"
)
_UTC = {"utc", "gmt", "zulu"}


@dataclass(frozen=True)
class DateSource:
    main: int  # the date, its year, its year and month, or its day and month
    month: int | None = None
    day: int | None = None
    clock: int | None = None  # read only if it is in UTC
    in_utc: bool = False  # by the header
    year: int | None = None

    @property
    def further(self) -> list[int]:
        return [index for index in (self.year, self.month, self.day, self.clock) if index is not None]

    def kept(self, cells: list[str]) -> str:
        """A cell that is not shaped as a date may have slipped from another column, so it is not kept."""
        text = cells[self.main].strip()
        if text and self.month is not None:
            text = _joined(
                text, cells[self.month].strip(), "" if self.day is None else cells[self.day].strip()
            )
        elif self.year is not None:
            text = _with_year(text, cells[self.year].strip())
        elif self.day is not None:
            text = _with_day(text, cells[self.day].strip())
        elif not self.in_utc and (local := _LOCAL_STAMP.fullmatch(text)):
            text = local[1]  # its time says nothing, and days repeat, so each is checked once
        if not (text and _is_date(text)):
            return text and UNREADABLE
        if self.clock is not None and (time := _CLOCK.fullmatch(cells[self.clock].strip())):
            text = f"{re.sub(r'[ T]0?0:00.*', '', text)} {time[1]}:{time[2]}{time[3] or ''}"
        return f"{text} UTC" if self.in_utc and ":" in text and not read_instant(text) else text


def _is_date(text: str) -> bool:
    return _is_short_date(text) if len(text) <= 10 else is_date(text)


_is_short_date = lru_cache(maxsize=2**14)(is_date)


def _year(cell: str) -> int | None:
    if len(cell) == 2 and (short := number_within(cell, range(100))) is not None:
        return short + (1900 if short > 68 else 2000)
    return number_within(cell, YEARS) or number_within(re.sub("(?<=^[12])[., ]", "", cell), YEARS)


def _day(cell: str) -> int | None:
    return number_within(cell, range(1, 32))


def _with_day(month: str, day: str) -> str:
    if (ordinal := read_date(month[:LONGEST]).day_first) == UNDATED:
        return month and UNREADABLE
    first = date.fromordinal(ordinal)
    return _joined(str(first.year), str(first.month), day)


def _is_day_and_month(cell: str) -> bool:
    return bool(_DAY_AND_MONTH.fullmatch(cell)) and is_date(_with_year(cell, "2024"))


def _with_year(cell: str, year: str) -> str:
    if not _DAY_AND_MONTH.fullmatch(cell):
        return cell
    if (full := _year(year)) is None:
        return UNREADABLE
    return f"{cell}/{full}" if cell[0].isdigit() and cell[-1].isdigit() else f"{cell} {full}"


_FITS: dict[str, Callable[[str], object]] = {"year": _year, "month": read_month, "day": _day}


def _joined(year: str, month: str, day: str) -> str:
    parts = [_year(year), read_month(month), *([] if is_blank(day) else [_day(day)])]
    return "-".join(f"{part:02}" for part in parts) if all(parts) else UNREADABLE


@dataclass(frozen=True)
class _Candidate:
    source: DateSource
    title: str
    score: float
    days: dict[int, int]  # by their row in the sample
    is_vague: bool  # its name does not say that it is the event's, nor only that it is a date
    has_times: bool

    def after(self, other: "_Candidate") -> float:
        """By how many days, in the usual row."""
        gaps = [day - other.days[row] for row, day in self.days.items() if row in other.days]
        return median(gaps) if gaps else 0

    @property
    def age(self) -> float:
        """Of its usual date, in days."""
        return date.today().toordinal() - median(self.days.values()) if self.days else 0

    @property
    def is_lifelong(self) -> bool:
        """Whether its dates are old and spread over years, with no time of day, as those of births are."""
        days = self.days.values()
        return self.age > ADULT and max(days) - min(days) > 5 * YEAR and not self.has_times


@dataclass(frozen=True)
class ChosenDate:
    source: DateSource | None
    notices: tuple[Notice, ...] = ()
    unused: tuple[str, ...] = ()  # without a source, the columns that hold dates of something else


def asked_date(sample: Sample, index: int) -> ChosenDate:
    """Naming any part of a split date names all of it."""
    whole = mostly(sample.cells(index), lambda cell: is_date(cell) and not _is_day_and_month(cell))
    split = (
        source for source in _split_sources(sample) if not whole and index in (source.main, *source.further)
    )
    return ChosenDate(_with_clock(sample, next(split, DateSource(index))))


def choose_date(sample: Sample, taken: Collection[int]) -> ChosenDate:
    rows = sample.rows()
    split = list(_split_sources(sample))
    yearless = [source.main for source in split if source.year is not None]  # "Mar 14" is not March 2014
    sources = [*_whole_sources(sample, [*taken, *yearless]), *split]
    dated = sorted((_judged(sample, source, rows) for source in sources), key=lambda each: -each.score)
    dated = dated[:MOST_COMPARED]
    allowed = [each for each in dated if each.score > 0 and not _is_birth(each, dated)]
    if allowed and allowed[0].score <= UNNAMED and len(allowed) > 1:
        allowed = []  # nothing tells which of them it is
    if not allowed:
        return ChosenDate(None, unused=tuple(each.title for each in dated if each.days))
    varied = max(len(set(each.days.values())) for each in allowed) > 2
    # One date on every row is that of the export. Of two with like names, the event is the earlier.
    allowed = [replace(c, score=c.score - 4 * (varied and len(set(c.days.values())) == 1)) for c in allowed]
    best = max(allowed, key=lambda each: (bool(each.days), each.score))
    for other in allowed:
        if other.days and abs(other.score - best.score) < 0.25 and best.after(other) > 0:
            best = other
    return ChosenDate(_with_clock(sample, best.source), tuple(_doubts(best, allowed)))


def _whole_sources(sample: Sample, taken: Collection[int]) -> Iterator[DateSource]:
    for index, name in enumerate(sample.names):
        if index in taken or name.isdigit():
            continue
        cells = sample.cells(index)
        if keyword_score(name, "date"):
            if 2 * sum(map(is_date, cells)) >= len(cells):
                yield DateSource(index)
        elif mostly(cells[:10], _is_plainly_a_date):
            yield DateSource(index)


def _is_plainly_a_date(cell: str) -> bool:
    """A bare number could be an id as well as a spreadsheet's date, and so could "2024-03-1234"."""
    if not re.match(r"[0-9]{1,4}([-/. ])\w{1,9}\1[0-9]{1,4}(?:$|[ T,])", cell):
        return False
    return is_date(cell) and read_date(cell).exact_day


def _split_sources(sample: Sample) -> Iterator[DateSource]:
    def columns(part: str) -> list[int]:
        named = (index for index, name in enumerate(sample.names) if _names_only(name, part))
        return [index for index in named if mostly(sample.cells(index), _FITS[part])]

    def beside(year: int, others: list[int]) -> int | None:
        own = qualifier(sample.names[year])
        alike = [index for index in others if qualifier(sample.names[index]) == own]
        if not alike and len(years) == 1:
            alike = [index for index in others if not qualifier(sample.names[index]) or not own]
        alike = [index for index in alike if not is_ruled_out(sample.names[index], "date") or own]
        return min(alike, key=lambda index: abs(index - year), default=None)

    years, months, days = map(columns, ("year", "month", "day"))
    for year in years:
        if (month := beside(year, months)) is not None:
            yield DateSource(year, month, beside(year, days))
    for index, name in enumerate(sample.names if years else ()):
        is_named = keyword_score(name, "date") or names_part(name, "day") or names_part(name, "month")
        if is_named and mostly(sample.cells(index), _is_day_and_month):
            alike = [year for year in years if qualifier(sample.names[year]) == qualifier(name)]
            if fitting := alike or [year for year in years if not qualifier(sample.names[year])]:
                yield DateSource(index, year=fitting[0])
    for month, name in enumerate(sample.names):
        is_month = names_part(name, "month") and mostly(sample.cells(month), _is_year_and_month)
        if is_month and (day := beside(month, days)) is not None:
            yield DateSource(month, day=day)


def _is_year_and_month(cell: str) -> bool:
    return is_date(cell) and not read_date(cell).exact_day


def _names_only(name: str, part: str) -> bool:
    """The day of the week or of the year is not that of the month."""
    if part == "day" and (names_part(name, "year") or {"week", "semana", "sem"} & set(name_words(name))):
        return False
    return names_part(name, part)


def _judged(sample: Sample, source: DateSource, rows: list[list[str]]) -> _Candidate:
    name = sample.names[source.main]
    readings = {row: read_date(source.kept(cells)) for row, cells in enumerate(rows)}
    days = {row: day for row, reading in readings.items() if (day := max(reading[:2])) != UNDATED}
    if (kind := SPLIT if source.further else keyword_score(name, "date")) or is_ruled_out(name, "date"):
        score = kind + bearing(name, "date")
    else:
        score = 4 + bearing(name, "date") if bearing(name, "date") > 0 else UNNAMED
    if days and not any(readings[row].exact_day for row in days):
        score = min(score, max(score - 4, 2))
    is_vague = bearing(name, "date") <= 0 and not is_plain_date(name)
    has_times = len({found[0] for cell in sample.cells(source.main) if (found := _TIME.search(cell))}) > 2
    return _Candidate(source, sample.title([source.main, *source.further]), score, days, is_vague, has_times)


def _is_birth(one: _Candidate, dated: list[_Candidate]) -> bool:
    is_named_for_event = bearing(one.title, "date") > 0
    if one.has_times or (is_named_for_event and not one.is_lifelong):
        return False
    if any(other.after(one) > YOUNGEST and other.age > -YEAR for other in dated):
        return one.is_vague or one.age > ADULT
    if one.is_vague:
        return one.is_lifelong or one.age > (ADULT if one.score <= UNNAMED else OLDEST)
    return one.is_lifelong and one.age > OLDEST and not is_named_for_event


def _with_clock(sample: Sample, source: DateSource) -> DateSource:
    """A time in a column of its own changes the date only if it is in UTC."""
    source = replace(source, in_utc=bool(_UTC & set(name_words(sample.names[source.main]))))
    own = qualifier(sample.names[source.main]) - _UTC
    for index, name in enumerate(sample.names):
        if names_part(name, "clock") and qualifier(name) - _UTC <= own and index != source.main:
            cells = sample.cells(index)
            in_utc = source.in_utc or bool(_UTC & set(name_words(name)))
            if mostly(cells, _CLOCK.fullmatch) and (
                in_utc or mostly(cells, lambda c: read_instant(f"{c:>10}"))
            ):
                return replace(source, clock=index, in_utc=in_utc)
    return source


def _doubts(best: _Candidate, allowed: list[_Candidate]) -> Iterator[Notice]:
    rivals = [
        other.title
        for other in allowed
        if other is not best and other.score > best.score - RIVAL_MARGIN and _differ(best, other)
    ]
    if rivals:
        yield rival_notice("date", best.title, rivals)
    elif best.is_lifelong:
        yield doubt_notice("date", best.title, "whose dates are as old and as spread as those of births")
    elif best.score <= UNNAMED and best.days:
        yield doubt_notice("date", best.title, "the only column of dates, though its name does not say so")


def _differ(best: _Candidate, other: _Candidate) -> bool:
    return 10 * sum(day != best.days.get(row) for row, day in other.days.items()) > len(best.days)
