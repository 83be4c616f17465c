"""Whether a schedule can be drawn for a given game."""

from collections.abc import Iterator
from math import ceil

from schemas.common import limits
from schemas.common.problem import Fault, InputError
from schemas.game.models import Border
from schemas.schedule.models import ScheduleOptions


def check_options(game: Border, options: ScheduleOptions) -> None:
    """Raise InputError with every reason why the draw cannot be made."""
    faults = [*_size_faults(game, options), *spread_faults(game, options.shift_spread)]
    if options.method == "two_stage":
        faults += _two_stage_faults(game, options)
    if faults:
        raise InputError("invalid_input", "This schedule cannot be drawn for this game.", faults)


def spread_faults(game: Border, spread: int) -> Iterator[Fault]:
    if spread and not game.days:
        yield Fault("/shift_spread", "This varies a pair's shifts in a week, and the game has no `days`.")


def _size_faults(game: Border, options: ScheduleOptions) -> Iterator[Fault]:
    busiest = sorted(game.pairings, key=lambda pairing: (pairing.fixed, pairing.shifts), reverse=True)
    shifts = sum(pairing.shifts + options.shift_spread for pairing in busiest[: game.patrols])
    if options.periods * shifts > limits.SCHEDULE_SHIFTS:
        yield Fault(
            "/periods",
            f"A period has up to {shifts:,} shifts, and a schedule at most {limits.SCHEDULE_SHIFTS:,}. "
            f"Ask for {limits.SCHEDULE_SHIFTS // shifts:,} periods or fewer.",
        )


def _two_stage_faults(game: Border, options: ScheduleOptions) -> Iterator[Fault]:
    if game.rules:
        yield Fault(
            "/method",
            "'two_stage' draws from the coverage alone, so it could break this game's rules. Use 'exact'.",
        )
    if any(pairing.shifts > 1 for pairing in game.pairings):
        yield Fault(
            "/method",
            "'two_stage' gives each pair one shift, and a pair here has several shifts. Use 'exact'.",
        )
    if options.shift_spread:
        yield Fault("/shift_spread", "'two_stage' gives each pair one shift. Use 'exact'.")
    most = limits.TWO_STAGE_WORK // game.patrols**2
    if ceil(options.periods / options.pairing_periods) > most:
        yield Fault(
            "/periods",
            f"With {game.patrols:,} patrols, 'two_stage' draws at most {most:,} matchings. "
            "Ask for fewer periods, or use 'exact'.",
        )
