"""What went wrong (RFC 9457), and what went right but deserves a second look."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

from marshmallow import ValidationError, fields

from schemas.common import limits
from schemas.common.base import ResponseSchema, about, many


@dataclass(frozen=True)
class Fault:
    pointer: str
    detail: str
    nearest: float | None = None


@dataclass(frozen=True, kw_only=True)
class Problem:
    status: int
    code: str
    title: str
    detail: str
    errors: tuple[Fault, ...] | None = None


@dataclass(frozen=True, kw_only=True)
class Notice:
    """A warning. Its fields repeat what `detail` says, so that a client can word it in another language."""

    code: str
    detail: str
    pointer: str | None = None
    pairing: tuple[str, str] | None = None
    target: str | None = None
    day: str | None = None
    crime: str | None = None
    column: str | None = None
    rivals: tuple[str, ...] | None = None
    names: tuple[str, ...] | None = None
    count: int | None = None


class InputError(Exception):
    """The input is at fault. A request answers 422 with it, and a job fails with it."""

    def __init__(self, code: str, detail: str, faults: Iterable[Fault] = ()) -> None:
        super().__init__(detail)
        errors = tuple(islice(faults, limits.FAULTS)) or None
        self.problem = Problem(
            status=422, code=code, title="Unprocessable Content", detail=detail, errors=errors
        )


def pointer(*path: object) -> str:
    """The RFC 6901 pointer to a place in a JSON document."""
    escaped = "".join("/" + str(step).replace("~", "~0").replace("/", "~1") for step in path)
    return escaped.encode(errors="replace").decode()


def faults_of(messages: Any, *path: object) -> Iterator[Fault]:
    """Marshmallow's tree of messages as a flat list."""
    if isinstance(messages, dict):
        for step, below in messages.items():
            yield from faults_of(below, *path, *(() if step == "_schema" else (step,)))
    elif isinstance(messages, list):
        for message in messages:
            yield from faults_of(message, *path)
    else:
        yield Fault(pointer(*path), str(messages))


Flaw = tuple[tuple[str | int, ...], str]
"""A path into a request, and what is wrong there."""


def refuse(findings: Iterable[Flaw]) -> None:
    """Raise the findings, if there are any, as marshmallow's tree of messages."""
    tree: dict[Any, Any] = {}
    for path, detail in islice(findings, limits.FAULTS):
        node = tree
        for step in path:
            node = node.setdefault(step, {})
        node.setdefault("_schema", []).append(detail)
    if tree:
        raise ValidationError(tree)


class FaultSchema(ResponseSchema):
    pointer = fields.String(required=True, metadata=about("RFC 6901 pointer.", example="/targets/3/precinct"))
    detail = fields.String(required=True, metadata=about("The cause.", example="Unknown precinct 'P9'."))
    nearest = fields.Float(metadata=about("For a floor or a duty, the nearest value that can be met."))


class ProblemSchema(ResponseSchema):
    status = fields.Integer(required=True, metadata=about("422 when the input is at fault.", example=422))
    code = fields.String(
        required=True, metadata=about("A stable name to branch on.", example="invalid_input")
    )
    title = fields.String(required=True)
    detail = fields.String(required=True)
    errors = many(FaultSchema, "Every fault in the input.", required=False)


class NoticeSchema(ResponseSchema):
    code = fields.String(required=True, metadata=about("A stable name to branch on."))
    detail = fields.String(required=True)
    pointer = fields.String(metadata=about("The part of the request that it concerns."))
    pairing = fields.List(fields.String())
    target = fields.String()
    day = fields.String()
    crime = fields.String()
    column = fields.String(metadata=about("The column of a file that was read; several are joined by ` + `."))
    rivals = fields.List(fields.String(), metadata=about("The columns or sheets that were not."))
    names = fields.List(fields.String(), metadata=about("The first few of the things that it concerns."))
    count = fields.Integer(metadata=about("How many things it concerns."))


def invalid_field(field: str, detail: str) -> InputError:
    return InputError("invalid_input", f"/{field}: {detail}", [Fault(f"/{field}", detail)])


def naming(code: str, pointer: str, said: str, names: Sequence[str], most: int = 5) -> Notice:
    """A warning that lists the first few of the things that it concerns."""
    more = f" and {len(names) - most:,} more" * (len(names) > most)
    detail = f"{said}: {', '.join(names[:most])}{more}."
    return Notice(code=code, detail=detail, pointer=pointer, count=len(names), names=tuple(names[:most]))
