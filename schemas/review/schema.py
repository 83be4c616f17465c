"""Loads requests for reviews, and describes the answers."""

from typing import Any

from marshmallow import fields, validate, validates_schema

from schemas.common import limits
from schemas.common.base import Choice, Identifier, Items, Number, RequestSchema, ResponseSchema, about, many
from schemas.common.dates import CalendarDate
from schemas.common.listing import JobMadeSummarySchema
from schemas.common.problem import NoticeSchema, refuse
from schemas.common.status import moment
from schemas.game.models import DAYS
from schemas.game.schema import LocationSchema
from schemas.report.models import REASONS
from schemas.review.checks import request_findings
from schemas.review.models import ReviewRequest


def _count(description: str) -> fields.Integer:
    return fields.Integer(required=True, metadata=about(description))


def _amount(description: str, *, required: bool = True) -> fields.Float:
    return fields.Float(required=required, metadata=about(description))


def _crime() -> fields.String:
    return fields.String(metadata=about("Absent where all crimes are taken together."))


class ReviewRequestSchema(RequestSchema):
    loads_into = ReviewRequest

    first_date = CalendarDate(required=True, metadata=about("The first night.", example="2027-03-01"))
    last_date = CalendarDate(required=True, metadata=about("The last night.", example="2027-03-28"))
    incident_set_ids = Items(
        Identifier(), 0, limits.INCIDENT_SETS, metadata=about("Adds a `comparison` of before and after.")
    )
    before_first_date = CalendarDate(metadata=about("Default: as many days before as are reviewed."))
    before_last_date = CalendarDate(metadata=about("Default: the day before `first_date`."))
    max_distance_km = Number(
        validate=validate.Range(0, min_inclusive=False),
        metadata=about(
            f"Incidents farther from every post are not compared. Default {ReviewRequest.max_distance_km:g}."
        ),
    )

    @validates_schema
    def check_dates(self, request: dict[str, Any], **_: Any) -> None:
        refuse(request_findings(ReviewRequest(**request)))


class TallySchema(ResponseSchema):
    ordered = _count("Shifts in force that have begun: the sum of the next four.")
    done = fields.Integer(required=True)
    moved = fields.Integer(required=True)
    missed = fields.Integer(required=True)
    unreported = fields.Integer(required=True)


class ShiftTotalsSchema(TallySchema):
    shortened = _count("Of those done or moved, those with fewer hours than ordered.")
    uncounted = _count("Of those done or moved, those whose report has no `findings`.")
    cancelled = _count("Drawn, and then cancelled or moved by a planner. They are not in `ordered`.")
    upcoming = _count("Not yet begun. They are not in `ordered`.")


class IntervalSchema(ResponseSchema):
    value = fields.Float(required=True)
    low = _amount("The lower end of the 95% interval.")
    high = _amount("The upper end.")


class FindingRateSchema(IntervalSchema):
    target = fields.String(required=True)
    crime = _crime()
    found = fields.Integer(required=True)
    nights = _amount("Nights watched whose findings were counted. Half a shift is half a night.")
    expected = _amount(
        "Had the crime's findings fallen among the posts as the plans assumed.", required=False
    )


class CrossingsSchema(IntervalSchema):
    crime = _crime()
    met = _count("Found by patrols, in the slots that the estimate covers.")
    share_met = fields.Nested(IntervalSchema, metadata=about("Absent if none was met."))


class ReasonCountSchema(ResponseSchema):
    outcome = Choice(("moved", "missed"), required=True)
    reason = Choice(REASONS, metadata=about("Absent where none was given."))
    shifts = fields.Integer(required=True)


class ReviewedCrimeSchema(ResponseSchema):
    id = fields.String(required=True)
    name = fields.String()


class ReviewedPrecinctSchema(ReviewedCrimeSchema):
    shifts = fields.Nested(TallySchema, required=True)
    reasons = many(ReasonCountSchema, "The commonest first.")


class ReviewedTargetSchema(ReviewedPrecinctSchema):
    precinct = fields.String(required=True)
    location = fields.Nested(LocationSchema)
    nights_watched = _amount("As reported, with shifts that moved here.")
    findings = fields.Nested(FindingRateSchema, metadata=about("Of all crimes, for each night watched."))


class ReviewedWeekSchema(ResponseSchema):
    first_date = fields.Date(required=True, metadata=about("A Monday."))
    shifts = fields.Nested(TallySchema, required=True)
    found = fields.Integer(required=True)


