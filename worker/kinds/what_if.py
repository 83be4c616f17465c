"""A game becomes its value for each number of patrols."""

from schemas.common.documents import encode
from schemas.common.progress import Watcher
from schemas.game.models import Game
from schemas.solution.models import Solution
from schemas.what_if.checks import patrol_counts
from schemas.what_if.models import WhatIf, WhatIfRequest
from worker.evaluation.what_if import Points, vary_patrols
from worker.jobs.work import Output, OutputWatcher, Work
from worker.store.errors import NoResultError
from worker.store.kinds import GAMES


def run(work: Work, watcher: Watcher[Output]) -> Output:
    game = work.documents.load(GAMES, work.parent_id, "game", Game)
    request = work.request(WhatIfRequest)

    def output(points: Points) -> Output:
        what_if = WhatIf(id=work.id, game_id=work.parent_id, patrols=game.patrols, points=points)
        return Output({"what_if": encode(what_if)})

    counts = patrol_counts(request, game.patrols)
    seconds = request.time_limit_seconds or game.solver.time_limit_seconds
    return output(vary_patrols(game, counts, seconds, _solution(work), OutputWatcher(watcher, output)))


def _solution(work: Work) -> Solution | None:
    try:
        return work.documents.load(GAMES, work.parent_id, "solution", Solution)
    except NoResultError:
        return None
