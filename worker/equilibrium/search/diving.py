"""Searches boxes depth first, in compiled loops. It never loses a plan worth more than the cutoff.

The deeper a box, the fewer sites are in doubt. The others are moved to the end of the table, and their
demand is carried along as one linear function, so a box costs little however long the border is.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from worker.equilibrium.model.compiling import compiled, inlined, inner
from worker.equilibrium.model.numeric import ROUNDING, SLACK, TIE, TINY, Floats, Ints
from worker.equilibrium.search.sites import GAIN, OUTCOME

LOW, HIGH, FOCUS, PEAK, PULL = range(5)  # a box is an array [these, GAIN or OUTCOME, type]
GAINED, CAUGHT, PER_GAIN, LOST, SAVED, PER_OUTCOME = range(6)  # rows of `Table.payoffs`
DUE, CUTS = range(2)  # rows of `Table.sites`; each cut has one from CUTS on
# Rows of `Scratch.ranges`. TOP is at an anchor's least coverage, and END at the most that does any good.
LEAST, MOST, NET, LEFT, TOP_GAIN, TOP_OUTCOME, END_GAIN, END_OUTCOME = range(8)
CORNER, AT_FOCUS, BY_GAIN, BY_OUTCOME, PRESSING, SPARE = range(6)  # rows of `Scratch.lines`

OVERHEAD = 30  # of a box, in sites
CELLS = 32
PRICE_STEPS = 6
MOST_TURNS, WORTH_A_TURN = 8, 0.88  # a box is tightened again if it shrank to this share
TOWARD_PEAK, TOWARD_CENTRE = 0.2, 0.3  # the focus moves slowly, which averages the peaks of its ancestors
IDLE_PULL, OUTCOME_PULL = 0.02, 3.5  # so that levels which the price ignores are split too, outcomes sooner
CLASH_PULL = 1.5
HIGHEST_PRICE = 1e4  # above it, rounding in the budget would show in the bound
FAR = 1e30

Places = NDArray[np.uintp]
"""Of sites in the table. They have no sign, so that an index needs no test for one."""


class Table(NamedTuple):
    payoffs: Floats  # [row, type, site]
    sites: Floats  # [row, site]
    most: Floats  # [cut]
    weight: Floats  # [type]
    lean: Floats  # [type]: how much more than his anchor a slot may pay
    reach: Floats  # [type]: how much less it must pay to be out of his reach; 0 without a tolerance


class Scratch(NamedTuple):
    lines: Floats  # [row, site]
    ranges: Floats  # [row, type, candidate]
    candidates: Places  # [type, candidate]
    counts: Ints  # [type]
    used: Floats  # [CORNER or AT_FOCUS, cut]
    cost: Floats  # [GAIN or OUTCOME, type]
    picks: Floats  # [greedy, frugal or latest; GAIN or OUTCOME; type]
    anchors: Places  # [greedy, frugal or latest; type]
    best: Floats  # [type]: the largest net value of a candidate
    regrets: Floats  # [type, cell]
    levels: Floats  # [GAIN or OUTCOME, type]


class Stack(NamedTuple):
    boxes: Floats
    bounds: Floats
    settled: Floats  # [box, cut, type]: the demand of the sites set aside; slopes, and last a constant
    sizes: Ints  # [box]: the sites still in doubt


class Found(NamedTuple):
    boxes: Floats  # that are left over
    bounds: Floats
    value: Floats  # [1]: that of the best plan seen
    levels: Floats  # of that plan


@inner
def _need(table: Table, k: int, j: int, gain: float, outcome: float) -> float:
    above = table.payoffs[GAINED, k, j] - gain - table.lean[k]
    per_gain = table.payoffs[PER_GAIN, k, j]
    harmless = (outcome - table.payoffs[LOST, k, j]) * table.payoffs[PER_OUTCOME, k, j]
    return float(max(above * per_gain, min((above + table.reach[k]) * per_gain, harmless)))


@inner
def _demand(table: Table, n: int, levels: Floats, into: Floats) -> None:
    for j in range(n):
        into[j] = table.sites[DUE, j]
    for k in range(len(table.weight)):
        gain, outcome = levels[GAIN, k] + SLACK, levels[OUTCOME, k] - SLACK
        for j in range(n):
            into[j] = max(into[j], _need(table, k, j, gain, outcome))


@inner
def _weigh(table: Table, n: int, settled: Floats, gains: Floats, coverage: Floats, into: Floats) -> None:
    """By how much each cut is exceeded."""
    types = len(table.weight)
    for m in range(len(table.most)):
        total = settled[m, types] - table.most[m]
        for k in range(types):
            total -= settled[m, k] * (gains[k] + SLACK)
        for j in range(n):
            total += table.sites[CUTS + m, j] * coverage[j]
        into[m] = total


@inlined
def _corner(table: Table, n: int, settled: Floats, box: Floats, work: Scratch) -> bool:
    """The corner bound: whether the box's least demand can be met."""
    for k in range(len(table.weight)):
        work.levels[GAIN, k], work.levels[OUTCOME, k] = box[HIGH, GAIN, k], box[LOW, OUTCOME, k]
    floor = work.lines[CORNER]
    _demand(table, n, work.levels, floor)
    _weigh(table, n, settled, work.levels[GAIN], floor, work.used[CORNER])
    excess = -1.0
    for j in range(n):
        excess = max(excess, floor[j] - 1 - SLACK)
    for m in range(len(table.most)):
        excess = max(excess, work.used[CORNER, m])
    return excess <= 0


