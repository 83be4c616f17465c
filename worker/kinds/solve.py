"""A game becomes a solution and a strategy."""

from schemas.common.documents import encode
from schemas.common.progress import Watcher
from schemas.game.models import Game
from schemas.solution.models import SolvedGame
from worker.jobs.work import Output, OutputWatcher, Work
from worker.solving import load_solver, solve_game
from worker.store.kinds import GAMES


def warm_up() -> None:
    load_solver()


def run(work: Work, watcher: Watcher[Output]) -> Output:
    game = work.documents.load(GAMES, work.id, "game", Game)
    return output_of(solve_game(game, work.id, OutputWatcher(watcher, output_of)))


def output_of(solved: SolvedGame) -> Output:
    solution = solved.solution
    return Output(
        {"solution": encode(solution), "strategy": encode(solved.strategy)}
        | ({"game": encode(solved.eased)} if solved.eased else {}),
        {"solution_status": solution.status, "defender_value": solution.defender_value},
    )
