"""Loads the request for a proposal, and describes the answer."""

from typing import Any, get_args

from marshmallow import fields, validate, validates_schema

from schemas.common import limits
from schemas.common.base import (
    Choice,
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
from schemas.common.geojson import RoadsField
from schemas.common.problem import NoticeSchema, refuse
from schemas.common.unchecked import duplicate_ids
from schemas.game.models import DAYS
from schemas.game.schema import PairingSchema, PrecinctSchema
from schemas.proposal.models import Assignment, LabelGroup, Language, OtherLabels, ProposalRequest
from schemas.region.schema import CrimeSchema, PostSchema


def _amount(what: str, default: float) -> Number:
    description = f"The `{what}` of each proposed crime. Default {default:g}."
    return Number(validate=validate.Range(0, limits.AMOUNT), metadata=about(description))


class LabelGroupSchema(RequestSchema):
    loads_into = LabelGroup

    id = Identifier(required=True, metadata=about("The crime's id.", example="drugs"))
    containing = Items(
        Text(1, limits.LABEL_LENGTH),
        1,
        limits.GROUP_WORDS,
        required=True,
        metadata=about(
            "It takes each label that holds one of these, case and accents aside.", example=["droga", "narco"]
        ),
    )


class ProposalRequestSchema(RequestSchema):
    loads_into = ProposalRequest

    name = Text()
    layer_ids = Items(Identifier(), 0, limits.PROPOSAL_LAYERS, metadata=about("Of any kinds, in any order."))
    incident_set_ids = Items(
        Identifier(), 0, limits.INCIDENT_SETS, metadata=about("Crimes are proposed from their labels.")
    )
    targets = Items(
        fields.Nested(PostSchema),
        0,
        limits.LAYER_PLACES,
        metadata=about("Posts in hand, used in place of a layer's. Their precincts are assigned anew."),
    )
    precincts = Items(
        fields.Nested(PrecinctSchema),
        0,
        limits.PROPOSED_PRECINCTS,
        metadata=about("Stations in hand, beside those of the layers."),
    )
    crimes = Items(
        fields.Nested(CrimeSchema),
        0,
        limits.CRIMES,
        metadata=about("Crimes in hand, which keep their labels."),
    )
    precinct_by = Choice(
        get_args(Assignment),
        metadata=about(
            "Where to begin among the ways to find a post's precinct: its `column`, the `territory` that it "
            "lies in, the nearest `station`, `nearness` to other posts. Default `column`."
        ),
    )
    precinct_count = Whole(
        2,
        limits.PROPOSED_PRECINCTS,
        metadata=about(
            "How many groups `nearness` makes. Default: one for about four posts, and 40 at most."
        ),
    )
    groups = Items(
        fields.Nested(LabelGroupSchema),
        0,
        limits.CRIMES,
        metadata=about("Crimes that take many labels at a time. A label goes to the first that suits it."),
    )
    other_labels = Choice(
        get_args(OtherLabels),
        metadata=about(
            "For labels that no crime or group takes: `propose` crimes (default), or `leave_out`."
        ),
    )
    visibility_km = Number(
        validate=validate.Range(0, limits.VISIBILITY_KM, min_inclusive=False),
        metadata=about(f"Of a post whose file gives none. Default {ProposalRequest.visibility_km:g}."),
    )
    gain = _amount("gain", ProposalRequest.gain)
    capture_cost = _amount("capture_cost", ProposalRequest.capture_cost)
    shifts = Whole(
        1, len(DAYS), metadata=about(f"The nights a week of each pair. Default {ProposalRequest.shifts}.")
    )
    language = Choice(get_args(Language), metadata=about("Of the few names that are made up. Default `en`."))

    @validates_schema(pass_original=True, skip_on_field_errors=False)
    def check_ids(self, _: Any, original: Any, **__: Any) -> None:
        lists = ("targets", "precincts", "crimes", "groups")
        refuse(finding for name in lists for finding in duplicate_ids(original, name))


class ProposedRegionSchema(ResponseSchema):
    name = fields.String()
    precincts = many(PrecinctSchema, "One with no station is placed amid its posts.")
    pairings = many(PairingSchema, "Between neighbours.")
    patrols = fields.Integer(required=True, metadata=about("As many pairs as can go out at once."))
    days = fields.List(Choice(DAYS), required=True)
    targets = many(PostSchema, "Empty if no posts were given.")
    crimes = many(CrimeSchema, "Empty if no arrests were given.")
    roads = RoadsField(metadata=about("Those of all layers of roads."))


class AssignedPostsSchema(ResponseSchema):
    by = Choice(get_args(Assignment), required=True)
    count = fields.Integer(required=True)


class ProposalSchema(ResponseSchema):
    region = fields.Nested(
        ProposedRegionSchema,
        required=True,
        metadata=about("With posts and crimes, it can be posted to `/v1/regions` as it is."),
    )
    assigned = many(AssignedPostsSchema, "How many posts found their precinct in each way.")
    warnings = many(NoticeSchema, "What deserves a second look. Each points into `region`.")
