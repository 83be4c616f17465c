"""Loads sectors and their closures, and describes their orders."""

from collections.abc import Callable
from typing import Any, ClassVar, get_args

from marshmallow import ValidationError, fields, validate, validates_schema

from schemas.common import limits
from schemas.common.base import (
    Choice,
    Flag,
    Identifier,
    Items,
    RequestSchema,
    ResponseSchema,
    Text,
    Whole,
    about,
    many,
)
from schemas.common.dates import CalendarDate, check_date_order
from schemas.common.status import moment
from schemas.common.time_zones import check_time_zone
from schemas.report.models import REASONS
from schemas.report.schema import ReportSchema
from schemas.schedule.models import Method
from schemas.schedule.schema import (
    SchedulePrecinctSchema,
    ScheduleQuerySchema,
    ScheduleTargetSchema,
    shift_date_field,
)
from schemas.sector.models import (
    Closure,
    OrdersQuery,
    PlanRequest,
    Sector,
    SectorChange,
    SectorSettings,
)
from schemas.sector.outlook import RUNNING_OUT_NIGHTS

SETTINGS = tuple(SectorSettings.__annotations__)


class SectorId(fields.String):
    """It is part of addresses and file names, so it has only what needs no escaping there."""

    def __init__(self, **options: Any) -> None:
        error = "Use letters, digits and . _ -, starting with a letter or digit, with no accents or spaces."
        checks = [
            validate.Regexp("^[A-Za-z0-9][A-Za-z0-9._-]*$", error=error),
            validate.Length(1, limits.SECTOR_ID_LENGTH),
        ]
        super().__init__(validate=checks, **options)

    def _deserialize(self, value: Any, *arguments: Any, **options: Any) -> str:
        text = super()._deserialize(value, *arguments, **options)
        if text.endswith("\n"):  # which Python's `$` lets pass
            raise ValidationError("Ends with a line break.")
        return text


def revision_field(description: str, least: int = 0) -> fields.Integer:
    return fields.Integer(validate=validate.Range(least, 2**31 - 1), metadata=about(description))


class SettingsFields:
    name = Text(metadata={"example": "Arica y Parinacota"})
    notice_days = Whole(
        0,
        limits.NOTICE_DAYS,
        metadata=about("The sector's keys see shifts only up to so many days after today.", example=7),
    )
    callback_url = fields.String(
        validate=validate.Length(max=limits.CALLBACK_URL_LENGTH),
        metadata=about("Gets a signed notice of each revision. The operator must have listed its host."),
    )
    auto_draft = Flag(
        metadata=about("When its orders are `running_out`, next month is drafted. A planner still publishes.")
    )


class SectorSettingsSchema(SettingsFields, RequestSchema):
    loads_into = SectorSettings


class SectorChangeSchema(SettingsFields, RequestSchema):
    loads_into = SectorChange

    remove = Items(Choice(SETTINGS), 0, len(SETTINGS), metadata=about("The settings to do without."))


class SectorRequestSchema(SettingsFields, RequestSchema):
    loads_into = Sector

    id = SectorId(required=True, metadata={"example": "north"})
    timezone = fields.String(
        required=True,
        validate=check_time_zone,
        metadata=about("An IANA name. It decides what today is.", example="America/Santiago"),
    )


class ClosureFields:
    targets = Items(Identifier(), 0, limits.TARGETS, metadata=about("Nobody is sent to these posts."))
    precincts = Items(
        Identifier(), 0, limits.PRECINCTS, metadata=about("No pair with one of these goes out.")
    )
    whole_sector = Flag(metadata=about("Nobody goes out at all."))
    first_date = CalendarDate(required=True, metadata={"example": "2027-03-10"})
    last_date = CalendarDate(required=True, metadata={"example": "2027-03-28"})


class ClosureRequestSchema(ClosureFields, RequestSchema):
    loads_into = Closure

    @validates_schema
    def check(self, closure: dict[str, Any], **_: Any) -> None:
        if not (closure.get("targets") or closure.get("precincts") or closure.get("whole_sector")):
            raise ValidationError("Name the `targets` or the `precincts` to close, or the `whole_sector`.")
        if closure["last_date"] < closure["first_date"]:
            raise ValidationError("Is before the first date.", "last_date")


class ClosureSchema(ClosureFields, ResponseSchema):
    id = fields.String(required=True, metadata=about("Give it in `lift` to end the closure."))


class PlanRequestSchema(RequestSchema):
    loads_into = PlanRequest

    first_date = shift_date_field("By default the night after the orders end, or else the next to begin.")
    last_date = shift_date_field(
        "It ends with the period that holds this date. By default as the setup says."
    )
    note = Text(metadata=about("Why. Only planners see it.", example="March"))

    @validates_schema
    def check_order(self, given: dict[str, Any], **_: Any) -> None:
        check_date_order(given)


class OrdersQuerySchema(ScheduleQuerySchema):
    loads_into: ClassVar[Callable[..., Any]] = OrdersQuery  # type: ignore[assignment]

    first_date = CalendarDate(metadata=about("The first local date. By default the night in progress."))
    revision = revision_field("The orders as they stood in this revision. By default the latest.")


