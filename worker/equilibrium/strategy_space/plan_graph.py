"""All of one pair's legal plans, held as the paths through a layered graph.

A layer is a night. A state is the number of shifts worked so far and the `require` rules met so far,
so the graph stays small where the plans themselves could never be listed.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from worker.equilibrium.model.numeric import Floats, Ints

REST = -1


@dataclass(frozen=True)
class Layer:
    """Steps from one night's states to the next's, sorted by their source."""

    first: Ints  # each state's first step
    option: Ints  # the option that a step works, or REST
    target: Ints


def live_layers(steps: Sequence[tuple[Ints, Ints, Ints]], goals: Ints) -> list[Layer]:
    """Of each layer's sources, options and targets, those on a path to one of the last layer's `goals`."""
    layers, live = [], goals
    for source, option, target in reversed(steps):
        kept = np.isin(target, live)
        renumbered = np.searchsorted(live, target[kept])
        live, first = np.unique(source[kept], return_index=True)
        layers.append(Layer(first, option[kept], renumbered))
    return layers[::-1]


class PlanGraph:
    def __init__(self, nights: Ints, meets: Ints, shifts: int, rules: int, spread: int = 0) -> None:
        """Option i lies on `nights[i]` and meets the rules whose bits are set in `meets[i]`.

        A plan may have up to `spread` shifts more or fewer.
        """
        choices = [np.append(np.flatnonzero(nights == night), REST) for night in np.unique(nights)]
        meets = np.append(meets, 0)
        all_met = (1 << rules) - 1
        states = np.zeros(1, dtype=np.intp)
        steps = []
        for night, options in enumerate(choices):
            later = choices[night + 1 :]
            can_still_meet = np.bitwise_or.reduce(meets[np.concatenate([[REST], *later])])
            reached = (states[:, None] | meets[options]) + ((options != REST) << rules)
            worked = reached >> rules
            hopeful = (worked <= shifts + spread) & (worked + len(later) >= shifts - spread)
            source, choice = np.nonzero(hopeful & ((reached | can_still_meet) & all_met == all_met))
            states, target = np.unique(reached[source, choice], return_inverse=True)
            steps.append((source, options[choice], target))

        self.has_plan = bool(steps) and len(states) > 0
        self.layers = live_layers(steps, np.arange(len(states)))

    def usable_options(self) -> Ints:
        """The options that are part of some legal plan."""
        options = np.unique(np.concatenate([layer.option for layer in self.layers]))
        usable: Ints = options[options != REST]
        return usable

    def best_plan(self, worth: Floats) -> tuple[int, ...]:
        """The legal plan whose options are worth most together."""
        worth = np.append(worth, 0.0)
        ahead = np.zeros(self.layers[-1].target.max() + 1)
        step_values = []
        for layer in reversed(self.layers):
            step_values.append(worth[layer.option] + ahead[layer.target])
            ahead = np.maximum.reduceat(step_values[-1], layer.first)
        plan, state = [], 0
        for layer, values in zip(self.layers, reversed(step_values), strict=True):
            start = layer.first[state]
            end = layer.first[state + 1] if state + 1 < len(layer.first) else len(values)
            step = start + values[start:end].argmax()
            state = layer.target[step]
            plan.append(int(layer.option[step]))
        return tuple(option for option in plan if option != REST)
