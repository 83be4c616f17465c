"""A game and a plan become an evaluation."""

from schemas.common.documents import encode
from schemas.common.progress import Watcher
from schemas.evaluation.models import Evaluation, EvaluationRequest
from schemas.game.models import Game
from worker.evaluation.evaluate import evaluate
from worker.jobs.work import Output, OutputWatcher, Work
from worker.store.kinds import GAMES


def run(work: Work, watcher: Watcher[Output]) -> Output:
    game = work.documents.load(GAMES, work.parent_id, "game", Game)
    request, checkpointer = work.request(EvaluationRequest), OutputWatcher(watcher, _output)
    return _output(evaluate(game, request, checkpointer, evaluation_id=work.id, game_id=work.parent_id))


def _output(evaluation: Evaluation) -> Output:
    summary = {"legal": evaluation.legal, "defender_value": evaluation.plan.defender_value}
    return Output({"evaluation": encode(evaluation)}, summary)
