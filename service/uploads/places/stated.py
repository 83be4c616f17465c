"""Which coordinate system a file's cells are in: the user's word, the layer's own, or WGS 84."""

from schemas.common.crs import WGS84, CrsError, crs_label
from schemas.common.problem import Fault, InputError, Notice
from service.uploads.places.source import PlaceSource
from service.uploads.table import Table


def layer_crs(table: Table, given: str | None) -> str | None:
    """What the layer states. Ask after its last feature, since GeoJSON may state it there."""
    try:
        return table.layer.crs() if table.layer else None
    except CrsError as error:
        if given:
            return None
        detail = f"The file states a coordinate system that cannot be used. {error} Or name it with crs=."
        raise InputError("crs_required", detail, [Fault("/crs", detail)]) from None


def cells_crs(
    source: PlaceSource | None, stated: str | None, given: str | None
) -> tuple[str | None, list[Notice]]:
    """The system of what `source` keeps."""
    if source and source.stated:
        assumed = sorted(source.stated.zones.assumed)
        detail = (
            f"The file leaves the hemisphere in doubt. Its UTM zones were read as {', '.join(assumed)}. "
            "If that is wrong, give the zone with its hemisphere in crs=."
        )
        return WGS84, [Notice(code="assumed_hemisphere", detail=detail, pointer="/crs")] if assumed else []
    if given and stated and stated != given:
        detail = f"The file states {crs_label(stated)}, but was read as {given}, as crs= asked."
        return given, [Notice(code="crs_overruled", detail=detail, pointer="/crs")]
    return given or stated, []
