"""A schedule as GeoJSON (RFC 7946), a point for each shift."""

from collections.abc import Iterator

import msgspec

from service.exports.excerpt import Duty, Excerpt


def write_geojson(excerpt: Excerpt) -> Iterator[bytes]:
    yield b'{"type":"FeatureCollection","features":['
    for index, duty in enumerate(excerpt.duties()):
        yield b"," * bool(index) + msgspec.json.encode(_feature(duty, excerpt.summary.id))
    yield b"]}"


def _feature(duty: Duty, schedule_id: str) -> dict[str, object]:
    """The properties are flat and named as the CSV's columns, which is what a GIS can show."""
    (first, second), location = duty.precincts, duty.target.location
    properties = {
        "period": duty.period,
        **msgspec.structs.asdict(duty.shift),
        "target_name": duty.target.name,
        "precinct_1": first.id,
        "precinct_1_name": first.name,
        "precinct_2": second.id,
        "precinct_2_name": second.name,
    }
    return {
        "type": "Feature",
        "id": duty.uid(schedule_id),
        "geometry": location and {"type": "Point", "coordinates": [location.lon, location.lat]},
        "properties": {name: value for name, value in properties.items() if value is not None},
    }
