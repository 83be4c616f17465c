"""How long computations tell whoever runs them how far they are."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from marshmallow import fields

from schemas.common.base import ResponseSchema, about

Result = TypeVar("Result")


@dataclass(frozen=True, kw_only=True)
class Progress:
    phase: str
    done: int | None = None
    total: int | None = None
    best_value: float | None = None
    bound: float | None = None


class Watcher(Generic[Result]):
    """Follows a computation. This one lets everything pass; a job's watcher records it."""

    def report(self, progress: Progress) -> None:
        """Cheap enough to call in a loop."""

    def keep(self, build: Callable[[], Result]) -> None:
        """Offer the result to store should the work be stopped now.

        `build` may take seconds, so it is called only when needed. It is safe to call from another
        thread while the computation goes on, or hangs.
        """


class ProgressSchema(ResponseSchema):
    phase = fields.String(required=True, metadata=about("What the job is doing.", example="searching"))
    done = fields.Integer(metadata=about("Steps finished, where they can be counted."))
    total = fields.Integer()
    best_value = fields.Float(metadata=about("The value of the best plan so far."))
    bound = fields.Float(metadata=about("No plan is worth more than this."))