@inner
def _list_candidates(table: Table, n: int, box: Floats, work: Scratch, anew: bool) -> bool:
    """The sites that can be each type's anchor, the coverage that they could then have, and its levels."""
    payoffs, floor, ranges = table.payoffs, work.lines[CORNER], work.ranges
    for k in range(len(table.weight)):
        low, high = box[LOW, GAIN, k] - SLACK, box[HIGH, GAIN, k] + SLACK
        worst, best = box[LOW, OUTCOME, k] - SLACK, box[HIGH, OUTCOME, k] + SLACK
        # Against a type without tolerance, the outcome is that of the anchor and no less.
        ceiling = FAR if table.reach[k] > 0 else best
        count = 0
        for i in range(n if anew else work.counts[k]):
            j = np.uintp(i) if anew else work.candidates[k, i]
            gained, per_gain = payoffs[GAINED, k, j], payoffs[PER_GAIN, k, j]
            lost, per_outcome = payoffs[LOST, k, j], payoffs[PER_OUTCOME, k, j]
            least = max(max(floor[j], (gained - high) * per_gain), (worst - lost) * per_outcome)
            most = min(min((gained - low) * per_gain, 1 + SLACK), (ceiling - lost) * per_outcome)
            if not anew:
                least, most = max(least, ranges[LEAST, k, i]), min(most, ranges[MOST, k, i])
            place = np.uintp(count)
            work.candidates[k, place], ranges[LEAST, k, place], ranges[MOST, k, place] = j, least, most
            count += least <= most
        work.counts[k] = count
        if count == 0:
            return False
        for i in range(count):
            j, least, most = work.candidates[k, i], ranges[LEAST, k, i], ranges[MOST, k, i]
            gained, caught = payoffs[GAINED, k, j], payoffs[CAUGHT, k, j]
            lost, saved = payoffs[LOST, k, j], payoffs[SAVED, k, j]
            enough = min(max((best - lost) * payoffs[PER_OUTCOME, k, j], least), most)
            ranges[TOP_GAIN, k, i], ranges[TOP_OUTCOME, k, i] = gained - caught * least, lost + saved * least
            ranges[END_GAIN, k, i], ranges[END_OUTCOME, k, i] = (
                gained - caught * enough,
                lost + saved * enough,
            )
    return True


