"""A sector's setup becomes a draft: it learns, solves, draws and drafts."""

from collections.abc import Iterator
from dataclasses import replace

from schemas.common.documents import encode
from schemas.common.problem import InputError
from schemas.common.progress import Watcher
from schemas.game.suggestions import with_suggestions
from schemas.schedule.models import Schedule
from schemas.sector.checks import schedule_dates
from schemas.sector.models import DraftNotice, DraftRequest, Planned, PlanRequest, Standing
from schemas.solution.models import Solution
from worker.jobs.intake import NewDocument
from worker.jobs.work import Output, StepWatcher, Work
from worker.kinds import solve
from worker.kinds.draft import FromSetup, draft, on_latest_orders
from worker.kinds.draft_archive import Drawn
from worker.kinds.plan_payoffs import payoffs_of
from worker.orders.coming_weeks import draw_under_closures, plan_options
from worker.solving import solve_game
from worker.store import summaries
from worker.store.game_sources import pack, source_parts
from worker.store.kinds import DRAFTS, GAMES, SCHEDULES
from worker.store.store import new_id


def run(work: Work, watcher: Watcher[Output]) -> Output:
    request, sector = work.request(PlanRequest), work.sectors.get(work.parent_id)
    version, setup = work.sectors.setup_version(sector.id), work.setups.load(sector.id)
    if setup is None:
        raise InputError("no_setup", "The sector's setup was removed while this job waited.")
    payoffs, game_id = payoffs_of(work, setup, StepWatcher(watcher, "learning")), new_id()
    game = with_suggestions(payoffs.game, setup.suggest)
    if game.solver.ease_bounds is None:
        game = replace(game, solver=replace(game.solver, ease_bounds=True))
    solved = solve_game(game, game_id, StepWatcher(watcher, "solving"))
    game, answer = solved.eased or game, solve.output_of(solved)
    stored_game = NewDocument(
        kind=GAMES,
        id=game_id,
        parts={
            "game": encode(game),
            **source_parts(payoffs.sources, payoffs.region and pack(payoffs.region)),
            **answer.parts,
        },
        summary={**summaries.game_summary(game, payoffs.sources.region_id), **answer.summary},
    )
    notices = [*payoffs.notices, *_solving_notices(solved.solution)]

    def drafted(standing: Standing) -> Output:
        now, span = work.sectors.now(), work.sectors.span(sector.id)
        options = plan_options(request, setup.drawing, game, sector, span[1] if span else None, now)
        drawing = StepWatcher(watcher, "drawing")
        draw, under_closures = draw_under_closures(game, solved, options, sector, standing.closures, drawing)
        schedule = Schedule.of(game, game_id, options, draw, new_id(), now)
        first, last = schedule_dates(schedule)
        planned = Planned(
            request=request,
            setup_version=version,
            first_date=first,
            last_date=last,
            game_id=game_id,
            estimate_id=payoffs.sources.estimate_id,
        )
        drawn = Drawn(
            schedule=schedule,
            strategy=solved.strategy,
            game=stored_game.parts["game"],
            solution=stored_game.parts["solution"],
            estimate=payoffs.estimate,
            setup=setup,
        )
        asked, plan = (
            DraftRequest(schedule_id=schedule.id, note=request.note),
            FromSetup(planned, under_closures, notices),
        )
        output = draft(work, asked, standing, StepWatcher(watcher, "drafting"), drawn, plan)
        stored_schedule = NewDocument(
            kind=SCHEDULES,
            parent_id=game_id,
            id=schedule.id,
            parts={"schedule": encode(schedule)},
            summary=summaries.schedule_summary(game, options),
        )
        author = {"author": work.documents.summary(DRAFTS, work.id).get("author")}
        made = (*payoffs.documents, stored_game, stored_schedule)
        return replace(
            output,
            summary={**output.summary, "setup_version": version},
            by_products=tuple(replace(each, summary={**each.summary, **author}) for each in made),
        )

    return on_latest_orders(work, drafted)


def _solving_notices(solution: Solution) -> Iterator[DraftNotice]:
    if eased := [each for each in solution.warnings if each.code == "bound_eased"]:
        yield DraftNotice(**vars(replace(eased[0], count=len(eased))))
    if solution.status != "optimal":
        detail = "The search ran out of time. The plan is legal and random, but a better one may exist."
        yield DraftNotice(code="not_optimal", detail=detail)
