"""The cells kept from an upload become an incident set."""

from schemas.common.documents import encode
from schemas.common.progress import Watcher
from schemas.incidents.extract import Extract
from worker.incidents.importing import Imported, import_incidents, with_date_warning
from worker.incidents.map_points import map_points
from worker.jobs.work import Output, OutputWatcher, Work


def run(work: Work, watcher: Watcher[Output]) -> Output:
    extract = Extract.from_bytes(work.upload())
    imported = import_incidents(extract, work.id, OutputWatcher(watcher, _output))
    return _output(with_date_warning(imported, extract))


def _output(imported: Imported) -> Output:
    result = imported.incident_set
    parts = {
        "incident_set": encode(result),
        "skipped": encode(imported.skipped),
        "points": encode(map_points(imported.incidents)),
        "incidents": imported.incidents.to_bytes(),
    }
    summary = {
        "rows_accepted": result.rows_accepted,
        "rows_skipped": result.rows_skipped,
        "first_date": result.first_date and result.first_date.isoformat(),
        "last_date": result.last_date and result.last_date.isoformat(),
    }
    return Output(parts, summary)
