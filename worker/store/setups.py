"""Sectors' setups. One that was given stands; otherwise it is taken from the last published schedule."""

import hashlib
import zlib
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice, product
from typing import Literal

import msgspec

from schemas.common import limits
from schemas.common.documents import decode, encode
from schemas.common.listing import Page, PageQuery
from schemas.estimate.models import EstimateParameters
from schemas.game.models import Game
from schemas.region.models import Region
from schemas.sector.models import Source
from schemas.setup.differences import differences
from schemas.setup.models import Setup, SetupChange
from schemas.setup.taking import Origin, setup_of
from worker.logs import timestamp
from worker.store.audit import Actor
from worker.store.documents import Documents
from worker.store.errors import NoResultError, NotFoundError
from worker.store.game_sources import find_sources, pack, region_as_planned, sources_of
from worker.store.kinds import ESTIMATES, INCIDENT_SETS, PATROL_LOGS
from worker.store.sectors import Sectors, Shelf
from worker.store.store import Store, key

Holding = Literal["given", "taken"]


@dataclass(frozen=True, kw_only=True)
class SetupHead:
    """The little of a setup that is asked for often."""

    tag: str
    file_ids: tuple[str, ...]
    time_limit_seconds: float

    @classmethod
    def of(cls, setup: Setup, content: bytes) -> "SetupHead":
        seconds = setup.border.solver.time_limit_seconds
        return cls(tag=tag_of(content), file_ids=setup.file_ids, time_limit_seconds=seconds)


@dataclass(frozen=True)
class _Estimate:
    parameters: EstimateParameters
    game: Game


def tag_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:32]


def shelved(setup: Setup | None, holding: Holding) -> dict[tuple[Shelf, str], bytes]:
    """Where nothing is kept, the setup is worked out again from the sector's copy of the game."""
    if setup is None:
        return {("setup", holding): b"", ("setup_head", holding): b""}
    content = setup.to_json()
    return {("setup", holding): pack(content), ("setup_head", holding): encode(SetupHead.of(setup, content))}


