"""Ronda for programs and notebooks: no service, no store, and nothing printed.

Input is checked as the API checks it. Every function raises `InputError`, whose `problem.errors` point at
each fault.
"""

import warnings
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import is_dataclass, replace
from datetime import date
from itertools import islice
from typing import Any

import numpy as np
from marshmallow import Schema, ValidationError

from schemas.common import limits
from schemas.common.problem import Fault, InputError, faults_of, pointer
from schemas.common.progress import Watcher
from schemas.estimate.checks import RegionOutline, estimate_faults
from schemas.estimate.models import Estimate
from schemas.estimate.schema import EstimateParametersSchema
from schemas.evaluation.checks import coverage_faults, refuse_faults, roster_faults, solution_faults
from schemas.evaluation.models import Evaluation
from schemas.evaluation.schema import EvaluationRequestSchema
from schemas.game.models import Game
from schemas.game.schema import GameSchema
from schemas.incidents.extract import Extract, ExtractedRow, pack_rows
from schemas.incidents.models import Columns, FileLayout, ImportOptions, SkipCode
from schemas.region.models import Region
from schemas.region.schema import RegionSchema
from schemas.roster.models import Roster, RosterPatrol, RosterPeriod
from schemas.schedule.checks import spread_faults
from schemas.schedule.models import draw_warnings
from schemas.schedule.schema import ScheduleOptionsSchema
from schemas.solution.models import SolvedGame
from worker.evaluation.evaluate import evaluate as evaluate_request
from worker.incidents.importing import import_incidents
from worker.incidents.records import Incidents
from worker.payoffs.estimate import backtested_estimate
from worker.sampling.schedule import draw_schedule
from worker.silence import silenced
from worker.solving import solve_game
from worker.verification import Referee, WrongAnswerError

__all__ = ["Game", "InputError", "Region", "SolvedGame", "draw", "estimate", "evaluate", "solve"]

_LOCAL = "local"  # the id of whatever is made here, since nothing is stored


@silenced()
def solve(game: Game | Mapping[str, Any]) -> SolvedGame:
    """Find the plan that the police should commit to.

    Parameters
    ----------
    game
        A `Game`, or a dict shaped as the body of `POST /v1/games`.

    Returns
    -------
    SolvedGame
        `solution` has the value, the proven bound and the coverage; `strategy` has the mixed strategy.
    """
    return solve_game(_checked(GameSchema(), game, "game"), _LOCAL, Watcher())


def draw(
    game: Game | Mapping[str, Any],
    solved: SolvedGame,
    *,
    periods: int = 1,
    pairing_periods: int = 1,
    shift_spread: int = 0,
    method: str = "exact",
    seed: int | None = None,
) -> Roster:
    """Draw who goes where with the solution's probabilities, and as unpredictably as they allow.

    Parameters
    ----------
    game, solved
        A game, and what `solve` returned for it.
    periods
        Weeks if the game has `days`, else nights.
    pairing_periods
        Periods for which the drawn pairs are kept.
    shift_spread
        How many shifts more or fewer than its `shifts` a pair may have in one week.
    method
        `exact`, or the paper's approximate `two_stage`.
    seed
        Repeats the draw that the API makes with it. Leave it out for real patrols.

    Returns
    -------
    Roster
        `periods[i].patrols[j]` has a pair's `precincts` and `shifts`. `evaluate` takes it.
    """
    checked: Game = _checked(GameSchema(), game, "game")
    given = {"periods": periods, "pairing_periods": pairing_periods, "method": method, "seed": seed}
    options = _checked(ScheduleOptionsSchema(), given | {"shift_spread": shift_spread}, "draw")
    refuse_faults("solution", solution_faults(checked, solved.solution.coverage))
    try:
        Referee(checked).played(solved.strategy)
    except WrongAnswerError as error:
        raise InputError("invalid_input", f"The solution is that of another game: {error}.") from None
    drawn = draw_schedule(checked, solved.solution, solved.strategy, options)
    for notice in draw_warnings(options, drawn):
        warnings.warn(notice.detail, stacklevel=2)
    patrols = [RosterPatrol(each.precincts, each.slots) for each in drawn.assignments]
    return Roster(
        tuple(
            RosterPeriod(number=number, patrols=tuple(patrols[index] for index in period))
            for number, period in enumerate(drawn.periods, 1)
        ),
        options.shift_spread,
    )


def estimate(
    region: Region | Mapping[str, Any], incidents: Iterable[Mapping[str, Any]], **parameters: Any
) -> Estimate:
    """Make a game from a region and its arrests.

    Parameters
    ----------
    region
        A `Region`, or a dict shaped as the body of `POST /v1/regions`.
    incidents
        Dicts with `lat`, `lon`, `crime` and perhaps `date`, such as a data frame's records.
    **parameters
        The fields of `POST /v1/estimates` other than ids, such as `method` and `first_date`.

    Returns
    -------
    Estimate
        `game` is ready for `solve`; `flows` and `warnings` explain it, and `backtest` tests it.
    """
    checked: Region = _checked(RegionSchema(), region, "region")
    if parameters.get("sector_id") is not None:
        _refuse("estimate", [Fault("/sector_id", "Sectors and their reports are kept by the service.")])
    request = {**parameters, "region_id": _LOCAL, "incident_set_ids": [_LOCAL]}
    options = _checked(EstimateParametersSchema(), request, "estimate")
    outline = RegionOutline(targets=checked.targets, days=checked.days, crimes=checked.crimes)
    _refuse("estimate", estimate_faults(outline, options))
    return backtested_estimate(checked, [_incidents(incidents)], options, _LOCAL, Watcher())


