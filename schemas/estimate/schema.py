"""The request for an estimate, and the description of what comes back."""

from typing import Any

from marshmallow import fields, validate, validates_schema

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
from schemas.common.problem import NoticeSchema, refuse
from schemas.common.unchecked import texts
from schemas.estimate.models import EstimateParameters
from schemas.game.models import DAYS
from schemas.game.schema import GameSchema, LocationSchema
from schemas.region.schema import ByCrime

LEGS_NOTE = f"For each crime, the {limits.LEGS_LISTED:,} heaviest that carry any flow."


class EstimateParametersSchema(RequestSchema):
    loads_into = EstimateParameters

    name = Text()
    region_id = Identifier(required=True)
    incident_set_ids = Items(
        Identifier(), 1, limits.INCIDENT_SETS, required=True, metadata=about("They are added up.")
    )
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
        metadata=about("An arrest this much older than the latest counts half. Default: all count alike."),
    )
    weekday_weights = Flag(
        metadata=about("Learn payoffs by day from the dates. The region needs `days`. Default false.")
    )
    weekday_smoothing = Number(
        validate=validate.Range(0, 1e9),
        metadata=about("Arrests added to every weekday before they are compared. Default 10."),
    )
    max_distance_km = Number(
        validate=validate.Range(0, 25_000, min_inclusive=False),
        metadata=about("Arrests farther than this from every post are left out. Default: from the data."),
    )
    seed = Whole(0, 2**32 - 1, metadata=about("For k-means. Default 0."))

    @validates_schema(pass_original=True, skip_on_field_errors=False)
    def check_sets(self, _: Any, original: Any, **__: Any) -> None:
        first: dict[str, int] = {}
        refuse(
            (("incident_set_ids", index), "Listed twice, which would count its arrests twice.")
            for index, set_id in texts(original, "incident_set_ids")
            if first.setdefault(set_id, index) != index
        )


class FlowSchema(ResponseSchema):
    crime = fields.String(required=True, metadata={"example": "drugs"})
    target = fields.String(required=True, metadata={"example": "T1"})
    flow = fields.Float(required=True, metadata=about("In arrests."))


class OriginFlowSchema(FlowSchema):
    origin = fields.Integer(required=True, metadata=about("An index into `origins`."))


class DestinationFlowSchema(FlowSchema):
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


class EstimateSchema(ResponseSchema):
    id = fields.String(required=True)
    parameters = fields.Nested(EstimateParametersSchema, required=True)
    game = fields.Nested(GameSchema, required=True, metadata=about("To post to `/v1/games` as it is."))
    flows = many(FlowSchema, "The paper's x(j, k), for every crime and target.")
    origins = many(CrimeOriginSchema, "Each crime's origins, as in the region.")
    destinations = many(DestinationSchema, "Each crime's clusters of arrests, heaviest first.")
    origin_flows = many(OriginFlowSchema, f"From origins to targets. {LEGS_NOTE}")
    destination_flows = many(DestinationFlowSchema, f"From targets to destinations. {LEGS_NOTE}")
    areas = many(ActionAreaSchema, "Every target's action area.")
    day_weights = many(DayWeightSchema, "Given with `weekday_weights`.", required=False)
    incidents_used = fields.Integer(required=True)
    unmatched_labels = many(LabelCountSchema, "Labels that match no crime, commonest first.")
    warnings = many(
        NoticeSchema,
        "Codes: `unmatched_labels`, `far_incidents`, `swapped_coordinates`, `wrong_sign_coordinates`, "
        "`repeated_incidents`, `undated_incidents`, `short_half_life`, `no_incidents`, `few_points`, "
        "`no_road`.",
    )
