"""A sector's orders and reports become a review."""

from dataclasses import dataclass, replace

from schemas.common.documents import encode
from schemas.common.problem import InputError
from schemas.common.progress import Progress, Watcher
from schemas.region.models import Crime
from schemas.review.checks import days_before
from schemas.review.models import Review, ReviewRequest
from schemas.sector.models import History
from worker.incidents.records import Incidents
from worker.jobs.work import Output, Work
from worker.review.comparison import Periods, compare
from worker.review.reading import read_logbook
from worker.review.review import begun_nights, days_reviewed, review
from worker.store.errors import NotFoundError
from worker.store.kinds import INCIDENT_SETS, REGIONS


@dataclass(frozen=True)
class _RegionCrimes:
    crimes: tuple[Crime, ...]


def run(work: Work, watcher: Watcher[Output]) -> Output:
    request, sectors, sector_id = work.request(ReviewRequest), work.sectors, work.parent_id
    watcher.report(Progress(phase="reading"))
    history = sectors.history(sector_id, request.first_date, request.last_date)
    nights = begun_nights(history)
    games = {
        game_id: (sectors.game(sector_id, game_id), sectors.solution(sector_id, game_id))
        for game_id in dict.fromkeys(history.sources[night.schedule_id].game_id for night in nights)
    }
    watcher.report(Progress(phase="scoring"))
    made = review(
        history, read_logbook(history, nights, games, sectors.standing(sector_id)), request, work.id
    )
    if request.incident_set_ids:
        made = _compared(work, history, request, made)
    return Output({"review": encode(made)})


def _compared(work: Work, history: History, request: ReviewRequest, made: Review) -> Review:
    try:
        stored = [work.documents.read(INCIDENT_SETS, each, "incidents") for each in request.incident_set_ids]
    except NotFoundError:
        raise InputError("source_deleted", "One of the review's incident sets has been deleted.") from None
    labels = {crime.id: [crime.id, crime.name or crime.id] for crime in made.crimes}
    for crime in _regions_crimes(work, history):
        labels.get(crime.id, []).extend(crime.labels)
    after = days_reviewed(history, request)
    comparison, notices = compare(
        [Incidents.from_bytes(content) for content in stored],
        Periods(days_before(request, len(after)), after),
        labels,
        [post.location for post in made.targets if post.location],
        request.max_distance_km,
    )
    return replace(made, comparison=comparison, warnings=(*made.warnings, *notices))


def _regions_crimes(work: Work, history: History) -> tuple[Crime, ...]:
    """Of the latest region that is still stored. Only a region says what an arrest file calls each crime."""
    regions = dict.fromkeys(
        history.sources[night.schedule_id].region_id for night in reversed(history.nights)
    )
    for region_id in filter(None, regions):
        try:
            return work.documents.load(REGIONS, region_id, "region", _RegionCrimes).crimes
        except NotFoundError:
            continue
    return ()
