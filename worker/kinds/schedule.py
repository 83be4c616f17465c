"""A solved game becomes a schedule."""

import datetime

from schemas.common.documents import encode
from schemas.common.progress import Progress, Watcher
from schemas.game.models import Border
from schemas.schedule.models import Schedule, ScheduleOptions
from schemas.solution.models import Solution, Strategy
from worker.jobs.work import Output, Work
from worker.sampling.schedule import draw_schedule
from worker.store.kinds import GAMES, SCHEDULES


def run(work: Work, watcher: Watcher[Output]) -> Output:
    watcher.report(Progress(phase="drawing"))
    options = work.request(ScheduleOptions)
    game = work.documents.load(GAMES, work.parent_id, "game", Border)
    solution = work.documents.load(GAMES, work.parent_id, "solution", Solution)
    strategy = work.documents.load(GAMES, work.parent_id, "strategy", Strategy)
    draw = draw_schedule(game, solution, strategy, options, watcher)
    created_at = datetime.datetime.fromisoformat(work.documents.summary(SCHEDULES, work.id)["created_at"])
    return Output({"schedule": encode(Schedule.of(game, work.parent_id, options, draw, work.id, created_at))})
