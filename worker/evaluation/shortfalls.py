"""The floors and duties that a plan's averages miss."""

from collections import Counter
from collections.abc import Iterator

from schemas.common.problem import pointer
from schemas.evaluation.models import Shortfall
from schemas.game.models import Border
from schemas.roster.models import Roster
from worker.equilibrium.model.arrays import slots_of
from worker.equilibrium.model.numeric import Bools, Floats
from worker.verification import Referee


def shortfalls(
    border: Border, coverage: Floats, guardable: Bools, roster: Roster | None
) -> Iterator[Shortfall]:
    """Only a roster tells who went out."""
    referee, slots = Referee(border), slots_of(border)
    if roster is not None:
        out = Counter(
            precinct
            for period in roster.periods
            for precinct in {end for patrol in period.patrols for end in patrol.precincts}
        )
        duty = {precinct.id: out[precinct.id] / len(roster.periods) for precinct in border.precincts}
        for index, name, limit in referee.duty_faults(duty):
            precinct, place = border.precincts[index].id, pointer("precincts", index, name)
            yield Shortfall(pointer=place, precinct=precinct, limit=limit, share=duty[precinct])
    for index, floor in referee.slots_below_floor(coverage, guardable):
        slot, target = slots[index], index // len(border.days or (None,))
        owner = () if border.targets[target].min_coverage is None else ("targets", target)
        place, share = pointer(*owner, "min_coverage"), float(coverage[index])
        yield Shortfall(pointer=place, target=slot.target, day=slot.day, limit=floor, share=share)
