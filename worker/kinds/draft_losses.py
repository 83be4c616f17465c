"""Warns of keys and reports whose places a new schedule lacks."""

from collections import Counter
from collections.abc import Iterator

from schemas.common import limits
from schemas.sector.models import (
    DraftNotice,
    Places,
    Standing,
)
from worker.jobs.work import Work

_NAMED = 5


def precincts_gone(work: Work, coming: Places, standing: Standing) -> Iterator[DraftNotice]:
    """Such a key would show no shift at all, and give no reason."""
    known, names = {each.id for each in coming.precincts}, {each.id: each.name for each in standing.precincts}
    for key in work.keys.in_force():
        gone = [each for each in key.precincts or () if each not in known]
        if key.sector_id == work.parent_id and gone:
            said = ", ".join(repr(names.get(each) or each) for each in gone[:_NAMED])
            detail = f"The key {key.name!r} is for {said}, which this schedule lacks. Was it renamed?"
            shown = (key.name, *(names.get(each) or each for each in gone[:_NAMED]))
            yield DraftNotice(code="key_precinct_gone", detail=detail, names=shown)


def posts_gone(work: Work, coming: Places) -> Iterator[DraftNotice]:
    sectors, sector_id = work.sectors, work.parent_id
    source, known = sectors.last_published(sector_id), {each.id for each in coming.targets}
    had = sectors.places(sector_id, [source.game_id])[source.game_id].targets if source else ()
    if gone := [each for each in had if each.id not in known]:
        history = sectors.history(sector_id)
        reports = Counter(
            report.target or shift.target
            for night in history.nights
            for shift in night.shifts
            if (report := history.reports.get(shift.id))
        )
        for post in [each for each in gone if reports[each.id]][: limits.DRAFT_WARNINGS]:
            name, count = post.name or post.id, reports[post.id]
            detail = f"This schedule lacks the post {name!r}, so its reports ({count:,}) teach nothing more."
            yield DraftNotice(
                code="reported_post_gone", detail=detail, target=post.id, names=(name,), count=count
            )
