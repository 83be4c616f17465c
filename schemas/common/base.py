"""Base schemas and strict fields that every request and response is made of."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from difflib import get_close_matches
from typing import Any, ClassVar

from marshmallow import EXCLUDE, RAISE, Schema, ValidationError, fields, post_load, validate

from schemas.common import limits


class RequestSchema(Schema):
    """Refuses unknown fields and loads into the dataclass `loads_into`."""

    loads_into: ClassVar[Callable[..., Any]]

    class Meta:
        unknown = RAISE

    @post_load
    def build(self, data: dict[str, Any], **_: Any) -> Any:
        return type(self).loads_into(**data)

    def handle_error(self, error: ValidationError, data: Any, **_: Any) -> None:
        """Name the field that a misspelt one was probably meant to be."""
        if not (isinstance(data, Mapping) and isinstance(error.messages, dict)):
            return
        for name in list(data.keys() - self.fields.keys())[: limits.FAULTS]:
            for meant in get_close_matches(str(name)[: limits.ID_LENGTH], self.fields, n=1):
                error.messages[name] = [f"Unknown field. Did you mean '{meant}'?"]


class ResponseSchema(Schema):
    """Describes an answer. It stays open, so that a generated client survives a new field."""

    class Meta:
        unknown = EXCLUDE


def about(description: str, **more: Any) -> dict[str, Any]:
    """A field's metadata for the OpenAPI document."""
    return {"description": description, **more}


class Number(fields.Float):
    """A finite JSON number. Text that looks like one is refused."""

    def _validated(self, value: Any) -> float:
        if isinstance(value, str):
            raise self.make_error("invalid")
        return super()._validated(value)


class Whole(fields.Integer):
    """A whole number from `least` to `most`; 1.9 is not rounded, and 2.0 is 2."""

    def __init__(self, least: int, most: int, **options: Any) -> None:
        super().__init__(strict=True, validate=validate.Range(least, most), **options)

    def _validated(self, value: Any) -> int:
        return super()._validated(int(value) if isinstance(value, float) and value.is_integer() else value)


class Flag(fields.Boolean):
    """JSON true or false, and nothing that resembles them."""

    def _deserialize(self, value: Any, *_: Any, **__: Any) -> bool:
        if not isinstance(value, bool):
            raise self.make_error("invalid")
        return value


class Text(fields.String):
    """Users' text of bounded length."""

    def __init__(self, least: int = 0, most: int = limits.NAME_LENGTH, **options: Any) -> None:
        super().__init__(validate=validate.Length(least, most), **options)

    def _deserialize(self, value: Any, *arguments: Any, **options: Any) -> str:
        text = super()._deserialize(value, *arguments, **options)
        try:
            text.encode()
        except UnicodeEncodeError:
            raise ValidationError("Holds half of a surrogate pair, which is not a character.") from None
        return text


class Identifier(Text):
    """The id of a precinct, target, attacker or stored document."""

    def __init__(self, **options: Any) -> None:
        super().__init__(1, limits.ID_LENGTH, **options)


class Choice(fields.String):
    """One of a few words."""

    def __init__(self, choices: tuple[str, ...], **options: Any) -> None:
        super().__init__(validate=validate.OneOf(choices), **options)


class Items(fields.List[Any]):
    """A list that loads as a tuple. Its length is checked first, so that a huge one is refused at once."""

    def __init__(self, item: fields.Field[Any], least: int, most: int, **options: Any) -> None:
        self.least, self.most = least, most
        super().__init__(item, validate=validate.Length(least, most), **options)

    def _deserialize(self, value: Any, *_: Any, **options: Any) -> Any:
        if not isinstance(value, list | tuple):
            raise self.make_error("invalid")
        if len(value) > self.most:
            raise ValidationError(f"Holds {len(value):,} items; the limit is {self.most:,}.")
        if len(value) < self.least:
            raise ValidationError(f"Needs at least {self.least} item{'s' * (self.least > 1)}.")
        items, faults = [], {}
        for index, item in enumerate(value):
            try:
                items.append(self.inner.deserialize(item, **options))
            except ValidationError as error:
                faults[index] = error.messages
                if len(faults) > limits.FAULTS:
                    break
        if faults:
            raise ValidationError(faults)
        return tuple(items)


class Rows(Items):
    """A long list of a schema that has no checks across its fields. It is read a column at a time.

    That is several times quicker. A list with any fault is read again row by row, which words the errors.
    """

    def __init__(self, schema: type[RequestSchema], least: int, most: int, **options: Any) -> None:
        self._schema = schema()
        super().__init__(fields.Nested(schema), least, most, **options)

    def _deserialize(self, value: Any, *arguments: Any, **options: Any) -> Any:
        if isinstance(value, list) and self.least <= len(value) <= self.most:
            with suppress(ValidationError):
                return self._by_columns(value)
        return super()._deserialize(value, *arguments, **options)

    def _by_columns(self, rows: list[Any]) -> tuple[Any, ...]:
        known = self._schema.fields
        if not all(isinstance(row, dict) and row.keys() <= known.keys() for row in rows):
            raise self.make_error("invalid")
        loaded = [dict(row) for row in rows]
        for name, field in known.items():
            having = [row for row in loaded if name in row]
            if field.required and len(having) < len(rows):
                raise self.make_error("invalid")
            for row, value in zip(having, _load_column(field, [row[name] for row in having]), strict=True):
                row[name] = value
        build = type(self._schema).loads_into
        return tuple(build(**row) for row in loaded)


def _load_column(field: fields.Field[Any], values: list[Any]) -> Iterable[Any]:
    kinds = set(map(type, values))
    ranged = isinstance(field, Number) and all(isinstance(each, validate.Range) for each in field.validators)
    if values and ranged and kinds <= {int, float} and not any(value != value for value in values):
        field.deserialize(min(values))
        field.deserialize(max(values))
        return map(float, values)
    if kinds == {str}:
        return map({text: field.deserialize(text) for text in set(values)}.__getitem__, values)
    return map(field.deserialize, values)


def many(schema: type[Schema], description: str, *, required: bool = True) -> fields.List[Any]:
    """A response's list of objects."""
    return fields.List(fields.Nested(schema), required=required, metadata=about(description))
