"""A smuggler who learns from drawn periods, and is played against others. It shares no code with Ronda."""

from functools import cache

import numpy as np

from tests.support import enumeration


def nights_of(game, draw):
    """[period, post, night]: whether it is guarded."""
    place = {slot: index for index, slot in enumerate(enumeration.slots(game))}
    guards = np.zeros((len(draw.assignments), len(place)), dtype=bool)
    for row, assignment in zip(guards, draw.assignments, strict=True):
        row[[place[slot.target, slot.day] for slot in assignment.slots]] = True
    return guards[np.array(draw.periods)].any(axis=1).reshape(len(draw.periods), len(game["targets"]), -1)


def _learned(blocks, caught, gained, patience):
    """[nights left, history]: whether to cross. A history is a block's nights so far, as bits after a 1."""
    length, counts = blocks.shape[1], np.bincount(_histories(blocks).ravel(), minlength=2 << blocks.shape[1])
    crosses = np.ones((patience + 1, len(counts)), dtype=bool)

    @cache
    def worth(history, left):
        night = history.bit_length() - 1
        if night == length:
            return worth(1, left)
        guarded = counts[2 * history + 1] / max(counts[history], 1)
        now = guarded * caught[night] + (1 - guarded) * gained[night]
        if left == 1:
            return now
        later = guarded * worth(2 * history + 1, left - 1) + (1 - guarded) * worth(2 * history, left - 1)
        crosses[left, history] = now >= later
        return max(now, later)

    return crosses, sum(counts[h] * worth(h, patience) for h in range(1, 1 << length)) / blocks.size


def _histories(blocks):
    histories = np.ones((len(blocks), blocks.shape[1] + 1), dtype=int)
    for night in range(blocks.shape[1]):
        histories[:, night + 1] = 2 * histories[:, night] + blocks[:, night]
    return histories


def simulated(game, nights, patience=7, pairing_periods=1):
    """The defender's value, and each type's gain. He picks his post and his rule on the first half."""
    posts, length = nights.shape[1], nights.shape[2] * pairing_periods
    study, trial = np.split(nights.transpose(1, 0, 2).reshape(posts, -1, length), 2, axis=1)
    value, gains = 0.0, []
    for attacker in game["attackers"]:
        stakes = enumeration.payoffs(game, attacker).reshape(4, posts, -1)
        saved, lost, caught, gained = np.tile(stakes, pairing_periods)
        rules = [_learned(study[post], caught[post], gained[post], patience) for post in range(posts)]
        post = max(range(posts), key=lambda post: rules[post][1])
        guarded, histories = trial[post].ravel(), _histories(trial[post])[:, :-1].ravel()
        night, waiting = np.arange(len(guarded) - patience), True  # one arrives on every night
        for left in range(patience, 1, -1):
            waiting = waiting & ~rules[post][0][left, histories[night]]
            night += waiting
        met, day = guarded[night], night % length
        value += attacker["probability"] * np.where(met, saved[post, day], lost[post, day]).mean()
        gains.append(np.where(met, caught[post, day], gained[post, day]).mean())
    return value, np.array(gains)
