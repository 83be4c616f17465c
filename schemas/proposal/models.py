"""What a region is to be put together from, and what came of it."""

from dataclasses import dataclass
from typing import Literal

from schemas.common.geojson import GeoJson
from schemas.common.problem import Notice
from schemas.game.models import Day, Pairing, Precinct
from schemas.region.models import Crime, Post

Assignment = Literal["column", "territory", "station", "nearness"]
OtherLabels = Literal["propose", "leave_out"]
Language = Literal["en", "es"]


@dataclass(frozen=True, kw_only=True)
class LabelGroup:
    id: str
    containing: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class ProposalRequest:
    name: str | None = None
    layer_ids: tuple[str, ...] = ()
    incident_set_ids: tuple[str, ...] = ()
    targets: tuple[Post, ...] = ()
    precincts: tuple[Precinct, ...] = ()
    crimes: tuple[Crime, ...] = ()
    precinct_by: Assignment | None = None
    precinct_count: int | None = None
    groups: tuple[LabelGroup, ...] = ()
    other_labels: OtherLabels = "propose"
    visibility_km: float = 5.0
    gain: float = 1.0
    capture_cost: float = 1.0
    shifts: int = 2
    language: Language = "en"


@dataclass(frozen=True, kw_only=True)
class ProposedRegion:
    name: str | None = None
    precincts: tuple[Precinct, ...]
    pairings: tuple[Pairing, ...]
    patrols: int
    days: tuple[Day, ...]
    targets: tuple[Post, ...]
    crimes: list[dict[str, object]]
    roads: GeoJson | None = None


@dataclass(frozen=True, kw_only=True)
class AssignedPosts:
    by: Assignment
    count: int


@dataclass(frozen=True, kw_only=True)
class Proposal:
    region: ProposedRegion
    assigned: tuple[AssignedPosts, ...]
    warnings: tuple[Notice, ...]