@inner
def _planes(table: Table, n: int, box: Floats, work: Scratch) -> None:
    """A plane below each site's demand: its height at the focus, its slopes, and the type that it follows."""
    payoffs, lines = table.payoffs, work.lines
    height, by_gain, by_outcome, pressing = (
        lines[AT_FOCUS],
        lines[BY_GAIN],
        lines[BY_OUTCOME],
        lines[PRESSING],
    )
    for j in range(n):
        height[j], by_gain[j], by_outcome[j], pressing[j] = table.sites[DUE, j], 0.0, 0.0, 0.0
    for k in range(len(table.weight)):
        lean, reach = table.lean[k], table.reach[k]
        low, high, focus = box[LOW, GAIN, k] + lean, box[HIGH, GAIN, k] + lean, box[FOCUS, GAIN, k] + lean
        worst, best = box[LOW, OUTCOME, k], box[HIGH, OUTCOME, k]
        per_width, per_depth = 1 / max(high - low, TINY), 1 / max(best - worst, TINY)
        down, up = (high - focus) * per_width, (box[FOCUS, OUTCOME, k] - worst) * per_depth
        far = down + up > 1
        for j in range(n):
            gained, lost = payoffs[GAINED, k, j], payoffs[LOST, k, j]
            rate = payoffs[PER_GAIN, k, j] * (payoffs[CAUGHT, k, j] > 0)
            need = (gained - focus) * rate
            # The lesser of two needs is concave, so planes through three of its corner values lie below it.
            lax, strict = (gained + reach - high) * rate, (gained + reach - low) * rate
            little = (worst - lost) * payoffs[PER_OUTCOME, k, j]
            much = (best - lost) * payoffs[PER_OUTCOME, k, j]
            cheapest, protecting = min(lax, little), min(lax, much)
            deterring, dearest = min(strict, little), min(strict, much)
            going_down = dearest - protecting if far else deterring - cheapest
            going_up = dearest - deterring if far else protecting - cheapest
            plane = (dearest - going_down - going_up if far else cheapest) + going_down * down + going_up * up
            higher = (plane > need) & (payoffs[SAVED, k, j] > 0) & (reach > 0)
            need = plane if higher else need
            won = 1.0 if need > height[j] else 0.0  # as a factor: stores under a condition are slow
            by_gain[j] = by_gain[j] * (1 - won) + won * (-going_down * per_width if higher else -rate)
            by_outcome[j] = by_outcome[j] * (1 - won) + won * (going_up * per_depth if higher else 0.0)
            pressing[j] = max(pressing[j], won * k)
            height[j] = max(need, height[j])


@inlined
def _tangent(table: Table, n: int, settled: Floats, box: Floats, work: Scratch) -> float:
    """Costs of the levels, and a budget that every plan in the box keeps to, under the tightest cut."""
    lines, used, cost = work.lines, work.used, work.cost
    _planes(table, n, box, work)
    _weigh(table, n, settled, box[FOCUS, GAIN], lines[AT_FOCUS], used[AT_FOCUS])
    m, tightest = 0, -FAR
    for cut in range(len(table.most)):  # the first that is met on the way from the corner to the focus
        tightness = used[CORNER, cut] / max(used[AT_FOCUS, cut] - used[CORNER, cut], TINY)
        if tightness > tightest:
            m, tightest = cut, tightness
    weights, budget = table.sites[CUTS + m], -used[AT_FOCUS, m]
    for k in range(len(table.weight)):
        by_gain, by_outcome = -settled[m, k], 0.0
        for j in range(n):
            weight = weights[j] * (lines[PRESSING, j] == k)
            by_gain += weight * lines[BY_GAIN, j]
            by_outcome += weight * lines[BY_OUTCOME, j]
        cost[GAIN, k], cost[OUTCOME, k] = by_gain, by_outcome
        budget += by_gain * box[FOCUS, GAIN, k] + by_outcome * box[FOCUS, OUTCOME, k]
    return float(budget)


@inner
def _choose(table: Table, box: Floats, work: Scratch, price: float, into: int) -> tuple[float, float]:
    """At this price each type picks his best levels. Returns their value and their cost."""
    ranges, value, spent = work.ranges, 0.0, 0.0
    for k in range(len(table.weight)):
        for_gain, for_outcome = -price * work.cost[GAIN, k], table.weight[k] - price * work.cost[OUTCOME, k]
        cap = box[LOW if table.reach[k] > 0 and for_outcome < 0 else HIGH, OUTCOME, k]
        best, pick, count = -FAR, 0, work.counts[k]
        for i in range(count):  # a candidate's levels form a polygon, and a linear function peaks at a corner
            net = max(
                for_gain * ranges[TOP_GAIN, k, i] + for_outcome * min(ranges[TOP_OUTCOME, k, i], cap),
                for_gain * ranges[END_GAIN, k, i] + for_outcome * min(ranges[END_OUTCOME, k, i], cap),
            )
            ranges[NET, k, i], best = net, max(best, net)
        for i in range(count):
            pick = max(pick, i if ranges[NET, k, i] >= best else 0)
        gain, outcome = ranges[TOP_GAIN, k, pick], min(ranges[TOP_OUTCOME, k, pick], cap)
        end_gain, end_outcome = ranges[END_GAIN, k, pick], min(ranges[END_OUTCOME, k, pick], cap)
        if for_outcome * (end_outcome - outcome) > for_gain * (gain - end_gain):
            gain, outcome = end_gain, end_outcome
        work.best[k], work.picks[into, GAIN, k], work.picks[into, OUTCOME, k] = best, gain, outcome
        work.anchors[into, k] = work.candidates[k, pick]
        value += table.weight[k] * outcome
        spent += work.cost[GAIN, k] * gain + work.cost[OUTCOME, k] * outcome
    return value, spent


