"""From an upload's bytes to the grids that it could be read as."""

import io
import re
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from pathlib import PurePosixPath
from typing import Literal

from schemas.common import limits
from schemas.common.problem import InputError
from service.uploads.formats import foreign
from service.uploads.formats.archives import DOUBTFUL, Allowance, Archive, Gunzipped, extension
from service.uploads.grid import Grid, is_wanted, too_large, unknown_sheet, unreadable
from service.uploads.layers.geojson import feature_grid
from service.uploads.layers.geopackage import geopackage_grids
from service.uploads.layers.markup import markup_grid, root_element
from service.uploads.layers.shapefile import shapefile_grids
from service.uploads.streams import Readable, Text, Upload
from service.uploads.tables.delimited import delimited_grids
from service.uploads.tables.whole_workbook import whole_workbook_grids

_JSON = re.compile(r'\s*(?:(?://|```).*\s+)?(?:\{\s*["}]|\[\s*[{\[\]])')
_CONTROL_CODES = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")


@dataclass(frozen=True)
class Opener:
    encoding: str | None
    cleanup: ExitStack
    allowance: Allowance = field(default_factory=Allowance)
    depth: int = 0  # of archives around the file

    def grids(self, source: Readable, sheet: str | None) -> Iterator[Grid]:
        upload = Upload(source)
        head = upload.head
        if head.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            return self._zipped(upload.whole(), sheet)
        if head.startswith(b"\x1f\x8b"):
            return self._inside().grids(Gunzipped(io.BufferedReader(upload), self.allowance), sheet)
        if head.startswith(b"\xd0\xcf\x11\xe0"):
            content = upload.whole()
            return self._whole_workbook("xls", content, len(content), sheet)
        if head.startswith(b"SQLite format 3\x00") and head[68:70] == b"GP":
            self.allowance.start_sandbox()
            return geopackage_grids(upload.whole(), sheet, self.cleanup)
        foreign.refuse_by_signature(head)
        return self._text(Text(upload, self.encoding), sheet)

    def _text(self, text: Text, sheet: str | None) -> Iterator[Grid]:
        if _JSON.match(text.head):
            foreign.refuse_other_json(text.head)
            return iter([feature_grid(text)])
        root = root_element(text.head)
        if root in ("kml", "gpx"):
            self.allowance.start_sandbox()
            return iter([markup_grid("kml" if root == "kml" else "gpx", text, sheet, self.cleanup)])
        if root and (refusal := foreign.foreign_markup(root, text.head)):
            raise refusal
        if len(_CONTROL_CODES.findall(text.head)) > 10 + len(text.head) / 20:
            raise unreadable(
                f"This is not a CSV file, and its format is unknown. Send {foreign.FORMATS_READ}."
            )
        return delimited_grids(text)

    def _inside(self) -> "Opener":
        if self.depth == limits.ARCHIVE_DEPTH:
            raise too_large(f"More than {limits.ARCHIVE_DEPTH} archives lie inside one another, the limit.")
        return replace(self, depth=self.depth + 1)

    def _whole_workbook(
        self, format: Literal["xls", "ods"], content: bytes, size: int, sheet: str | None
    ) -> Iterator[Grid]:
        if size > (most := limits.WHOLE_FILE_BYTES):
            raise too_large(
                f"The {format} workbook is over {most // limits.MIB} MiB, the limit. Save it as CSV."
            )
        self.allowance.start_sandbox()
        return whole_workbook_grids(format, content, sheet, self.cleanup)

    def _zipped(self, content: bytes, sheet: str | None) -> Iterator[Grid]:
        archive = Archive(content, self.allowance)
        names = archive.members.keys()
        if "[Content_Types].xml" in names:
            if names & {"word/document.xml", "ppt/presentation.xml", "xl/workbook.bin"}:
                raise foreign.foreign_archive(names)
            if self.depth:
                self.allowance.unpack(archive.size())
            from service.uploads.tables.workbook import workbook_grids  # openpyxl is slow to load

            return workbook_grids(Upload(io.BytesIO(content)), sheet, self.cleanup)
        if names >= {"mimetype", "content.xml"}:
            if b"spreadsheet" not in archive.open("mimetype").read(100):
                raise foreign.foreign_archive(names)
            return self._whole_workbook("ods", content, archive.size(), sheet)
        return self._inside()._members(archive, sheet)

    def _members(self, archive: Archive, sheet: str | None) -> Iterator[Grid]:
        """A file is a sheet called by its name, and a sheet inside it `file/sheet`."""
        shapefiles, files = archive.shapefiles(), archive.files()
        if not (shapefiles or files):
            raise foreign.foreign_archive(archive.members)
        if len(files) == 1 and not shapefiles:
            yield from self.grids(archive.open(files[0]), None if _names(files[0], sheet) else sheet)
            return
        layers = [title for title in shapefiles if _names(title, sheet) or _names(f"{title}.shp", sheet)]
        chosen = [name for name in files if _names(name, sheet) or _within(name, sheet)]
        if not (layers or chosen):
            raise unknown_sheet(sheet, [*shapefiles, *files])
        if layers:
            self.allowance.start_sandbox()
            parts = {
                title: {kind: archive.read(name) for kind, name in shapefiles[title].items()}
                for title in layers[: limits.SHEETS]
            }
            yield from shapefile_grids(parts, self.encoding, self.cleanup)
        for name in chosen[: limits.SHEETS]:
            try:
                for grid in self.grids(archive.open(name), _within(name, sheet)):
                    yield replace(grid, sheet=f"{name}/{grid.sheet}" if grid.sheet else name)
            except InputError as error:
                if sheet or extension(name) not in DOUBTFUL or error.problem.code != "unreadable_file":
                    problem = error.problem
                    raise InputError(
                        problem.code, f"{name}: {problem.detail}", problem.errors or ()
                    ) from None


def _names(name: str, sheet: str | None) -> bool:
    path = PurePosixPath(name)
    return any(is_wanted(spelling, sheet) for spelling in (name, path.name, path.stem))


def _within(name: str, sheet: str | None) -> str | None:
    return sheet[len(name) + 1 :] if sheet and is_wanted(f"{name}/", sheet[: len(name) + 1]) else None
