"""Loads requests for schedules, and describes the answers."""

from typing import Any, get_args

from marshmallow import fields, validate, validates_schema

from schemas.common import limits
from schemas.common.base import Choice, Identifier, Items, RequestSchema, ResponseSchema, Whole, about, many
from schemas.common.dates import CalendarDate, check_date_order
from schemas.common.listing import JobMadeSummarySchema
from schemas.common.problem import NoticeSchema
from schemas.common.time_zones import check_time_zone
from schemas.game.models import DAYS
from schemas.schedule.models import Language, Method, ScheduleExportQuery, ScheduleOptions, ScheduleQuery
from schemas.solution.schema import SlotSchema


def clock_field(description: str, example: str) -> fields.String:
    error = "Not a time of day. Write it as HH:MM, from 00:00 to 23:59."
    # Python's `$` also matches before a final line break; the length rules that out.
    checks = [validate.Regexp("^([01][0-9]|2[0-3]):[0-5][0-9]$", error=error), validate.Length(max=5)]
    return fields.String(validate=checks, metadata=about(description, example=example))


def shift_date_field(description: str) -> CalendarDate:
    first, last = limits.FIRST_START_DATE, limits.LAST_START_DATE
    within = validate.Range(first, last, error="Must be from {min} to {max}.")
    return CalendarDate(validate=within, metadata=about(description, example="2027-03-01"))


def pairing_periods_field() -> Whole:
    return Whole(1, limits.PERIODS, metadata=about("Periods for which the drawn pairs are kept. Default 1."))


def shift_spread_field() -> Whole:
    meaning = "A pair's shifts in one week may differ from its `shifts` by up to this many. Default 0."
    return Whole(0, limits.SHIFT_SPREAD, metadata=about(meaning))


class ScheduleOptionsSchema(RequestSchema):
    loads_into = ScheduleOptions

    periods = Whole(
        1,
        limits.PERIODS,
        metadata=about("Weeks if the game has `days`, else nights. Default 1.", example=4),
    )
    pairing_periods = pairing_periods_field()
    shift_spread = shift_spread_field()
    method = Choice(
        get_args(Method), metadata=about("`exact` (default), or the paper's approximate `two_stage`.")
    )
    seed = Whole(
        0,
        limits.SEED,
        metadata=about(
            "Makes the draw repeatable, also by anyone who guesses it. Leave it out for real patrols.",
            format="int64",
        ),
    )
    start_date = shift_date_field("The first date, from 1980 to 2999. Gives shifts their times.")
    timezone = fields.String(
        validate=check_time_zone, metadata=about("An IANA name. Default UTC.", example="America/Santiago")
    )
    shift_start = clock_field("Local time. Default 22:00.", "22:00")
    shift_end = clock_field("Local time, on the next date unless after the start. Default 04:00.", "04:00")


class ScheduleQuerySchema(RequestSchema):
    loads_into = ScheduleQuery

    precinct = Items(
        Identifier(),
        1,
        limits.PRECINCTS,
        metadata=about("Only the shifts of pairs with one of these precincts."),
    )
    first_date = CalendarDate(metadata=about("Only shifts that start on or after this local date."))
    last_date = CalendarDate(metadata=about("Only shifts that start on or before this local date."))

    @validates_schema
    def check_order(self, query: dict[str, Any], **_: Any) -> None:
        check_date_order(query)


def language_field() -> Choice:
    return Choice(get_args(Language), metadata=about("Of headings and days: `en` (default) or `es`."))


class ScheduleExportQuerySchema(ScheduleQuerySchema):
    loads_into = ScheduleExportQuery

    language = language_field()


class ShiftSchema(SlotSchema):
    date = fields.Date(metadata=about("The local date on which it starts, if the schedule has dates."))
    starts_at = fields.DateTime(metadata={"example": "2027-03-01T22:00:00-03:00"})
    ends_at = fields.DateTime(metadata={"example": "2027-03-02T04:00:00-03:00"})


class PatrolSchema(ResponseSchema):
    precincts = fields.List(fields.String(), required=True, metadata={"example": ["P1", "P2"]})
    shifts = many(ShiftSchema, "In order of time. With `shift_spread`, a pair may have none.")


class PeriodSchema(ResponseSchema):
    number = fields.Integer(required=True, metadata=about("From 1. Filters do not change it.", example=1))
    start_date = fields.Date()
    patrols = many(PatrolSchema, "The pairs that go out.")


class ScheduleLocationSchema(ResponseSchema):
    lat = fields.Float(required=True, metadata={"example": -18.2})
    lon = fields.Float(required=True, metadata={"example": -69.3})


class SchedulePrecinctSchema(ResponseSchema):
    id = fields.String(required=True)
    name = fields.String()
    location = fields.Nested(ScheduleLocationSchema)


class ScheduleTargetSchema(SchedulePrecinctSchema):
    precinct = fields.String(required=True)
    directions = fields.String()


class DistanceSchema(ResponseSchema):
    largest_error = fields.Float(
        required=True, metadata=about("The largest gap between a frequency and its probability.")
    )
    kl_distance = fields.Float(
        required=True, metadata=about("Kullback-Leibler, of the frequencies from the probabilities, in nats.")
    )


class AccuracySchema(ResponseSchema):
    """How far the whole schedule lies from the solution. Absent for readers, or if filtered by precinct."""

    slots = fields.Nested(DistanceSchema, required=True)
    pairings = fields.Nested(DistanceSchema, required=True)


class ScheduleHeadSchema(ResponseSchema):
    id = fields.String(required=True)
    game_id = fields.String(required=True)
    created_at = fields.DateTime(required=True)
    name = fields.String(metadata=about("The game's name."))
    days = fields.List(Choice(DAYS), metadata=about("The game's days. With them, a period is a week."))
    method = Choice(get_args(Method), required=True)
    period_count = fields.Integer(required=True, metadata=about("In the whole schedule.", example=4))
    pairing_periods = fields.Integer(required=True, metadata={"example": 1})
    shift_spread = fields.Integer(metadata=about("As asked for.", example=0))
    start_date = fields.Date()
    timezone = fields.String(required=True, metadata={"example": "America/Santiago"})
    shift_start = fields.String(required=True, metadata={"example": "22:00"})
    shift_end = fields.String(required=True, metadata={"example": "04:00"})


class ScheduleSummarySchema(JobMadeSummarySchema, ScheduleHeadSchema):
    """A schedule's entry in lists."""


class ScheduleSchema(ScheduleHeadSchema):
    seed = fields.Integer(
        metadata=about("As given. Absent for readers, and when filtered by precinct.", format="int64")
    )
    accuracy = fields.Nested(AccuracySchema)
    warnings = many(NoticeSchema, "Codes: `patterned_draw`.", required=False)
    precincts = many(SchedulePrecinctSchema, "Those that appear in `periods`.")
    targets = many(ScheduleTargetSchema, "Those that appear in `periods`.")
    periods = many(PeriodSchema, "Those within the dates asked for.")


class ShiftFeatureSchema(ResponseSchema):
    type = Choice(("Feature",), required=True)
    id = fields.String(required=True, metadata=about("The shift's UID, as in the calendar."))
    geometry = fields.Dict(
        required=True, allow_none=True, metadata=about("A Point, or null if the target has no location.")
    )
    properties = fields.Dict(required=True, metadata=about("Named as the CSV's columns."))


class ShiftFeatureCollectionSchema(ResponseSchema):
    type = Choice(("FeatureCollection",), required=True)
    features = many(ShiftFeatureSchema, "One for each shift.")
