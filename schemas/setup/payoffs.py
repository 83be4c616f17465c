"""Payoffs that a planner set by hand, which outlast each month's estimate."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from schemas.game.models import Attacker, Day, Game, Payoff
from schemas.setup.models import STAKES, PayoffEdit


def edits_between(estimated: Sequence[Attacker], used: Sequence[Attacker]) -> Iterator[PayoffEdit]:
    given = {each.id: _by_slot(each) for each in estimated}
    for attacker in used:
        own = given.get(attacker.id, {})
        for payoff in attacker.payoffs:
            was = own.get((payoff.target, payoff.day)) or own.get((payoff.target, None))
            stakes = {name: getattr(payoff, name) for name in STAKES}
            if changed := {
                name: value for name, value in stakes.items() if value != getattr(was, name, None)
            }:
                yield PayoffEdit(attacker=attacker.id, target=payoff.target, day=payoff.day, **changed)


def with_edits(game: Game, edits: Sequence[PayoffEdit]) -> Game:
    by_attacker = defaultdict(list)
    for edit in sorted(edits, key=lambda each: each.day is not None):
        by_attacker[edit.attacker].append(edit)
    return replace(game, attackers=tuple(_edited(each, by_attacker[each.id]) for each in game.attackers))


def _edited(attacker: Attacker, edits: Sequence[PayoffEdit]) -> Attacker:
    payoffs = _by_slot(attacker)
    for edit in edits:
        # Payoffs that a game gave only by day have no entry without one.
        if base := payoffs.get((edit.target, edit.day)) or payoffs.get((edit.target, None)):
            payoffs[edit.target, edit.day] = _changed(base, edit)
    return replace(attacker, payoffs=tuple(payoffs.values()))


def _changed(payoff: Payoff, edit: PayoffEdit) -> Payoff:
    """A new estimate may pass a stake that was set by hand. It then gives way, since patrols do no harm."""
    given = {name: value for name in STAKES if (value := getattr(edit, name)) is not None}
    stakes = {name: getattr(payoff, name) for name in STAKES} | given
    for lower, upper in (
        ("defender_uncovered", "defender_covered"),
        ("attacker_covered", "attacker_uncovered"),
    ):
        if stakes[lower] > stakes[upper]:
            stakes[lower] = stakes[upper] = stakes[lower if lower in given else upper]
    return Payoff(target=edit.target, day=edit.day, **stakes)


def _by_slot(attacker: Attacker) -> dict[tuple[str, Day | None], Payoff]:
    return {(payoff.target, payoff.day): payoff for payoff in attacker.payoffs}
