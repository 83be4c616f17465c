"""What a lookout at one post can see, and what he then believes.

A *sight* is a period's nights as bits, the first night highest: 1 where the post was guarded. While pairs are
kept, past periods also tell him which pair has the post. Each such belief is a *state* of his.
"""

from dataclasses import dataclass
from itertools import chain
from typing import Self

import numpy as np

from schemas.game.models import DAYS
from worker.equilibrium.model.numeric import TINY, Floats, Ints
from worker.equilibrium.strategy_space.rulebook import Layout
from worker.sampling.lottery import Pattern, slot_rates

REMEMBERED_WEEKS, REMEMBERED_NIGHTS = 8, 56  # by then he has learned nearly all that he will
FINENESS = 1024  # over the number of sights: the steps to which a belief is rounded
ENTRIES_AT_ONCE = 2_000_000

Holder = tuple[float, Floats]
"""The probability that one pair has a post, and those of the sights there if it does."""


def holders(
    layout: Layout, outings: dict[int, float], plans: dict[int, dict[Pattern, float]]
) -> list[list[Holder]]:
    """For each post, the pairs that may guard it; and then nobody, if that can be."""
    days = layout.border.days
    found: list[list[Holder]] = [[] for _ in layout.border.targets]
    for pairing, outing in outings.items():
        rates = slot_rates(plans[pairing])
        if days:
            posts = sorted({slot // len(days) for slot in rates})
            order = np.argsort([DAYS.index(day) for day in days])
            sights = _weekly_sights(plans[pairing], posts, order)
        else:
            posts, sights = list(rates), np.array([[1 - rate, rate] for rate in rates.values()]).clip(0, 1)
        for post, own in zip(posts, sights, strict=True):
            found[post].append((outing, own))
    nothing = np.eye(1, 2 ** len(days or (None,)))[0]
    for own_holders in found:
        if (idle := 1 - sum(outing for outing, _ in own_holders)) > 1e-9:
            own_holders.append((idle, nothing))
    return found


def _weekly_sights(patterns: dict[Pattern, float], posts: list[int], order: Ints) -> Floats:
    """[post, sight]."""
    nights, column = len(order), {post: index for index, post in enumerate(posts)}
    bundles = {bundle: row for row, bundle in enumerate(dict.fromkeys(chain(*patterns)), 1)}
    chances, rows = np.zeros((len(bundles) + 1, len(posts))), np.zeros((len(patterns), nights), dtype=np.intp)
    for bundle, row in bundles.items():
        chances[row, [column[slot // nights] for slot in bundle.slots]] = bundle.shares
    for index, pattern in enumerate(patterns):
        for bundle in pattern:
            rows[index, bundle.slots[0] % nights] = bundles[bundle]
    odds, total = np.array(list(patterns.values())), np.zeros((len(posts), 2**nights))
    for some in np.array_split(np.arange(len(odds)), len(odds) * total.size // ENTRIES_AT_ONCE + 1):
        sights = np.broadcast_to(odds[some, None, None], (len(some), len(posts), 1))
        for night in order:
            guarded = sights * chances[rows[some, night], :, None]
            sights = np.stack([sights - guarded, guarded], axis=-1).reshape(
                len(some), len(posts), 2 * guarded.shape[2]
            )
        total += sights.sum(axis=0)
    return total


@dataclass(frozen=True)
class States:
    """Of the lookouts at some posts, as a period begins. The first ones, a post each, know nothing."""

    post: Ints
    share: Floats  # of its post's periods
    sights: Floats  # [state, sight]: their probabilities
    after: Ints  # [state, sight]: the state that follows

    @classmethod
    def of(cls, posts: list[list[Holder]], pairing_periods: int, remembered: int) -> Self:
        """Beliefs that round to the same are merged, so that they stay few."""
        count = len(posts[0][0][1])
        belief = np.zeros((len(posts), max(map(len, posts))))
        given = np.zeros((*belief.shape, count))
        for index, own in enumerate(posts):
            belief[index, : len(own)], given[index, : len(own)] = zip(*own, strict=True)
        periods = np.ones(min(pairing_periods, remembered))
        periods[len(periods) // 2] += pairing_periods - len(periods)  # one stands for all that are left out
        post, known, parts = np.arange(len(posts)), 0, []
        for period, repeats in enumerate(periods, 1):
            joint = (belief[:, :, None] * given[post]).transpose(0, 2, 1)  # [state, sight, holder]
            seen, mass, known = joint.sum(axis=2), belief.sum(axis=1), known + len(post)
            after = np.repeat(post[:, None], count, axis=1)
            parts.append((post, mass * repeats / pairing_periods, seen / mass[:, None], after))
            if period < len(periods):
                state, sight = np.nonzero(seen > TINY)
                rounded = np.rint(joint[state, sight] / seen[state, sight, None] * FINENESS / count)
                keys = np.column_stack([post[state], rounded]).astype(np.int32)
                # As bytes, since `unique` is slow on rows.
                _, first, merged = np.unique(keys.view(f"V{keys[0].nbytes}")[:, 0], True, True)
                after[state, sight], post = known + merged, post[state[first]]
                belief = np.zeros((len(post), belief.shape[1]))
                np.add.at(belief, merged, joint[state, sight])
        return cls(*map(np.concatenate, zip(*parts, strict=True)))
