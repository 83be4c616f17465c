"""An estimate becomes a sensitivity."""

from schemas.common.documents import encode
from schemas.common.progress import Progress, Watcher
from schemas.estimate.models import Estimate
from schemas.sensitivity.models import Sensitivity, SensitivityParameters
from worker.jobs.work import Output, OutputWatcher, Work
from worker.kinds.estimate import load_sources, stored_watches
from worker.payoffs.model import PayoffModel
from worker.payoffs.sensitivity import measure_sensitivity
from worker.store.kinds import ESTIMATES


def run(work: Work, watcher: Watcher[Output]) -> Output:
    watcher.report(Progress(phase="measuring"))
    estimate = work.documents.load(ESTIMATES, work.parent_id, "estimate", Estimate)
    region, sets = load_sources(work, estimate.parameters)
    model = PayoffModel(region, sets, estimate.parameters, stored_watches(work, estimate))
    sensitivity = measure_sensitivity(
        model,
        estimate.parameters,
        estimate.game,
        work.request(SensitivityParameters),
        OutputWatcher(watcher, _output),
        sensitivity_id=work.id,
        estimate_id=estimate.id,
    )
    return _output(sensitivity)


def _output(sensitivity: Sensitivity) -> Output:
    summary = {"max_distance": sensitivity.max_distance, "max_loss": sensitivity.max_loss}
    return Output({"sensitivity": encode(sensitivity)}, summary)
