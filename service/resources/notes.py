"""Planners' notes, which tell one trial from another."""

from flask import Response

from schemas.common.note import Note, NoteSchema
from service.backend import documents
from service.http.answers import no_content
from service.http.blueprint import Blueprint
from worker.store.kinds import ESTIMATES, GAMES, SCHEDULES, StoredKind

blueprint = Blueprint("notes", "Planners' notes on games, schedules and estimates.")

EXAMPLE = {"note": "With one more pair"}


@blueprint.put("/games/<game_id>/note")
@blueprint.arguments(NoteSchema, example=EXAMPLE)
@blueprint.response(204)
def put_game_note(note: Note, game_id: str) -> Response:
    """Put a note on a game"""
    return _write(GAMES, game_id, note)


@blueprint.put("/schedules/<schedule_id>/note")
@blueprint.arguments(NoteSchema, example=EXAMPLE)
@blueprint.response(204)
def put_schedule_note(note: Note, schedule_id: str) -> Response:
    """Put a note on a schedule"""
    return _write(SCHEDULES, schedule_id, note)


@blueprint.put("/estimates/<estimate_id>/note")
@blueprint.arguments(NoteSchema, example=EXAMPLE)
@blueprint.response(204)
def put_estimate_note(note: Note, estimate_id: str) -> Response:
    """Put a note on an estimate"""
    return _write(ESTIMATES, estimate_id, note)


def _write(kind: StoredKind, document_id: str, note: Note) -> Response:
    documents().write_note(kind, document_id, note.note.strip())
    return no_content()
