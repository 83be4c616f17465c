"""Hands a request's body and query to their schemas."""

from contextlib import nullcontext
from itertools import islice
from typing import Any, NoReturn

import flask
from flask import Request, g
from marshmallow import Schema, ValidationError
from webargs.flaskparser import FlaskParser
from webargs.multidictproxy import MultiDictProxy

from schemas.common import limits
from schemas.common.problem import InputError, faults_of
from service.http.body import read_body
from service.http.generators import drop_unset
from service.http.json_body import parse_json
from service.http.problems import ProblemError
from service.http.turns import in_turn

CALLBACK_URL = "callback_url"


def read_json(request: Request) -> Any:
    """The body, less `callback_url`, which belongs to the job and not to what is stored."""
    body = read_body(g.get("most_body_bytes", limits.OTHER_BYTES))
    if body and not request.is_json:
        raise ProblemError(415, "unsupported_media_type", "Send the body as Content-Type: application/json.")
    value = parse_json(body) if body else {}
    if isinstance(value, dict) and CALLBACK_URL in value:
        g.callback_url = value.pop(CALLBACK_URL)
    g.json_body = value
    return value


class Parser(FlaskParser):
    def __init__(self) -> None:
        super().__init__(unknown=None)  # each schema decides, so a misspelt query parameter is refused too

    def parse(self, *arguments: Any, **options: Any) -> Any:
        is_chunked = "Transfer-Encoding" in flask.request.headers
        is_large = (flask.request.content_length or 0) > limits.OTHER_BYTES or is_chunked
        with in_turn() if is_large and options.get("location") == "json" else nullcontext():
            return super().parse(*arguments, **options)

    def load_json(self, req: Request, schema: Schema) -> Any:
        body = read_json(req)
        drop_unset(body, type(schema))
        return body

    def load_querystring(self, req: Request, schema: Schema) -> Any:
        query = req.args.copy()
        query.poplist(CALLBACK_URL)
        return dict(MultiDictProxy(query, schema))

    def handle_error(self, error: ValidationError, *_: Any, **__: Any) -> NoReturn:
        [(location, messages)] = error.messages_dict.items()
        faults = list(islice(faults_of(messages), limits.FAULTS))
        where = "body" if location == "json" else location
        first = f"{faults[0].pointer}: {faults[0].detail}".removeprefix(": ")
        count = "a fault." if len(faults) == 1 else f"{len(faults):,} faults. The first:"
        raise InputError("invalid_input", f"The request's {where} has {count} {first}", faults)
