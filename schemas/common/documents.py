"""Dataclasses to JSON and back, for values that were validated when they came in.

This is many times faster than a second pass through marshmallow, which matters at national scale.
"""

import dataclasses
import datetime
import json
from typing import TypeVar

import msgspec

T = TypeVar("T")


def _plain(value: object) -> object:
    if dataclasses.is_dataclass(value):
        return {name: part for name, part in vars(value).items() if part is not None}
    if isinstance(value, datetime.date):
        return value.isoformat()
    raise TypeError(f"{type(value).__name__} has no JSON form")


def encode(value: object) -> bytes:
    """The value as the API publishes it: absent fields are left out, and NaN is an error."""
    text = json.dumps(value, default=_plain, allow_nan=False, ensure_ascii=False, separators=(",", ":"))
    return text.encode()


def decode(document: bytes, kind: type[T]) -> T:
    """The inverse of `encode`. Fields that `kind` does not have are passed over."""
    return msgspec.json.decode(document, type=kind)
