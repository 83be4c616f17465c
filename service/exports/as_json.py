"""A schedule as the API's own JSON."""

from collections.abc import Iterator

import msgspec

from schemas.common.documents import encode
from service.exports.excerpt import Excerpt


def write_json(excerpt: Excerpt) -> Iterator[bytes]:
    head = vars(excerpt.summary) | {
        "seed": excerpt.seed,
        "accuracy": excerpt.accuracy,
        "warnings": excerpt.warnings or None,
        "precincts": list(excerpt.precincts.values()),
        "targets": list(excerpt.targets.values()),
    }
    yield encode({name: value for name, value in head.items() if value is not None}).removesuffix(b"}")
    yield b',"periods":['
    for index, period in enumerate(excerpt.periods()):
        yield b"," * bool(index) + msgspec.json.encode(period)
    yield b"]}"
