"""A region and incident sets become an estimate."""

from functools import partial

from schemas.common.documents import encode
from schemas.common.problem import InputError
from schemas.common.progress import Watcher
from schemas.estimate.models import Estimate, EstimateParameters
from schemas.patrol_log.models import LoggedWatch
from schemas.region.models import Region
from worker.incidents.records import Incidents
from worker.jobs.work import Output, OutputWatcher, Work
from worker.payoffs.estimate import backtested_estimate
from worker.payoffs.learning.logged import logged_watches
from worker.payoffs.learning.reported import usual_hours, watches_of
from worker.payoffs.learning.watches import Watch
from worker.store.errors import NotFoundError
from worker.store.kinds import ESTIMATES, INCIDENT_SETS, PATROL_LOGS, REGIONS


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
    reported = {"watches": encode(watches)} if estimate.parameters.has_watches else {}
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
    if not estimate.parameters.has_watches:
        return []
    return work.documents.load(ESTIMATES, estimate.id, "watches", list[Watch])


def watches_for(work: Work, parameters: EstimateParameters) -> list[Watch]:
    reported, night_hours = [], None
    try:
        if parameters.sector_id is not None:
            history = work.sectors.history(parameters.sector_id, parameters.first_date, parameters.last_date)
            games = {shift.game_id for night in history.nights for shift in night.shifts}
            reported = watches_of(history, work.sectors.places(parameters.sector_id, games))
            night_hours = usual_hours(history)
        logs = [
            work.documents.load(PATROL_LOGS, each, "watches", list[LoggedWatch])
            for each in parameters.patrol_log_ids or ()
        ]
        return reported + logged_watches(logs, reported, night_hours)
    except NotFoundError as error:
        raise _deleted(error) from None


def _deleted(error: NotFoundError) -> InputError:
    return InputError("source_deleted", f"The estimate's {error.noun} has been deleted.")
