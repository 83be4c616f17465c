"""A game becomes its value for each number of patrols."""

import time
from functools import partial

from schemas.common.documents import encode
from schemas.common.progress import Progress, Watcher
from schemas.game.models import Game
from schemas.solution.models import Solution
from schemas.what_if.checks import patrol_counts
from schemas.what_if.models import ExtraShift, WhatIf, WhatIfRequest
from worker.evaluation.extra_shifts import extra_shifts
from worker.evaluation.what_if import Points, vary_patrols
from worker.jobs.work import Output, OutputWatcher, Work
from worker.store.errors import NoResultError
from worker.store.kinds import GAMES


def run(work: Work, watcher: Watcher[Output]) -> Output:
    game = work.documents.load(GAMES, work.parent_id, "game", Game)
    request = work.request(WhatIfRequest)

    def output(points: Points, extra: tuple[ExtraShift, ...] | None = None) -> Output:
        what_if = WhatIf(
            id=work.id, game_id=work.parent_id, patrols=game.patrols, points=points, extra_shifts=extra
        )
        return Output({"what_if": encode(what_if)})

    counts, solution = patrol_counts(request, game.patrols), _solution(work)
    seconds, tries = request.time_limit_seconds or game.solver.time_limit_seconds, request.extra_shifts or 0
    deadline, own_seconds = time.monotonic() + seconds, seconds * len(counts) / (len(counts) + tries)
    points = vary_patrols(game, counts, own_seconds, solution, OutputWatcher(watcher, output))
    if not (tries and solution):
        return output(points)
    extra: tuple[ExtraShift, ...] = ()
    watcher.keep(partial(output, points))
    for found in extra_shifts(game, solution, tries, deadline):
        extra = tuple(sorted((*extra, found), key=lambda each: -each.gain))
        watcher.keep(partial(output, points, extra))
        watcher.report(Progress(phase="adding_shifts", done=len(extra), total=tries))
    return output(points, extra)


def _solution(work: Work) -> Solution | None:
    try:
        return work.documents.load(GAMES, work.parent_id, "solution", Solution)
    except NoResultError:
        return None
