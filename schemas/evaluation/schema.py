"""Loads requests for evaluations, and describes the answers."""

from collections.abc import Callable
from typing import Any, ClassVar, get_args

from marshmallow import fields, validate, validates_schema

from schemas.cells.dates import DateOrder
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
from schemas.common.listing import JobMadeSummarySchema
from schemas.common.problem import refuse
from schemas.evaluation.models import (
    ADVANTAGE_LEVEL,
    CROSSINGS_LISTED,
    LEAST_GUARDED_LISTED,
    Assumption,
    CoverageReason,
    EvaluationRequest,
    RosterFileOptions,
    Subject,
    ToleranceSource,
)
from schemas.game.models import DAYS
from schemas.incidents.schema import ENCODINGS
from schemas.roster.schema import RosterReviewSchema, RosterSchema
from schemas.schedule.schema import pairing_periods_field, shift_spread_field
from schemas.solution.models import SlotCoverage
from schemas.solution.schema import AttackSchema, SlotCoverageSchema, SlotSchema

SUBJECT_FIELDS = ("solution_game_id", "coverage", "roster")


def _name_field() -> Text:
    return Text(metadata=about("What to call the evaluation."))


def _tolerance_field(number: type[fields.Float]) -> fields.Float:
    return number(
        validate=validate.Range(0, limits.MAGNITUDE),
        metadata=about("Of every type, for `tolerant_value`. Default: the game's, else a suggested one."),
    )


def _rationality_field(number: type[fields.Float]) -> fields.Float:
    return number(
        validate=validate.Range(0, limits.RATIONALITY),
        metadata=about(
            "The logit attacker's lambda, per unit of payoff. Default: 20 over each type's payoff scale."
        ),
    )


class GivenCoverageSchema(RequestSchema):
    loads_into = SlotCoverage

    target = Identifier(required=True)
    day = Choice(DAYS, metadata=about("Needed when the game has `days`."))
    probability = Number(required=True, validate=validate.Range(0, 1), metadata=about("That it is guarded."))


class EvaluationRequestSchema(RequestSchema):
    """At most one of `solution_game_id`, `coverage` and `roster`. With none, the game's own solution."""

    loads_into: ClassVar[Callable[..., Any]] = EvaluationRequest

    name = _name_field()
    solution_game_id = Identifier(metadata=about("A solved game with the same targets and days."))
    coverage = Items(
        fields.Nested(GivenCoverageSchema), 0, limits.SLOTS, metadata=about("A slot left out is unguarded.")
    )
    roster = fields.Nested(RosterSchema)
    attacker_tolerance = _tolerance_field(Number)
    rationality = _rationality_field(Number)
    patience_nights = Whole(
        1, limits.PATIENCE_NIGHTS, metadata=about("A lookout must cross within so many nights. Default 7.")
    )
    shift_spread = shift_spread_field()
    pairing_periods = pairing_periods_field()

    @validates_schema(pass_original=True, skip_on_field_errors=False)
    def check_one_subject(self, _: Any, original: Any, **__: Any) -> None:
        given = [name for name in SUBJECT_FIELDS if isinstance(original, dict) and name in original]
        refuse(((name,), f"Give this or '{given[0]}', not both.") for name in given[1:])


class RosterFileOptionsSchema(RequestSchema):
    loads_into = RosterFileOptions

    name = _name_field()
    attacker_tolerance = _tolerance_field(fields.Float)
    rationality = _rationality_field(fields.Float)
    shift_spread = fields.Integer(
        validate=validate.Range(0, limits.SHIFT_SPREAD),
        metadata=about("That which the roster was drawn with."),
    )
    date_order = Choice(get_args(DateOrder), metadata=about("Settles dates such as 03/04/2027."))
    encoding = Choice(ENCODINGS, metadata=about("Of a text file, where the guess would be wrong."))
    sheet = Text(1, metadata=about("The sheet of a workbook, where several hold a roster."))


class AttackerSettingSchema(ResponseSchema):
    attacker = fields.String(required=True)
    tolerance = fields.Float(required=True, metadata=about("Behind `tolerant_value`."))
    rationality = fields.Float(required=True, metadata=about("Behind `logit_value`."))


class CrossingSchema(AttackSchema):
    probability = fields.Float(required=True, metadata=about("That a logit attacker of this type takes it."))
    coverage = fields.Float(required=True)


class WeakSlotSchema(SlotSchema):
    coverage = fields.Float(required=True)
    risk = fields.Float(required=True, metadata=about("The loss that a patrol prevents if he crosses here."))


def _value_field(against: str) -> fields.Float:
    return fields.Float(required=True, metadata=about(f"The police's expected payoff {against}."))


class ScoreSchema(ResponseSchema):
    defender_value = _value_field("against the game's own attackers, as in its solution")
    best_response_value = _value_field("if each type takes his best slot, breaking ties for the police")
    worst_tie_value = _value_field("if each type takes his best slot, breaking ties against the police")
    tolerant_value = _value_field("if each type takes the worst slot for the police within his tolerance")
    logit_value = _value_field("if each type picks at random, favouring the slots that pay him more")
    likeliest_crossings = many(CrossingSchema, f"Each type's {CROSSINGS_LISTED} best slots, best first.")
    least_guarded = many(WeakSlotSchema, f"{LEAST_GUARDED_LISTED} slots; among equals, the riskiest first.")
    coverage = many(SlotCoverageSchema, "Every slot.")


