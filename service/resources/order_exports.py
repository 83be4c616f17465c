"""A sector's orders as files."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import partial

from flask import Response
from redis import RedisError

from schemas.schedule.models import Language
from schemas.schedule.schema import ShiftFeatureCollectionSchema
from schemas.sector.exports import OrdersExportQuery, OrdersExportQuerySchema, OrdersTableQuerySchema
from schemas.sector.models import Orders
from service.backend import sectors
from service.exports.as_csv import write_orders_csv
from service.exports.as_geojson import write_orders_geojson
from service.exports.as_ics import write_orders_ics
from service.exports.as_pdf import write_orders_pdf
from service.exports.as_xlsx import write_orders_xlsx
from service.exports.downloads import BINARY, BYTES, MEDIA_TYPES, attachment
from service.exports.orders import OrdersExcerpt, excerpt_of
from service.exports.wording import WORDING
from service.http.blueprint import Blueprint
from service.orders.reading import conditional, visible_orders
from service.orders.sketches import sketch_of
from service.uploads.reports.vocabulary import HEADINGS

blueprint = Blueprint("order_exports", "A sector's orders as files. Each has an ETag.")

Writer = Callable[[OrdersExcerpt, Language], Iterable[bytes]]


@blueprint.get("/sectors/<sector_id>/shifts/csv")
@blueprint.arguments(OrdersTableQuerySchema, location="query")
@blueprint.conditional()
@blueprint.response(200, {"type": "string"}, content_type=MEDIA_TYPES["csv"])
def get_shifts_csv(query: OrdersExportQuery, sector_id: str) -> Response:
    """Export orders as CSV

    A row for each shift, with its id, written as a schedule's CSV is.
    """
    return _export(write_orders_csv, query, sector_id, "csv")


@blueprint.get("/sectors/<sector_id>/shifts/xlsx")
@blueprint.arguments(OrdersTableQuerySchema, location="query")
@blueprint.conditional()
@blueprint.doc(responses={200: {"content": {BYTES: {"schema": BINARY}}}})
@blueprint.response(200, BINARY, content_type=MEDIA_TYPES["xlsx"])
def get_shifts_xlsx(query: OrdersExportQuery, sector_id: str) -> Response:
    """Export orders as a workbook

    One sheet lists the shifts, with their ids. Another has pairs down and posts across.
    """
    return _export(write_orders_xlsx, query, sector_id, "xlsx")


@blueprint.get("/sectors/<sector_id>/shifts/ics")
@blueprint.arguments(OrdersExportQuerySchema, location="query")
@blueprint.conditional()
@blueprint.response(200, {"type": "string"}, content_type=MEDIA_TYPES["ics"])
def get_shifts_ics(query: OrdersExportQuery, sector_id: str) -> Response:
    """Export orders as iCalendar

    Importing it again updates the events of shifts that were moved or cancelled.
    """
    with suppress(RedisError):  # workers do it too, a moment later
        sectors().allow_for_failover()
    return _export(write_orders_ics, query, sector_id, "ics")


@blueprint.get("/sectors/<sector_id>/shifts/geojson")
@blueprint.arguments(OrdersExportQuerySchema, location="query")
@blueprint.conditional()
@blueprint.response(200, ShiftFeatureCollectionSchema, content_type=MEDIA_TYPES["geojson"])
def get_shifts_geojson(query: OrdersExportQuery, sector_id: str) -> Response:
    """Export orders as GeoJSON

    A point for each shift.
    """
    return _export(write_orders_geojson, query, sector_id, "geojson")


@blueprint.get("/sectors/<sector_id>/shifts/pdf")
@blueprint.arguments(OrdersExportQuerySchema, location="query")
@blueprint.conditional()
@blueprint.doc(responses={200: {"content": {BYTES: {"schema": BINARY}}}})
@blueprint.response(200, BINARY, content_type=MEDIA_TYPES["pdf"])
def get_shifts_pdf(query: OrdersExportQuery, sector_id: str) -> Response:
    """Export orders as PDF

    A sheet for each precinct, with the revision on every page.
    """
    return _export(partial(write_orders_pdf, sketcher=partial(sketch_of, sector_id)), query, sector_id, "pdf")


def _export(write: Writer, query: OrdersExportQuery, sector_id: str, extension: str) -> Response:
    orders = visible_orders(sector_id, query)

    def respond() -> Response:
        blank = _report_columns(orders, query.language) if query.report_columns else None
        content = write(excerpt_of(orders, blank), query.language)
        return attachment(content, f"orders-{sector_id}-{orders.revision}", extension)

    return conditional(orders, extension, respond, variant=f"{query.language} {query.report_columns}")


def _report_columns(orders: Orders, language: Language) -> dict[str, Sequence[str]]:
    words = WORDING[language]
    choices = (words.outcomes, (), words.reasons, ())
    counts = (words.findings.format(crime.id) for crime in orders.crimes)
    return dict(zip(HEADINGS[language], choices, strict=True)) | dict.fromkeys(counts, ())