@inner
def _pull_at_clashes(table: Table, box: Floats, work: Scratch, pick: int, share: float) -> None:
    """The bound overlooks that one type's anchor may pay another more than his gain. Split that gain."""
    payoffs, types = table.payoffs, len(table.weight)
    for other in range(types if share > 0 else 0):
        clash = 0.0
        for k in range(types):
            j = work.anchors[pick, k]
            coverage = (payoffs[GAINED, k, j] - work.picks[pick, GAIN, k]) * payoffs[PER_GAIN, k, j]
            paid = payoffs[GAINED, other, j] - payoffs[CAUGHT, other, j] * coverage
            clash += max(paid - box[PEAK, GAIN, other], 0.0) * (k != other)
        side = max(box[HIGH, GAIN, other] - box[LOW, GAIN, other], TINY)
        box[PULL, GAIN, other] += share * CLASH_PULL * table.weight[other] * min(clash / side, 2.0)


@inlined
def _lagrangian(
    table: Table, box: Floats, work: Scratch, budget: float, cutoff: float
) -> tuple[float, float]:
    """The bound and its price, found by cutting planes. The candidates are left valued at that price."""
    greedy, frugal, latest = 0, 1, 2
    most, most_spent = _choose(table, box, work, 0.0, greedy)
    bound, price, mix = most, 0.0, 1.0
    if most_spent > budget and bound > cutoff:
        least, least_spent = _choose(table, box, work, HIGHEST_PRICE, frugal)
        for _ in range(PRICE_STEPS):
            price = min(max((most - least) / max(most_spent - least_spent, TINY), 0.0), HIGHEST_PRICE)
            price = price if least_spent <= budget else HIGHEST_PRICE
            value, spent = _choose(table, box, work, price, latest)
            bound = value + price * (budget - spent)
            if bound <= cutoff or bound <= most + price * (budget - most_spent) + ROUNDING:
                break
            if spent > budget:
                greedy, latest, most, most_spent = latest, greedy, value, spent
            else:
                frugal, latest, least, least_spent = latest, frugal, value, spent
        mix = min(max((budget - least_spent) / max(most_spent - least_spent, TINY), 0.0), 1.0)
    for k in range(len(table.weight)):
        for level in range(2):
            box[PEAK, level, k] = (
                mix * work.picks[greedy, level, k] + (1 - mix) * work.picks[frugal, level, k]
            )
            idle = IDLE_PULL * (table.weight[k] + 0.05 / len(table.weight))
            box[PULL, level, k] = abs(work.cost[level, k]) * price + idle * (OUTCOME_PULL if level else 1.0)
    _pull_at_clashes(table, box, work, greedy, mix)
    _pull_at_clashes(table, box, work, frugal, 1 - mix)
    return bound, price


@inner
def _cell(gain: float, low: float, per_cell: float) -> np.uintp:
    return np.uintp(np.int32(min(max((gain - low) * per_cell, 0.0), CELLS - 1.0)))


