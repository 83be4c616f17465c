"""The request for an estimate, and the description of what comes back."""

from typing import Any, get_args

from marshmallow import ValidationError, fields, validate, validates_schema

from schemas.common import limits
from schemas.common.base import (
    Choice,
    Flag,
    Identifier,
    Items,
    Number,
    RequestSchema,
    ResponseSchema,
    Text,
    Whole,
    about,
    many,
)
from schemas.common.dates import CalendarDate, check_date_order
from schemas.common.problem import NoticeSchema, refuse
from schemas.estimate.checks import repeated_sets
from schemas.estimate.models import Basis, EstimateMethod, EstimateParameters, Forecast, Verdict
from schemas.game.models import DAYS
from schemas.game.schema import GameSchema, LocationSchema
from schemas.region.schema import ByCrime

LEGS_NOTE = f"For each crime, the {limits.LEGS_LISTED:,} heaviest that carry any flow."


class EstimateSettingsSchema(RequestSchema):
    first_date = CalendarDate(metadata=about("Only the incidents and reports of this date or later."))
    last_date = CalendarDate(metadata=about("Only the incidents and reports of this date or earlier."))
    rationality = Number(
        validate=validate.Range(0, limits.RATIONALITY),
        metadata=about(
            f"The paper's lambda: 0 spreads the flow evenly. Default {EstimateParameters.rationality:g}.",
            example=EstimateParameters.rationality,
        ),
    )
    clusters = Whole(
        1,
        limits.CLUSTERS,
        metadata=about(
            f"The paper's h: destinations for each crime. Default {EstimateParameters.clusters}.",
            example=EstimateParameters.clusters,
        ),
    )
    crime_clusters = ByCrime(Whole(1, limits.CLUSTERS), "Replaces `clusters` for a crime.")
    half_life_days = Number(
        validate=validate.Range(0.01, 1e9),
        metadata=about(
            "An arrest this much older than the latest counts half. "
            "Default: with `flow` all count alike, and `learned` chooses."
        ),
    )
    weekday_weights = Flag(
        metadata=about("Learn payoffs by day from the dates. The region needs `days`. Default false.")
    )
    weekdays_by_evidence = Flag(
        metadata=about(
            "Weigh the days only as far as the dates show more than chance. `weekday_weights` comes first. "
            "Default false, but true in a setup."
        )
    )
    weekday_smoothing = Number(
        validate=validate.Range(0, 1e9),
        metadata=about("Arrests added to every weekday before they are compared. Default 10."),
    )
    max_distance_km = Number(
        validate=validate.Range(0, 25_000, min_inclusive=False),
        metadata=about("Arrests farther than this from every post are left out. Default: from the data."),
    )
    seed = Whole(0, 2**32 - 1, metadata=about("For k-means and cross-validation. Default 0."))
    patrol_log_ids = Items(
        Identifier(), 0, limits.PATROL_LOGS, metadata=about("With `learned`: also learn from these logs.")
    )

    @validates_schema
    def check_dates(self, given: dict[str, Any], **_: Any) -> None:
        check_date_order(given)


class EstimateParametersSchema(EstimateSettingsSchema):
    loads_into = EstimateParameters

    name = Text()
    region_id = Identifier(required=True)
    incident_set_ids = Items(
        Identifier(), 1, limits.INCIDENT_SETS, required=True, metadata=about("They are added up.")
    )
    method = Choice(
        get_args(EstimateMethod),
        metadata=about(
            "`flow` (default) is the paper's. `learned` weighs that against the incidents near each post, "
            "and needs no roads or origins."
        ),
    )
    sector_id = Identifier(metadata=about("With `learned`: also learn from this sector's reports."))

    @validates_schema
    def check_evidence(self, given: dict[str, Any], **_: Any) -> None:
        if "sector_id" in given and given.get("method") != "learned":
            raise ValidationError("Only the method 'learned' uses a sector's reports.", "sector_id")
        if given.get("patrol_log_ids") and given.get("method") != "learned":
            raise ValidationError("Only the method 'learned' uses patrol logs.", "patrol_log_ids")

    @validates_schema(pass_original=True, skip_on_field_errors=False)
    def check_sets(self, _: Any, original: Any, **__: Any) -> None:
        refuse(repeated_sets(original))


