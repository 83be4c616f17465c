"""What a region is to be put together from, and what came of it."""

from dataclasses import dataclass
from typing import Literal

from schemas.common.geojson import GeoJson
from schemas.common.problem import Notice
from schemas.game.models import Day, Location, Pairing, Precinct, Rule
from schemas.region.models import Crime, Post, Region
from schemas.travel.models import Travel

Assignment = Literal["column", "territory", "station", "nearness"]
OtherLabels = Literal["propose", "leave_out"]
Language = Literal["en", "es"]
PlaceKind = Literal["post", "station"]
Sign = Literal["code", "name", "position", "posts"]


@dataclass(frozen=True, kw_only=True)
class KnownPlace:
    id: str
    name: str | None = None
    location: Location | None = None
    precinct: str | None = None


@dataclass(frozen=True, kw_only=True)
class Match:
    """A place of a file that keeps the id of a known one."""

    kind: PlaceKind
    id: str
    id_in_file: str
    name: str
    earlier_name: str
    by: tuple[Sign, ...]
    moved_km: float | None = None
    doubtful: bool


@dataclass(frozen=True, kw_only=True)
class NamedPlace:
    kind: PlaceKind
    id: str
    name: str | None = None


@dataclass(frozen=True, kw_only=True)
class Question:
    """A station that the posts' file names, and that may be one of these."""

    written: str
    candidates: tuple[NamedPlace, ...]
    taken_for: str | None = None


@dataclass(frozen=True, kw_only=True)
class Answer:
    written: str
    station: str | None = None


@dataclass(frozen=True, kw_only=True)
class Strangers:
    """What a planner has said of the files' places: which are new, and which station is meant."""

    new_posts: tuple[str, ...] = ()
    new_stations: tuple[str, ...] = ()
    answers: tuple[Answer, ...] = ()


@dataclass(frozen=True, kw_only=True)
class LabelGroup:
    id: str
    containing: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class ProposalRequest(Strangers):
    name: str | None = None
    layer_ids: tuple[str, ...] = ()
    incident_set_ids: tuple[str, ...] = ()
    targets: tuple[Post, ...] = ()
    precincts: tuple[Precinct, ...] = ()
    crimes: tuple[Crime, ...] = ()
    known_targets: tuple[KnownPlace, ...] = ()
    known_precincts: tuple[KnownPlace, ...] = ()
    precinct_by: Assignment | None = None
    precinct_count: int | None = None
    groups: tuple[LabelGroup, ...] = ()
    other_labels: OtherLabels = "propose"
    visibility_km: float = 5.0
    gain: float = 1.0
    capture_cost: float = 1.0
    shifts: int = 2
    language: Language = "en"
    max_travel_km: float | None = None


@dataclass(frozen=True, kw_only=True)
class ProposedRegion:
    name: str | None = None
    precincts: tuple[Precinct, ...]
    pairings: tuple[Pairing, ...]
    patrols: int
    days: tuple[Day, ...]
    targets: tuple[Post, ...]
    crimes: list[dict[str, object]]
    rules: tuple[Rule, ...] | None = None
    roads: GeoJson | None = None


@dataclass(frozen=True, kw_only=True)
class AssignedPosts:
    by: Assignment
    count: int


@dataclass(frozen=True, kw_only=True)
class Proposal:
    region: ProposedRegion
    assigned: tuple[AssignedPosts, ...]
    matches: tuple[Match, ...] = ()
    questions: tuple[Question, ...] = ()
    travel: Travel | None = None
    warnings: tuple[Notice, ...]


@dataclass(frozen=True, kw_only=True)
class UpdateRequest(Strangers):
    region: Region
    layer_ids: tuple[str, ...] = ()
    retire: tuple[str, ...] = ()
    max_travel_km: float | None = None


@dataclass(frozen=True, kw_only=True)
class Update:
    region: dict[str, object]
    matches: tuple[Match, ...]
    questions: tuple[Question, ...]
    added: tuple[NamedPlace, ...]
    retired: tuple[NamedPlace, ...]
    warnings: tuple[Notice, ...]