class Setups:
    def __init__(self, store: Store) -> None:
        self._store, self._sectors, self._documents = store, Sectors(store), Documents(store)

    def read(self, sector_id: str) -> bytes | None:
        """Its JSON. None if it has neither been given a setup nor published a schedule."""
        given = self._field(sector_id, "setup:given")
        return zlib.decompress(given) if given else self._taken(sector_id)

    def load(self, sector_id: str) -> Setup | None:
        content = self.read(sector_id)
        return None if content is None else decode(content, Setup)

    def head(self, sector_id: str) -> SetupHead | None:
        if stored := self._stored_head(sector_id):
            return stored
        content = self.read(sector_id)
        return None if content is None else SetupHead.of(decode(content, Setup), content)

    def is_given(self, sector_id: str) -> bool:
        return self._sectors.holds(sector_id, "setup_head", "given")

    def directions(self, sector_id: str) -> dict[str, str]:
        """Those that were changed in the setup, by post. Patrols get them at once, without new orders."""
        return decode(self._field(sector_id, "directions") or b"{}", dict[str, str])

    def needed_ids(self) -> set[str]:
        """Of the things that some sector's next plan would be made from."""
        needed: set[str] = set()
        for sector in self._sectors.every():
            with suppress(NotFoundError):
                head = self._stored_head(sector.id)
                if head is None and (source := self._sectors.last_published(sector.id)):
                    with suppress(NotFoundError):
                        sources, _ = sources_of(self._documents, source.game_id)
                        needed.update([source.game_id] if sources.has_region else ())
                        if asked := sources.parameters:
                            needed.update(asked.incident_set_ids, asked.patrol_log_ids or ())
                needed.update(head.file_ids if head else ())
        return needed

    def borrowed_ids(self, sector_id: str) -> set[str]:
        """Of what the sector's last orders came from, and its next will, whoever made it."""
        with suppress(NotFoundError):
            head, source = self.head(sector_id), self._sectors.last_published(sector_id)
            origin = (source.schedule_id, source.game_id, source.estimate_id) if source else ()
            return {*(head.file_ids if head else ()), *filter(None, origin)}
        return set()

    def change(self, sector_id: str, change: Callable[[bytes | None], Setup | None], actor: Actor) -> None:
        """`change` gets the setup's JSON, again if that changes meanwhile. None goes back to the orders'."""
        while True:
            revision, version = self._sectors.latest(sector_id), self._sectors.setup_version(sector_id) + 1
            was_given, before = self.is_given(sector_id), self.read(sector_id)
            setup = change(before)
            after = setup.to_json() if setup else self._taken(sector_id)
            if (setup is not None) == was_given and after == before:
                return
            earlier = decode(before, Setup) if before else None
            found = list(
                differences(
                    before,
                    after,
                    self._file_names(earlier, setup or (decode(after, Setup) if after else None)),
                )
            )
            entry = SetupChange(
                version=version,
                changed_at=timestamp(self._store.now()),
                changed_by=actor.key_name,
                from_orders=setup is None,
                differences=tuple(islice(found, limits.SETUP_DIFFERENCES)),
                difference_count=len(found),
            )
            fields = {f"setup_change:{version}": encode(entry)}
            if setup:
                fields |= {":".join(name): content for name, content in shelved(setup, "given").items()}
                fields["directions"] = encode(self.directions(sector_id) | _new_directions(earlier, setup))
            if self._store.run(
                "change_setup", fields, id=sector_id, revision=revision, version=version, **vars(actor)
            ):
                return

    def changes(self, sector_id: str, query: PageQuery) -> Page:
        self._sectors.get(sector_id)
        newest = self._sectors.setup_version(sector_id)
        versions = range(min(newest, int(query.cursor or newest + 1) - 1), 0, -1)
        entries = (self._field(sector_id, f"setup_change:{each}") for each in versions[: query.limit])
        next_cursor = str(versions[query.limit - 1]) if len(versions) > query.limit else None
        return Page([decode(each, SetupChange) for each in entries if each], next_cursor)

    def behind(self, source: Source, game_json: bytes, estimate_json: bytes | None, timezone: str) -> Setup:
        """The setup that a schedule came from, given the sector's copies of its game and estimate."""
        game, estimate = decode(game_json, Game), estimate_json and decode(estimate_json, _Estimate)
        try:
            sources, packed = sources_of(self._documents, source.game_id)
        except NotFoundError:
            region_id = game.region_id or (estimate.parameters.region_id if estimate else None)
            sources, packed = find_sources(self._documents, replace(game, region_id=region_id))
        with suppress(NotFoundError, NoResultError):
            estimate = estimate or self._documents.load(
                ESTIMATES, sources.estimate_id or "", "estimate", _Estimate
            )
        region = None
        with suppress(msgspec.ValidationError):  # a post that only the game has may lack a location
            region = msgspec.convert(region_as_planned(packed, game_json), Region) if packed else None
        origin = Origin(
            region=region,
            parameters=estimate.parameters if estimate else sources.parameters,
            estimated=estimate.game.attackers if estimate else None,
        )
        return setup_of(game, origin, source.options, timezone)

    def _taken(self, sector_id: str) -> bytes | None:
        if taken := self._field(sector_id, "setup:taken"):
            return zlib.decompress(taken)
        sectors = self._sectors
        if (source := sectors.last_published(sector_id)) is None:
            return None
        copies = (
            sectors.read(sector_id, "game", source.game_id),
            sectors.estimate(sector_id, source.estimate_id or ""),
        )
        return self.behind(source, *copies, sectors.get(sector_id).timezone).to_json()

    def _stored_head(self, sector_id: str) -> SetupHead | None:
        stored = self._field(sector_id, "setup_head:given") or self._field(sector_id, "setup_head:taken")
        return decode(stored, SetupHead) if stored else None

    def _field(self, sector_id: str, name: str) -> bytes | None:
        stored: bytes | None = self._store.redis.hget(key("orders", sector_id), name)
        return stored

    def _file_names(self, *setups: Setup | None) -> Mapping[str, str]:
        names = {}
        before, after = ({*each.file_ids} if each else set() for each in setups)
        for file_id, kind in product(before ^ after, (INCIDENT_SETS, PATROL_LOGS)):
            with suppress(NotFoundError):
                names[file_id] = self._documents.summary(kind, file_id).get("name", file_id)
        return names


def _new_directions(earlier: Setup | None, setup: Setup) -> dict[str, str]:
    had = {post.id: post.directions or "" for post in earlier.border.targets} if earlier else {}
    has = {post.id: post.directions or "" for post in setup.border.targets}
    return {post: said for post, said in has.items() if said != had.get(post, "")}
