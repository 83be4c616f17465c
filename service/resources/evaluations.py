"""Evaluations: what a solution, a coverage or a roster is worth in a game."""

from dataclasses import replace

from flask import Response

from schemas.common import limits
from schemas.common.listing import PageQuery, PageQuerySchema, page_of
from schemas.common.problem import Fault, InputError, pointer
from schemas.evaluation.checks import coverage_faults, refuse_faults, roster_faults, solution_faults
from schemas.evaluation.models import EvaluationRequest, RosterFileOptions
from schemas.evaluation.schema import (
    EvaluationRequestSchema,
    EvaluationSchema,
    EvaluationSummarySchema,
    RosterFileOptionsSchema,
)
from schemas.game.models import Border
from schemas.schedule.checks import spread_faults
from schemas.solution.models import Solution
from service.backend import documents
from service.http.answers import answer, answer_part, delete_document
from service.http.blueprint import Blueprint
from service.http.submissions import start_job
from service.uploads.allowance import ROSTER
from service.uploads.request_file import file_body, request_file
from service.uploads.roster.reading import read_roster
from worker.jobs.catalog import EVALUATION
from worker.store.errors import NoResultError, NotFoundError
from worker.store.kinds import EVALUATIONS, GAMES

blueprint = Blueprint("evaluations", "What a plan is worth against several kinds of attacker.")

EvaluationPageSchema = page_of(EvaluationSummarySchema)
ROSTER_FORMATS = "CSV, xlsx, xls or ods with a row for each shift, or a schedule's JSON"


@blueprint.post("/games/<game_id>/evaluations")
@blueprint.takes_up_to(limits.EVALUATION_BYTES)
@blueprint.arguments(EvaluationRequestSchema, required=False, example={"attacker_tolerance": 1.5})
@blueprint.starts_job()
def create_evaluation(request: EvaluationRequest, game_id: str) -> Response:
    """Score a solution, a coverage or a roster beside two baselines

    With an empty body, it scores the game's own solution.
    """
    border = documents().load(GAMES, game_id, "game", Border)
    refuse_faults("evaluation", spread_faults(border, request.shift_spread))
    if request.roster is not None:
        refuse_faults("roster", roster_faults(border, request.roster, "roster"))
    elif request.coverage is not None:
        refuse_faults("coverage", coverage_faults(border, request.coverage))
    else:
        solution = _solution(request.solution_game_id or game_id, game_id)
        refuse_faults("solution", solution_faults(border, solution.coverage))
        request = replace(request, solution_game_id=solution.game_id, coverage=solution.coverage)
    return _start(request, game_id)


@blueprint.post("/games/<game_id>/evaluations/roster")
@blueprint.arguments(RosterFileOptionsSchema, location="query")
@blueprint.doc(requestBody=file_body(ROSTER_FORMATS))
@blueprint.starts_job()
def create_roster_evaluation(options: RosterFileOptions, game_id: str) -> Response:
    """Score a roster from a file

    Any schedule's CSV, xlsx or JSON can be sent as it is.
    """
    with request_file(ROSTER_FORMATS, ROSTER) as file:
        border = documents().load(GAMES, game_id, "game", Border)
        refuse_faults("evaluation", spread_faults(border, options.shift_spread))
        roster = read_roster(file, border, options)
    request = EvaluationRequest(
        name=options.name,
        attacker_tolerance=options.attacker_tolerance,
        rationality=options.rationality,
        shift_spread=options.shift_spread,
        roster=roster,
    )
    return _start(request, game_id)


def _solution(solved_id: str, game_id: str) -> Solution:
    try:
        return documents().load(GAMES, solved_id, "solution", Solution)
    except (NotFoundError, NoResultError) as error:
        if solved_id == game_id:
            raise
        raise InputError(
            "invalid_input", str(error), [Fault(pointer("solution_game_id"), str(error))]
        ) from None


def _start(request: EvaluationRequest, game_id: str) -> Response:
    summary = {"name": request.name, "subject": request.subject, "solution_game_id": request.solution_game_id}
    return start_job(EVALUATION, parent_id=game_id, request=request, summary=summary)


@blueprint.get("/games/<game_id>/evaluations")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, EvaluationPageSchema)
def list_game_evaluations(query: PageQuery, game_id: str) -> Response:
    """List a game's evaluations"""
    return answer(documents().page(EVALUATIONS, query, parent_id=game_id))


@blueprint.get("/evaluations")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, EvaluationPageSchema)
def list_evaluations(query: PageQuery) -> Response:
    """List evaluations"""
    return answer(documents().page(EVALUATIONS, query))


@blueprint.get("/evaluations/<evaluation_id>")
@blueprint.response(200, EvaluationSchema)
def get_evaluation(evaluation_id: str) -> Response:
    """Get a plan's values, the baselines' values, and what the plan breaks"""
    return answer_part(EVALUATIONS, evaluation_id, "evaluation")


@blueprint.delete("/evaluations/<evaluation_id>")
@blueprint.response(204)
def delete_evaluation(evaluation_id: str) -> Response:
    """Delete an evaluation"""
    return delete_document(EVALUATIONS, evaluation_id)
