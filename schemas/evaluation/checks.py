"""Checks what is to be evaluated against its game."""

from collections.abc import Iterator, Sequence
from itertools import islice

from schemas.common import limits
from schemas.common.problem import Fault, InputError, pointer
from schemas.common.unchecked import quoted
from schemas.game.models import Border
from schemas.roster.models import Roster
from schemas.solution.models import Slot, SlotCoverage


def refuse_faults(what: str, faults: Iterator[Fault]) -> None:
    if found := list(islice(faults, limits.FAULTS)):
        raise InputError("invalid_input", f"The {what} does not fit the game. {found[0].detail}", found)


def day_fault(border: Border, day: str | None) -> str | None:
    if not border.days:
        return "The game has no days." if day else None
    if day is None:
        return "The game has days, so a day is needed."
    return None if day in border.days else f"{quoted(day)} is not one of the game's days."


def _slot_faults(
    border: Border, targets: set[str], slot: Slot | SlotCoverage, *place: object
) -> Iterator[Fault]:
    if slot.target not in targets:
        yield Fault(pointer(*place, "target"), f"Unknown target {quoted(slot.target)}.")
    if detail := day_fault(border, slot.day):
        yield Fault(pointer(*place, "day"), detail)


def coverage_faults(border: Border, coverage: Sequence[SlotCoverage]) -> Iterator[Fault]:
    targets = {target.id for target in border.targets}
    first: dict[tuple[str, str | None], int] = {}
    for index, slot in enumerate(coverage):
        yield from _slot_faults(border, targets, slot, "coverage", index)
        if (other := first.setdefault((slot.target, slot.day), index)) != index:
            yield Fault(pointer("coverage", index), f"The same slot as /coverage/{other}.")


def roster_faults(border: Border, roster: Roster, *root: str) -> Iterator[Fault]:
    """Only what the game has no word for. A roster that is merely illegal is scored all the same."""
    precincts = {precinct.id for precinct in border.precincts}
    targets = {target.id for target in border.targets}
    for position, period in enumerate(roster.periods):
        for index, patrol in enumerate(period.patrols):
            place = (*root, "periods", position, "patrols", index)
            for end, precinct in enumerate(patrol.precincts):
                if precinct not in precincts:
                    yield Fault(pointer(*place, "precincts", end), f"Unknown precinct {quoted(precinct)}.")
            for turn, shift in enumerate(patrol.shifts):
                yield from _slot_faults(border, targets, shift, *place, "shifts", turn)


def solution_faults(border: Border, coverage: Sequence[SlotCoverage]) -> Iterator[Fault]:
    """Another game's solution must be over the same slots, in any order."""
    for noun, own, other in (
        ("target", {target.id for target in border.targets}, {slot.target for slot in coverage}),
        ("day", {str(day) for day in border.days or ()}, {str(slot.day) for slot in coverage if slot.day}),
    ):
        for name in sorted(own ^ other):
            owner = "this" if name in own else "that"
            yield Fault(pointer("solution_game_id"), f"Only {owner} game has the {noun} {quoted(name)}.")