class EvaluationHeadSchema(ResponseSchema):
    id = fields.String(required=True)
    game_id = fields.String(required=True)
    name = fields.String()
    subject = Choice(get_args(Subject), required=True, metadata=about("What was scored."))
    solution_game_id = fields.String(metadata=about("The game whose solution was scored."))


class EvaluationSummarySchema(JobMadeSummarySchema, EvaluationHeadSchema):
    legal = fields.Boolean()
    defender_value = fields.Float()


class ShortfallSchema(ResponseSchema):
    pointer = fields.String(required=True, metadata=about("The game's field.", example="/min_coverage"))
    precinct = fields.String()
    target = fields.String()
    day = Choice(DAYS)
    limit = fields.Float(required=True, metadata=about("What that field asks for."))
    share = fields.Float(required=True, metadata=about("The plan's coverage of the slot, or its duty."))


class LookoutScoreSchema(ResponseSchema):
    shift_spread = fields.Integer(required=True)
    pairing_periods = fields.Integer(required=True)
    defender_value = _value_field("if each type watches one post, and crosses on the night that suits him")
    share_kept = fields.Float(
        required=True, metadata=about("Of what the patrols would take from smugglers who had no lookout.")
    )
    exact = fields.Boolean(
        required=True,
        metadata=about("False if free pairs are kept, or a pair's plans were too many to list."),
    )


class LookoutSchema(LookoutScoreSchema):
    """The plan as it is drawn, against smugglers who see one post's earlier nights. Only for a solution."""

    patience_nights = fields.Integer(required=True)
    alternatives = many(
        LookoutScoreSchema,
        "With a `shift_spread` of one more, up to 2; and with pairs drawn for each period.",
    )


class AdvantageSchema(ResponseSchema):
    """How much less the plan loses than random patrols, if the true flows are not quite those estimated."""

    share = fields.Float(required=True, metadata=about("The median. 0.1 is a tenth less."))
    low = fields.Float(required=True, metadata=about(f"The lower end of a {ADVANTAGE_LEVEL:.0%} range."))
    high = fields.Float(required=True, metadata=about("Its upper end."))
    assumes = fields.List(Choice(get_args(Assumption)), required=True, metadata=about("What it leaves out."))


class PostReasonSchema(ResponseSchema):
    target = fields.String(required=True)
    risk_share = fields.Float(required=True, metadata=about("Of the loss that patrols could prevent."))
    coverage = fields.Float(required=True, metadata=about("On an average night."))
    reason = Choice(
        get_args(CoverageReason),
        required=True,
        metadata=about(
            "The first that applies. `rule_forbids`: a rule closes the post, or a night on which smugglers "
            "would choose it. `out_of_reach`: no pair that can go out reaches it. `every_night`: it is "
            "always guarded. `rule_requires`: a rule sends patrols there, although smugglers do better "
            "elsewhere. `duty_limit`: smugglers would choose it, but its precinct is at its `max_duty`. "
            "`worse_post`: its pairs are guarding a riskier post. `best_crossing`: it is one of the "
            "smugglers' best. `spare_shifts`: it gets more than it needs, because its pairs cannot work "
            "elsewhere. `floor` and `low_risk`: smugglers do better elsewhere, so it gets only its minimum "
            "cover, or nothing."
        ),
    )
    worse_target = fields.String(metadata=about("With `worse_post`: the one that its pairs must hold."))
    rule = fields.Integer(metadata=about("With a rule: its index in the game's `rules`."))


class EvaluationSchema(EvaluationHeadSchema):
    legal = fields.Boolean(
        required=True,
        metadata=about("Legal plans can yield the coverage; of a roster, every period is legal."),
    )
    distance_to_legal = fields.Float(
        metadata=about("The least total change of probabilities that makes it legal. Absent for a roster.")
    )
    roster = fields.Nested(RosterReviewSchema)
    shortfalls = many(
        ShortfallSchema,
        f"The first {limits.VIOLATIONS_LISTED:,} floors and duties that it misses, if the game has any.",
        required=False,
    )
    shortfall_count = fields.Integer(metadata=about("All of them, listed or not."))
    tolerance_source = Choice(get_args(ToleranceSource), required=True)
    attackers = many(AttackerSettingSchema, "The settings used for each type.")
    plan = fields.Nested(ScoreSchema, required=True)
    lookout = fields.Nested(LookoutSchema)
    random_baseline = fields.Nested(ScoreSchema, required=True)
    random_baseline_exact = fields.Boolean(
        required=True, metadata=about("False if the matchings were too tangled to count, and were estimated.")
    )
    risk_baseline = fields.Nested(ScoreSchema, required=True)
    unguarded_value = fields.Float(metadata=about("With no patrols: the measure of the other values."))
    advantage = fields.Nested(AdvantageSchema)
    reasons = many(PostReasonSchema, "For the game's own solution: every post.", required=False)
    limiting_targets = fields.List(
        fields.String(),
        metadata=about(f"Likewise: where smugglers still do best. The {limits.LIMITING_POSTS} riskiest."),
    )
    limiting_days = fields.List(Choice(DAYS), metadata=about("The nights on which they do, unless all."))
