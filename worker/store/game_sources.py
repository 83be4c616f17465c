"""A game keeps a copy of its region, and its estimate's parameters, so that it outlasts both."""

import json
import zlib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, fields, replace
from itertools import islice
from typing import Any

import msgspec

from schemas.common import limits
from schemas.common.documents import decode, encode
from schemas.common.listing import PageQuery
from schemas.estimate.models import EstimateParameters
from schemas.estimate.sources import GameSources
from schemas.game.models import Border, Game, Target
from worker.store.documents import Documents
from worker.store.errors import NoResultError, NotFoundError
from worker.store.kinds import ESTIMATES, GAMES, INCIDENT_SETS, REGIONS, StoredKind

_ABSENT = (NotFoundError, NoResultError)
_ESTIMATES_COMPARED = 20  # each must be fetched whole


@dataclass(frozen=True)
class _Attacker:
    payoffs: msgspec.Raw


@dataclass(frozen=True)
class _Game:
    attackers: tuple[_Attacker, ...]


@dataclass(frozen=True)
class _Estimate:
    """An estimate, with no more of it parsed than is needed to know it again."""

    id: str
    parameters: EstimateParameters
    game: _Game


def source_parts(sources: GameSources, packed_region: bytes | None) -> dict[str, bytes]:
    """What is stored beside a game."""
    return {"sources": encode(sources)} | ({"region": packed_region} if packed_region else {})


def pack(document: bytes) -> bytes:
    return zlib.compress(document, level=1)


def find_sources(documents: Documents, game: Game) -> tuple[GameSources, bytes | None]:
    """What a game that is posted was made from, with its region, packed."""
    estimate = _estimate_of(documents, game)
    region_id = game.region_id or (estimate.parameters.region_id if estimate else None)
    packed = _packed_region(documents, region_id) if region_id else None
    if not (estimate or packed):
        return GameSources(), None
    sources = GameSources(
        has_region=packed is not None,
        region_id=region_id if packed else None,
        estimate_id=estimate.id if estimate else game.estimate_id,
        parameters=estimate.parameters if estimate else _inherited(documents, game),
    )
    return sources, packed


def surviving_sources(documents: Documents, game_id: str) -> GameSources:
    sources, _ = sources_of(documents, game_id)
    sets = sources.parameters.incident_set_ids if sources.parameters else ()

    def stored(kind: StoredKind, document_id: str | None) -> str | None:
        with suppress(NotFoundError):
            documents.require(kind, document_id or "")
            return document_id
        return None

    return replace(
        sources,
        region_id=stored(REGIONS, sources.region_id),
        estimate_id=stored(ESTIMATES, sources.estimate_id),
        incident_set_ids=tuple(each for each in sets if stored(INCIDENT_SETS, each)),
    )


def region_as_planned(packed_region: bytes, game_json: bytes) -> dict[str, Any]:
    """The game's border, since that may have been edited after the estimate, and the rest from its region."""
    region, game = json.loads(zlib.decompress(packed_region)), json.loads(game_json)
    of_target = {field.name for field in fields(Target)} - {"location"}
    posts = {
        post["id"]: {name: value for name, value in post.items() if name not in of_target}
        for post in region["targets"]
    }
    # A post that only the game has is given no road, since nothing says how far it sees.
    targets = [posts.get(target["id"], {"road_km": 0}) | target for target in game["targets"]]
    border = {field.name: game[field.name] for field in fields(Border) if field.name in game}
    return (
        border | {name: region[name] for name in ("crimes", "roads") if name in region} | {"targets": targets}
    )


def sources_of(documents: Documents, game_id: str) -> tuple[GameSources, bytes | None]:
    """With its packed region. An earlier release may have stored none, and they are then looked up."""
    with suppress(NoResultError):
        sources = documents.load(GAMES, game_id, "sources", GameSources)
        return sources, documents.read(GAMES, game_id, "region") if sources.has_region else None
    return find_sources(documents, documents.load(GAMES, game_id, "game", Game))


def _estimate_of(documents: Documents, game: Game) -> _Estimate | None:
    if game.estimate_id:
        return _load_estimate(documents, game.estimate_id)
    payoffs = None
    for estimate_id in islice(_likely_estimates(documents, game), _ESTIMATES_COMPARED):
        payoffs = payoffs or [encode(attacker.payoffs) for attacker in game.attackers]
        estimate = _load_estimate(documents, estimate_id)
        if estimate and [bytes(attacker.payoffs) for attacker in estimate.game.attackers] == payoffs:
            return estimate
    return None


def _load_estimate(documents: Documents, estimate_id: str) -> _Estimate | None:
    with suppress(*_ABSENT):
        return decode(documents.read(ESTIMATES, estimate_id, "estimate"), _Estimate)
    return None


def _likely_estimates(documents: Documents, game: Game) -> Iterator[str]:
    """The recent ones whose region is of the game's size, newest first."""
    if not all(target.location for target in game.targets):
        return
    for entry in _newest(documents, ESTIMATES):
        with suppress(NotFoundError):
            region = documents.summary(REGIONS, entry["region_id"])
            alike = (region["target_count"], region["crime_count"]) == (
                len(game.targets),
                len(game.attackers),
            )
            if alike and game.region_id in (None, region["id"]):
                yield entry["id"]


def _packed_region(documents: Documents, region_id: str) -> bytes | None:
    """From the store, or else from a recent game that has a copy."""
    with suppress(NotFoundError):
        return pack(documents.read(REGIONS, region_id, "region"))
    for game_id in _games_of(documents, region_id):
        with suppress(*_ABSENT):
            return documents.read(GAMES, game_id, "region")
    return None


def _inherited(documents: Documents, game: Game) -> EstimateParameters | None:
    """The parameters of an estimate that is gone, from a recent game that was made from it too."""
    for entry in _newest(documents, GAMES) if game.estimate_id else ():
        with suppress(*_ABSENT):
            sources = "region_id" in entry and documents.load(GAMES, entry["id"], "sources", GameSources)
            if sources and sources.estimate_id == game.estimate_id and sources.parameters:
                return sources.parameters
    return None


def _games_of(documents: Documents, region_id: str) -> list[str]:
    return [entry["id"] for entry in _newest(documents, GAMES) if entry.get("region_id") == region_id]


def _newest(documents: Documents, kind: StoredKind) -> list[dict[str, Any]]:
    return list(documents.page(kind, PageQuery(limit=limits.PAGE_ITEMS)).items)
