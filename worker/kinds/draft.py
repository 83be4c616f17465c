"""A schedule, closures and changes by hand become a draft, with all that publishing it would store."""

import datetime
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial

import msgspec

from schemas.common.dates import days_after
from schemas.common.documents import decode, encode
from schemas.common.progress import Progress, Watcher
from schemas.game.models import Game
from schemas.schedule.models import Schedule
from schemas.sector.checks import DraftCheck, named_dates, with_nights_dates
from schemas.sector.models import (
    Changes,
    Draft,
    DraftRequest,
    Places,
    Source,
    Standing,
    StoredNight,
    StoredShift,
    merged,
    shown,
)
from schemas.solution.models import Solution, Strategy
from worker.jobs.work import Output, Work
from worker.orders.clashes import Neighbour
from worker.orders.drafting import Drafted, draft_orders
from worker.store.errors import NoResultError, NotFoundError
from worker.store.kinds import DRAFTS, ESTIMATES, GAMES, SCHEDULES
from worker.store.sectors import Commit, Sectors, Shelf, Writes


class _Archive:
    """The sector, with the copies that this draft would add to it."""

    def __init__(self, work: Work) -> None:
        self._work, self._sectors, self._id = work, work.sectors, work.parent_id
        self.copies: dict[tuple[Shelf, str], bytes] = {}
        self.game = cache(lambda game_id: decode(self.read("game", game_id), Game))
        self.solution = cache(lambda game_id: decode(self.read("solution", game_id), Solution))

    def dates(self, first: datetime.date, last: datetime.date) -> list[datetime.date]:
        return self._sectors.dates(self._id, first, last)

    def nights(self, dates: Iterable[datetime.date]) -> dict[datetime.date, StoredNight]:
        return self._sectors.nights(self._id, dates)

    def read(self, shelf: Shelf, name: str) -> bytes:
        return self.copies.get((shelf, name)) or self._sectors.read(self._id, shelf, name)

    def copy_origin(self, schedule: Schedule) -> None:
        documents, game_id = self._work.documents, schedule.game_id
        if not self._sectors.holds(self._id, "game", game_id):
            self.copies["game", game_id] = documents.read(GAMES, game_id, "game")
            self.copies["solution", game_id] = documents.read(GAMES, game_id, "solution")
            self.copies["places", game_id] = encode(Places.of(self.game(game_id)))
        game = self.game(game_id)
        if game.estimate_id and not self._sectors.holds(self._id, "estimate", game.estimate_id):
            with suppress(NotFoundError, NoResultError):
                self.copies["estimate", game.estimate_id] = documents.read(
                    ESTIMATES, game.estimate_id, "estimate"
                )
        source = Source(
            schedule_id=schedule.id,
            game_id=game_id,
            region_id=game.region_id,
            estimate_id=game.estimate_id,
            options=replace(schedule.options, seed=None),
        )
        self.copies["source", schedule.id] = encode(source)


def run(work: Work, watcher: Watcher[Output]) -> Output:
    watcher.report(Progress(phase="preparing"))
    while True:  # after a publication meanwhile it would be stale, and may mix two revisions
        standing = work.sectors.standing(work.parent_id)
        try:
            output = _draft(work, standing, watcher)
        except Exception:
            if work.sectors.latest(work.parent_id) == standing.revision:
                raise
        else:
            if work.sectors.latest(work.parent_id) == standing.revision:
                return output


def _draft(work: Work, standing: Standing, watcher: Watcher[Output]) -> Output:
    asked, archive, drawn = work.request(DraftRequest), _Archive(work), None
    sector, now = work.sectors.get(work.parent_id), work.sectors.now()
    request, revision = with_nights_dates(asked, archive.nights), work.sectors.numbering(sector.id).next
    places: Places = standing
    if request.schedule_id is not None:
        schedule = work.documents.load(SCHEDULES, request.schedule_id, "schedule", Schedule)
        drawn = schedule, work.documents.load(GAMES, schedule.game_id, "strategy", Strategy)
        archive.copy_origin(schedule)
        places = merged(standing, decode(archive.read("places", schedule.game_id), Places))
    nights = archive.nights(named_dates(request))
    DraftCheck(  # again, since the orders may have changed while the job waited
        request=request,
        standing=standing,
        schedule=drawn[0] if drawn else None,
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
        drawn=drawn,
        watcher=watcher,
    )
    after = Standing(**vars(merged(places)), revision=revision, closures=drafted.closures)
    spread = drawn[0].options.shift_spread if drawn else None
    return _output(work, asked, drafted, standing.revision, after, archive.copies, spread)


def _neighbours(sectors: Sectors, own_id: str) -> Iterator[Neighbour]:
    def shifts(sector_id: str, first: datetime.date, last: datetime.date) -> Iterator[StoredShift]:
        with suppress(NotFoundError):  # deleted meanwhile
            dates = sectors.dates(sector_id, days_after(first, -2), days_after(last, 2))
            revision = sectors.latest(sector_id)
            for night in sectors.nights(sector_id, dates).values():
                yield from night.in_force(revision)

    for sector_id in (each for each in sectors.all_ids() if each != own_id):
        with suppress(NotFoundError):
            yield Neighbour(sectors.get(sector_id), sectors.standing(sector_id), partial(shifts, sector_id))


def _output(
    work: Work,
    request: DraftRequest,
    drafted: Drafted,
    base_revision: int,
    after: Standing,
    copies: dict[tuple[Shelf, str], bytes],
    shift_spread: int | None,
) -> Output:
    difference, entry = drafted.difference, work.documents.summary(DRAFTS, work.id)
    named = after.named_by([*difference.added, *difference.removed], [*drafted.closed, *drafted.lifted])
    draft = Draft(
        id=work.id,
        sector_id=work.parent_id,
        base_revision=base_revision,
        created_at=entry["created_at"],
        author=entry.get("author"),
        note=request.note,
        schedule_id=request.schedule_id,
        request=request,
        shift_spread=shift_spread,
        publish_by=difference.publish_by,
        closures=drafted.closed,
        lifted=drafted.lifted,
        changes=Changes(
            added=_listed(difference.added), removed=_listed(difference.removed), kept=drafted.kept
        ),
        precincts=named.precincts,
        targets=named.targets,
        cost=drafted.cost,
        warnings=drafted.warnings,
    )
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
        closed=len(drafted.closed),
        lifted=len(drafted.lifted),
    )
    writes = Writes()
    for (shelf, name), content in (*copies.items(), *difference.made.items()):
        writes.put(shelf, name, content)
    for night in difference.nights:
        writes.put("night", night.date, msgspec.json.encode(night))
    summary = {"base_revision": commit.base_revision, "added": commit.added, "removed": commit.removed}
    return Output(writes.seal(after, commit) | {"draft": encode(draft)}, summary)


def _listed(shifts: list[StoredShift]) -> list[dict[str, object]]:
    return [msgspec.to_builtins(shown(shift)) for shift in shifts]
