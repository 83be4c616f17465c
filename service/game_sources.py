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


def sources_to_keep(documents: Documents, game: Game) -> tuple[GameSources | None, dict[str, bytes]]:
    """What a new game was made from, and the parts to store beside it."""
    estimate = _estimate_of(documents, game)
    region_id = game.region_id or (estimate.parameters.region_id if estimate else None)
    packed = _packed_region(documents, region_id) if region_id else None
    if not (estimate or packed):
        return None, {}
    sources = GameSources(
        has_region=packed is not None,
        region_id=region_id if packed else None,
        estimate_id=estimate.id if estimate else game.estimate_id,
        parameters=estimate.parameters if estimate else _inherited(documents, game),
    )
    return sources, {"sources": encode(sources)} | ({"region": packed} if packed else {})


def surviving_sources(documents: Documents, game_id: str) -> GameSources:
    sources, _ = _sources_of(documents, game_id)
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


def region_as_planned(documents: Documents, game_id: str) -> dict[str, Any] | None:
    """The game's border, since that may have been edited after the estimate, and the rest from its region."""
    sources, parts = _sources_of(documents, game_id)
    if not sources.has_region:
        return None
    region = json.loads(zlib.decompress(parts.get("region") or documents.read(GAMES, game_id, "region")))
    game = json.loads(documents.read(GAMES, game_id, "game"))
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


def _sources_of(documents: Documents, game_id: str) -> tuple[GameSources, dict[str, bytes]]:
    """A game that was stored with none, as all of format 1 were, is looked up as a new one is."""
    with suppress(NoResultError):
        return documents.load(GAMES, game_id, "sources", GameSources), {}
    sources, parts = sources_to_keep(documents, documents.load(GAMES, game_id, "game", Game))
    return sources or GameSources(), parts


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
        return zlib.compress(documents.read(REGIONS, region_id, "region"), level=1)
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
