"""The cells kept from an upload become an incident set."""

from schemas.documents import encode
from schemas.incident_extract import Extract
from schemas.progress import Watcher
from worker.jobs.work import Output, OutputWatcher, Work
from worker.payoffs.importing import Imported, import_incidents
from worker.payoffs.map_points import map_points


def run(work: Work, watcher: Watcher[Output]) -> Output:
    extract = Extract.from_bytes(work.upload())
    return _output(import_incidents(extract, work.id, OutputWatcher(watcher, _output)))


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
