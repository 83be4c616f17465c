"""What lists say of the things that both a request and a sector's plan can store."""

from schemas.estimate.models import EstimateParameters
from schemas.game.models import Border, Game
from schemas.region.models import Region
from schemas.schedule.models import ScheduleOptions, public_options


def region_summary(region: Region) -> dict[str, object]:
    return _sizes(region) | {"crime_count": len(region.crimes)}


def estimate_summary(parameters: EstimateParameters) -> dict[str, object]:
    listed = ("name", "region_id", "incident_set_ids", "method", "sector_id", "rationality", "clusters")
    return {name: getattr(parameters, name) for name in listed}


def game_summary(game: Game, region_id: str | None) -> dict[str, object]:
    return _sizes(game) | {"patrols": game.patrols, "region_id": region_id}


def schedule_summary(game: Border, options: ScheduleOptions) -> dict[str, object]:
    return {"name": game.name, "days": game.days} | public_options(options)


def _sizes(border: Border) -> dict[str, object]:
    return {"name": border.name, "precinct_count": len(border.precincts), "target_count": len(border.targets)}
