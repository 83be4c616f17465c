"""Floors and duty, which hold on average: a deployment that meets them, or the fields that ask too much."""

import math
from dataclasses import dataclass, replace
from typing import Final, TypeVar

import mip
import numpy as np

from schemas.common.problem import Fault, InputError, pointer
from schemas.game.models import Border
from worker.equilibrium.model.numeric import SLACK, groups, totals
from worker.equilibrium.strategy_space import cbc
from worker.equilibrium.strategy_space.deployment import Deployment, deploy, some_deployment
from worker.equilibrium.strategy_space.master_lp import CutPool, MasterLP
from worker.equilibrium.strategy_space.patrols import Patrols

AnyBorder = TypeVar("AnyBorder", bound=Border)

UNMET: Final = "floors_or_duty_unmet"
DIGITS = 6  # of a nearest value, which is rounded to the side that can be met
MOST_CONFLICTS = 20  # that are found one by one; any others are shared out in one step


def first_deployment(cut_pool: CutPool) -> Deployment:
    """A legal deployment to stand until there is a better one. Nothing goes without it, so no deadline."""
    patrols = cut_pool.patrols
    if not patrols.has_averages:
        return some_deployment(patrols)
    if all(row.columns for row in cut_pool.rows):  # an empty one is the duty of a precinct in no pair
        master = MasterLP(cut_pool)
        master.add_floors()
        if postings := master.solve(math.inf):
            return deploy(patrols, postings, patrols.floor, np.ones(len(patrols.floor), dtype=bool))
    raise _refusal(_Concessions(patrols).needed())


def met_as_nearly_as_possible(border: AnyBorder) -> AnyBorder:
    return eased_bounds(border)[0]


def eased_bounds(border: AnyBorder) -> tuple[AnyBorder, list[Fault]]:
    """With every floor and duty that cannot be met at the nearest value that can, and which those are."""
    patrols = Patrols(border, math.inf)
    if not patrols.has_averages:
        return border, []
    parts = {"precincts": list(border.precincts), "targets": list(border.targets)}
    unmet = [field for field in _Concessions(patrols).needed() if field.nearest is not None]
    for field in unmet:
        if field.place:
            name, index = field.place
            parts[name][index] = replace(parts[name][index], **{field.name: field.nearest})  # type: ignore[index]
        else:
            border = replace(border, min_coverage=field.nearest)
    border = replace(border, **{name: tuple(part) for name, part in parts.items()})  # type: ignore[arg-type]
    return border, [field.fault() for field in unmet]


@dataclass
class _Field:
    place: tuple[str, int] | None
    name: str
    owner: str
    value: float
    concession: mip.Var  # how far it gives way
    nearest: float | None = None
    holds_back: bool = False  # it can be met, but keeps another from being met

    def concede(self, amount: float) -> None:
        sign = 1 if self.name == "max_duty" else -1
        if amount > SLACK / 10:
            steps = math.ceil((sign * self.value + amount) * 10**DIGITS - 1e-5)
            self.nearest = min(max(sign * steps, 0) / 10**DIGITS, 1.0)
        self.concession.ub = 0.0 if self.nearest is None else abs(self.nearest - self.value)

    def fault(self) -> Fault:
        asked = f"The {self.name} {self.value:g}{self.owner}"
        if self.nearest is None:
            detail = f"{asked} is part of the conflict."
        else:
            detail = f"{asked} cannot be met; the nearest that can is {self.nearest:.{DIGITS}g}."
        return Fault(pointer(*self.place or (), self.name), detail, self.nearest)


class _Concessions:
    """Duty is settled first, then the targets' own floors, and then the floor that the others share."""

    def __init__(self, patrols: Patrols) -> None:
        self._patrols, self._border = patrols, patrols.layout.border
        self._master = MasterLP(CutPool(patrols, with_duty=False))
        self._model = self._master.model
        self._largest = self._model.add_var(obj=1)
        self._stages = [self._duties(), *self._floors()]

    def _field(self, place: tuple[str, int] | None, name: str, owner: str, value: float) -> _Field:
        most = 1 - value if name == "max_duty" else value
        return _Field(place, name, owner, value, self._model.add_var(ub=most))

    def _duties(self) -> list[_Field]:
        fields = []
        for index, name, sense, limit, pairs in self._patrols.duty_limits():
            owner = f" of precinct {self._border.precincts[index].id!r}"
            fields.append(field := self._field(("precincts", index), name, owner, limit))
            terms = [*(self._master.outings[pair] for pair in pairs), field.concession]
            cbc.add_row(self._model, terms, [1] * len(pairs) + [1 if sense == ">" else -1], sense, limit)
        return fields

    def _floors(self) -> list[list[_Field]]:
        patrols, targets = self._patrols, self._border.targets
        own = {
            index: self._field(("targets", index), "min_coverage", f" of target {t.id!r}", t.min_coverage)
            for index, t in enumerate(targets)
            if t.min_coverage
        }
        shared = self._field(None, "min_coverage", "", self._border.min_coverage or 0.0)
        nights = len(patrols.floor) // len(targets)
        needed = totals(patrols.zone_of, patrols.floor, patrols.zone_count)
        for zone, slots in enumerate(groups(patrols.zone_of, patrols.zone_count)):
            if needed[zone] > 0:
                terms = dict.fromkeys(self._master.into[zone], 1)
                for slot in slots[patrols.floor[slots] > 0].tolist():
                    concession = own.get(slot // nights, shared).concession
                    terms[concession] = terms.get(concession, 0) + 1
                cbc.add_row(self._model, list(terms), terms.values(), ">", needed[zone])
        return [list(own.values()), [shared]]

    def needed(self) -> list[_Field]:
        """The fields at fault. With each at its `nearest`, all hold."""
        settled: list[_Field] = []
        for stage in self._stages:
            self._settle(stage, settled)
            settled += stage
        failing = [field for field in settled if field.nearest is not None]
        return failing + [field for field in settled if field.holds_back and field.nearest is None]

    def _settle(self, stage: list[_Field], settled: list[_Field]) -> None:
        """The largest concession is made as small as can be. Its duals name the fields that must make it."""
        rows = [(f, cbc.add_row(self._model, [f.concession, self._largest], [1, -1], "<", 0)) for f in stage]
        for _ in range(MOST_CONFLICTS):
            if not rows or (largest := self._solve()) <= SLACK / 10:
                break
            binding = [abs(row.pi) > SLACK for _, row in rows]
            for field in [field for field in settled if field.concession.rc < -SLACK]:
                field.holds_back = True
            for (field, row), binds in zip(rows, binding, strict=True):
                if binds:
                    field.concede(largest)
                    row.rhs = 1.0
            rows = [entry for entry, binds in zip(rows, binding, strict=True) if not binds]
        for field, row in rows:
            field.concession.obj, row.rhs = 1.0, 1.0
        if rows:
            self._solve()
        for (field, _), amount in zip(rows, [field.concession.x for field, _ in rows], strict=True):
            field.concede(amount)
            field.concession.obj = 0.0

    def _solve(self) -> float:
        if self._master.solve(math.inf) is None:
            raise cbc.SolverError("CBC found no legal deployment in a game that has one")
        return float(self._largest.x)


def _refusal(fields: list[_Field]) -> Exception:
    faults = [field.fault() for field in fields]
    if not faults:
        return cbc.SolverError("CBC found the floors and duty both possible and impossible")
    more = f" {len(faults) - 1:,} more floors or duties are involved." if len(faults) > 2 else ""
    detail = " ".join(fault.detail for fault in faults[: 1 if more else 2]) + more
    return InputError(UNMET, detail, faults)
