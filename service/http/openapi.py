"""The OpenAPI document: what flask-smorest gathers, and what every route has in common."""

import json
from collections.abc import Iterator
from importlib.metadata import version
from typing import Any

import yaml
from flask import Flask
from flask_smorest import Api

from schemas.common import limits
from schemas.common.problem import ProblemSchema
from service.http.access import is_open
from service.http.blueprint import MORE_PARAMETERS, RETRY_AFTER
from service.http.generators import mark_telling_lists, suit_generators
from service.http.parser import CALLBACK_URL
from service.http.problems import PROBLEM_JSON, title_of

DESCRIPTION = (
    "Border patrol schedules that are hard to predict. A POST that starts work answers 202 with a "
    "job: poll it until it ends, then get its `result_url`. An absent value is left out, never null. "
    "Errors are RFC 9457 problems with a stable `code`."
)

# For each status: what it means here, then the code and detail of an example.
PROBLEMS = {
    400: (
        "The request cannot be read.",
        "malformed_json",
        "The body is not JSON. Expecting value at line 3, column 14.",
    ),
    401: (
        "No key was sent, or it is unknown or revoked.",
        "invalid_key",
        "This key is unknown, or was revoked.",
    ),
    403: (
        "The key does not allow this, or a keyless request came from elsewhere.",
        "forbidden",
        "A reader's key can only list, read and export schedules.",
    ),
    404: ("Nothing has this id.", "not_found", "There is no game with this id. It may have been deleted."),
    409: (
        "A job has not ended, or left no result.",
        "not_ready",
        "This game has no result: its job is still running.",
    ),
    412: ("It has changed since that ETag.", "precondition_failed", "The sector's settings have changed."),
    413: ("The body is too large.", "content_too_large", "The body is larger than this route takes."),
    414: ("The address is too long.", "uri_too_long", "Request Line is too large (9392 > 8190)"),
    415: (
        "The body's type is not taken here.",
        "unsupported_media_type",
        "Send the body as Content-Type: application/json.",
    ),
    422: ("The input is at fault; `errors` says where.", "invalid_input", "The request's body has a fault."),
    429: (
        "The key has made too many requests, or too much work is waiting. Try again.",
        "queue_full",
        "The solving queue is at its limit of 10,000 waiting jobs. Try again later.",
    ),
    431: ("The headers are too many or too long.", "request_header_fields_too_large", "Too many headers."),
    503: ("The store is down or full. Try again.", "store_unavailable", "The store is not answering."),
}

KEY_SCHEME = {
    "type": "http",
    "scheme": "bearer",
    "description": "From `ronda keys create`. `ronda serve` asks for none until the first is created.",
}
CHALLENGE = {"WWW-Authenticate": {"description": "The scheme, `Bearer`.", "schema": {"type": "string"}}}

IDEMPOTENCY_KEY = {
    "name": "Idempotency-Key",
    "in": "header",
    "description": "Makes a retry safe: the same key and request give the same job, or the same region.",
    "schema": {"type": "string", "minLength": 1, "maxLength": limits.IDEMPOTENCY_KEY_LENGTH},
}
CALLBACK = {
    "name": CALLBACK_URL,
    "in": "query",
    "description": "Gets a signed notice when the job ends. The operator must have listed its host.",
    "schema": {"type": "string", "maxLength": limits.CALLBACK_URL_LENGTH},
}

_TAG_RANKS = {"games": -3, "jobs": -2, "schedules": -1, "health": 1}  # the main job first
_READING_ORDER = (
    "operationId",
    "summary",
    "description",
    "tags",
    "security",
    "parameters",
    "requestBody",
    "responses",
    "callbacks",
)


