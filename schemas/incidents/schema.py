"""The query of an upload, and the description of what comes back."""

import re
from typing import Any, get_args

from marshmallow import ValidationError, fields

from schemas.cells.dates import DateOrder
from schemas.common import limits
from schemas.common.base import Choice, RequestSchema, ResponseSchema, Text, about, many
from schemas.common.problem import NoticeSchema
from schemas.incidents.models import FileFormat, ImportOptions, SkipCode

ENCODINGS = ("utf-8", "utf-16", "windows-1252", "latin-1", "cp850", "mac-roman")


class CrsField(Text):
    """An EPSG code or a UTM zone, loaded as `EPSG:n`. PROJ's own strings can name files, so they are not."""

    def _deserialize(self, value: Any, *arguments: Any, **options: Any) -> str:
        import pyproj  # slow to load, and most uploads have no use for it

        given = super()._deserialize(value, *arguments, **options).strip().upper()
        if code := re.fullmatch(r"(?:EPSG[: ]*)?([0-9]{4,6})", given):
            name = f"EPSG:{code[1]}"
        elif (zone := re.fullmatch(r"(?:UTM[: ]*)?([0-9]{1,2}) ?([NS])", given)) and 0 < int(zone[1]) <= 60:
            name = f"EPSG:{(32600 if zone[2] == 'N' else 32700) + int(zone[1])}"
        else:
            raise ValidationError("Give an EPSG code, such as EPSG:32719, or a UTM zone, such as UTM 19S.")
        try:
            crs = pyproj.CRS(name)
            pyproj.Transformer.from_crs(crs, "EPSG:4326")
        except pyproj.exceptions.ProjError:
            raise ValidationError(f"{name} is not a known coordinate system.") from None
        if not (crs.is_projected or crs.is_geographic):
            raise ValidationError(f"{name} does not describe positions on a map.")
        return name


def column_field(what: str) -> Text:
    return Text(1, metadata=about(f"{what}: its name in the header, or its position counted from 1."))


class ImportOptionsSchema(RequestSchema):
    loads_into = ImportOptions

    name = Text(metadata=about("What to call the set."))
    lat_column = column_field("The column of latitudes or northings")
    lon_column = column_field("The column of longitudes or eastings")
    location_column = column_field("The column that holds both coordinates")
    date_column = column_field("The column of dates, or 0 for none")
    crime_column = column_field("The column of crime types")
    crime = Text(
        1,
        limits.LABEL_LENGTH,
        metadata=about("The type of every row; with `crime_column`, of the rows where that is blank."),
    )
    crs = CrsField(metadata=about("For coordinates that are not WGS 84: `EPSG:32719` or `UTM 19S`."))
    date_order = Choice(get_args(DateOrder), metadata=about("Settles dates such as 03/04/2024."))
    encoding = Choice(ENCODINGS, metadata=about("Of a text file, where the guess would be wrong."))
    sheet = Text(1, metadata=about("The sheet of a workbook. Default: the first that has the columns."))


class ColumnsSchema(ResponseSchema):
    lat = fields.String(metadata={"example": "Latitud"})
    lon = fields.String(metadata={"example": "Longitud"})
    location = fields.String(metadata=about("Instead of `lat` and `lon`, when one column holds both."))
    date = fields.String()
    crime = fields.String()


class FileLayoutSchema(ResponseSchema):
    format = Choice(get_args(FileFormat), required=True)
    encoding = fields.String()
    delimiter = fields.String()
    sheet = fields.String()
    header_row = fields.Integer(metadata=about("Absent if the file has no header row."))
    header = fields.List(
        fields.String(),
        required=True,
        metadata=about("Each column's name, or its position if it has none. Any is a valid `*_column`."),
    )


class FilePreviewSchema(ResponseSchema):
    file = fields.Nested(FileLayoutSchema, required=True)
    columns = fields.Nested(ColumnsSchema, required=True, metadata=about("Those that were found."))


class SkipSchema(ResponseSchema):
    code = Choice(get_args(SkipCode), required=True)
    reason = fields.String(required=True)


class SkippedRowSchema(SkipSchema):
    row = fields.Integer(required=True, metadata=about("As a spreadsheet numbers it; a feature's, from 1."))


class SkipReasonSchema(SkipSchema):
    count = fields.Integer(required=True)


class SkipReasonRowsSchema(SkipReasonSchema):
    rows = fields.List(fields.Integer(), required=True)


class SkippedRowsSchema(ResponseSchema):
    reasons = many(SkipReasonRowsSchema, "Every skipped row, under its reason.")


class CrimeCountSchema(ResponseSchema):
    crime = fields.String(required=True, metadata=about("The label's commonest spelling in the file."))
    incidents = fields.Integer(required=True)


class BoundsSchema(ResponseSchema):
    south = fields.Float(required=True)
    west = fields.Float(required=True)
    north = fields.Float(required=True)
    east = fields.Float(required=True)


class IncidentSetSchema(ResponseSchema):
    id = fields.String(required=True)
    name = fields.String()
    rows_read = fields.Integer(required=True, metadata=about("Below the header, blank rows aside."))
    rows_accepted = fields.Integer(required=True)
    rows_skipped = fields.Integer(required=True)
    skipped = many(SkippedRowSchema, f"The first {limits.SKIPPED_LISTED:,}; `/skipped` has all.")
    skip_reasons = many(SkipReasonSchema, "How many rows were skipped for each reason.")
    counts = many(CrimeCountSchema, "The accepted rows by crime, commonest first.")
    bounds = fields.Nested(BoundsSchema, required=True)
    first_date = fields.Date(metadata=about("A month alone counts as its first day."))
    last_date = fields.Date()
    columns = fields.Nested(ColumnsSchema, required=True)
    file = fields.Nested(FileLayoutSchema, required=True)
    crs = fields.String()
    date_order = Choice(get_args(DateOrder), metadata=about("How dates such as 03/04/2024 were read."))
    warnings = many(
        NoticeSchema,
        "Codes: `ambiguous_date_order`, `unreadable_dates`, `degrees_despite_crs`, `other_sheets`.",
    )


class CrimePointsSchema(ResponseSchema):
    crime = fields.String(required=True, metadata=about("As in the set's `counts`."))
    lat = fields.List(fields.Float(), required=True)
    lon = fields.List(fields.Float(), required=True)
    incidents = fields.List(
        fields.Integer(), required=True, metadata=about("How many each point stands for.")
    )


class IncidentPointsSchema(ResponseSchema):
    cell_degrees = fields.Float(
        required=True,
        metadata=about(
            "A crime's incidents within one cell of this size are one point, at their centre. "
            f"It grows from 0.00001 until at most {limits.MAP_POINTS:,} points remain."
        ),
    )
    crimes = many(CrimePointsSchema, "Three lists of one length for each crime.")
