"""A schedule, closures and changes by hand become a draft, with all that publishing it would store."""

import datetime
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

import msgspec

from schemas.common.dates import days_after
from schemas.common.documents import decode, encode
from schemas.common.progress import Progress, Watcher
from schemas.sector.checks import DraftCheck, named_dates, with_nights_dates
from schemas.sector.models import (
    Changes,
    Draft,
    DraftNotice,
    DraftRequest,
    Places,
    Planned,
    Standing,
    StoredShift,
    merged,
    shown,
)
from worker.jobs.work import Output, Work
from worker.kinds.draft_archive import DraftArchive, Drawn, stored_schedule
from worker.kinds.draft_losses import posts_gone, precincts_gone
from worker.orders.clashes import Neighbour
from worker.orders.coming_weeks import UnderClosures
from worker.orders.drafting import draft_orders
from worker.orders.ledger import Difference
from worker.store.errors import NotFoundError
from worker.store.kinds import DRAFTS
from worker.store.sectors import Commit, Sectors, Shelf, Writes


def run(work: Work, watcher: Watcher[Output]) -> Output:
    watcher.report(Progress(phase="preparing"))
    asked = work.request(DraftRequest)
    drawn = None if asked.schedule_id is None else stored_schedule(work, asked.schedule_id)
    return on_latest_orders(work, lambda standing: draft(work, asked, standing, watcher, drawn))


def on_latest_orders(work: Work, make: Callable[[Standing], Output]) -> Output:
    """After a publication meanwhile a draft would be stale, and may mix two revisions."""
    while True:
        standing = work.sectors.standing(work.parent_id)
        try:
            output = make(standing)
        except Exception:
            if work.sectors.latest(work.parent_id) == standing.revision:
                raise
        else:
            if work.sectors.latest(work.parent_id) == standing.revision:
                return output


@dataclass(frozen=True)
class FromSetup:
    """What a plan adds to a draft."""

    planned: Planned
    under_closures: UnderClosures
    notices: Sequence[DraftNotice]


def draft(
    work: Work,
    asked: DraftRequest,
    standing: Standing,
    watcher: Watcher[Output],
    drawn: Drawn | None,
    plan: FromSetup | None = None,
) -> Output:
    archive, sector, now = DraftArchive(work), work.sectors.get(work.parent_id), work.sectors.now()
    request, revision = with_nights_dates(asked, archive.nights), work.sectors.numbering(sector.id).next
    places: Places = standing
    notices = list(plan.notices if plan else ())
    if drawn:
        archive.copy_origin(drawn, sector.timezone)
        coming = decode(archive.read("places", drawn.schedule.game_id), Places)
        places = merged(standing, coming)
        notices += [*precincts_gone(work, coming, standing), *posts_gone(work, coming)]
        if not plan and work.setups.is_given(sector.id):
            detail = (
                "The sector has a setup of its own. Later months will follow that, and not this schedule."
            )
            notices.append(DraftNotice(code="setup_kept", detail=detail, pointer="/schedule_id"))
    nights = archive.nights(named_dates(request))
    DraftCheck(  # again, since the orders may have changed while the job waited
        request=request,
        standing=standing,
        schedule=drawn.schedule if drawn and not plan else None,
        nights=nights,
        places=work.sectors.places(sector.id, (night.game_id for night in nights.values())),
        now=now,
    ).run()
    drafted = draft_orders(
        archive,
        sector,
        standing,
        request,
        now,
        revision=revision,
        places=places,
        neighbours=_neighbours(work.sectors, sector.id),
        drawn=(drawn.schedule, drawn.strategy) if drawn else None,
        under_closures=plan.under_closures if plan else None,
        watcher=watcher,
    )
    after = Standing(**vars(merged(places)), revision=revision, closures=drafted.closures)
    difference, entry = drafted.difference, work.documents.summary(DRAFTS, work.id)
    named = after.named_by([*difference.added, *difference.removed], [*drafted.closed, *drafted.lifted])
    # A plan that has waited must not order anybody out for a night that is over.
    coming_starts = [shift.starts_at for shift in difference.added if plan and now < shift.starts_at]
    made = Draft(
        id=work.id,
        sector_id=work.parent_id,
        base_revision=standing.revision,
        created_at=entry["created_at"],
        author=entry.get("author"),
        note=asked.note,
        schedule_id=asked.schedule_id,
        request=asked,
        plan=plan.planned if plan else None,
        redraw=drafted.redraw,
        shift_spread=drawn.schedule.options.shift_spread if drawn else None,
        publish_by=min(filter(None, [difference.publish_by, *coming_starts]), default=None),
        closures=drafted.closed,
        lifted=drafted.lifted,
        changes=Changes(
            added=_listed(difference.added), removed=_listed(difference.removed), kept=drafted.kept
        ),
        precincts=named.precincts,
        targets=named.targets,
        cost=drafted.cost,
        warnings=(*notices, *drafted.warnings),
    )
    return _output(made, difference, after, archive.copies)


def _neighbours(sectors: Sectors, own_id: str) -> Iterator[Neighbour]:
    def shifts(sector_id: str, first: datetime.date, last: datetime.date) -> Iterator[StoredShift]:
        with suppress(NotFoundError):  # deleted meanwhile
            dates = sectors.dates(sector_id, days_after(first, -2), days_after(last, 2))
            revision = sectors.latest(sector_id)
            for night in sectors.nights(sector_id, dates).values():
                yield from night.in_force(revision)

    for sector in (each for each in sectors.every() if each.id != own_id):
        yield Neighbour(sector, sectors.standing(sector.id), partial(shifts, sector.id))


def _output(
    draft: Draft, difference: Difference, after: Standing, copies: dict[tuple[Shelf, str], bytes]
) -> Output:
    commit = Commit(
        base_revision=draft.base_revision,
        number=after.revision,
        publish_by=draft.publish_by,
        dates=tuple(night.date for night in difference.nights),
        drafted_by=draft.author,
        note=draft.note,
        schedule_id=draft.schedule_id,
        added=len(difference.added),
        removed=len(difference.removed),
        closed=len(draft.closures),
        lifted=len(draft.lifted),
    )
    writes = Writes()
    for (shelf, name), content in (*copies.items(), *difference.made.items()):
        writes.put(shelf, name, content)
    for night in difference.nights:
        writes.put("night", night.date, msgspec.json.encode(night))
    summary = {
        "base_revision": commit.base_revision,
        "added": commit.added,
        "removed": commit.removed,
        "schedule_id": commit.schedule_id,
    }
    return Output(writes.seal(after, commit) | {"draft": encode(draft)}, summary)


def _listed(shifts: list[StoredShift]) -> list[dict[str, object]]:
    return [msgspec.to_builtins(shown(shift)) for shift in shifts]
