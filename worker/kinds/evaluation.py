"""A game and a plan become an evaluation."""

from contextlib import suppress

from schemas.common.documents import encode
from schemas.common.progress import Watcher
from schemas.estimate.models import Estimate
from schemas.evaluation.models import Evaluation, EvaluationRequest
from schemas.game.models import Border, Game
from schemas.solution.models import Solution, Strategy
from worker.evaluation.evaluate import evaluate
from worker.jobs.work import Output, OutputWatcher, Work
from worker.store.errors import NoResultError, NotFoundError
from worker.store.game_sources import sources_of
from worker.store.kinds import ESTIMATES, GAMES


def run(work: Work, watcher: Watcher[Output]) -> Output:
    game = work.documents.load(GAMES, work.parent_id, "game", Game)
    request, checkpointer = work.request(EvaluationRequest), OutputWatcher(watcher, _output)
    drawn_from = None
    if solved_id := request.solution_game_id:
        with suppress(NotFoundError):  # its coverage came with the request, and can be scored without it
            border = (
                game if solved_id == work.parent_id else work.documents.load(GAMES, solved_id, "game", Border)
            )
            drawn_from = border, work.documents.load(GAMES, solved_id, "strategy", Strategy)
    solution = estimate = None
    if solved_id == work.parent_id:
        solution = work.documents.load(GAMES, solved_id, "solution", Solution)
    with suppress(NotFoundError, NoResultError):
        estimate_id = sources_of(work.documents, work.parent_id)[0].estimate_id
        estimate = work.documents.load(ESTIMATES, estimate_id or "", "estimate", Estimate)
    return _output(
        evaluate(
            game,
            request,
            checkpointer,
            evaluation_id=work.id,
            game_id=work.parent_id,
            drawn_from=drawn_from,
            solution=solution,
            estimate=estimate,
        )
    )


def _output(evaluation: Evaluation) -> Output:
    summary = {"legal": evaluation.legal, "defender_value": evaluation.plan.defender_value}
    return Output({"evaluation": encode(evaluation)}, summary)
