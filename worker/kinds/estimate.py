"""A region and incident sets become an estimate."""

from functools import partial

from schemas.common.documents import encode
from schemas.common.problem import InputError
from schemas.common.progress import Watcher
from schemas.estimate.models import Estimate, EstimateParameters
from schemas.region.models import Region
from worker.incidents.records import Incidents
from worker.jobs.work import Output, OutputWatcher, Work
from worker.payoffs.estimate import backtested_estimate
from worker.payoffs.learning.reported import watches_of
from worker.payoffs.learning.watches import Watch
from worker.store.errors import NotFoundError
from worker.store.kinds import ESTIMATES, INCIDENT_SETS, REGIONS


def run(work: Work, watcher: Watcher[Output]) -> Output:
    parameters = work.request(EstimateParameters)
    region, sets = load_sources(work, parameters)
    watches = watches_for(work, parameters)
    output = partial(output_of, watches=watches)
    return output(
        backtested_estimate(region, sets, parameters, work.id, OutputWatcher(watcher, output), watches)
    )


def output_of(estimate: Estimate, watches: list[Watch]) -> Output:
    """Reports go on changing, so a sensitivity needs them as they were."""
    reported = {"watches": encode(watches)} if estimate.parameters.sector_id else {}
    return Output({"estimate": encode(estimate)} | reported, {"incidents_used": estimate.incidents_used})


def load_sources(work: Work, parameters: EstimateParameters) -> tuple[Region, list[Incidents]]:
    try:
        region = work.documents.load(REGIONS, parameters.region_id, "region", Region)
        stored = (
            work.documents.read(INCIDENT_SETS, each, "incidents") for each in parameters.incident_set_ids
        )
        return region, [Incidents.from_bytes(content) for content in stored]
    except NotFoundError as error:
        raise _deleted(error) from None


def stored_watches(work: Work, estimate: Estimate) -> list[Watch]:
    if estimate.parameters.sector_id is None:
        return []
    return work.documents.load(ESTIMATES, estimate.id, "watches", list[Watch])


def watches_for(work: Work, parameters: EstimateParameters) -> list[Watch]:
    if parameters.sector_id is None:
        return []
    try:
        history = work.sectors.history(parameters.sector_id, parameters.first_date, parameters.last_date)
        games = {shift.game_id for night in history.nights for shift in night.shifts}
        return watches_of(history, work.sectors.places(parameters.sector_id, games))
    except NotFoundError as error:
        raise _deleted(error) from None


def _deleted(error: NotFoundError) -> InputError:
    return InputError("source_deleted", f"The estimate's {error.noun} has been deleted.")
