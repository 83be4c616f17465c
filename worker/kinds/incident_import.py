"""The cells kept from an upload become an incident set."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from schemas.common import limits
from schemas.common.documents import encode
from schemas.common.listing import PageQuery
from schemas.common.progress import Watcher
from schemas.incidents.extract import Extract
from schemas.incidents.models import Overlap
from worker.incidents.importing import Imported, import_incidents, with_date_warning
from worker.incidents.map_points import map_points
from worker.incidents.records import Incidents, repeats_between
from worker.jobs.work import Output, OutputWatcher, Work
from worker.store.errors import NotFoundError
from worker.store.kinds import INCIDENT_SETS


def run(work: Work, watcher: Watcher[Output]) -> Output:
    extract = Extract.from_bytes(work.upload())
    imported = import_incidents(extract, work.id, OutputWatcher(watcher, _output))
    imported = with_date_warning(imported, extract)
    overlaps = tuple(_overlaps(work, imported)) or None
    return _output(replace(imported, incident_set=replace(imported.incident_set, overlaps=overlaps)))


def _overlaps(work: Work, imported: Imported) -> Iterator[Overlap]:
    """With the newest sets of the same dates, as far as one estimate could hold them."""
    first, last = (
        str(each or "") for each in (imported.incident_set.first_date, imported.incident_set.last_date)
    )
    alike = (
        entry
        for entry in work.documents.page(INCIDENT_SETS, PageQuery(limit=limits.PAGE_ITEMS)).items
        if entry["id"] != work.id
        and "rows_accepted" in entry
        and entry.get("first_date", "") <= last
        and first <= entry.get("last_date", "")
    )
    room = limits.INCIDENTS
    for entry in islice(alike, limits.SETS_COMPARED):
        if (room := room - entry["rows_accepted"]) < 0:
            return
        with suppress(NotFoundError):  # deleted meanwhile
            other = Incidents.from_bytes(work.documents.read(INCIDENT_SETS, entry["id"], "incidents"))
            if count := repeats_between(other, imported.incidents):
                yield Overlap(incident_set_id=entry["id"], name=entry.get("name"), incidents=count)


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
