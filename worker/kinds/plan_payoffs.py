"""The first step of a sector's plan: from its setup to the month's game."""

from contextlib import suppress
from dataclasses import dataclass, field, replace

from schemas.common.documents import encode
from schemas.common.problem import InputError
from schemas.estimate.models import EstimateParameters
from schemas.estimate.sources import GameSources
from schemas.game.models import Attacker, Game, Payoff
from schemas.region.models import Region, postable_region
from schemas.sector.models import DraftNotice
from schemas.setup.models import Setup
from schemas.setup.payoffs import with_edits
from worker.incidents.records import Incidents
from worker.jobs.intake import NewDocument
from worker.jobs.work import StepWatcher, Work
from worker.kinds import estimate
from worker.payoffs.estimate import backtested_estimate
from worker.payoffs.model import border_of
from worker.store import summaries
from worker.store.errors import NotFoundError
from worker.store.kinds import ESTIMATES, INCIDENT_SETS, PATROL_LOGS, REGIONS
from worker.store.store import new_id

# Those of an estimate's warnings that a planner should act on before he publishes.
_TOLD = (
    "unmatched_labels",
    "no_incidents",
    "swapped_coordinates",
    "wrong_sign_coordinates",
    "worse_than_even",
)


@dataclass(frozen=True, kw_only=True)
class Payoffs:
    """The month's game, and what was made on the way to it."""

    game: Game
    sources: GameSources = field(default_factory=GameSources)
    region: bytes | None = None
    estimate: bytes | None = None
    documents: tuple[NewDocument, ...] = ()
    notices: tuple[DraftNotice, ...] = ()


def payoffs_of(work: Work, setup: Setup, watcher: StepWatcher) -> Payoffs:
    if setup.game:
        detail = (
            "The setup has no region, so nothing is learned from the reports. The payoffs stay as they were."
        )
        return Payoffs(game=setup.game, notices=(DraftNotice(code="not_learned", detail=detail),))
    sets: dict[str, Incidents] = {}
    for set_id in setup.incident_set_ids:
        with suppress(NotFoundError):
            sets[set_id] = Incidents.from_bytes(work.documents.read(INCIDENT_SETS, set_id, "incidents"))
    logs = []
    for log_id in setup.parameters.patrol_log_ids or ():
        with suppress(NotFoundError):
            work.documents.require(PATROL_LOGS, log_id)
            logs.append(log_id)
    lost = len(setup.file_ids) - len(sets) - len(logs)
    setup = replace(setup, parameters=replace(setup.parameters, patrol_log_ids=tuple(logs) or None))
    assert setup.region
    region_id = new_id()
    region = encode({"id": region_id} | postable_region(setup.region))
    found = (
        _learned(work, setup, setup.region, region_id, sets, watcher)
        if sets
        else _last_payoffs(work, setup.region)
    )
    notices = found.notices
    if lost:
        detail = f"Arrest files and logs of the setup that have been deleted, and are left out: {lost:,}."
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
) -> Payoffs:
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
    return Payoffs(
        game=replace(found.game, estimate_id=found.id),
        sources=GameSources(estimate_id=found.id, parameters=parameters),
        estimate=output.parts["estimate"],
        documents=(NewDocument(kind=ESTIMATES, id=found.id, parts=output.parts, summary=summary),),
        notices=tuple(DraftNotice(**vars(each)) for each in found.warnings if each.code in _TOLD),
    )


def _last_payoffs(work: Work, region: Region) -> Payoffs:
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
    return Payoffs(game=Game(**border_of(region), attackers=tuple(attackers)), notices=(notice,))
