"""Finds the header of an arrest file, and its columns of place, date and crime."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from schemas.common.problem import Fault, InputError, Notice
from schemas.incidents.models import Columns, FileLayout, ImportOptions
from service.uploads.arrests.crime_columns import ChosenCrime, choose_crime
from service.uploads.arrests.date_columns import ChosenDate, asked_date, choose_date
from service.uploads.grid import Row
from service.uploads.header import Sample, asked_columns, check_asked, describe
from service.uploads.places.columns import ChosenPlace, choose_place
from service.uploads.places.scoring import place_header_score
from service.uploads.vocabulary import Role, fitness

Found = dict[Role, int]
"""The index of each column that has a role."""


@dataclass(frozen=True)
class ChosenColumns:
    place: ChosenPlace
    date: ChosenDate
    crime: ChosenCrime
    found: Found

    @property
    def notices(self) -> tuple[Notice, ...]:
        return *self.place.notices, *self.date.notices, *self.crime.notices

    def named(self, layout: FileLayout) -> Columns:
        further = [
            index for source in (self.place.source, self.date.source) if source for index in source.further
        ]
        joined = tuple(layout.header[index] for index in further)
        return replace(column_names(layout, self.found), joined=joined or None)


def header_score(options: ImportOptions, names: list[str], below: list[Row]) -> float:
    if not (score := place_header_score(options, names, below)):
        return 0
    roles: tuple[Role, ...] = ("date", "crime")
    return score + sum(any(fitness(name, role) for name in names) for role in roles)


def choose_columns(names: Sequence[str], rows: list[Row], options: ImportOptions) -> ChosenColumns:
    """Those that the user named, and a guess at the rest. Some may be missing."""
    sample, found = Sample(names, rows), asked_columns(names, options)
    place = choose_place(sample, options)
    taken = set(found.values())
    if source := place.source:
        roles: list[Role] = ["lat", "lon"] if source.location is None else ["location"]
        found |= dict(zip(roles, source.main, strict=True))
        taken |= {*source.main, *source.further}
    if "date" in found:
        date = asked_date(sample, found["date"])
    else:
        date = ChosenDate(None) if options.date_column else choose_date(sample, taken)
    if date.source:
        found["date"] = date.source.main
        taken |= {date.source.main, *date.source.further}
    crime = ChosenCrime(found.get("crime"))
    if options.crime is None and options.crime_column is None:
        crime = choose_crime(sample, taken)
    if crime.index is not None:
        found["crime"] = crime.index
    return ChosenColumns(place, date, crime, found)


def guess_columns(names: Sequence[str], sample: list[Row], options: ImportOptions) -> Found:
    return choose_columns(names, sample, options).found


def find_columns(layout: FileLayout, sample: list[Row], options: ImportOptions) -> Found:
    check_asked(layout, options)
    return guess_columns(layout.header, sample, options)


def has_coordinates(found: Found) -> bool:
    return "location" in found or found.keys() >= {"lat", "lon"}


def require_columns(layout: FileLayout, found: Found, options: ImportOptions) -> None:
    if not has_coordinates(found):
        advice = "Name their columns with lat_column and lon_column, or location_column if one holds both."
        faults = [Fault(f"/{role}_column", "Not found.") for role in ("lat", "lon") if role not in found]
        raise InputError("no_coordinates", f"No coordinates were found. {advice} {describe(layout)}", faults)
    if "crime" not in found and options.crime is None:
        advice = "Name it with crime_column, or give the type of every row with crime=."
        detail = f"No column of crime types was found. {advice} {describe(layout)}"
        raise InputError("no_crime_column", detail, [Fault("/crime_column", advice)])


def column_names(layout: FileLayout, found: Found) -> Columns:
    names = {role: layout.header[index] for role, index in found.items()}
    return Columns(
        lat=names.get("lat"),
        lon=names.get("lon"),
        location=names.get("location"),
        date=names.get("date"),
        crime=names.get("crime"),
    )
