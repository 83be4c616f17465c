"""Ways of putting things in the OpenAPI document, from which openapi-generator makes Java that works."""

import inspect
from typing import Any

from marshmallow import fields

from schemas.common.base import Items

_TELLING = "x-empty-is-not-absent"
_ANY_FILE = {"*/*": {"schema": {"type": "string", "format": "binary"}}}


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
