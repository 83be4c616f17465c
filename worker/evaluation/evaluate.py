"""From a game and a plan to an evaluation."""

from dataclasses import replace

import numpy as np

from schemas.common import limits
from schemas.common.progress import Progress, Watcher
from schemas.estimate.models import Estimate
from schemas.evaluation.models import Evaluation, EvaluationRequest
from schemas.game.models import Border, Game
from schemas.solution.models import Solution, Strategy
from worker.equilibrium.model.numeric import Floats
from worker.equilibrium.model.responses import value_of
from worker.evaluation.advantage import advantage
from worker.evaluation.legal_coverage import LegalCoverages
from worker.evaluation.lookout import against_a_lookout
from worker.evaluation.random_patrols import random_coverage
from worker.evaluation.reasons import Reasons
from worker.evaluation.risk import proportional_coverage
from worker.evaluation.rosters import review_roster, roster_coverage
from worker.evaluation.scoring import Scorer
from worker.evaluation.shortfalls import shortfalls


def evaluate(
    game: Game,
    request: EvaluationRequest,
    watcher: Watcher[Evaluation],
    *,
    evaluation_id: str,
    game_id: str,
    drawn_from: tuple[Border, Strategy] | None = None,
    solution: Solution | None = None,
    estimate: Estimate | None = None,
) -> Evaluation:
    """The request holds a roster or a coverage, in the game's own ids. A solution has `drawn_from`.

    `solution` is given if it is the game's own, and `estimate` if the payoffs came from one.
    """
    watcher.report(Progress(phase="checking"))
    scorer, legal = Scorer(game, request), LegalCoverages(game)
    review = distance = None
    if request.roster is not None:
        roster = replace(request.roster, shift_spread=request.shift_spread or request.roster.shift_spread)
        coverage, review = roster_coverage(roster, scorer.slots), review_roster(game, roster)
    else:
        given = {(slot.target, slot.day): slot.probability for slot in request.coverage or ()}
        coverage = np.array([given.get((slot.target, slot.day), 0.0) for slot in scorer.slots], dtype=float)
        # The game's own solution was checked when it was stored. For any other, fresh rows keep what
        # this check learns from swaying the baselines.
        distance = 0.0 if request.solution_game_id == game_id else LegalCoverages(game).distance(coverage)

    missed = None
    if legal.patrols.has_averages:
        missed = list(shortfalls(game, coverage, legal.patrols.guardable, request.roster))

    watcher.report(Progress(phase="building_baselines"))
    at_random, exact = random_coverage(legal)
    by_risk = proportional_coverage(legal, scorer.risks, float(at_random.sum()))
    watcher.report(Progress(phase="scoring"))
    reasons = Reasons(game, scorer.arrays, legal.patrols, solution) if solution else None
    return Evaluation(
        id=evaluation_id,
        game_id=game_id,
        name=request.name,
        subject=request.subject,
        solution_game_id=request.solution_game_id,
        legal=not (distance if review is None else review.violation_count),
        distance_to_legal=distance,
        roster=review,
        shortfalls=None if missed is None else tuple(missed[: limits.VIOLATIONS_LISTED]),
        shortfall_count=None if missed is None else len(missed),
        tolerance_source=scorer.tolerance_source,
        attackers=scorer.settings(),
        plan=scorer.score(coverage),
        lookout=drawn_from and against_a_lookout(game, coverage, *drawn_from, request),
        random_baseline=scorer.score(_tidied(at_random)),
        random_baseline_exact=exact,
        risk_baseline=scorer.score(_tidied(by_risk)),
        unguarded_value=value_of(scorer.arrays, np.zeros(len(coverage))),
        advantage=advantage(game, scorer.arrays, estimate, coverage, at_random) if estimate else None,
        reasons=reasons.posts() if reasons else None,
        limiting_targets=reasons.limiting_targets() if reasons else None,
        limiting_days=(reasons.limiting_days() or None) if reasons else None,
    )


def _tidied(coverage: Floats) -> Floats:
    return coverage.round(12).clip(0, 1)
