"""A sector's setup becomes a draft: it learns, solves, draws and drafts."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace

from schemas.common.documents import encode
from schemas.common.problem import InputError
from schemas.common.progress import Watcher
from schemas.estimate.models import EstimateParameters
from schemas.estimate.sources import GameSources
from schemas.game.models import Attacker, Game, Payoff
from schemas.game.suggestions import with_suggestions
from schemas.region.models import Region, postable_region
from schemas.schedule.models import Schedule
from schemas.sector.checks import schedule_dates
from schemas.sector.models import DraftNotice, DraftRequest, Planned, PlanRequest, Standing
from schemas.setup.models import Setup
from schemas.setup.payoffs import with_edits
from schemas.solution.models import Solution
from worker.incidents.records import Incidents
from worker.jobs.intake import NewDocument
from worker.jobs.work import Output, StepWatcher, Work
from worker.kinds import estimate, solve
from worker.kinds.draft import FromSetup, draft, on_latest_orders
from worker.kinds.draft_archive import Drawn
from worker.orders.coming_weeks import draw_under_closures, plan_options
from worker.payoffs.estimate import backtested_estimate
from worker.payoffs.model import border_of
from worker.solving import solve_game
from worker.store import summaries
from worker.store.errors import NotFoundError
from worker.store.game_sources import pack, source_parts
from worker.store.kinds import DRAFTS, ESTIMATES, GAMES, INCIDENT_SETS, REGIONS, SCHEDULES
from worker.store.store import new_id

# Those of an estimate's warnings that a planner should act on before he publishes.
_TOLD = (
    "unmatched_labels",
    "no_incidents",
    "repeated_incidents",
    "swapped_coordinates",
    "wrong_sign_coordinates",
    "worse_than_even",
)


@dataclass(frozen=True, kw_only=True)
class _Payoffs:
    """The month's game, and what was made on the way to it."""

    game: Game
    sources: GameSources = field(default_factory=GameSources)
    region: bytes | None = None
    estimate: bytes | None = None
    documents: tuple[NewDocument, ...] = ()
    notices: tuple[DraftNotice, ...] = ()


def run(work: Work, watcher: Watcher[Output]) -> Output:
    request, sector = work.request(PlanRequest), work.sectors.get(work.parent_id)
    version, setup = work.sectors.setup_version(sector.id), work.setups.load(sector.id)
    if setup is None:
        raise InputError("no_setup", "The sector's setup was removed while this job waited.")
    payoffs, game_id = _payoffs(work, setup, StepWatcher(watcher, "learning")), new_id()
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


def _payoffs(work: Work, setup: Setup, watcher: StepWatcher) -> _Payoffs:
    if setup.game:
        detail = (
            "The setup has no region, so nothing is learned from the reports. The payoffs stay as they were."
        )
        return _Payoffs(game=setup.game, notices=(DraftNotice(code="not_learned", detail=detail),))
    assert setup.region
    sets: dict[str, Incidents] = {}
    for set_id in setup.incident_set_ids:
        with suppress(NotFoundError):
            sets[set_id] = Incidents.from_bytes(work.documents.read(INCIDENT_SETS, set_id, "incidents"))
    region_id = new_id()
    region = encode({"id": region_id} | postable_region(setup.region))
    found = (
        _learned(work, setup, setup.region, region_id, sets, watcher)
        if sets
        else _last_payoffs(work, setup.region)
    )
    notices = found.notices
    if lost := len(setup.incident_set_ids) - len(sets):
        detail = f"Arrest files of the setup that have been deleted, and are left out: {lost:,}."
        notices = (DraftNotice(code="arrests_gone", detail=detail, count=lost), *notices)
    stored = NewDocument(
        kind=REGIONS, id=region_id, parts={"region": region}, summary=summaries.region_summary(setup.region)
    )
    return replace(
        found,
        game=replace(with_edits(found.game, setup.payoff_edits), region_id=region_id),
        sources=replace(found.sources, has_region=True, region_id=region_id),
        region=region,
        documents=(stored, *found.documents),
        notices=notices,
    )


def _learned(
    work: Work, setup: Setup, region: Region, region_id: str, sets: dict[str, Incidents], watcher: StepWatcher
) -> _Payoffs:
    parameters = EstimateParameters(
        **vars(setup.parameters),
        name=region.name,
        region_id=region_id,
        incident_set_ids=tuple(sets),
        sector_id=work.parent_id if setup.parameters.method == "learned" else None,
    )
    watches = estimate.watches_for(work, parameters)
    found = backtested_estimate(region, list(sets.values()), parameters, new_id(), watcher, watches)
    output = estimate.output_of(found, watches)
    summary = {**summaries.estimate_summary(parameters), **output.summary}
    return _Payoffs(
        game=replace(found.game, estimate_id=found.id),
        sources=GameSources(estimate_id=found.id, parameters=parameters),
        estimate=output.parts["estimate"],
        documents=(NewDocument(kind=ESTIMATES, id=found.id, parts=output.parts, summary=summary),),
        notices=tuple(DraftNotice(**vars(each)) for each in found.warnings if each.code in _TOLD),
    )


def _last_payoffs(work: Work, region: Region) -> _Payoffs:
    """For a setup that has no arrests: those of the last published game, if it had every post and crime."""
    source = work.sectors.last_published(work.parent_id)
    last = (
        {each.id: each for each in work.sectors.game(work.parent_id, source.game_id).attackers}
        if source
        else {}
    )
    posts, days = {each.id for each in region.targets}, region.days or (None,)

    def covers(attacker: Attacker) -> bool:
        given = {(each.target, each.day) for each in attacker.payoffs}
        return all((post, None) in given or (post, day) in given for post in posts for day in days)

    def wanted(attacker: Attacker) -> tuple[Payoff, ...]:
        return tuple(each for each in attacker.payoffs if each.target in posts and each.day in (None, *days))

    if last.keys() != {each.id for each in region.crimes} or not all(map(covers, last.values())):
        detail = (
            "The setup has no arrest file, and earlier payoffs lack some of its posts or crimes. Add one."
        )
        raise InputError("no_arrests", detail)
    attackers = (
        replace(last[each.id], tolerance=each.tolerance, payoffs=wanted(last[each.id]))
        for each in region.crimes
    )
    detail = (
        "The setup has no arrest file, so nothing is learned from the reports. The payoffs stay as they were."
    )
    notice = DraftNotice(code="not_learned", detail=detail)
    return _Payoffs(game=Game(**border_of(region), attackers=tuple(attackers)), notices=(notice,))


def _solving_notices(solution: Solution) -> Iterator[DraftNotice]:
    if eased := [each for each in solution.warnings if each.code == "bound_eased"]:
        yield DraftNotice(**vars(replace(eased[0], count=len(eased))))
    if solution.status != "optimal":
        detail = "The search ran out of time. The plan is legal and random, but a better one may exist."
        yield DraftNotice(code="not_optimal", detail=detail)