@inner
def _drop_candidates(table: Table, box: Floats, work: Scratch, price: float, spare: float) -> bool:
    """Keep the candidates, and the part of their coverage, that cost less than the box has to spare."""
    payoffs, ranges, regrets, types = table.payoffs, work.ranges, work.regrets, len(table.weight)
    per_cell = work.levels[GAIN]
    # For each type, the least regret of a candidate that reaches each cell of his gains.
    for k in range(types):
        low, best, count = box[LOW, GAIN, k] - SLACK, work.best[k], 0
        per = per_cell[k] = CELLS / max(box[HIGH, GAIN, k] - box[LOW, GAIN, k], TINY)
        for cell in range(CELLS):
            regrets[k, cell] = FAR
        for i in range(work.counts[k]):
            regret, reached = best - ranges[NET, k, i], _cell(ranges[TOP_GAIN, k, i], low, per)
            regrets[k, reached] = min(regrets[k, reached], regret)
            ranges[LEFT, k, i] = spare + SLACK - regret
        for cell in range(CELLS - 2, -1, -1):
            regrets[k, cell] = min(regrets[k, cell], regrets[k, cell + 1])
    for k in range(types):
        for other in range(types):  # one type's anchor is open to all, so it raises their gains
            low, per = box[LOW, GAIN, other] + table.lean[other] + SLACK, per_cell[other]
            for i in range(work.counts[k] if other != k else 0):
                j = work.candidates[k, i]
                paid = payoffs[GAINED, other, j] - payoffs[CAUGHT, other, j] * ranges[MOST, k, i]
                ranges[LEFT, k, i] -= regrets[other, _cell(paid, low, per)]
        for_gain, for_outcome = -price * work.cost[GAIN, k], table.weight[k] - price * work.cost[OUTCOME, k]
        count, linear = 0, for_outcome >= 0 or table.reach[k] == 0
        for i in range(work.counts[k]):
            j, least, most = work.candidates[k, i], ranges[LEAST, k, i], ranges[MOST, k, i]
            left = ranges[LEFT, k, i]
            # A line in the coverage bounds the net value, which may fall by `left` at most.
            rise = for_outcome * payoffs[SAVED, k, j] - for_gain * payoffs[CAUGHT, k, j]
            at_0 = for_gain * payoffs[GAINED, k, j] + for_outcome * payoffs[LOST, k, j]
            steep = rise if abs(rise) > TINY else 1.0
            crossing = min(max((ranges[NET, k, i] - left - SLACK - at_0) / steep, least), most)
            place = np.uintp(count)
            work.candidates[k, place] = j
            ranges[LEAST, k, place] = crossing if linear & (rise > TINY) else least
            ranges[MOST, k, place] = crossing if linear & (rise < -TINY) else most
            count += left >= 0
        work.counts[k] = count
        if count == 0:
            return False
    return True


@inner
def _enclose(table: Table, box: Floats, work: Scratch, cutoff: float) -> float:
    """Shrink the box to the levels that its candidates allow. Returns a bound."""
    payoffs, types, bound = table.payoffs, len(table.weight), 0.0
    for k in range(types):
        gain, best, worst = -FAR, -FAR, FAR
        for i in range(work.counts[k]):
            j, least, most = work.candidates[k, i], work.ranges[LEAST, k, i], work.ranges[MOST, k, i]
            gain = max(gain, payoffs[GAINED, k, j] - payoffs[CAUGHT, k, j] * least)
            best = max(best, payoffs[LOST, k, j] + payoffs[SAVED, k, j] * most)
            worst = min(worst, payoffs[LOST, k, j] + payoffs[SAVED, k, j] * least)
        box[HIGH, GAIN, k] = min(box[HIGH, GAIN, k], gain + SLACK)
        box[HIGH, OUTCOME, k] = min(box[HIGH, OUTCOME, k], best + SLACK)
        if table.reach[k] == 0:
            box[LOW, OUTCOME, k] = max(box[LOW, OUTCOME, k], worst - SLACK)
        bound += table.weight[k] * box[HIGH, OUTCOME, k]
        for other in range(types):
            paid = FAR
            for i in range(work.counts[k]):
                j = work.candidates[k, i]
                paid = min(
                    paid, payoffs[GAINED, other, j] - payoffs[CAUGHT, other, j] * work.ranges[MOST, k, i]
                )
            box[LOW, GAIN, other] = max(
                box[LOW, GAIN, other], paid - SLACK - table.lean[other] * (other != k)
            )
    for k in range(types):
        # A type can fall below its best outcome by no more than the box has to spare.
        may_fall = max(bound - cutoff, 0.0) / max(table.weight[k], 1e-100)
        box[LOW, OUTCOME, k] = max(box[LOW, OUTCOME, k], box[HIGH, OUTCOME, k] - may_fall)
    return bound


