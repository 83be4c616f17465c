"""A game as amendments see it: which slots each pair may take, and what closures bar."""

import datetime
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property

from schemas.game.models import DAYS, Game, Pair, Rule
from schemas.solution.models import Slot
from worker.equilibrium.model.arrays import GameArrays, slots_of
from worker.equilibrium.strategy_space.rulebook import Layout, Rulebook


@dataclass(frozen=True)
class Closed:
    """What the closures bar in one period. Days are indices into the game's; without days there is day 0."""

    slots: frozenset[int] = frozenset()
    away: frozenset[tuple[str, int]] = frozenset()  # precincts, each with a day

    def __bool__(self) -> bool:
        return bool(self.slots or self.away)


class Ground:
    def __init__(self, game: Game) -> None:
        self.game = game
        self.slots = slots_of(game)
        self.day_count = len(game.days or (None,))
        self.layout = Layout(game)
        self._rulebook = Rulebook(self.layout, game.rules)
        self._slot_index = {slot: index for index, slot in enumerate(self.slots)}
        self._pairing_index = {frozenset(each.precincts): index for index, each in enumerate(game.pairings)}
        self.reach = cache(self._reach)

    @cached_property
    def arrays(self) -> GameArrays:
        return GameArrays.of(self.game)

    @cached_property
    def usable(self) -> list[int]:
        """The pairings that have a legal plan."""
        book = self._rulebook
        return [each for each in range(len(self.game.pairings)) if book.has_plan(each, book.options(each))]

    def _reach(self, pairing: int) -> dict[int, int]:
        """The slots that the rules allow it, each with a bit for every `required` rule that it meets."""
        options = self._rulebook.options(pairing)
        return dict(zip(options.slots.tolist(), options.meets.tolist(), strict=True))

    def required(self, pairing: int) -> list[Rule]:
        return [rule for rule in self._rulebook.own_rules.get(pairing, ()) if rule.type == "require"]

    def unmet(self, pairing: int, slots: Iterable[int]) -> int:
        """A bit for each of its `required` rules that none of these slots meets."""
        bits, reach = (1 << len(self.required(pairing))) - 1, self.reach(pairing)
        for slot in slots:
            bits &= ~reach.get(slot, 0)
        return bits

    def night(self, slot: int) -> int:
        """A pair has at most one slot of each."""
        return slot % self.day_count if self.game.days else slot

    def pair(self, pairing: int) -> Pair:
        return self.game.pairings[pairing].precincts

    def pairing(self, pair: Pair) -> int | None:
        return self._pairing_index.get(frozenset(pair))

    def day(self, date: datetime.date) -> int | None:
        """None on a day of the week that the game leaves out."""
        days, name = self.game.days, DAYS[date.weekday()]
        if not days:
            return 0
        return days.index(name) if name in days else None

    def slot(self, target: str, date: datetime.date) -> int | None:
        return self._slot_index.get(Slot(target, DAYS[date.weekday()] if self.game.days else None))

    def bars(self, closed: Closed, pairing: int, slot: int) -> bool:
        day, (first, second) = slot % self.day_count, self.pair(pairing)
        return slot in closed.slots or (first, day) in closed.away or (second, day) in closed.away
