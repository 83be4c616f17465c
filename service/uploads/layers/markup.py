"""KML and GPX, each as one layer. A KML folder can be asked for as a sheet is."""

import html
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from functools import cache
from itertools import chain
from typing import Literal

from schemas.common import limits
from service.uploads.grid import (
    FOLDERS_COLUMN,
    SAMPLE_ROWS,
    Feature,
    Grid,
    Layer,
    is_wanted,
    layer_grid,
    too_large,
    unknown_sheet,
    unreadable,
)
from service.uploads.sandbox.client import parts
from service.uploads.streams import Text

_ROOT = re.compile(r"(?:\s++|<\?.*?\?>|<!--.*?-->)*+(?=<(!doctype\s+)?(?:[\w-]+:)?([\w-]+))", re.I | re.S)
_ATTRIBUTE = re.compile(
    r"<tr[^<>]*+>\s*+<t[dh][^<>]*+>([^<]++)</t[dh]>\s*+<td[^<>]*+>([^<]*+)</td>\s*+</tr>", re.I
)


def root_element(head: str) -> str | None:
    """In lower case; None if the text is no XML."""
    return root[2].lower() if (root := _ROOT.match(head)) else None


def markup_grid(format: Literal["kml", "gpx"], text: Text, folder: str | None, cleanup: ExitStack) -> Grid:
    document = text.stream.read(limits.WHOLE_FILE_BYTES + 1)
    if len(document) > (most := limits.WHOLE_FILE_BYTES):
        raise too_large(f"The {format.upper()} is over {most // limits.MIB} MiB, the limit. Split it.")
    root = _ROOT.match(document)
    if root is None or root[1]:
        raise unreadable(f"{format.upper()} has no DTD, and this file's could name other files. Remove it.")
    # Without its prolog, the document is UTF-8 and can declare no entity.
    [(start, records)] = parts(format, document[root.end() :].encode(), cleanup)
    if not start.records and "NetworkLink" in document:
        raise unreadable("The KML only links to another file, and links are not followed. Send that file.")
    names = start.names or []
    sample: list[Feature] = start.records
    features: Iterator[Feature] = records
    folders: dict[int, tuple[str, ...]] = {}
    if names[-1:] == [FOLDERS_COLUMN]:
        names, everything, parted = names[:-1], list(records), cache(lambda path: tuple(path.splitlines()))
        folders = {number: parted(cells.pop()) for number, cells, _ in everything}
        titles = list(dict.fromkeys(chain.from_iterable(folders.values())))
        if not (wanted := {title for title in titles if is_wanted(title, folder)}):
            raise unknown_sheet(folder, titles)
        everything = [each for each in everything if folder is None or wanted.intersection(folders[each[0]])]
        sample, features = everything[:SAMPLE_ROWS], iter(everything)
    if format == "kml" and "description" in names:
        column = names.index("description") + 2
        listed = Counter(name for _, cells, _ in sample for name in _attributes(cells[column]))
        # The header is published. What only a few tables begin a row with could be somebody's name.
        shared = (name for name, count in listed.items() if count > 1 and 2 * count > len(sample))
        added = [name for name in shared if name not in names][: limits.COLUMNS]
        names = names + added
        sample, features = list(_widened(sample, column, added)), _widened(features, column, added)
    layer = Layer(sample=sample, features=features, crs=lambda: None, folders=folders)
    return layer_grid(format, names, layer, encoding=text.encoding, sheet=folder if folders else None)


def _attributes(description: str) -> dict[str, str]:
    """ArcGIS exports a feature's attributes as an HTML table in its description."""
    pairs = ((html.unescape(name), html.unescape(value)) for name, value in _ATTRIBUTE.findall(description))
    return {name.strip(): "" if value == "<Null>" else value for name, value in pairs}


def _widened(features: Iterable[Feature], column: int, added: list[str]) -> Iterator[Feature]:
    for number, cells, geometry in features:
        found = _attributes(cells[column]) if added else {}
        yield number, cells + [found.get(name, "") for name in added], geometry
