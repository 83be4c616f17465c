"""Checks that span a game's fields. They read the raw request, so that all faults are told at once."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from schemas.common import limits
from schemas.common.matching import disjoint_pairs
from schemas.common.problem import Flaw
from schemas.common.unchecked import Entry, duplicate_ids, entries, ids, listed, number, quoted, text, texts
from schemas.game.models import DAYS

PROBABILITY_ROUNDING = 0.0101  # lets 0.33 three times pass; the solver rescales


def border_findings(border: Any) -> Iterator[Flaw]:
    if not isinstance(border, dict):
        return
    yield from duplicate_ids(border, "precincts")
    yield from duplicate_ids(border, "targets")
    precincts = ids(border, "precincts")
    for index, target in entries(border, "targets"):
        home = text(target, "precinct")
        if precincts and home is not None and home not in precincts:
            yield ("targets", index, "precinct"), f"Unknown precinct {quoted(home)}."
    days = [day for _, day in texts(border, "days")[: len(DAYS)]]
    for index, day in enumerate(days):
        if day in days[:index]:
            yield ("days", index), f"{quoted(day)} is listed twice."
    if (slots := _slot_count(border)) > limits.SLOTS:
        yield ("targets",), f"Targets times days make {slots:,} slots; the limit is {limits.SLOTS:,}."

    pairing_findings = list(_pairing_findings(border))
    yield from pairing_findings or _patrol_findings(border)
    yield from _rule_findings(border)
    yield from _duty_findings(border)
    yield from _solver_findings(border)


def _duty_findings(border: Entry) -> Iterator[Flaw]:
    for index, precinct in entries(border, "precincts"):
        least, most = number(precinct, "min_duty"), number(precinct, "max_duty")
        if least is not None and most is not None and least > most:
            yield ("precincts", index, "min_duty"), f"min_duty exceeds max_duty, which is {most:g}."


def _solver_findings(border: Entry) -> Iterator[Flaw]:
    solver = border.get("solver")
    formulation = text(solver, "formulation") if isinstance(solver, dict) else None
    own = (number(attacker, "tolerance") for _, attacker in entries(border, "attackers"))
    if formulation in ("bp", "d2") and any([number(border, "attacker_tolerance"), *own]):
        yield ("solver", "formulation"), f"The paper's {formulation!r} has no tolerance. Use 'auto'."


def _slot_count(border: Entry) -> int:
    return len(listed(border, "targets")) * max(1, len(listed(border, "days")))


def _pair(entry: Entry, name: str) -> frozenset[str] | None:
    pair = frozenset(precinct for _, precinct in texts(entry, name))
    return pair if len(pair) == len(listed(entry, name)) == 2 else None


def _pairings(border: Entry) -> dict[frozenset[str], tuple[int, Entry]]:
    found = ((_pair(entry, "precincts"), index, entry) for index, entry in entries(border, "pairings"))
    return {pair: (index, entry) for pair, index, entry in found if pair}


def _pairing_findings(border: Entry) -> Iterator[Flaw]:
    precincts = ids(border, "precincts")
    first: dict[frozenset[str], int] = {}
    fixed_in: dict[str, int] = {}
    for index, pairing in entries(border, "pairings"):
        place = ("pairings", index, "precincts")
        members = texts(pairing, "precincts")
        for position, precinct in members:
            if precincts and precinct not in precincts:
                yield (*place, position), f"Unknown precinct {quoted(precinct)}."
        if len(members) == 2 and members[0][1] == members[1][1]:
            yield place, "A precinct cannot pair with itself."
        if (pair := _pair(pairing, "precincts")) is None:
            continue
        if first.setdefault(pair, index) != index:
            yield place, f"The same pair as /pairings/{first[pair]}; the order makes no difference."
        elif pairing.get("fixed") is True:
            for precinct in sorted(pair):
                if (other := fixed_in.setdefault(precinct, index)) != index:
                    detail = f"Precinct {quoted(precinct)} is already in the fixed pair /pairings/{other}."
                    yield ("pairings", index, "fixed"), detail


def _patrol_findings(border: Entry) -> Iterator[Flaw]:
    patrols, pairings = number(border, "patrols"), _pairings(border)
    targets = Counter(text(target, "precinct") for _, target in entries(border, "targets"))
    if patrols is None or not (targets and 0 < len(pairings) <= limits.PAIRINGS):
        return
    nights = len(listed(border, "days"))
    fixed: list[frozenset[str]] = []
    free: list[frozenset[str]] = []
    reach = 0
    for pair, (index, pairing) in pairings.items():
        posts = sum(targets[precinct] for precinct in pair)
        reach += posts * max(1, nights)
        room = nights if nights and posts else posts
        staffable = (number(pairing, "shifts") or 1) <= room
        if pairing.get("fixed") is True:
            fixed.append(pair)
            if not posts:
                yield ("pairings", index), "This pair is fixed, but neither precinct has a target."
            elif not staffable:
                what = "one a night" if nights else "one a target"
                yield ("pairings", index, "shifts"), f"This fixed pair can work {room} at most, {what}."
        elif staffable:
            free.append(pair)
    if reach > limits.PAIR_SLOTS:
        yield ("pairings",), f"Together they reach {reach:,} slots; the limit is {limits.PAIR_SLOTS:,}."

    if len(fixed) > patrols:
        yield ("patrols",), f"{len(fixed)} pairs are fixed, which is more than {patrols:g} patrols."
    elif border.get("scope") == "pairing" and len(fixed) < patrols:
        yield ("scope",), f"Scope 'pairing' needs every patrol fixed; {len(fixed)} of {patrols:g} are."
    else:
        busy = frozenset[str]().union(*fixed)
        available = [(min(pair), max(pair)) for pair in free if busy.isdisjoint(pair)]
        most = len(fixed) + len(disjoint_pairs(available, int(patrols) - len(fixed)))
        if most < int(patrols):
            yield ("patrols",), f"At most {most} disjoint pairs can go out, not {patrols:g}."


def _day_finding(day: str | None, days: list[Any], *place: str | int) -> Iterator[Flaw]:
    if day in DAYS and day not in days:
        yield place, f"{day!r} is not one of the game's days." if days else "The game has no days."


def _rule_findings(border: Entry) -> Iterator[Flaw]:
    targets, pairings, days = ids(border, "targets"), _pairings(border), listed(border, "days")
    required: Counter[frozenset[str]] = Counter()
    for index, rule in entries(border, "rules"):
        for position, target in texts(rule, "targets"):
            if targets and target not in targets:
                yield ("rules", index, "targets", position), f"Unknown target {quoted(target)}."
        for position, day in texts(rule, "days"):
            yield from _day_finding(day, days, "rules", index, "days", position)
        pair, place = _pair(rule, "pairing"), ("rules", index, "pairing")
        if len(texts(rule, "pairing")) == 2 and pair not in pairings:
            yield place, "Not one of the game's pairings."
        elif rule.get("type") != "require":
            continue
        elif "pairing" not in rule:
            yield place, "A 'require' rule needs the fixed pairing that it binds."
        elif pair is not None:
            required[pair] += 1
            if pairings[pair][1].get("fixed") is not True:
                yield place, f"A 'require' rule needs a fixed pair; /pairings/{pairings[pair][0]} is not."
            if required[pair] == limits.REQUIRE_RULES_PER_PAIRING + 1:
                yield place, f"A pairing can have {limits.REQUIRE_RULES_PER_PAIRING} 'require' rules at most."


def attacker_findings(game: Any) -> Iterator[Flaw]:
    attackers = entries(game, "attackers")
    if not 0 < len(attackers) <= limits.ATTACKERS:
        return
    yield from duplicate_ids(game, "attackers")
    if _slot_count(game) > limits.SLOTS:
        return  # already told, and missing payoffs would crowd that out
    if (size := _slot_count(game) * len(attackers)) > limits.PAYOFFS:
        yield ("attackers",), f"Slots times attackers make {size:,} payoffs; the limit is {limits.PAYOFFS:,}."
        return
    shares = [share for _, attacker in attackers if (share := number(attacker, "probability")) is not None]
    if len(shares) == len(attackers) and abs(sum(shares) - 1) > PROBABILITY_ROUNDING:
        yield ("attackers",), f"The probabilities sum to {sum(shares):g}, not 1."
    targets, days = ids(game, "targets"), listed(game, "days")[: len(DAYS)]
    for index, attacker in attackers:
        if isinstance(attacker.get("payoffs"), list | tuple):
            yield from _payoff_findings(attacker, targets, days, "attackers", index, "payoffs")


def _payoff_findings(
    attacker: Entry, targets: dict[str, Entry], days: list[Any], *place: str | int
) -> Iterator[Flaw]:
    first: dict[tuple[str, str | None], int] = {}
    for index, payoff in entries(attacker, "payoffs"):
        target, day = text(payoff, "target"), text(payoff, "day")
        if day is not None:
            yield from _day_finding(day, days, *place, index, "day")
        if target is not None and targets and target not in targets:
            yield (*place, index, "target"), f"Unknown target {quoted(target)}."
        elif target is not None and first.setdefault((target, day), index) != index:
            yield (*place, index, "target"), f"Entry {first[target, day]} already gives this payoff."
        yield from (((*place, index, name), detail) for name, detail in swapped_stakes(payoff))
    known_days = [day for day in days if day in DAYS]
    for target in targets:
        if (target, None) not in first:
            missing = [day for day in known_days if (target, day) not in first]
            if len(missing) == len(known_days):
                yield place, f"No payoff for target {quoted(target)}."
            elif missing:
                yield place, f"No payoff for target {quoted(target)} on {', '.join(missing)}."


def swapped_stakes(payoff: Entry) -> Iterator[tuple[str, str]]:
    for lower, upper, effect in (
        ("defender_uncovered", "defender_covered", "hurt the defender"),
        ("attacker_covered", "attacker_uncovered", "help the attacker"),
    ):
        low, high = number(payoff, lower), number(payoff, upper)
        if low is not None and high is not None and low > high:
            yield lower, f"{lower} exceeds {upper}, so a patrol would {effect}. Are they swapped?"
