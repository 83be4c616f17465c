"""A planner's note on something stored."""

from dataclasses import dataclass

from schemas.common.base import RequestSchema, Text, about


@dataclass(frozen=True, kw_only=True)
class Note:
    note: str


class NoteSchema(RequestSchema):
    loads_into = Note

    note = Text(required=True, metadata=about("Shown to planners, in lists. Empty removes it."))
