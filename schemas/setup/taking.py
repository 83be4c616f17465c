"""Works out the setup that a schedule was made from."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

from schemas.estimate.models import EstimateParameters, EstimateSettings
from schemas.game.models import Attacker, Game, has_duty, without_duty
from schemas.game.suggestions import Suggestion, tolerance_for, with_even_duty
from schemas.region.models import Region
from schemas.schedule.models import ScheduleOptions
from schemas.setup.checks import without_stray_edits
from schemas.setup.models import MONTH_NIGHTS, Drawing, Setup, SetupParameters
from schemas.setup.payoffs import edits_between

LONGEST_MONTH_NIGHTS = 35


@dataclass(frozen=True, kw_only=True)
class Origin:
    """As much as is still known of what a game was made from."""

    region: Region | None = None  # with the game's own border
    parameters: EstimateParameters | None = None
    estimated: Sequence[Attacker] | None = None


def setup_of(game: Game, origin: Origin, options: ScheduleOptions, timezone: str) -> Setup:
    """`timezone` is the sector's."""
    game, suggest = _without_suggestions(game)
    nights = options.periods * (7 if game.days else 1)
    drawing = Drawing(
        periods=options.periods if MONTH_NIGHTS < nights <= LONGEST_MONTH_NIGHTS else None,
        pairing_periods=options.pairing_periods,
        shift_spread=options.shift_spread,
        timezone=None if options.timezone == timezone else options.timezone,
        shift_start=options.shift_start,
        shift_end=options.shift_end,
    )
    region, asked = origin.region, origin.parameters
    if region is None or not {each.id for each in game.attackers} <= {each.id for each in region.crimes}:
        return Setup(game=replace(game, region_id=None, estimate_id=None), suggest=suggest, drawing=drawing)
    parameters = SetupParameters()
    if asked:
        parameters = SetupParameters(
            **{each.name: getattr(asked, each.name) for each in fields(EstimateSettings)}
        )
    setup = Setup(
        region=_as_played(region, game, origin.estimated),
        incident_set_ids=asked.incident_set_ids if asked else (),
        # A last date would shut the new reports out.
        parameters=replace(
            parameters,
            method="learned",
            last_date=None,
            weekdays_by_evidence=bool(parameters.weekdays_by_evidence),
            weekday_weights=parameters.weekday_weights and bool(game.days),
        ),
        payoff_edits=tuple(edits_between(origin.estimated, game.attackers)) if origin.estimated else (),
        suggest=suggest,
        drawing=drawing,
    )
    return without_stray_edits(setup)


def _without_suggestions(game: Game) -> tuple[Game, tuple[Suggestion, ...]]:
    """Tolerances that Ronda suggested follow the payoffs, and such a duty follows the number of pairs."""
    suggest: list[Suggestion] = []
    usual = [bool(each.tolerance) and each.tolerance == tolerance_for(each) for each in game.attackers]
    if any(usual) and not game.attacker_tolerance:
        attackers = (
            replace(each, tolerance=None if is_usual else each.tolerance or 0.0)
            for each, is_usual in zip(game.attackers, usual, strict=True)
        )
        game = replace(game, attackers=tuple(attackers))
        suggest.append("tolerances")
    free = without_duty(game)
    if has_duty(game) and with_even_duty(free) == game.precincts:
        game = free
        suggest.append("duty")
    return game, tuple(suggest)


def _as_played(region: Region, game: Game, estimated: Sequence[Attacker] | None) -> Region:
    attackers = {each.id: each for each in game.attackers}
    shares = {each.id: each.probability for each in game.attackers}
    reweighed = len(shares) < len(region.crimes) or (
        estimated is not None and shares != {each.id: each.probability for each in estimated}
    )
    crimes = (
        replace(
            crime,
            tolerance=attackers[crime.id].tolerance if crime.id in attackers else None,
            probability=shares.get(crime.id, 0.0) if reweighed else crime.probability,
        )
        for crime in region.crimes
    )
    return replace(region, precincts=game.precincts, crimes=tuple(crimes))
