"""Checks that span the parts of a setup."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from schemas.common.problem import Fault, pointer
from schemas.common.unchecked import quoted
from schemas.estimate.checks import RegionOutline, estimate_faults
from schemas.game.checks import swapped_stakes
from schemas.region.models import Region
from schemas.schedule.checks import spread_faults
from schemas.setup.models import Setup


def setup_faults(setup: Setup, earlier: Setup | None) -> Iterator[Fault]:
    yield from _below("/drawing", spread_faults(setup.border, setup.drawing.shift_spread))
    if setup.parameters.patrol_log_ids and not (setup.region and setup.parameters.method == "learned"):
        yield Fault("/parameters/patrol_log_ids", "Patrol logs need a `region`, and the method 'learned'.")
    if region := setup.region:
        outline = RegionOutline(targets=region.targets, days=region.days, crimes=region.crimes)
        yield from _below("/parameters", estimate_faults(outline, setup.parameters))
        carried_over, first = set(earlier.payoff_edits if earlier else ()), dict[object, int]()
        for index, (edit, strays) in enumerate(zip(setup.payoff_edits, _strays(setup, region), strict=True)):
            flaws = [*(() if edit in carried_over else strays), *swapped_stakes(vars(edit))]
            if (other := first.setdefault((edit.attacker, edit.target, edit.day), index)) != index:
                flaws.append(("target", f"Entry {other} already edits this payoff."))
            yield from (Fault(pointer("payoff_edits", index, name), detail) for name, detail in flaws)


def without_stray_edits(setup: Setup) -> Setup:
    """An edit goes when its post, its crime or its day does."""
    strays = _strays(setup, setup.region) if setup.region else ()
    kept = (edit for edit, found in zip(setup.payoff_edits, strays, strict=True) if not found)
    return replace(setup, payoff_edits=tuple(kept))


def _strays(setup: Setup, region: Region) -> Iterator[list[tuple[str, str]]]:
    """For each edit, the fields that name what the region lacks."""
    known: dict[str, set[str | None]] = {
        "attacker": {each.id for each in region.crimes},
        "target": {each.id for each in region.targets},
        "day": {None, *(region.days or ())},
    }
    for edit in setup.payoff_edits:
        named = {name: getattr(edit, name) for name in known}
        yield [
            (name, f"The region has no {name} {quoted(given)}.")
            for name, given in named.items()
            if given not in known[name]
        ]


def _below(place: str, faults: Iterable[Fault]) -> Iterator[Fault]:
    return (replace(fault, pointer=place + fault.pointer) for fault in faults)
