"""A schedule or orders as GeoJSON (RFC 7946), a point for each shift."""

from collections.abc import Iterable, Iterator

import msgspec

from schemas.schedule.models import Language
from service.exports.excerpt import Duty, Excerpt
from service.exports.orders import OrdersExcerpt
from service.exports.wording import WORDING, Wording

_Feature = dict[str, object]


def write_geojson(excerpt: Excerpt, language: Language = "en") -> Iterator[bytes]:
    return _collection(
        _feature(duty, duty.uid(excerpt.summary.id), WORDING[language], period=duty.period)
        for duty in excerpt.duties()
    )


def write_orders_geojson(orders: OrdersExcerpt, language: Language = "en") -> Iterator[bytes]:
    return _collection(
        _feature(order, order.id, WORDING[language], shift_id=order.id, revision=orders.revision)
        for order in orders.in_force
    )


def _collection(features: Iterable[_Feature]) -> Iterator[bytes]:
    yield b'{"type":"FeatureCollection","features":['
    for index, feature in enumerate(features):
        yield b"," * bool(index) + msgspec.json.encode(feature)
    yield b"]}"


def _feature(duty: Duty, feature_id: str, words: Wording, **lead: object) -> _Feature:
    """The properties are flat and named as the CSV's columns, which is what a GIS can show."""
    (first, second), location = duty.precincts, duty.target.location
    properties = {
        **lead,
        **msgspec.structs.asdict(duty.shift),
        "day": duty.shift.day and words.day_code(duty.shift.day),
        "target_name": duty.target.name,
        "precinct_1": first.id,
        "precinct_1_name": first.name,
        "precinct_2": second.id,
        "precinct_2_name": second.name,
    }
    return {
        "type": "Feature",
        "id": feature_id,
        "geometry": location and {"type": "Point", "coordinates": [location.lon, location.lat]},
        "properties": {words.column(name): value for name, value in properties.items() if value is not None},
    }
