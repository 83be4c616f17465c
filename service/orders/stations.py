"""The precincts of a sector that people and contacts can be given."""

from collections.abc import Sequence

from schemas.common.problem import invalid_field
from schemas.game.models import Precinct
from service.backend import sectors, setups
from service.uploads.roster.cells import CellError, Places


def precincts_of(sector_id: str) -> list[Precinct]:
    """Those of its setup too, so that people can be invited before the first orders."""
    given = setups().load(sector_id) if setups().is_given(sector_id) else None
    every = (*sectors().standing(sector_id).precincts, *(given.border.precincts if given else ()))
    return list({each.id: each for each in every}.values())


def precinct_ids(sector_id: str, named: Sequence[str], field: str) -> tuple[str, ...]:
    """A mistyped one would show no shift, which reads as a week off."""
    known = precincts_of(sector_id)
    try:
        return tuple(dict.fromkeys(map(Places("precinct", known).find, named)))
    except CellError as error:
        advice = "" if known else " The sector has no orders and no setup yet."
        raise invalid_field(field, f"{error}{advice}") from None
