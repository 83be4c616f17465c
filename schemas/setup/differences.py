"""What differs between two setups, in terms that a planner knows."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from schemas.setup.models import Difference

_LONGEST_SHOWN = 300
_WHOLE = ("roads", "area", "location", "origins", "payoffs", "crime_clusters", "crime_factors")


def differences(before: bytes | None, after: bytes | None, names: Mapping[str, str]) -> Iterator[Difference]:
    """Of two setups as JSON. `names` are those of their files."""
    old, new = (json.loads(each or "{}") for each in (before, after))
    for setup in (old, new):
        for holder, files in ((setup, "incident_set_ids"), (setup.get("parameters", {}), "patrol_log_ids")):
            setup[files] = [{"id": each, "name": names.get(each)} for each in holder.pop(files, ())]
    return _between(old, new, ())


def _between(old: Any, new: Any, path: tuple[str, ...]) -> Iterator[Difference]:
    if old == new:
        return
    divisible = not (path and path[-1] in _WHOLE)
    if divisible and isinstance(old, dict) and isinstance(new, dict):
        for name in old | new:
            yield from _between(old.get(name), new.get(name), (*path, name))
    elif divisible and _are_things(old or []) and _are_things(new or []) and (old or new):
        was, now = ({_identity(each): each for each in things or ()} for things in (old, new))
        for identity, thing in (was | now).items():
            yield from _between(was.get(identity), now.get(identity), (*path, _label(thing)))
    else:
        yield Difference(path=path, before=_shown(old), after=_shown(new))


def _are_things(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(each, dict) for each in value)


def _identity(thing: dict[str, Any]) -> str:
    """A rule has nothing else to be known by than all that it says."""
    if "type" in thing:
        return json.dumps(thing, sort_keys=True)
    return json.dumps(thing.get("id") or sorted(thing.get("precincts", ())) or _slot(thing))


def _slot(edit: dict[str, Any]) -> list[str]:
    return [edit[name] for name in ("attacker", "target", "day") if name in edit]


def _label(thing: dict[str, Any]) -> str:
    said = [thing.get("type"), " + ".join(thing.get("precincts") or thing.get("pairing") or ())]
    parts = filter(None, [*said, *thing.get("targets", ()), *thing.get("days", ()), *_slot(thing)])
    return str(thing.get("name") or thing.get("id") or ", ".join(parts))[:_LONGEST_SHOWN]


def _shown(value: Any) -> str | None:
    if isinstance(value, dict):
        return f"{value['lat']}, {value['lon']}" if value.keys() == {"lat", "lon"} else ""
    if isinstance(value, list):
        return "" if _are_things(value) else ", ".join(map(str, value))[:_LONGEST_SHOWN]
    return value[:_LONGEST_SHOWN] if isinstance(value, str) else None if value is None else json.dumps(value)
