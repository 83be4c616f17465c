"""Reads a request that may hold anything, so that checks across fields can run beside the fields' own.

Each reader passes over what has the wrong type: the field itself reports that.
"""

from collections.abc import Iterator
from typing import Any

from schemas.common import limits
from schemas.common.problem import Flaw

Entry = dict[str, Any]


def listed(parent: Any, name: str) -> list[Any]:
    items = parent.get(name) if isinstance(parent, dict) else None
    return list(items) if isinstance(items, list | tuple) and len(items) <= limits.PAYOFFS else []


def entries(parent: Any, name: str) -> list[tuple[int, Entry]]:
    return [(index, item) for index, item in enumerate(listed(parent, name)) if isinstance(item, dict)]


def texts(parent: Any, name: str) -> list[tuple[int, str]]:
    return [(index, item) for index, item in enumerate(listed(parent, name)) if isinstance(item, str)]


def text(entry: Entry, name: str) -> str | None:
    value = entry.get(name)
    return value if isinstance(value, str) else None


def number(entry: Entry, name: str) -> float | None:
    value: float | None = entry.get(name)
    return value if value is not None and type(value) in (int, float) and abs(value) <= 1e300 else None


def ids(parent: Any, name: str) -> dict[str, Entry]:
    return {found: entry for _, entry in entries(parent, name) if (found := text(entry, "id")) is not None}


def quoted(value: str) -> str:
    return repr(value[: limits.ID_LENGTH])


def duplicate_ids(parent: Any, name: str) -> Iterator[Flaw]:
    first: dict[str, int] = {}
    for index, entry in entries(parent, name):
        found = text(entry, "id")
        if found is not None and first.setdefault(found, index) != index:
            yield (name, index, "id"), f"Duplicate id {quoted(found)}, first used at /{name}/{first[found]}."
