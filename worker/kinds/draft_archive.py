"""A sector as a draft sees it, with the copies that the draft would add to it."""

import datetime
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache

from schemas.common.documents import decode, encode
from schemas.game.models import Game
from schemas.schedule.models import Schedule
from schemas.sector.models import Places, Source, StoredNight
from schemas.setup.models import Setup
from schemas.solution.models import Solution, Strategy
from worker.jobs.work import Work
from worker.store.errors import NoResultError, NotFoundError
from worker.store.kinds import ESTIMATES, GAMES, SCHEDULES
from worker.store.sectors import Shelf
from worker.store.setups import shelved


@dataclass(frozen=True, kw_only=True)
class Drawn:
    """A schedule, with what it came from. The game, its solution and the estimate are JSON."""

    schedule: Schedule
    strategy: Strategy
    game: bytes
    solution: bytes
    estimate: bytes | None = None
    setup: Setup | None = None  # if it is known


def stored_schedule(work: Work, schedule_id: str) -> Drawn:
    documents = work.documents
    schedule = documents.load(SCHEDULES, schedule_id, "schedule", Schedule)
    game, estimate = documents.read(GAMES, schedule.game_id, "game"), None
    if estimate_id := decode(game, _Made).estimate_id:
        estimate = work.sectors.estimate(work.parent_id, estimate_id)
        with suppress(NotFoundError, NoResultError):
            estimate = estimate or documents.read(ESTIMATES, estimate_id, "estimate")
    return Drawn(
        schedule=schedule,
        strategy=documents.load(GAMES, schedule.game_id, "strategy", Strategy),
        game=game,
        solution=documents.read(GAMES, schedule.game_id, "solution"),
        estimate=estimate,
    )


@dataclass(frozen=True)
class _Made:
    estimate_id: str | None = None


class DraftArchive:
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

    def copy_origin(self, drawn: Drawn, timezone: str) -> None:
        schedule, game_id = drawn.schedule, drawn.schedule.game_id
        if not self._sectors.holds(self._id, "game", game_id):
            self.copies["game", game_id], self.copies["solution", game_id] = drawn.game, drawn.solution
            self.copies["places", game_id] = encode(Places.of(self.game(game_id)))
        game = self.game(game_id)
        if (
            game.estimate_id
            and drawn.estimate
            and not self._sectors.holds(self._id, "estimate", game.estimate_id)
        ):
            self.copies["estimate", game.estimate_id] = drawn.estimate
        source = Source(
            schedule_id=schedule.id,
            game_id=game_id,
            region_id=game.region_id,
            estimate_id=game.estimate_id,
            options=replace(schedule.options, seed=None),
        )
        self.copies["source", schedule.id] = encode(source)
        setup = drawn.setup or self._work.setups.behind(source, drawn.game, drawn.estimate, timezone)
        self.copies |= shelved(setup if setup.region or drawn.setup else None, "taken")
