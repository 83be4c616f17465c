"""Loads a region from a request. `checks` holds the checks that span fields."""

from typing import Any

from marshmallow import ValidationError, fields, post_load, validate, validates_schema

from schemas.common import limits
from schemas.common.base import Identifier, Items, Number, RequestSchema, Text, about
from schemas.common.geojson import AreaField, RoadsField
from schemas.common.problem import refuse
from schemas.game.schema import BorderSchema, LocationSchema, TargetSchema, tolerance_field
from schemas.region.checks import region_findings
from schemas.region.models import Crime, Origin, Post, Region


class ByCrime(fields.Dict):
    """An object from crime ids to values. A fault points at the crime's own member."""

    def __init__(self, values: fields.Field[Any], description: str) -> None:
        super().__init__(keys=Identifier(), values=values, metadata=about(description))

    def _deserialize(self, value: Any, *arguments: Any, **options: Any) -> Any:
        if isinstance(value, dict) and len(value) > limits.CRIMES:
            raise ValidationError(f"Names {len(value):,} crimes; the limit is {limits.CRIMES}.")
        try:
            return super()._deserialize(value, *arguments, **options)  # type: ignore[no-untyped-call]
        except ValidationError as error:
            if not isinstance(error.messages, dict):
                raise
            flat = {crime: list(parts.values()) for crime, parts in error.messages.items()}
            raise ValidationError(flat) from None


def amount_field(description: str, example: float) -> Number:
    within = validate.Range(0, limits.AMOUNT)
    return Number(required=True, validate=within, metadata=about(description, example=example))


class PostSchema(TargetSchema):
    loads_into = Post  # type: ignore[assignment]

    location = fields.Nested(LocationSchema, required=True)
    visibility_km = Number(
        validate=validate.Range(0, limits.VISIBILITY_KM, min_inclusive=False),
        metadata=about("The watched area as a radius.", example=5),
    )
    area = AreaField(metadata=about("The watched area as a GeoJSON Polygon or MultiPolygon."))
    road_km = Number(
        validate=validate.Range(0, 1e9),
        metadata=about("The road inside the watched area, given outright; `roads` is then not measured."),
    )
    crime_factors = ByCrime(
        Number(validate=validate.Range(0, 1e6)),
        "Multiplies this post's attractiveness for a crime, for altitude or shelter, say. Default 1.",
    )


class OriginSchema(RequestSchema):
    loads_into = Origin

    name = Text(metadata={"example": "Tacna"})
    location = fields.Nested(LocationSchema, required=True)


class CrimeSchema(RequestSchema):
    loads_into = Crime

    id = Identifier(required=True, metadata={"example": "drugs"})
    name = Text()
    labels = Items(
        Text(1),
        0,
        limits.CRIME_LABELS,
        metadata=about("Its spellings in the files, beside its `id`. Case, accents and spaces do not count."),
    )
    gain = amount_field("What one crossing earns him on average: the paper's AG.", 40)
    capture_cost = amount_field("What being caught costs him: the paper's OC.", 10)
    probability = Number(
        validate=validate.Range(0, 1),
        metadata=about("Of facing this crime. Those without one share the rest by their incidents."),
    )
    tolerance = tolerance_field("Replaces `attacker_tolerance` for this crime.")
    origins = Items(
        fields.Nested(OriginSchema),
        1,
        limits.ORIGINS,
        metadata=about("Where it starts, across the border. An estimate by `learned` can do without."),
    )


class RegionSchema(BorderSchema):
    loads_into = Region

    id = Identifier(metadata=about("Passed over, so that a fetched region can be edited and posted again."))
    targets = Items(fields.Nested(PostSchema), 1, limits.TARGETS, required=True)
    crimes = Items(fields.Nested(CrimeSchema), 1, limits.CRIMES, required=True)
    roads = RoadsField(
        metadata=about(
            "A GeoJSON FeatureCollection of lines, clipped to each watched area. A `crs` member is obeyed. "
            "Points and polygons are dropped, and counted in the member `passed_over`."
        )
    )

    @validates_schema(pass_original=True, skip_on_field_errors=False)
    def check_region(self, _: Any, original: Any, **__: Any) -> None:
        refuse(region_findings(original))

    @post_load
    def build(self, data: dict[str, Any], **_: Any) -> Region:
        return Region(**{name: value for name, value in data.items() if name != "id"})


class StoredRegionSchema(RegionSchema):
    id = Identifier(required=True)
