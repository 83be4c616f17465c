"""The query of an upload, and the description of what comes back."""

from typing import Any, get_args

from marshmallow import ValidationError, fields

from schemas.cells.dates import DateOrder
from schemas.common import limits
from schemas.common.base import Choice, RequestSchema, ResponseSchema, Text, about, many
from schemas.common.crs import CrsError, crs_named
from schemas.common.problem import NoticeSchema
from schemas.common.time_zones import check_time_zone
from schemas.incidents.models import FileFormat, ImportOptions, SkipCode

ENCODINGS = (
    "utf-8",
    "utf-16",
    "windows-1252",
    "latin-1",
    "cp850",
    "mac-roman",
    *(f"windows-{page}" for page in (1250, 1251, 1253, 1254, 1255, 1256)),
    "gbk",
    "big5",
    "cp932",
    "cp949",
)


class CrsField(Text):
    """An EPSG code or a UTM zone, loaded as `EPSG:n`. PROJ's own strings can name files, so they are not."""

    def _deserialize(self, value: Any, *arguments: Any, **options: Any) -> str:
        try:
            return crs_named(super()._deserialize(value, *arguments, **options))
        except CrsError as error:
            raise ValidationError(str(error)) from None


def column_field(what: str) -> Text:
    return Text(1, metadata=about(f"{what}: its name in the header, or its position counted from 1."))


class PlaceOptionsSchema(RequestSchema):
    """How any file of places is to be read."""

    lat_column = column_field("The column of latitudes or northings")
    lon_column = column_field("The column of longitudes or eastings")
    location_column = column_field("The column that holds both coordinates")
    crs = CrsField(
        metadata=about(
            "For coordinates that are not WGS 84: `EPSG:32719` or `UTM 19S`. Default: the file's own."
        )
    )
    encoding = Choice(
        ENCODINGS, metadata=about("Of a text file or Shapefile, where the guess would be wrong.")
    )
    sheet = Text(
        1,
        metadata=about(
            "A workbook's sheet, a layer, or a file in a zip. Default: the first that has the columns."
        ),
    )


class ImportOptionsSchema(PlaceOptionsSchema):
    loads_into = ImportOptions

    name = Text(metadata=about("What to call the set."))
    date_column = column_field("The column of dates, or 0 for none")
    crime_column = column_field("The column of crime types")
    crime = Text(
        1,
        limits.LABEL_LENGTH,
        metadata=about("The type of every row; with `crime_column`, of the rows where that is blank."),
    )
    date_order = Choice(get_args(DateOrder), metadata=about("Settles dates such as 03/04/2024 and 24-03-05."))
    timezone = fields.String(
        validate=check_time_zone,
        metadata=about(
            "The IANA zone in which times in UTC, or with an offset, are dated.", example="America/Santiago"
        ),
    )


class ColumnsSchema(ResponseSchema):
    lat = fields.String(metadata={"example": "Latitud"})
    lon = fields.String(metadata={"example": "Longitud"})
    location = fields.String(metadata=about("Instead of `lat` and `lon`, when one column holds both."))
    date = fields.String()
    crime = fields.String()
    joined = fields.List(
        fields.String(),
        metadata=about(
            "Read with those: minutes, seconds, a hemisphere, a zone, a datum, a month, a day or a time."
        ),
    )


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
    crs = fields.String(
        metadata=about("The coordinate system that a layer states: its code, or else its name.")
    )


class FilePreviewSchema(ResponseSchema):
    file = fields.Nested(FileLayoutSchema, required=True)
    columns = fields.Nested(ColumnsSchema, required=True, metadata=about("Those that were found."))
    warnings = many(NoticeSchema, "Doubts about those columns, as an incident set has them.", required=False)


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


class OverlapSchema(ResponseSchema):
    incident_set_id = fields.String(required=True)
    name = fields.String()
    incidents = fields.Integer(required=True, metadata=about("In both. An estimate counts them once."))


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
    crs = fields.String(metadata=about("As given, or as the layer states it."))
    date_order = Choice(get_args(DateOrder), metadata=about("How dates such as 03/04/2024 were read."))
    timezone = fields.String()
    overlaps = many(OverlapSchema, "The recent sets that hold some of the same arrests.", required=False)
    warnings = many(
        NoticeSchema,
        "Of columns: `rival_columns`, `doubtful_column`, `other_sheets`, `doubtful_encoding`. "
        "Of places: `swapped_coordinates`, "
        "`ambiguous_coordinate_order`, `assumed_hemisphere`, `crs_overruled`, `degrees_despite_crs`, "
        "`outside_crs`, `far_from_land`, `stray_places`. Of dates: `no_dates`, `unreadable_dates`, "
        "`ambiguous_date_order`, `dates_swapped_back`, `dates_may_be_swapped`, `two_digit_years`, "
        "`utc_times`.",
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