class MissPatternSchema(ResponseSchema):
    target = fields.String()
    precinct = fields.String()
    day = Choice(DAYS)
    reported = _count("Shifts of that post, precinct, day, or post on that day.")
    away = _count("Of those, the missed and the moved.")


class PredictabilitySchema(ResponseSchema):
    predictable = fields.Boolean(required=True, metadata=about("Whether there is any pattern."))
    patterns = many(MissPatternSchema, "Where shifts fail more than chance explains, the clearest first.")
    share_away_elsewhere = _amount("The share that is missed or moved, outside the patterns.")


class NeverDrawnSchema(ResponseSchema):
    target = fields.String(required=True)
    nights = _count("Nights with orders on which its probability was 0.")
    days = fields.List(Choice(DAYS), required=True, metadata=about("Days on which it always was."))


class PlanValuesSchema(ResponseSchema):
    planned = _amount("The defender's value, as solved.")
    ordered = _amount("With the probabilities that were really drawn, after closures.")
    carried_out = _amount("With shifts missed, moved, shortened and cancelled as they were.")
    if_misses_were_scattered = _amount("With as many hours lost, in no pattern.")
    if_unreported_were_missed = _amount("`carried_out` takes them to have gone like the reported.")
    no_patrols = fields.Float(required=True)


class PlanWorthSchema(PlanValuesSchema):
    game_id = fields.String(required=True)
    first_date = fields.Date(required=True)
    last_date = fields.Date(required=True)
    nights = fields.Integer(required=True)
    shift_spread = fields.Integer(metadata=about("The largest with which these nights were drawn."))


class WorthSchema(PlanValuesSchema):
    share_kept = _amount("Of the gain that was planned over no patrols.", required=False)
    plans = many(PlanWorthSchema, "One for each game. The values above are their means, by nights.")


class IncidentCountSchema(ResponseSchema):
    incidents = _amount("One that has only a month is spread over it.")
    days = _count("Those of the period that the incident sets span.")


class ChangeSchema(ResponseSchema):
    crime = _crime()
    before = fields.Nested(IncidentCountSchema, required=True)
    after = fields.Nested(IncidentCountSchema, required=True)
    ratio = _amount("Incidents a day after, over those before. Absent with none before.", required=False)
    low = _amount("The lower end of the ratio's 95% interval.")
    high = _amount("The upper end. Absent with none before.", required=False)


class ComparisonSchema(ResponseSchema):
    before_first_date = fields.Date(required=True)
    before_last_date = fields.Date(required=True)
    crimes = many(ChangeSchema, "Each crime whose incident sets reach into both periods.")
    all_crimes = fields.Nested(ChangeSchema)


class ReviewSchema(ResponseSchema):
    id = fields.String(required=True)
    sector_id = fields.String(required=True)
    revision = _count("Of the orders that were reviewed.")
    as_of = moment("Later reports are not in it.", required=True)
    first_date = fields.Date(required=True)
    last_date = fields.Date(required=True)
    nights = _count("Nights that had orders, and have begun.")
    nights_without_orders = _count("Past nights of these dates that had none.")
    crimes = many(ReviewedCrimeSchema, "Of the games and the reports.")
    shifts = fields.Nested(ShiftTotalsSchema, required=True)
    reasons = many(ReasonCountSchema, "Why shifts were missed or moved, the commonest first.")
    precincts = many(ReviewedPrecinctSchema, "A shift counts for both of its precincts.")
    targets = many(ReviewedTargetSchema, "A shift counts for the post that it was ordered to.")
    weeks = many(ReviewedWeekSchema, "Those that had shifts.")
    predictability = fields.Nested(PredictabilitySchema, metadata=about("Absent with no reports."))
    findings = many(FindingRateSchema, "For each night watched, by crime and post.")
    crossings = many(
        CrossingsSchema,
        "By crime, what patrols would have seen had they watched every post on every night, but for "
        "`never_drawn` and nights without orders. Empty if no drawn shift was done and counted.",
    )
    all_crossings = fields.Nested(CrossingsSchema)
    unwatched = fields.List(
        fields.String(), required=True, metadata=about("Posts that no report has a patrol at.")
    )
    never_drawn = many(NeverDrawnSchema, "The slots of probability 0, by post.")
    worth = fields.Nested(WorthSchema, metadata=about("Absent with no reports."))
    comparison = fields.Nested(
        ComparisonSchema, metadata=about("With incident sets. It does not show cause.")
    )
    warnings = many(NoticeSchema, "What the figures leave out.")


class ReviewSummarySchema(JobMadeSummarySchema):
    sector_id = fields.String(required=True)
    first_date = fields.Date(required=True)
    last_date = fields.Date(required=True)
