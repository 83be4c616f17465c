"""One round of shrinking and bounding boxes. It never loses a plan worth more than `cutoff`."""

import numpy as np

from worker.equilibrium.model.numeric import SLACK, Bools
from worker.equilibrium.search.sites import OUTCOME
from worker.released.boxes import Boxes
from worker.released.candidates import Candidates
from worker.released.demand import Demand
from worker.released.lagrangian_bound import LagrangianBound

# The focus moves slowly, which averages the peaks of a box's ancestors. Jumping to each peak took
# several times as many boxes with ten types.
TOWARD_PEAK, TOWARD_CENTRE = 0.10, 0.05
IDLE_PULL = 0.03  # so that levels which the price ignores are split too, in the end


def tighten_bounds(boxes: Boxes, demand: Demand, cutoff: float) -> Boxes:
    payoffs = demand.payoffs
    floor = demand.floor(boxes)
    affordable = demand.affordable(floor)
    boxes, floor = boxes[affordable], floor[affordable]
    demand.trim(boxes, floor)
    candidates, boxes = Candidates.within(boxes, floor, demand.needs).with_boxes(boxes, _not_empty(boxes))
    if not len(boxes):
        return boxes

    focus, peak = boxes.focus.clip(boxes.low, boxes.high), boxes.peak.clip(boxes.low, boxes.high)
    boxes.focus = (
        focus + TOWARD_PEAK * (peak - focus) + TOWARD_CENTRE * ((boxes.low + boxes.high) / 2 - focus)
    )
    cost, budget = demand.tangent(boxes)
    lagrangian = LagrangianBound(boxes, candidates, payoffs, cost, budget)
    boxes.bound = np.minimum(boxes.bound, lagrangian.bound)
    boxes.peak, boxes.anchors = lagrangian.peak, demand.sites[lagrangian.sites]
    boxes.pull = np.abs(cost) * lagrangian.price[:, None, None] + IDLE_PULL * (
        payoffs.weight + 0.1 / len(payoffs.weight)
    )
    candidates, boxes = lagrangian.survivors(cutoff).with_boxes(boxes, boxes.bound > cutoff)
    if not len(boxes):
        return boxes

    candidates.enclose(boxes, payoffs)
    best = boxes.high[:, OUTCOME] @ payoffs.weight
    boxes.bound = np.minimum(boxes.bound, best)
    # A type can fall below its best outcome by no more than the box has to spare.
    may_fall = (best - cutoff).clip(min=0)[:, None] / np.maximum(payoffs.weight, 1e-100)
    boxes.low[:, OUTCOME] = np.maximum(boxes.low[:, OUTCOME], boxes.high[:, OUTCOME] - may_fall)
    return boxes[(boxes.bound > cutoff) & _not_empty(boxes)]


def _not_empty(boxes: Boxes) -> Bools:
    """Rounding may cross a box's sides a little; that is mended here."""
    holds: Bools = np.all(boxes.low <= boxes.high + 2 * SLACK, axis=(1, 2))
    boxes.low, boxes.high = np.minimum(boxes.low, boxes.high), np.maximum(boxes.low, boxes.high)
    return holds