@inner
def _extent(box: Floats) -> float:
    """The sum of its sides, or -1 if it is empty. Rounding may cross them a little; that is mended here."""
    extent = 0.0
    for level in range(2):
        for k in range(box.shape[2]):
            low, high = box[LOW, level, k], box[HIGH, level, k]
            if low > high + 2 * SLACK:
                return -1.0
            box[LOW, level, k], box[HIGH, level, k] = min(low, high), max(low, high)
            extent += abs(high - low)
    return extent


@inlined
def _tighten(
    table: Table, n: int, settled: Floats, box: Floats, work: Scratch, bound: float, cutoff: float
) -> float:
    """Shrinks the box for as long as that pays, and returns its bound."""
    before = FAR
    for turn in range(MOST_TURNS):
        if not _corner(table, n, settled, box, work):
            return -FAR
        if not _list_candidates(table, n, box, work, turn == 0) or _extent(box) < 0:
            return -FAR
        for level in range(2):
            for k in range(len(table.weight)):
                low, high = box[LOW, level, k], box[HIGH, level, k]
                focus, peak = (
                    min(max(box[FOCUS, level, k], low), high),
                    min(max(box[PEAK, level, k], low), high),
                )
                box[FOCUS, level, k] = (
                    focus + TOWARD_PEAK * (peak - focus) + TOWARD_CENTRE * ((low + high) / 2 - focus)
                )
        budget = _tangent(table, n, settled, box, work)
        priced, price = _lagrangian(table, box, work, budget, cutoff)
        bound = min(bound, priced)
        if bound <= cutoff or not _drop_candidates(table, box, work, price, priced - cutoff):
            return -FAR
        bound = min(bound, _enclose(table, box, work, cutoff))
        extent = _extent(box)
        if extent < 0 or bound <= cutoff:
            return -FAR
        if extent > WORTH_A_TURN * before:
            break
        before = extent
    return bound


@inner
def _settle(table: Table, n: int, settled: Floats, box: Floats, work: Scratch) -> int:
    """Set aside the sites that are no anchor, and whose demand is linear in the box. Returns those left."""
    payoffs, sites, types = table.payoffs, table.sites, len(table.weight)
    dearest, second, leader = work.lines[AT_FOCUS], work.lines[BY_GAIN], work.lines[PRESSING]
    for j in range(n):
        dearest[j], second[j], leader[j] = sites[DUE, j], sites[DUE, j], -1.0
    for k in range(types):
        gain, outcome = box[LOW, GAIN, k], box[HIGH, OUTCOME, k]
        for j in range(n):
            need = _need(table, k, j, gain, outcome)
            leader[j] = max(leader[j], k if need > dearest[j] else -1.0)
            second[j] = max(second[j], min(need, dearest[j]))
            dearest[j] = max(need, dearest[j])
    for k in range(types):
        for i in range(work.counts[k]):
            dearest[work.candidates[k, i]] = FAR
    for j in range(n - 1, -1, -1):
        k, constant, slope = int(leader[j]), sites[DUE, j], 0.0
        if dearest[j] > 1:
            continue
        if k >= 0:
            slope = payoffs[PER_GAIN, k, j]
            constant = (payoffs[GAINED, k, j] + table.reach[k] - table.lean[k]) * slope
            harmless = (box[LOW, OUTCOME, k] - payoffs[LOST, k, j]) * payoffs[PER_OUTCOME, k, j]
            may_stay_in_reach = table.reach[k] > 0 and harmless < constant - slope * box[LOW, GAIN, k]
            if (
                may_stay_in_reach
                or constant - slope * box[HIGH, GAIN, k] < second[j]
                or slope > HIGHEST_PRICE
            ):
                continue
        n -= 1
        for m in range(len(table.most)):
            settled[m, types] += sites[CUTS + m, j] * constant
            settled[m, max(k, 0)] += sites[CUTS + m, j] * slope
        for row in range(len(sites)):
            sites[row, j], sites[row, n] = sites[row, n], sites[row, j]
        for row in range(len(payoffs)):
            for k in range(types):
                payoffs[row, k, j], payoffs[row, k, n] = payoffs[row, k, n], payoffs[row, k, j]
    return n


