"""How much less a plan loses than random patrols, on borders that the evidence leaves possible."""

import numpy as np

from schemas.estimate.models import Estimate
from schemas.evaluation.models import ADVANTAGE_LEVEL, Advantage, Assumption
from schemas.game.models import Game
from worker.equilibrium.model.arrays import GameArrays
from worker.equilibrium.model.numeric import Bools, Floats

BORDERS = 1000
FLOWS_DRAWN = 20_000_000  # at most, which leaves fewer borders to a very large game
AT_ONCE = 50


def advantage(
    game: Game, arrays: GameArrays, estimate: Estimate, coverage: Floats, at_random: Floats
) -> Advantage | None:
    """None unless the estimate says how sure it is, and the game's payoffs are losses."""
    centre, error, estimated = _factors(game, estimate)
    if not error.any():
        return None
    shape = (centre / np.maximum(error, 1e-6 * centre)) ** 2
    plans = [_Crossings(arrays, each, len(game.targets)) for each in (coverage, at_random)]
    chance, values = np.random.default_rng(0), []
    for _ in range(int(np.clip(FLOWS_DRAWN // centre.size, 200, BORDERS)) // AT_ONCE):
        factors = chance.gamma(shape, centre / shape, (AT_ONCE, *centre.shape))
        values.append([each.values(factors) for each in plans])
    own, random = np.concatenate(values, axis=1)
    if (own > 0).any() or (random >= 0).any():
        return None
    tail = (1 - ADVANTAGE_LEVEL) / 2
    low, share, high = np.quantile(1 - own / random, [tail, 0.5, 1 - tail]).tolist()
    assumes: list[Assumption] = [
        "fair_reports" if estimate.reports else "fair_arrests",
        "steady_routes",
        "informed_smugglers",
    ]
    if not estimated.all():
        assumes.append("edited_payoffs")
    return Advantage(share=share, low=low, high=high, assumes=tuple(assumes))


def _factors(game: Game, estimate: Estimate) -> tuple[Floats, Floats, Bools]:
    """By type and post: the true payoffs over the game's, its error, and whether they were estimated."""
    flows = {(each.crime, each.target): each for each in estimate.flows}
    as_estimated = {each.id: set(each.payoffs) for each in estimate.game.attackers}
    shape = len(game.attackers), len(game.targets)
    centre, error, estimated = np.ones(shape), np.zeros(shape), np.zeros(shape, dtype=bool)
    for row, attacker in enumerate(game.attackers):
        edited = {each.target for each in set(attacker.payoffs) - as_estimated.get(attacker.id, set())}
        for column, target in enumerate(game.targets):
            flow = flows.get((attacker.id, target.id))
            estimated[row, column] = flow is not None and target.id not in edited
            if flow and flow.flow > 1e-200 and flow.standard_error and estimated[row, column]:
                centre[row, column] = (flow.learned_flow or flow.flow) / flow.flow
                error[row, column] = flow.standard_error / flow.flow
    return centre, error, estimated


class _Crossings:
    """Each type's best night at each post, which stays the best whatever the post's flow is."""

    def __init__(self, arrays: GameArrays, coverage: Floats, posts: int) -> None:
        nights = arrays.slot_count // posts
        self._subgames = []
        for subgame in arrays.subgames:
            payoffs, own = subgame.payoffs, coverage[subgame.slots]
            gains, outcomes = (
                side(own).reshape(len(payoffs.weight), -1, nights)
                for side in (payoffs.attacker, payoffs.defender)
            )
            outcomes = np.take_along_axis(outcomes, gains.argmax(axis=2)[..., None], axis=2)[..., 0]
            weighed = payoffs.weight[:, None] * outcomes
            self._subgames.append((subgame.slots[::nights] // nights, gains.max(axis=2), weighed))

    def values(self, factors: Floats) -> Floats:
        """The police's, on each border of [border, type, post]."""
        values = np.zeros(len(factors))
        for posts, gains, outcomes in self._subgames:
            own = factors[..., posts]
            taken = (own * gains).argmax(axis=2)[..., None]
            values += np.take_along_axis(own * outcomes, taken, axis=2).sum(axis=(1, 2))
        return values
