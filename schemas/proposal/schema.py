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
from schemas.game.schema import LocationSchema, PairingSchema, PrecinctSchema, RuleSchema
from schemas.proposal.models import (
    Answer,
    Assignment,
    KnownPlace,
    LabelGroup,
    Language,
    OtherLabels,
    PlaceKind,
    ProposalRequest,
    Sign,
    UpdateRequest,
)
from schemas.region.schema import CrimeSchema, PostSchema, RegionSchema
from schemas.travel.schema import TravelLimitFields, TravelSchema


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


class KnownPlaceSchema(RequestSchema):
    loads_into = KnownPlace

    id = Identifier(required=True)
    name = Text()
    location = fields.Nested(LocationSchema)
    precinct = Identifier(metadata=about("Of a post."))


class AnswerSchema(RequestSchema):
    loads_into = Answer

    written = Text(required=True)
    station = Identifier(metadata=about("The id of the one that is meant. Without it, it is one of its own."))


class StrangersFields(TravelLimitFields):
    answers = Items(
        fields.Nested(AnswerSchema), 0, limits.LAYER_PLACES, metadata=about("To the `questions`.")
    )
    new_posts = Items(
        Identifier(), 0, limits.LAYER_PLACES, metadata=about("The `id_in_file` of each match that is wrong.")
    )
    new_stations = Items(Identifier(), 0, limits.LAYER_PLACES, metadata=about("Likewise."))


class ProposalRequestSchema(StrangersFields, RequestSchema):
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
        metadata=about("Precincts in hand, beside those of the layers."),
    )
    crimes = Items(
        fields.Nested(CrimeSchema),
        0,
        limits.CRIMES,
        metadata=about("Crimes in hand, which keep their labels."),
    )
    known_targets = Items(
        fields.Nested(KnownPlaceSchema),
        0,
        limits.LAYER_PLACES,
        metadata=about("The posts of an earlier upload. Those of the layers that match keep these ids."),
    )
    known_precincts = Items(
        fields.Nested(KnownPlaceSchema), 0, limits.PROPOSED_PRECINCTS, metadata=about("Likewise.")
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
        lists = ("targets", "precincts", "crimes", "groups", "known_targets", "known_precincts")
        refuse(finding for name in lists for finding in duplicate_ids(original, name))


class ProposedRegionSchema(ResponseSchema):
    name = fields.String()
    precincts = many(PrecinctSchema, "One with no place of its own is placed amid its posts.")
    pairings = many(PairingSchema, "Between neighbours.")
    patrols = fields.Integer(required=True, metadata=about("As many pairs as can go out at once."))
    days = fields.List(Choice(DAYS), required=True)
    targets = many(PostSchema, "Empty if no posts were given.")
    crimes = many(CrimeSchema, "Empty if no arrests were given.")
    rules = fields.List(fields.Nested(RuleSchema), metadata=about("Those that follow from `max_travel_km`."))
    roads = RoadsField(metadata=about("Those of all layers of roads."))


class AssignedPostsSchema(ResponseSchema):
    by = Choice(get_args(Assignment), required=True)
    count = fields.Integer(required=True)


class MatchSchema(ResponseSchema):
    kind = Choice(get_args(PlaceKind), required=True)
    id = fields.String(required=True, metadata=about("The one that it keeps."))
    id_in_file = fields.String(required=True)
    name = fields.String(required=True)
    earlier_name = fields.String(required=True)
    by = fields.List(Choice(get_args(Sign)), required=True, metadata=about("What the two have in common."))
    moved_km = fields.Float()
    doubtful = fields.Boolean(required=True, metadata=about("A person should say whether they are one."))


class NamedPlaceSchema(ResponseSchema):
    kind = Choice(get_args(PlaceKind), required=True)
    id = fields.String(required=True)
    name = fields.String()


class QuestionSchema(ResponseSchema):
    written = fields.String(required=True, metadata=about("A precinct, as the posts' file spells it."))
    candidates = many(NamedPlaceSchema, "The precincts that it may be, the likeliest first.")
    taken_for = fields.String(metadata=about("Its id for now. Without this, it is a precinct of its own."))


QUESTIONS = "Precincts that are not clear. Ask a person, and send the request again with `answers`."
MATCHES = "The places that keep their ids, though they were renamed or moved."


class ProposalSchema(ResponseSchema):
    region = fields.Nested(
        ProposedRegionSchema,
        required=True,
        metadata=about("With posts and crimes, it can be posted to `/v1/regions` as it is."),
    )
    assigned = many(AssignedPostsSchema, "How many posts found their precinct in each way.")
    matches = many(MatchSchema, MATCHES)
    questions = many(QuestionSchema, QUESTIONS)
    travel = fields.Nested(TravelSchema, metadata=about("With the pairs that `max_travel_km` left out."))
    warnings = many(NoticeSchema, "What deserves a second look. Each points into `region`.")


class UpdateRequestSchema(StrangersFields, RequestSchema):
    loads_into = UpdateRequest

    region = fields.Nested(RegionSchema, required=True)
    layer_ids = Items(
        Identifier(),
        0,
        limits.PROPOSAL_LAYERS,
        metadata=about("Of posts, precincts (`stations`) or roads. Each kind replaces the region's."),
    )
    retire = Items(Identifier(), 0, limits.TARGETS, metadata=about("Ids of posts to leave out."))


class UpdateSchema(ResponseSchema):
    region = fields.Nested(RegionSchema, required=True)
    matches = many(MatchSchema, MATCHES)
    questions = many(QuestionSchema, QUESTIONS)
    added = many(NamedPlaceSchema, "Those that the region lacked.")
    retired = many(NamedPlaceSchema, "Those that it no longer has.")
    warnings = many(NoticeSchema, "What else had to change, and what deserves a second look.")
