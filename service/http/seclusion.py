"""Where one document names another, the name is kept from a caller who may not know of that."""

import json
from dataclasses import replace
from typing import Any

from schemas.game.models import Game
from service.backend import documents, scope
from worker.store.kinds import ESTIMATES, INCIDENT_SETS, REGIONS, SECTORS, StoredKind


def without_foreign_sources(game: Game) -> Game:
    """Jobs follow these ids with no scope, so a game must not be stored with another sector's."""
    return replace(
        game,
        region_id=game.region_id if documents().sees(REGIONS, game.region_id or "") else None,
        estimate_id=game.estimate_id if documents().sees(ESTIMATES, game.estimate_id or "") else None,
    )


def draft_as_seen(draft: bytes) -> bytes:
    return _without_unseen(draft, "warnings", SECTORS)


def incident_set_as_seen(incident_set: bytes) -> bytes:
    return _without_unseen(incident_set, "overlaps", INCIDENT_SETS)


def _without_unseen(content: bytes, field: str, kind: StoredKind) -> bytes:
    """Less the items of that list that name a thing of this kind which is out of sight."""
    if scope() is None:
        return content
    document: dict[str, Any] = json.loads(content)
    listed = document.pop(field, ())
    kept = [
        each for each in listed if kind.id_field not in each or documents().sees(kind, each[kind.id_field])
    ]
    # An optional list that was left empty would tell that something was taken out.
    return json.dumps(document | ({field: kept} if kept or field == "warnings" else {})).encode()