class SourceOptionsSchema(ResponseSchema):
    periods = fields.Integer(required=True)
    pairing_periods = fields.Integer(required=True)
    shift_spread = fields.Integer()
    method = Choice(get_args(Method), required=True)
    start_date = fields.Date(required=True)
    timezone = fields.String(required=True)
    shift_start = fields.String(required=True)
    shift_end = fields.String(required=True)


class SourceSchema(ResponseSchema):
    """Where the last date's orders came from. What these ids name may since have been deleted."""

    schedule_id = fields.String(required=True)
    game_id = fields.String(required=True)
    region_id = fields.String()
    estimate_id = fields.String()
    options = fields.Nested(SourceOptionsSchema, required=True)


class SectorSchema(SettingsFields, ResponseSchema):
    """Only planners get `callback_url`, `auto_draft`, and the fields after `today`."""

    id = fields.String(required=True)
    timezone = fields.String(required=True)
    created_at = moment("When it was created.", required=True)
    revision = fields.Integer(required=True, metadata=about("0 until a draft is published."))
    today = fields.Date(required=True, metadata=about("In its time zone, by the service's clock."))
    first_date = fields.Date(metadata=about("The first date that has orders."))
    last_date = fields.Date(metadata=about("The last date that has orders."))
    nights_left = fields.Integer(metadata=about("From today until a night has no orders."))
    gap = fields.Nested(
        PlanRequestSchema, metadata=about("The next nights to plan, if later ones have orders.")
    )
    running_out = fields.Boolean(metadata=about(f"True with {RUNNING_OUT_NIGHTS} `nights_left`, or fewer."))
    setup_version = fields.Integer(metadata=about("How often its setup has been changed."))
    closures = many(ClosureSchema, "Those that are not lifted, past ones too.", required=False)
    source = fields.Nested(SourceSchema)


class OrderedShiftSchema(ResponseSchema):
    id = fields.String(required=True, metadata={"example": "s20270301-9c1f0b6e5d7a"})
    precincts = fields.List(fields.String(), required=True, metadata={"example": ["P1", "P2"]})
    target = fields.String(required=True)
    date = fields.Date(required=True, metadata=about("The date on which it starts, in the sector's time."))
    starts_at = fields.DateTime(required=True, metadata={"example": "2027-03-01T22:00:00-03:00"})
    ends_at = fields.DateTime(required=True, metadata={"example": "2027-03-02T04:00:00-03:00"})
    by_hand = fields.Boolean(metadata=about("True if a planner placed it, so that it is not random."))
    replaces = fields.String(metadata=about("The id of the shift whose place it took."))
    replaced_by = fields.String(metadata=about("In `cancelled`: the one in `shifts` that has its place now."))
    report = fields.Nested(ReportSchema)


class OrdersSchema(ResponseSchema):
    sector_id = fields.String(required=True)
    revision = fields.Integer(required=True)
    published_at = moment("When that revision was published.")
    timezone = fields.String(required=True)
    first_date = fields.Date(required=True)
    last_date = fields.Date(metadata=about("As asked, or the last that `notice_days` lets this key see."))
    precincts = many(SchedulePrecinctSchema, "Those that appear in the shifts.")
    targets = many(ScheduleTargetSchema, "Those that appear in the shifts.")
    shifts = many(OrderedShiftSchema, "In order of time.")
    cancelled = many(
        OrderedShiftSchema,
        "Every other shift that was ever in force on these dates, unless one in `shifts` `replaces` it.",
    )


class SketchedStationSchema(ResponseSchema):
    name = fields.String(required=True)
    east_km = fields.Float(required=True)
    north_km = fields.Float(required=True)


class SketchSchema(ResponseSchema):
    """A square map with the post at its centre, from which all is measured."""

    reach_km = fields.Float(required=True, metadata=about("From the centre to each side."))
    scale_km = fields.Float(required=True, metadata=about("A round length for its scale bar."))
    roads = fields.List(
        fields.List(fields.List(fields.Float())),
        required=True,
        metadata=about("Lines of points, each as km east and km north."),
    )
    stations = many(SketchedStationSchema, "Those of the pair that are on the map.")


class NamedSchema(ResponseSchema):
    id = fields.String(required=True)
    name = fields.String()


class ReportFormSchema(ResponseSchema):
    crimes = many(NamedSchema, "What `findings` may name.")
    targets = many(ScheduleTargetSchema, "Where a patrol may have moved to.")
    reasons = fields.List(Choice(REASONS), required=True)


class OrdersNoticeDataSchema(ResponseSchema):
    sector_id = fields.String(required=True)
    revision = fields.Integer(required=True, metadata=about("The one in force."))


class OrdersNoticeSchema(ResponseSchema):
    """Get the sector's shifts again, whatever its `type`."""

    type = fields.String(
        required=True,
        metadata=about("`orders.published`, or `orders.restored` after a restore or a failover."),
    )
    timestamp = moment("When that happened.", required=True)
    data = fields.Nested(OrdersNoticeDataSchema, required=True)


class SectorPlacesSchema(ResponseSchema):
    precincts = many(SchedulePrecinctSchema, "Those of every game that was published.")
    targets = many(ScheduleTargetSchema, "Likewise.")
