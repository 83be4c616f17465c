"""Evaluates games that are given as JSON, without the service."""

import json

import numpy as np
from scipy.optimize import linprog

from schemas.common.documents import encode
from schemas.common.progress import Watcher
from schemas.evaluation.schema import EvaluationRequestSchema
from tests.support import enumeration
from tests.support.small_games import as_game, crossing_rules_game, pairing_game, tolerant_game, weekly_game
from worker.evaluation.evaluate import evaluate


def playable_games(seeds):
    """Small games of every family, less those that have no legal plan."""
    families = (pairing_game, weekly_game, crossing_rules_game, tolerant_game)
    games = (family(seed) for seed in seeds for family in families)
    return [game for game in games if next(enumeration.pure_strategies(game), None)]


def as_entries(game, coverage):
    return [
        {"target": target, "probability": min(float(share), 1.0)} | ({"day": day} if day else {})
        for (target, day), share in zip(enumeration.slots(game), coverage, strict=True)
    ]


def evaluated(game, **request):
    loaded = EvaluationRequestSchema().load(request if "roster" in request else {"coverage": []} | request)
    return json.loads(encode(evaluate(as_game(game), loaded, Watcher(), evaluation_id="e", game_id="g")))


def coverage_of(score):
    return np.array([slot["probability"] for slot in score["coverage"]])


def distance_to_hull(covers, coverage):
    """In sum over the slots, to the nearest mixture of the columns."""
    slots, strategies = covers.shape
    rows = np.block([[covers, np.eye(slots), -np.eye(slots)], [np.ones(strategies), np.zeros(2 * slots)]])
    return linprog([0] * strategies + [1] * 2 * slots, A_eq=rows, b_eq=[*coverage, 1]).fun