@silenced()
def evaluate(
    game: Game | Mapping[str, Any], plan: SolvedGame | Roster | Iterable[Mapping[str, Any]], **options: Any
) -> Evaluation:
    """Score a plan against four kinds of attacker, beside two baselines.

    Parameters
    ----------
    game
        The game in which to score it. It need not be the one that the plan was made for.
    plan
        What `solve` or `draw` returned, or a coverage: dicts with `target`, `probability` and perhaps `day`.
    **options
        The other fields of `POST /v1/games/{id}/evaluations`, such as `rationality` and `shift_spread`.

    Returns
    -------
    Evaluation
        `plan`, `random_baseline` and `risk_baseline` hold the values; `legal` tells if it can be played.
        `lookout` is there for a `SolvedGame` whose strategy is legal in this game.
    """
    checked: Game = _checked(GameSchema(), game, "game")
    drawn_from = None
    if isinstance(plan, SolvedGame):
        refuse_faults("solution", solution_faults(checked, plan.solution.coverage))
        request = _checked(EvaluationRequestSchema(), options, "evaluation")
        request = replace(request, solution_game_id=plan.solution.game_id, coverage=plan.solution.coverage)
        with suppress(WrongAnswerError):
            Referee(checked).played(plan.strategy)
            drawn_from = checked, plan.strategy
    elif isinstance(plan, Roster):
        request = _checked(EvaluationRequestSchema(), {**options, "roster": plan}, "evaluation")
        refuse_faults("roster", roster_faults(checked, request.roster, "roster"))
    else:
        request = _checked(EvaluationRequestSchema(), {**options, "coverage": list(plan)}, "evaluation")
        refuse_faults("coverage", coverage_faults(checked, request.coverage))
    refuse_faults("evaluation", spread_faults(checked, request.shift_spread))
    # Another id than the solution's, so that its legality in this game is checked.
    return evaluate_request(
        checked, request, Watcher(), evaluation_id=_LOCAL, game_id="", drawn_from=drawn_from
    )


def _checked(schema: Schema, given: object, noun: str) -> Any:
    try:
        return schema.load(_as_json(given))
    except ValidationError as error:
        _refuse(noun, faults_of(error.messages))
        raise


def _refuse(noun: str, faults: Iterable[Fault]) -> None:
    if found := list(islice(faults, limits.FAULTS)):
        first = f"{found[0].pointer}: {found[0].detail}".removeprefix(": ")
        raise InputError("invalid_input", f"The {noun} is not valid. {first}", found)


def _as_json(value: object) -> Any:
    """As a client would send it: NumPy's values become Python's, and what is None is left out."""
    if is_dataclass(value) and not isinstance(value, type):
        value = vars(value)
    if isinstance(value, Mapping):
        return {name: _as_json(part) for name, part in value.items() if part is not None}
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if isinstance(value, list | tuple):
        return [_as_json(part) for part in value]
    return value.isoformat() if isinstance(value, date) else value


def _incidents(given: Iterable[Mapping[str, Any]]) -> Incidents:
    """They are read as the cells of a file would be, but none may be skipped."""
    labels: dict[str, int] = {}
    rows = []
    for index, incident in enumerate(given):
        if not isinstance(incident, Mapping):
            _refuse(
                "incident", [Fault(pointer("incidents", index), "Must be a dict with lat, lon and crime.")]
            )
        lat, lon, when, crime = (_cell(incident.get(name)) for name in ("lat", "lon", "date", "crime"))
        skip: SkipCode | None = None if lat and lon else "no_coordinates"
        rows.append(ExtractedRow(index, skip, lat, lon, when, labels.setdefault(crime, len(labels))))
    if not rows:
        raise InputError("invalid_input", "There are no incidents.")
    if len(labels) > limits.CRIME_LABELS:
        raise InputError("too_many_labels", f"The incidents have more than {limits.CRIME_LABELS:,} crimes.")
    extract = Extract(
        options=ImportOptions(),
        file=FileLayout(format="csv", header=()),
        columns=Columns(lat="lat", lon="lon", date="date", crime="crime"),
        labels=tuple(labels),
        batches=(pack_rows(rows),),
        row_count=len(rows),
    )
    imported = import_incidents(extract, _LOCAL, Watcher())
    read = imported.incident_set
    _refuse("incident", (Fault(pointer("incidents", each.row), each.reason) for each in read.skipped))
    undated = (notice for notice in read.warnings if "date" in notice.code)
    _refuse(
        "incident", (Fault("/incidents", f"{notice.detail} Write dates as YYYY-MM-DD.") for notice in undated)
    )
    return imported.incidents


def _cell(value: object) -> str:
    """A data frame marks a missing value with one that differs from itself."""
    return "" if value is None or value != value else str(value).strip()