@inner
def _look(table: Table, n: int, settled: Floats, box: Floats, work: Scratch, found: Found) -> None:
    """Value a coverage within the cuts, on the way from the peak to the cheapest corner."""
    payoffs, types, coverage, levels = table.payoffs, len(table.weight), work.lines[SPARE], work.levels
    share = 0.0
    for _ in range(3):  # false position
        for k in range(types):
            for level in range(2):
                peak = min(max(box[PEAK, level, k], box[LOW, level, k]), box[HIGH, level, k])
                levels[level, k] = peak + share * (box[HIGH if level == GAIN else LOW, level, k] - peak)
        _demand(table, n, levels, coverage)
        _weigh(table, n, settled, levels[GAIN], coverage, work.used[AT_FOCUS])
        further = 0.0
        for m in range(len(table.most)):
            over = max(work.used[AT_FOCUS, m], 0.0)
            further = max(further, over / max(over - work.used[CORNER, m], TINY))
        if further == 0:
            break
        share += (1 - share) * min(1.02 * further, 1.0)
    else:
        return
    value = 0.0
    for k in range(types):
        gain, best, worst = -FAR, -FAR, FAR
        for j in range(n):
            gain = max(gain, payoffs[GAINED, k, j] - payoffs[CAUGHT, k, j] * coverage[j])
        edge = gain - (table.reach[k] - ROUNDING if table.reach[k] > 0 else ROUNDING)
        for j in range(n):
            within = payoffs[GAINED, k, j] - payoffs[CAUGHT, k, j] * coverage[j] >= edge
            outcome = payoffs[LOST, k, j] + payoffs[SAVED, k, j] * coverage[j]
            best, worst = max(best, outcome if within else -FAR), min(worst, outcome if within else FAR)
        if gain < levels[GAIN, k] - ROUNDING:
            return  # he has no anchor among these sites
        value += table.weight[k] * (min(worst, box[HIGH, OUTCOME, k]) if table.reach[k] > 0 else best)
    if value > found.value[0]:
        found.value[0] = value
        _copy(levels, found.levels)


@inner
def _copy(source: Floats, target: Floats) -> None:
    for row in range(source.shape[0]):
        for column in range(source.shape[1]):
            target[row, column] = source[row, column]


@compiled
def dive(
    table: Table,
    work: Scratch,
    stack: Stack,
    count: int,
    steps: int,
    enough: int,
    cutoff: float,
    found: Found,
) -> tuple[int, int]:
    """Searches the first `count` boxes, from the last, and starts none once its effort is `enough`.

    Returns the number of boxes left over, and the effort.
    """
    types, roots, effort, kept, allowed = len(table.weight), count, 0, 0, 0
    while count:
        top = count - 1
        if top < roots:
            roots, allowed = top, steps if effort < enough else 0
        box, settled, n, bound = stack.boxes[top], stack.settled[top], stack.sizes[top], stack.bounds[top]
        if allowed > 0:
            allowed, effort = allowed - 1, effort + (n + OVERHEAD) * types
            bound = _tighten(table, n, settled, box, work, bound, cutoff)
            if bound <= cutoff:
                count -= 1
                continue
            n = _settle(table, n, settled, box, work)
            _look(table, n, settled, box, work, found)
        heaviest, level, k, width = -1.0, 0, 0, 0.0
        for each_level in range(2):
            for each_type in range(types):
                side = box[HIGH, each_level, each_type] - box[LOW, each_level, each_type]
                width, weight = max(width, side), side * box[PULL, each_level, each_type]
                if weight > heaviest:
                    heaviest, level, k = weight, each_level, each_type
        put_by = allowed == 0 or width <= TIE
        for row in range(len(box)):
            _copy(box[row], (found.boxes[kept] if put_by else stack.boxes[count])[row])
        if put_by:
            found.bounds[kept], kept, count = bound, kept + 1, count - 1
            continue
        _copy(settled, stack.settled[count])
        stack.sizes[top] = stack.sizes[count] = n
        stack.bounds[top] = stack.bounds[count] = bound
        middle = (box[LOW, level, k] + box[HIGH, level, k]) / 2
        upper = count if box[PEAK, level, k] > middle else top  # the half with the peak goes first
        stack.boxes[upper, LOW, level, k] = stack.boxes[top + count - upper, HIGH, level, k] = middle
        count += 1
    return kept, effort
