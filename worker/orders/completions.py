"""The ways to give a pair more shifts: one a night, as many as there is room for, meeting the most rules."""

import random
from collections.abc import Mapping, Sequence

from worker.sampling.lottery import Plan

Nights = Sequence[Sequence[tuple[int, int]]]
"""For each free night its slots, each with the bits of the unmet rules that it would meet."""

_State = tuple[int, int]  # shifts taken, and rules met

_TICKETS = 1_000  # of the likeliest slot; the least likely has one


def completions(
    nights: Nights, wanted: int, most: int, weights: Mapping[int, float], chance: random.Random
) -> list[Plan]:
    """All of them, or if there are more than `most`, a sample in proportion to their slots' weights."""
    size = min(wanted, len(nights))
    every = _Numbering(nights, size, dict.fromkeys(weights, 1))
    if every.total <= most:
        return [every.plan(number) for number in range(every.total)]
    top = max(weights.values())
    weighted = _Numbering(
        nights, size, {slot: 1 + int(_TICKETS * each / top) for slot, each in weights.items()}
    )
    return sorted({weighted.plan(chance.randrange(weighted.total)) for _ in range(most)})


def some_completion(nights: Nights, wanted: int) -> Plan:
    return _Numbering(nights, min(wanted, len(nights)), {slot: 1 for own in nights for slot, _ in own}).plan(
        0
    )


class _Numbering:
    """Gives each best completion as many numbers as the product of its slots' tickets, and lists none."""

    def __init__(self, nights: Nights, size: int, tickets: Mapping[int, int]) -> None:
        if size == 1:  # a long border without days has thousands of nights, and one shift needs no walk
            nights = [[option for own in nights for option in own]]
        self._nights, self._tickets = nights, tickets
        kinds = [_tickets_by_rules(own, tickets) for own in nights]
        layers: list[set[_State]] = [{(0, 0)}]
        for own in kinds:
            taking = {(taken + 1, met | bits) for taken, met in layers[-1] if taken < size for bits in own}
            layers.append(layers[-1] | taking)
        best = max(met.bit_count() for taken, met in layers[-1] if taken == size)
        # For each night and state, the numbers that the nights from there on have to give.
        ways = [{(taken, met): 1 for taken, met in layers[-1] if taken == size and met.bit_count() == best}]
        for own, layer in zip(reversed(kinds), reversed(layers[:-1]), strict=True):
            later = ways[-1]
            ways.append(
                {
                    (taken, met): later.get((taken, met), 0)
                    + sum(count * later.get((taken + 1, met | bits), 0) for bits, count in own.items())
                    for taken, met in layer
                }
            )
        self._ways = ways[::-1]
        self.total = self._ways[0][0, 0]

    def plan(self, number: int) -> Plan:
        slots: list[int] = []
        met = 0
        for own, later in zip(self._nights, self._ways[1:], strict=True):
            if number < (resting := later.get((len(slots), met), 0)):
                continue
            number -= resting
            for slot, bits in own:
                onward = later.get((len(slots) + 1, met | bits), 0)
                if number < onward * self._tickets[slot]:
                    slots.append(slot)
                    number, met = number % onward, met | bits
                    break
                number -= onward * self._tickets[slot]
        return tuple(sorted(slots))


def _tickets_by_rules(options: Sequence[tuple[int, int]], tickets: Mapping[int, int]) -> dict[int, int]:
    totals: dict[int, int] = {}
    for slot, bits in options:
        totals[bits] = totals.get(bits, 0) + tickets[slot]
    return totals
