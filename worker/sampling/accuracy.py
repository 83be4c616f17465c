"""How far a schedule's frequencies lie from the solution."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from math import fsum, log

from schemas.schedule.models import Accuracy, Assignment, Distance
from schemas.solution.models import Solution

_LEAST_SHARE = 1e-12  # stands in for a probability rounded to zero, to keep the distance finite

Shares = Mapping[Hashable, float]


def measure_accuracy(
    solution: Solution, assignments: Sequence[Assignment], frequencies: Sequence[float]
) -> Accuracy:
    """`frequencies` holds the share of periods in which each assignment was drawn."""
    slots: dict[Hashable, float] = defaultdict(float)
    pairings: dict[Hashable, float] = defaultdict(float)
    for assignment, frequency in zip(assignments, frequencies, strict=True):
        pairings[frozenset(assignment.precincts)] += frequency
        for slot in assignment.slots:
            slots[slot.target, slot.day] += frequency
    return Accuracy(
        slots=distance(slots, {(slot.target, slot.day): slot.probability for slot in solution.coverage}),
        pairings=distance(
            pairings, {frozenset(pair.precincts): pair.probability for pair in solution.pairings}
        ),
    )


def distance(drawn: Shares, planned: Shares) -> Distance:
    """Of `drawn` from `planned`: the other way round, one slot not drawn makes the divergence infinite."""
    drawn_total, planned_total = fsum(drawn.values()), fsum(planned.values())
    shares = [
        (frequency / drawn_total, max(planned.get(key, 0.0) / planned_total, _LEAST_SHARE))
        for key, frequency in drawn.items()
    ]
    return Distance(
        largest_error=max(abs(drawn.get(key, 0.0) - planned.get(key, 0.0)) for key in {*drawn, *planned}),
        kl_distance=max(0.0, fsum(seen * log(seen / expected) for seen, expected in shares)),
    )
