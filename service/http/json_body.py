"""Reads JSON as people save it, and says where it is broken."""

import json
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import Any

from schemas.common import limits
from schemas.common.problem import Fault, InputError, pointer
from service.http.problems import ProblemError

LONGEST_INTEGER = 300  # digits; a longer one would overflow a float


class _Repeating(dict[str, Any]):
    """An object in which the names `repeated` came more than once."""

    repeated: list[str]


def parse_json(body: bytes | bytearray) -> Any:
    """UTF-8, UTF-16 or UTF-32, with or without a mark. NaN is let through for the schema to point at."""
    repeats = False

    def to_object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        nonlocal repeats
        members = dict(pairs)
        if len(members) == len(pairs):
            return members
        repeats, marked = True, _Repeating(members)
        marked.repeated = [name for name, count in Counter(name for name, _ in pairs).items() if count > 1]
        return marked

    _check_counts(body)
    try:
        value = json.loads(_text(body), object_pairs_hook=to_object, parse_int=_integer)
    except json.JSONDecodeError as error:
        cause = error.msg.removesuffix(" at").removesuffix(" starting")
        raise _malformed(f"{cause} at line {error.lineno}, column {error.colno}.") from None
    except RecursionError:
        raise _too_deep() from None
    _check_nesting(value)
    if repeats:
        raise InputError("invalid_input", "A field is given twice.", islice(_repeats(value), limits.FAULTS))
    return value


def _check_counts(body: bytes | bytearray) -> None:
    """Before anything is built. Marks within strings count too, which no real body has millions of."""
    containers = body.count(b"{") + body.count(b"[")
    if containers > limits.CONTAINERS or body.count(b",") >= limits.VALUES:
        detail = (
            f"The body has more than {limits.CONTAINERS:,} lists and objects, "
            f"or more than {limits.VALUES:,} values, the limits."
        )
        raise ProblemError(413, "content_too_large", detail)


def _text(body: bytes | bytearray) -> str:
    encoding = json.detect_encoding(body)
    try:
        return body.decode(encoding)
    except UnicodeDecodeError as error:
        before = error.object[: error.start].decode(encoding, errors="replace")
        line, column = before.count("\n") + 1, len(before) - before.rfind("\n")
        name = encoding.upper().removesuffix("-SIG")
        raise _malformed(f"Not {name} at line {line}, column {column}. Save the file as UTF-8.") from None


def _integer(digits: str) -> int | float:
    return int(digits) if len(digits) <= LONGEST_INTEGER else float(digits)


def _malformed(detail: str) -> ProblemError:
    return ProblemError(400, "malformed_json", f"The body is not JSON. {detail}")


def _too_deep() -> InputError:
    detail = f"Lists and objects are nested more than {limits.NESTING} deep."
    return InputError("nested_too_deep", detail, [Fault("", detail)])


def _check_nesting(value: Any) -> None:
    level = [value] if isinstance(value, dict | list) else []
    for _ in range(limits.NESTING):
        level = [
            inner
            for outer in level
            for inner in (outer.values() if isinstance(outer, dict) else outer)
            if isinstance(inner, (dict, list))
        ]
    if level:
        raise _too_deep()


def _repeats(value: Any, *path: object) -> Iterator[Fault]:
    if isinstance(value, _Repeating):
        for name in value.repeated:
            yield Fault(pointer(*path, name), "Given more than once, so it is unclear which value is meant.")
    if isinstance(value, dict | list):
        for step, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _repeats(inner, *path, step)
