"""Finds the header of a table of places."""

from schemas.incidents.models import ImportOptions
from service.uploads import shapes
from service.uploads.grid import GEOMETRY_COLUMNS, Row
from service.uploads.header import Sample, asked_names, index_by_name, names_every_value
from service.uploads.places.columns import named_sources
from service.uploads.vocabulary import is_column_name


def place_header_score(options: ImportOptions, names: list[str], below: list[Row]) -> float:
    """The header is published, so a row of somebody's data must never pass for it.

    It holds no measurement, and names the coordinates, or a column that the user named, or two common ones.
    """
    if names[:2] != GEOMETRY_COLUMNS and any(map(shapes.is_value, names)):
        return 0
    asked = [name for name in asked_names(options).values() if not name.isdigit()]
    named = sum(index_by_name(names, name) is not None for name in asked)
    has_place = any(named_sources(Sample(names, below), ImportOptions()))
    known = sum(map(is_column_name, names))
    if not (named or has_place or (known >= 2 and names_every_value(names, below))):
        return 0
    # Of a title, a header and a row of units, the header names the most.
    return 100 * named + 12 * has_place + min(known, 999) / 1000