class RondaApi(Api):  # type: ignore[misc]
    DEFAULT_ERROR_RESPONSE_NAME = None
    ERROR_SCHEMA = ProblemSchema

    def __init__(self, app: Flask) -> None:
        options = {"title": "Ronda", "version": version("ronda"), "openapi_version": "3.0.3"}
        super().__init__(app, spec_kwargs=options | {"info": {"description": DESCRIPTION}})
        self.ma_plugin.converter.add_attribute_function(mark_telling_lists)

    def _register_pagination_header(self) -> None:
        """Lists are paged by cursor, so flask-smorest's schema for page numbers would only mislead."""

    def document(self) -> dict[str, Any]:
        document: dict[str, Any] = json.loads(json.dumps(self.spec.to_dict()))
        statuses: set[int] = set()
        for path, method, operation in _operations(document):
            _add_parameters(operation)
            operation["security"] = [] if is_open(path) else [{"key": []}]
            statuses |= _add_problems(path, method, operation)
            for name in sorted(operation.keys() & _READING_ORDER, key=_READING_ORDER.index):
                operation[name] = operation.pop(name)
        components = document["components"]
        components["responses"] = {
            f"Problem{status}": _problem_response(status) for status in sorted(statuses)
        }
        components["securitySchemes"] = {"key": KEY_SCHEME}
        suit_generators(document)
        components["schemas"] = dict(sorted(components["schemas"].items()))
        used = {tag for *_, operation in _operations(document) for tag in operation["tags"]}
        document["tags"] = [tag for tag in document["tags"] if tag["name"] in used]
        document["tags"].sort(key=lambda tag: _TAG_RANKS.get(tag["name"], 0))
        _open_answers(document)
        return {name: document[name] for name in ("openapi", "info", "tags", "paths", "components")}


def as_yaml(document: dict[str, Any]) -> str:
    unshared = json.loads(json.dumps(document))  # or YAML would use anchors, which some generators reject
    return yaml.safe_dump(unshared, sort_keys=False, allow_unicode=True, width=110)


def _operations(document: dict[str, Any]) -> Iterator[tuple[str, str, dict[str, Any]]]:
    for path, item in document["paths"].items():
        yield from ((path, method, operation) for method, operation in item.items() if method != "parameters")


def _add_parameters(operation: dict[str, Any]) -> None:
    if more := operation.pop(MORE_PARAMETERS, None):
        operation.setdefault("parameters", []).extend(more)
    # A secret that is made is not stored, so it cannot be given again to a retry.
    if any("Location" in each.get("headers", ()) for each in operation["responses"].values()):
        operation.setdefault("parameters", []).append(IDEMPOTENCY_KEY)
    if "202" in operation["responses"]:
        operation["parameters"].append(CALLBACK)


def _add_problems(path: str, method: str, operation: dict[str, Any]) -> set[int]:
    responses = {int(status): response for status, response in operation["responses"].items()}
    statuses = {status for status in responses if status >= 400}
    statuses |= {400, 414, 431}  # gunicorn's, before any route
    if not is_open(path):
        statuses |= {401, 403, 429, 503}
    if "{" in path:
        statuses.add(404)
    if "requestBody" in operation:
        statuses |= {413, 415, 422}
    # A result, or a job on one, can be asked for before it is made.
    if "{" in path and method != "delete" and not path.startswith("/v1/jobs/"):
        statuses.add(409)
    responses |= {status: {"$ref": f"#/components/responses/Problem{status}"} for status in statuses}
    operation["responses"] = {str(status): responses[status] for status in sorted(responses)}
    return statuses


def _problem_response(status: int) -> dict[str, Any]:
    description, code, detail = PROBLEMS[status]
    example: dict[str, Any] = {"status": status, "code": code, "title": title_of(status), "detail": detail}
    if status == 422:
        example["errors"] = [{"pointer": "/targets/3/precinct", "detail": "Unknown precinct 'P9'."}]
    content = {PROBLEM_JSON: {"schema": {"$ref": "#/components/schemas/Problem"}, "example": example}}
    headers = {401: CHALLENGE, 409: RETRY_AFTER, 429: RETRY_AFTER, 503: RETRY_AFTER}.get(status)
    return {"description": description, **({"headers": headers} if headers else {}), "content": content}


def _open_answers(document: dict[str, Any]) -> None:
    """A schema that is also answered with, such as Game, must let a later version add a field."""
    schemas = document["components"]["schemas"]
    pending = {
        name for *_, operation in _operations(document) for name in _references(operation["responses"])
    }
    opened: set[str] = set()
    while pending:
        opened.add(name := pending.pop())
        if schemas[name].get("additionalProperties") is False:
            del schemas[name]["additionalProperties"]
        pending |= set(_references(schemas[name])) - opened


def _references(value: Any) -> Iterator[str]:
    if isinstance(value, str) and value.startswith("#/components/schemas/"):
        yield value.rpartition("/")[2]
    elif isinstance(value, dict | list):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from _references(inner)
