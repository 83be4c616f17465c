"""A plan's value against smugglers who watch one post, and cross there on the night that suits them.

Such a smuggler arrives on any night alike, knows the post's earlier nights, and must cross before his
patience ends. When to cross is a problem of optimal stopping, solved backwards from his last night.
"""

from functools import cache

import numpy as np

from schemas.evaluation.models import EvaluationRequest, Lookout, LookoutScore
from schemas.game.models import DAYS, Border, Game
from schemas.solution.models import Strategy
from worker.equilibrium.model.arrays import GameArrays
from worker.equilibrium.model.numeric import TIE, TINY, Floats
from worker.equilibrium.model.payoff_matrices import PayoffMatrices
from worker.equilibrium.model.responses import outcomes
from worker.equilibrium.search.sites import GAIN, OUTCOME
from worker.equilibrium.strategy_space.rulebook import Layout
from worker.evaluation.sights import REMEMBERED_NIGHTS, REMEMBERED_WEEKS, Holder, States, holders
from worker.sampling.lottery import Lottery
from worker.sampling.plans import PlanLottery
from worker.sampling.randomness import Randomness

MOST_OFFERED_SPREAD = 2
POSTS_AT_ONCE = 256  # over the number of types


def against_a_lookout(
    game: Game, coverage: Floats, border: Border, strategy: Strategy, request: EvaluationRequest
) -> Lookout:
    """The patrols are drawn for `border`, which has the game's posts and days in any order."""
    layout, watching = Layout(border), Watching(game, coverage, request.patience_nights)
    proof = Lottery.of(layout, strategy)
    pairs_vary = len(proof.matchings) > 1

    @cache
    def drawn(spread: int) -> tuple[dict[str, list[Holder]], bool]:
        plans, sampled = PlanLottery(layout, proof, spread).listed(Randomness(0))
        found = holders(layout, proof.outings, plans)
        return {post.id: own for post, own in zip(border.targets, found, strict=True)}, not sampled

    def score(spread: int, pairing_periods: int) -> LookoutScore:
        kept = pairing_periods if pairs_vary else 1
        # Nights that are each drawn anew show him nothing.
        posts, listed = drawn(spread) if game.days or kept > 1 else (None, True)
        value, share = watching.score(posts, kept)
        return LookoutScore(
            shift_spread=spread,
            pairing_periods=pairing_periods,
            defender_value=value,
            share_kept=share,
            exact=listed and kept == 1,
        )

    spread, periods, alternatives = request.shift_spread, request.pairing_periods, []
    if game.days and spread < MOST_OFFERED_SPREAD:
        alternatives.append(score(spread + 1, periods))
    if periods > 1 and pairs_vary:
        alternatives.append(score(spread, 1))
    return Lookout(
        **vars(score(spread, periods)),
        patience_nights=request.patience_nights,
        alternatives=tuple(alternatives),
    )


class Watching:
    def __init__(self, game: Game, coverage: Floats, patience_nights: int) -> None:
        self._game, self._coverage, self._arrays = game, coverage, GameArrays.of(game)
        self._order = np.argsort([DAYS.index(day) for day in game.days or ("mon",)])
        # He can cross only on the game's days.
        self._patience = max(1, round(patience_nights * len(game.days or DAYS) / len(DAYS)))

    def score(self, posts: dict[str, list[Holder]] | None, pairing_periods: int) -> tuple[float, float]:
        """The defender's value, and the share that the patrols keep of what they take from attackers."""
        weight = self._arrays.subgames[0].payoffs.weight
        value, taken, promised = 0.0, np.zeros(len(weight)), np.zeros(len(weight))
        for subgame in self._arrays.subgames:
            payoffs, own = subgame.payoffs, self._coverage[subgame.slots]
            answer = blind = np.array([payoffs.attacker(own).max(axis=1), outcomes(payoffs, own)])
            if posts is not None:
                nights = len(self._order)
                watched = [posts[self._game.targets[slot // nights].id] for slot in subgame.slots[::nights]]
                answer = _best_post(payoffs, self._at_posts(payoffs, watched, pairing_periods), blind)
            unguarded = payoffs.attacker_uncovered.max(axis=1)
            value += float(weight @ answer[OUTCOME])
            taken, promised = taken + unguarded - answer[GAIN], promised + unguarded - blind[GAIN]
        deterred = (promised > 10 * TIE * self._arrays.attacker_scales()) & (weight > 0)
        shares = (taken[deterred] / promised[deterred]).clip(0, 1)
        return value, float(np.average(shares, weights=weight[deterred])) if deterred.any() else 1.0

    def _at_posts(self, payoffs: PayoffMatrices, posts: list[list[Holder]], pairing_periods: int) -> Floats:
        """[GAIN or OUTCOME, type, post]."""
        types, shape = len(payoffs.weight), (2, 2, len(payoffs.weight), len(posts), len(self._order))
        stakes = np.array(
            [
                [payoffs.attacker_uncovered, payoffs.defender_uncovered],
                [-payoffs.deterrence, payoffs.protection],
            ]
        ).reshape(shape)[..., self._order]
        remembered = REMEMBERED_WEEKS if self._game.days else REMEMBERED_NIGHTS
        size, found = max(1, POSTS_AT_ONCE // (types * min(pairing_periods, remembered))), []
        for start in range(0, len(posts), size):
            states = States.of(posts[start : start + size], pairing_periods, remembered)
            worth = _on_arrival(states, stakes[..., start + states.post, :], self._patience) * states.share
            found.append(worth @ (states.post[:, None] == np.arange(states.post.max() + 1)))
        return np.concatenate(found, axis=-1)


def _on_arrival(states: States, stakes: Floats, patience: int) -> Floats:
    """[GAIN or OUTCOME, type, state]. `stakes` is [unguarded or a patrol's change, those, night]."""
    nights = stakes.shape[-1]
    # For each night: the probability of each beginning of a sight, and that of a patrol after it.
    begun = [states.sights.reshape(len(states.post), 2**night, -1).sum(axis=2) for night in range(nights + 1)]
    guarded = [begun[night + 1][:, 1::2] / np.maximum(begun[night], TINY**2) for night in range(nights)]
    tonight = [stakes[0, ..., n, None] + stakes[1, ..., n, None] * guarded[n] for n in range(nights)]
    worth = tonight
    for _ in range(patience - 1):
        tomorrow, worth = [*worth[1:], worth[0][..., states.after, 0]], []
        for now, chance, then in zip(tonight, guarded, tomorrow, strict=True):
            later = then[..., ::2] + chance * (then[..., 1::2] - then[..., ::2])
            worth.append(np.where(now[GAIN] >= later[GAIN], now, later))
    arrivals = [(each * odds).sum(axis=-1) for each, odds in zip(worth, begun, strict=False)]
    return np.asarray(np.mean(arrivals, axis=0))


def _best_post(payoffs: PayoffMatrices, at_posts: Floats, blind: Floats) -> Floats:
    """[GAIN or OUTCOME, type]. A type for whom no lookout pays answers as in the game."""
    options = np.concatenate([at_posts, blind[..., None]], axis=-1)
    best, noise = options[GAIN].max(axis=1), 10 * TIE * payoffs.attacker_scale()
    near = options[GAIN] >= (best - np.maximum(payoffs.tolerance, noise))[:, None]
    worst, kindest = (np.where(near, options[OUTCOME], far) for far in (np.inf, -np.inf))
    outcome = np.where(payoffs.tolerance > 0, worst.min(axis=1), kindest.max(axis=1))
    return np.where(best > blind[GAIN] + noise, np.array([best, outcome]), blind)