class PassageSchema(ResponseSchema):
    crime = fields.String(required=True, metadata={"example": "drugs"})
    target = fields.String(required=True, metadata={"example": "T1"})
    flow = fields.Float(required=True, metadata=about("In arrests."))


class FlowSchema(PassageSchema):
    low = fields.Float(metadata=about("With `learned`: the lower end of a 95% interval."))
    high = fields.Float(metadata=about("Its upper end."))
    without_reports = fields.Float(metadata=about("With reports: the same total, shared as without them."))
    learned_flow = fields.Float(metadata=about("With `flow`: what `learned` gives, for the same total."))
    standard_error = fields.Float(metadata=about("Of the learned flow, with either method."))


class OriginFlowSchema(PassageSchema):
    origin = fields.Integer(required=True, metadata=about("An index into `origins`."))


class DestinationFlowSchema(PassageSchema):
    destination = fields.Integer(required=True, metadata=about("An index into `destinations`."))


class CrimeOriginSchema(ResponseSchema):
    crime = fields.String(required=True)
    name = fields.String()
    location = fields.Nested(LocationSchema, required=True)


class DestinationSchema(ResponseSchema):
    crime = fields.String(required=True)
    location = fields.Nested(LocationSchema, required=True)
    incidents = fields.Integer(required=True)
    weight = fields.Float(required=True, metadata=about("The paper's b(f): `incidents`, less any ageing."))


class ActionAreaSchema(ResponseSchema):
    target = fields.String(required=True)
    road_km = fields.Float(required=True)
    area = fields.Dict(metadata=about("A GeoJSON Polygon or MultiPolygon. Absent with `road_km` alone."))


class DayWeightSchema(ResponseSchema):
    crime = fields.String(required=True)
    day = Choice(DAYS, required=True)
    weight = fields.Float(required=True, metadata=about("Multiplies the payoffs; 1 is an average day."))


class LabelCountSchema(ResponseSchema):
    label = fields.String(required=True)
    incidents = fields.Integer(required=True)


class NearnessSchema(ResponseSchema):
    incidents = fields.Integer(
        required=True, metadata=about("Of the region's crimes and within the dates, however far away.")
    )
    near_region = fields.Integer(required=True, metadata=about("Those within `near_km` of a post."))
    near_km = fields.Float(required=True, metadata=about("As `max_distance_km`, it keeps only those."))
    near_posts = fields.Integer(required=True, metadata=about("Those close enough to count for a post."))


class ForecastScoreSchema(ResponseSchema):
    forecast = Choice(get_args(Forecast), required=True)
    bits = fields.Float(
        required=True, metadata=about("The log score: bits gained over an even spread, for each one scored.")
    )
    standard_error = fields.Float(required=True, metadata=about("Of `bits`."))
    top_share = fields.Float(
        required=True, metadata=about("The share of what was scored that its `top_posts` highest posts held.")
    )


class PostOutcomeSchema(ResponseSchema):
    target = fields.String(required=True)
    predicted = fields.Float(required=True, metadata=about("By the estimate's method; they sum to `scored`."))
    observed = fields.Integer(required=True)


class BacktestSchema(ResponseSchema):
    crime = fields.String(required=True)
    verdict = Choice(get_args(Verdict), required=True, metadata=about("On the estimate's own method."))
    basis = Choice(get_args(Basis), required=True, metadata=about("What was scored."))
    split_date = fields.Date(metadata=about("Fitted on what came before it, and scored on the rest."))
    scored = fields.Integer(required=True, metadata=about("Incidents near posts, or findings."))
    occasions = fields.Integer(metadata=about("On which they were found. A group is one."))
    at_few_places = fields.Boolean(metadata=about("Untested, since groups cannot be told apart."))
    top_posts = fields.Integer(required=True, metadata=about("A quarter of the posts in the test."))
    scores = many(ForecastScoreSchema, "One for each forecast. Empty if nothing could be scored.")
    posts = many(PostOutcomeSchema, "Every post, or on reports those watched. Empty likewise.")


