"""A region and incident sets become an estimate."""

from schemas.common.documents import encode
from schemas.common.problem import InputError
from schemas.common.progress import Watcher
from schemas.estimate.models import Estimate, EstimateParameters
from schemas.region.models import Region
from worker.incidents.records import Incidents
from worker.jobs.catalog import INCIDENT_SETS, REGIONS
from worker.jobs.errors import NotFoundError
from worker.jobs.work import Output, OutputWatcher, Work
from worker.payoffs.estimate import backtested_estimate


def run(work: Work, watcher: Watcher[Output]) -> Output:
    parameters = work.request(EstimateParameters)
    region, sets = load_sources(work, parameters)
    return _output(backtested_estimate(region, sets, parameters, work.id, OutputWatcher(watcher, _output)))


def load_sources(work: Work, parameters: EstimateParameters) -> tuple[Region, list[Incidents]]:
    try:
        region = work.documents.load(REGIONS, parameters.region_id, "region", Region)
        stored = (
            work.documents.read(INCIDENT_SETS, each, "incidents") for each in parameters.incident_set_ids
        )
        return region, [Incidents.from_bytes(content) for content in stored]
    except NotFoundError as error:
        raise InputError("source_deleted", f"The estimate's {error.noun} has been deleted.") from None


def _output(estimate: Estimate) -> Output:
    return Output({"estimate": encode(estimate)}, {"incidents_used": estimate.incidents_used})
