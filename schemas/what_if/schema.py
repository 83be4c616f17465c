"""Loads requests for what-ifs, and describes the answers."""

from typing import get_args

from marshmallow import fields, validate

from schemas.common import limits
from schemas.common.base import Choice, Number, RequestSchema, ResponseSchema, Whole, about, many
from schemas.common.listing import JobMadeSummarySchema
from schemas.solution.models import SolutionStatus
from schemas.what_if.models import DEFAULT_REACH, Obstacle, PointStatus, WhatIfRequest


class WhatIfRequestSchema(RequestSchema):
    loads_into = WhatIfRequest

    min_patrols = Whole(
        1, limits.PRECINCTS, metadata=about(f"Default: {DEFAULT_REACH} fewer than the game has.")
    )
    max_patrols = Whole(
        1,
        limits.PRECINCTS,
        metadata=about(
            f"Default: {DEFAULT_REACH} more than the game has. {limits.WHAT_IF_POINTS} points at most."
        ),
    )
    extra_shifts = Whole(
        0,
        limits.WHAT_IF_POINTS,
        metadata=about("Also try one shift more for so many precincts, in turn. The game must be solved."),
    )
    time_limit_seconds = Number(
        validate=validate.Range(0, limits.TIME_LIMIT_SECONDS, min_inclusive=False),
        metadata=about("For all the solves together. Default: the game's own limit."),
    )


class WhatIfPointSchema(ResponseSchema):
    patrols = fields.Integer(required=True)
    status = Choice(
        get_args(PointStatus),
        required=True,
        metadata=about(
            "`optimal` or `feasible`, as of a solution. `unstaffable`: see `reason`. "
            "`unsolved`: the job was stopped first."
        ),
    )
    defender_value = fields.Float()
    bound = fields.Float(metadata=about("No legal plan with this many patrols is worth more."))
    worst_case_value = fields.Float(metadata=about("The value if attackers break ties against the police."))
    gain = fields.Float(metadata=about("The value less that of the point before, if both have one."))
    reason = Choice(get_args(Obstacle), metadata=about("Why this many patrols cannot go out."))
    detail = fields.String(metadata=about("The reason in words."))


class ExtraShiftSchema(ResponseSchema):
    precincts = fields.List(
        fields.String(), required=True, metadata=about("One, or a pair that stays together.")
    )
    status = Choice(get_args(SolutionStatus), required=True)
    defender_value = fields.Float(required=True)
    gain = fields.Float(required=True, metadata=about("The value less that of the game's solution."))


class WhatIfSchema(ResponseSchema):
    id = fields.String(required=True)
    game_id = fields.String(required=True)
    patrols = fields.Integer(required=True, metadata=about("The game's own number."))
    points = many(WhatIfPointSchema, "One for each number of patrols, rising.")
    extra_shifts = many(ExtraShiftSchema, "If asked for. The most helpful first.", required=False)


class WhatIfSummarySchema(JobMadeSummarySchema):
    game_id = fields.String(required=True)
    min_patrols = fields.Integer(required=True)
    max_patrols = fields.Integer(required=True)