class OverallTestSchema(ResponseSchema):
    """All crimes' backtests, each weighed by its probability in the game."""

    verdict = Choice(get_args(Verdict), required=True)
    share_tested = fields.Float(required=True, metadata=about("The probability of the crimes that count."))
    scored = fields.Integer(required=True)
    bits = fields.Float()
    standard_error = fields.Float()
    top_share = fields.Float()
    even_top_share = fields.Float(metadata=about("What as many posts at random hold."))


def _half_life_field() -> fields.Float:
    return fields.Float(metadata=about("Given or chosen. Absent if old and new count alike."))


class LearningSchema(ResponseSchema):
    crime = fields.String(required=True)
    near_posts = fields.Integer(required=True, metadata=about("Its incidents that count for a post."))
    flow_weight = fields.Float(required=True, metadata=about("Of the paper's flows. The weights sum to 1."))
    even_weight = fields.Float(required=True, metadata=about("Of an even spread."))
    incident_weight = fields.Float(required=True, metadata=about("Of the incidents near each post."))
    half_life_days = _half_life_field()


class CrimeReportsSchema(ResponseSchema):
    crime = fields.String(required=True)
    findings = fields.Integer(required=True)
    share_moved = fields.Float(
        required=True, metadata=about("The share of its flow that the reports moved to other posts.")
    )
    shyness = fields.Float(
        metadata=about("From 0 to 8. At a coverage c, exp(-shyness * c) of a post's flow is left.")
    )
    least_shyness = fields.Float(metadata=about("It is at least this, with a probability of 95%."))
    half_life_days = _half_life_field()


class PostReportsSchema(ResponseSchema):
    target = fields.String(required=True)
    nights = fields.Float(required=True, metadata=about("Watched. Half a shift is half a night."))
    findings = fields.Integer(required=True, metadata=about("Of all crimes."))


class ReportsUsedSchema(ResponseSchema):
    shifts = fields.Integer(required=True, metadata=about("Those done or moved whose findings were counted."))
    logged_shifts = fields.Integer(metadata=about("Those of them that come from patrol logs."))
    nights = fields.Float(required=True)
    incidents_also_reported = fields.Integer(
        required=True, metadata=about("Left out of the incident sets, so that they count once.")
    )
    crimes = many(CrimeReportsSchema, "Every crime.")
    posts = many(PostReportsSchema, "Every post.")


class EstimateSchema(ResponseSchema):
    id = fields.String(required=True)
    parameters = fields.Nested(EstimateParametersSchema, required=True)
    game = fields.Nested(GameSchema, required=True, metadata=about("To post to `/v1/games` as it is."))
    flows = many(FlowSchema, "The paper's x(j, k), or what was learned, for every crime and target.")
    origins = many(CrimeOriginSchema, "Each crime's origins, as in the region.")
    destinations = many(DestinationSchema, "Each crime's clusters of arrests, heaviest first.")
    origin_flows = many(OriginFlowSchema, f"From origins to targets. {LEGS_NOTE}")
    destination_flows = many(DestinationFlowSchema, f"From targets to destinations. {LEGS_NOTE}")
    areas = many(ActionAreaSchema, "Every target's watched area.")
    day_weights = many(DayWeightSchema, "Of the crimes whose days are weighed.", required=False)
    incidents_used = fields.Integer(required=True)
    unmatched_labels = many(LabelCountSchema, "Labels that match no crime, commonest first.")
    warnings = many(
        NoticeSchema,
        "Codes: `unmatched_labels`, `far_incidents`, `swapped_coordinates`, `wrong_sign_coordinates`, "
        "`repeated_incidents`, `undated_incidents`, `short_half_life`, `no_incidents`, `few_points`, "
        "`no_road`, `worse_than_even`, `untested`, `distant_incidents`, `undated_left_out`, `no_reports`, "
        "`unmatched_reports`, `maybe_reported`.",
    )
    nearness = fields.Nested(NearnessSchema, metadata=about("Absent from estimates made by version 0.1."))
    backtest = many(BacktestSchema, "For each crime. Absent from those too.", required=False)
    overall_test = fields.Nested(OverallTestSchema)
    learning = many(LearningSchema, "With `learned`: what each crime's flows are made of.", required=False)
    reports = fields.Nested(ReportsUsedSchema, metadata=about("What reports and logs held, and changed."))
