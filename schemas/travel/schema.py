"""Loads the request for a region's distances, and describes the answer."""

from marshmallow import fields, validate

from schemas.common import limits
from schemas.common.base import Items, Number, RequestSchema, ResponseSchema, Whole, about, many
from schemas.common.geojson import RoadsField
from schemas.common.problem import NoticeSchema
from schemas.game.schema import PairingSchema, PrecinctSchema, RuleSchema
from schemas.region.schema import PostSchema
from schemas.travel.models import TravelRequest


class TravelLimitFields:
    max_travel_km = Number(
        validate=validate.Range(0.1, limits.TRAVEL_KM),
        metadata=about(
            "The farthest that a precinct travels to a post. Rules named `> 80 km` hold pairs to it."
        ),
    )


class TravelRequestSchema(TravelLimitFields, RequestSchema):
    loads_into = TravelRequest

    precincts = Items(fields.Nested(PrecinctSchema), 0, limits.PROPOSED_PRECINCTS, required=True)
    pairings = Items(fields.Nested(PairingSchema), 0, limits.PAIRINGS, required=True)
    targets = Items(fields.Nested(PostSchema), 0, limits.LAYER_PLACES, required=True)
    patrols = Whole(1, limits.PROPOSED_PRECINCTS, metadata=about("Default: as many as can go out at once."))
    rules = Items(fields.Nested(RuleSchema), 0, limits.RULES)
    roads = RoadsField()


class PostTravelSchema(ResponseSchema):
    id = fields.String(required=True)
    km = fields.Float(required=True, metadata=about("From the pair's farther precinct."))
    by_road = fields.Boolean(required=True, metadata=about("If not, it is in a straight line."))


class PairTravelSchema(ResponseSchema):
    precincts = fields.List(fields.String(), required=True)
    km = fields.Float(metadata=about("Between its precincts, if both have a place."))
    by_road = fields.Boolean(required=True)
    post_count = fields.Integer(required=True)
    posts = many(PostTravelSchema, "Those of both precincts.")
    too_far = fields.Boolean(required=True, metadata=about("It has no post within `max_travel_km`."))


class TravelSchema(ResponseSchema):
    pairs = many(PairTravelSchema, "One for each pairing, in their order.")
    suggested_max_travel_km = fields.Float(metadata=about("It leaves every post to some pair."))
    patrols = fields.Integer(required=True, metadata=about("As asked, or fewer if too few pairs are left."))
    rules = many(RuleSchema, "The request's, with those of `max_travel_km` in place of an earlier limit's.")
    warnings = many(NoticeSchema, "Of pairs that are far apart or forced, and of posts out of reach.")
