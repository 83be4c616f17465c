"""Games, their solutions and their strategies."""

import json

from flask import Response
from marshmallow import fields

from schemas.common import limits
from schemas.common.base import ResponseSchema, about
from schemas.common.documents import encode
from schemas.common.listing import PageQuery, PageQuerySchema, page_of
from schemas.estimate.sources import GameSourcesSchema
from schemas.game.models import Border, Game
from schemas.game.schema import (
    BoundsRequestSchema,
    GameSchema,
    GameSummarySchema,
    SuggestedBoundsSchema,
    SuggestedTolerancesSchema,
)
from schemas.game.suggestions import duty_for, floor_for, tolerance_for
from schemas.region.schema import RegionSchema
from schemas.solution.schema import SolutionSchema, StrategySchema
from service.backend import documents
from service.bundled import example_path
from service.http.answers import answer, answer_part, delete_document
from service.http.blueprint import Blueprint
from service.http.problems import ProblemError
from service.http.seclusion import without_foreign_sources
from service.http.submissions import start_job
from worker.jobs.catalog import SOLVE
from worker.store.game_sources import (
    find_sources,
    region_as_planned,
    source_parts,
    sources_of,
    surviving_sources,
)
from worker.store.kinds import GAMES
from worker.store.summaries import game_summary

blueprint = Blueprint("games", "Border games and their optimal strategies.")

EXAMPLE = json.loads(example_path("game.json").read_bytes())


class ValiditySchema(ResponseSchema):
    valid = fields.Boolean(required=True, metadata=about("Always true: a faulty game gets a 422."))


@blueprint.post("/games")
@blueprint.takes_up_to(limits.GAME_BYTES)
@blueprint.arguments(GameSchema, example=EXAMPLE)
@blueprint.starts_job()
def create_game(game: Game) -> Response:
    """Store a game and start its solve

    It keeps a copy of the region that it was made from: the one that `region_id` or `estimate_id` names, or
    that of a recent estimate whose payoffs it has unchanged.
    """
    game = without_foreign_sources(game)
    sources, region = find_sources(documents(), game)
    parts, summary = (
        {"game": encode(game), **source_parts(sources, region)},
        game_summary(game, sources.region_id),
    )
    return start_job(SOLVE, parts=parts, summary=summary, time_limit_seconds=game.solver.time_limit_seconds)


@blueprint.post("/games/validate")
@blueprint.takes_up_to(limits.GAME_BYTES)
@blueprint.arguments(GameSchema, example=EXAMPLE)
@blueprint.response(200, ValiditySchema)
def validate_game(_: Game) -> Response:
    """Check a game without storing or solving it

    Whether its rules can all hold is found only by solving it.
    """
    return answer({"valid": True})


@blueprint.post("/games/tolerances")
@blueprint.takes_up_to(limits.GAME_BYTES)
@blueprint.arguments(GameSchema, example=EXAMPLE)
@blueprint.response(200, SuggestedTolerancesSchema)
def suggest_tolerances(game: Game) -> Response:
    """Suggest a `tolerance` for each attacker type, without storing or solving the game"""
    suggested = [{"attacker": each.id, "tolerance": tolerance_for(each)} for each in game.attackers]
    return answer({"attackers": suggested})


@blueprint.post("/games/bounds")
@blueprint.takes_up_to(limits.GAME_BYTES)
@blueprint.arguments(
    BoundsRequestSchema, example={name: EXAMPLE[name] for name in EXAMPLE if name != "attackers"}
)
@blueprint.response(200, SuggestedBoundsSchema)
def suggest_bounds(border: Border) -> Response:
    """Suggest a floor and a duty for a game, which is sent without its attackers

    They are those that a game's `suggest` fills in.
    """
    duty = duty_for(border)
    return answer({"min_coverage": floor_for(border)} | ({"duty": duty} if duty else {}))


@blueprint.get("/games")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, page_of(GameSummarySchema))
def list_games(query: PageQuery) -> Response:
    """List games"""
    return answer(documents().page(GAMES, query))


@blueprint.get("/games/<game_id>")
@blueprint.response(200, GameSchema)
def get_game(game_id: str) -> Response:
    """Get a game

    Its defaults are filled in, and it can be posted again as it is.
    """
    return answer_part(GAMES, game_id, "game")


@blueprint.get("/games/<game_id>/region")
@blueprint.response(200, RegionSchema)
def get_game_region(game_id: str) -> Response:
    """Get the region that a game was made from, whole

    It has the game's own posts, precincts, pairings and rules, and can be posted to `/v1/regions`. It
    outlasts the stored region. A game that came from none gives a 404.
    """
    _, region = sources_of(documents(), game_id)
    if region is None:
        raise ProblemError(404, "not_found", "This game was not made from a stored region.")
    return answer(region_as_planned(region, documents().read(GAMES, game_id, "game")))


@blueprint.get("/games/<game_id>/sources")
@blueprint.response(200, GameSourcesSchema)
def get_game_sources(game_id: str) -> Response:
    """Get what a game was made from, and how much of that is still stored"""
    return answer(surviving_sources(documents(), game_id))


@blueprint.delete("/games/<game_id>")
@blueprint.response(204)
def delete_game(game_id: str) -> Response:
    """Delete a game

    Its solution, schedules, evaluations and what-ifs go with it, and their jobs are cancelled.
    """
    return delete_document(GAMES, game_id)


@blueprint.get("/games/<game_id>/solution")
@blueprint.response(200, SolutionSchema)
def get_solution(game_id: str) -> Response:
    """Get a game's value, coverage and attacks"""
    return answer_part(GAMES, game_id, "solution")


@blueprint.get("/games/<game_id>/strategy")
@blueprint.response(200, StrategySchema)
def get_strategy(game_id: str) -> Response:
    """Get a mixed strategy that proves the coverage

    Do not draw patrols from it: they would follow a pattern. Post a schedule instead.
    """
    return answer_part(GAMES, game_id, "strategy")
