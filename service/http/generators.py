"""What a Java client from openapi-generator needs, of requests and of the OpenAPI document."""

import inspect
from functools import cache
from typing import Any

from marshmallow import Schema, fields

from schemas.common.base import Items

_TELLING = "x-empty-is-not-absent"
_ANY_FILE = {"*/*": {"schema": {"type": "string", "format": "binary"}}}


def drop_unset(body: object, schema: type[Schema]) -> None:
    """Java sends an optional list or map that was never set as an empty one, at any depth."""
    empties, nested = _where_unset(schema)
    for item in body if isinstance(body, list) else [body]:
        if isinstance(item, dict):
            for name in [name for name, empty in empties.items() if item.get(name) == empty]:
                del item[name]
            for name, inner in nested.items():
                drop_unset(item.get(name), inner)


@cache
def _where_unset(schema: type[Schema]) -> tuple[dict[str, object], dict[str, type[Schema]]]:
    """The fields to drop when empty, and those that hold more. A list that may be empty keeps its meaning."""
    empties: dict[str, object] = {}
    nested = {}
    for name, field in schema().fields.items():
        if not field.required and isinstance(field, fields.Dict):
            empties[name] = {}
        if not field.required and isinstance(field, Items) and field.least:
            empties[name] = []
        inner = field.inner if isinstance(field, fields.List) else field
        if isinstance(inner, fields.Nested) and any(_where_unset(type(inner.schema))):
            nested[name] = type(inner.schema)
    return empties, nested


def mark_telling_lists(_: object, field: fields.Field[Any], **__: Any) -> dict[str, bool]:
    """For apispec. It marks an optional list that says one thing when empty and another when left out."""
    loads_into = getattr(type(field.parent), "loads_into", None)
    if loads_into is None or not isinstance(field, Items) or field.required or field.least:
        return {}
    parameter = inspect.signature(loads_into).parameters.get(field.name or "")
    return {_TELLING: True} if parameter and parameter.default != () else {}


def suit_generators(document: dict[str, Any]) -> None:
    _name_telling_lists(document["components"]["schemas"])
    for item in document["paths"].values():
        if answer := item.get("get", {}).get("responses", {}).get("200"):
            _offer_as_file(answer)


def _name_telling_lists(schemas: dict[str, Any]) -> None:
    """Java starts a list out empty and sends that, unless the list is a named schema under `allOf`."""
    for owner, schema in list(schemas.items()):
        for name, described in schema.get("properties", {}).items():
            if described.pop(_TELLING, False):
                title = owner + name.title().replace("_", "")
                schemas[title] = described
                description = described.pop("description", "Empty is not the same as left out.")
                reference = {"$ref": f"#/components/schemas/{title}"}
                schema["properties"][name] = {"description": description, "allOf": [reference]}


def _offer_as_file(answer: dict[str, Any]) -> None:
    """Java goes by the first type, and parses any text but text/plain as JSON. Others skip the wildcard."""
    first = next(iter(answer.get("content", {})), "")
    if first.startswith("text/") and first != "text/plain":
        answer["content"] = _ANY_FILE | answer["content"]
