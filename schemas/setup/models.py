"""A sector's setup, and the changes that were made to it."""

from dataclasses import dataclass, field

from schemas.common.documents import encode
from schemas.estimate.models import EstimateMethod, EstimateSettings
from schemas.game.models import Border, Day, Game
from schemas.game.suggestions import Suggestion
from schemas.region.models import Region, postable_region
from schemas.schedule.models import ScheduleOptions

MONTH_NIGHTS = 28
STAKES = ("defender_covered", "defender_uncovered", "attacker_covered", "attacker_uncovered")


def month_periods(border: Border) -> int:
    return MONTH_NIGHTS // (7 if border.days else 1)


@dataclass(frozen=True, kw_only=True)
class SetupParameters(EstimateSettings):
    method: EstimateMethod = "learned"
    weekdays_by_evidence: bool | None = True


@dataclass(frozen=True, kw_only=True)
class PayoffEdit:
    """Those of a payoff's `STAKES` that stand, whatever is estimated."""

    attacker: str
    target: str
    day: Day | None = None
    defender_covered: float | None = None
    defender_uncovered: float | None = None
    attacker_covered: float | None = None
    attacker_uncovered: float | None = None


@dataclass(frozen=True, kw_only=True)
class Drawing:
    periods: int | None = None
    pairing_periods: int = 1
    shift_spread: int = 0
    timezone: str | None = None
    shift_start: str = ScheduleOptions.shift_start
    shift_end: str = ScheduleOptions.shift_end


@dataclass(frozen=True, kw_only=True)
class Setup:
    """It has a region to learn payoffs for, or else a game whose payoffs stay."""

    region: Region | None = None
    game: Game | None = None
    incident_set_ids: tuple[str, ...] = ()
    parameters: SetupParameters = field(default_factory=SetupParameters)
    payoff_edits: tuple[PayoffEdit, ...] = ()
    suggest: tuple[Suggestion, ...] = ("tolerances", "floors")
    drawing: Drawing = field(default_factory=Drawing)

    @property
    def border(self) -> Border:
        border = self.region or self.game
        assert border
        return border

    @property
    def file_ids(self) -> tuple[str, ...]:
        return (*self.incident_set_ids, *(self.parameters.patrol_log_ids or ()))

    def to_json(self) -> bytes:
        given = vars(self) | {"region": self.region and postable_region(self.region)}
        return encode({name: value for name, value in given.items() if value is not None})


@dataclass(frozen=True, kw_only=True)
class Difference:
    """Something that was added has no `before`, and something that was removed no `after`."""

    path: tuple[str, ...]
    before: str | None = None
    after: str | None = None


@dataclass(frozen=True, kw_only=True)
class SetupChange:
    version: int
    changed_at: str
    changed_by: str | None = None
    from_orders: bool = False
    differences: tuple[Difference, ...]
    difference_count: int
