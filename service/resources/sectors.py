"""Sectors, and the shifts that are in force in them."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

import msgspec
from flask import Response

from schemas.common.documents import encode
from schemas.common.listing import Page, PageQuery, PageQuerySchema, page_of
from schemas.estimate.schema import EstimateSchema
from schemas.game.schema import GameSchema
from schemas.sector.models import Orders, OrdersQuery, Sector, SectorSettings, Source, shown
from schemas.sector.schema import (
    OrdersQuerySchema,
    OrdersSchema,
    SectorRequestSchema,
    SectorSchema,
    SectorSettingsSchema,
)
from service.backend import sectors
from service.http.access import actor, caller
from service.http.answers import answer, no_content
from service.http.blueprint import Blueprint
from service.http.problems import ProblemError
from service.http.submissions import callback_url
from service.orders.reading import conditional, visible_orders
from service.orders.requests import request_digest
from worker.store.errors import NotFoundError
from worker.store.kinds import SECTORS

blueprint = Blueprint("sectors", "Stretches of border, each with its orders: the shifts that are in force.")

EXAMPLE = {"id": "north", "name": "Arica y Parinacota", "timezone": "America/Santiago", "notice_days": 7}
ETAG = {"ETag": {"description": "Send it back as If-None-Match.", "schema": {"type": "string"}}}
IF_NONE_MATCH = {
    "name": "If-None-Match",
    "in": "header",
    "description": "The ETag of the last answer.",
    "schema": {"type": "string"},
}


@blueprint.post("/sectors")
@blueprint.arguments(SectorRequestSchema, example=EXAMPLE)
@blueprint.creates(SectorSchema)
@blueprint.problem(409)
def create_sector(sector: Sector) -> Response:
    """Create a sector"""
    if not sectors().create(replace(sector, callback_url=callback_url()), actor(), request_digest()):
        raise ProblemError(409, "sector_exists", f"There is already a sector with the id {sector.id}.")
    return answer(_described(sector.id), 201, {"Location": f"{SECTORS.collection_url}/{sector.id}"})


@blueprint.get("/sectors")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, page_of(SectorSchema))
def list_sectors(query: PageQuery) -> Response:
    """List sectors

    A sector's key gets that sector alone.
    """
    own = caller().sector_id
    ids, next_cursor = sectors().ids(query) if own is None else ([own], None)
    items = []
    for sector_id in ids:
        with suppress(NotFoundError):  # deleted meanwhile
            items.append(_described(sector_id))
    return answer(Page(items, next_cursor))


@blueprint.get("/sectors/<sector_id>")
@blueprint.response(200, SectorSchema)
def get_sector(sector_id: str) -> Response:
    """Get a sector, with its closures"""
    return answer(_described(sector_id))


@blueprint.put("/sectors/<sector_id>")
@blueprint.arguments(SectorSettingsSchema, example={"name": "Arica y Parinacota", "notice_days": 3})
@blueprint.response(200, SectorSchema)
def put_sector(settings: SectorSettings, sector_id: str) -> Response:
    """Replace a sector's name, notice and callback

    What is left out is removed.
    """
    given = vars(replace(settings, callback_url=callback_url()))
    sectors().change(replace(sectors().get(sector_id), **given), actor())
    return answer(_described(sector_id))


@blueprint.delete("/sectors/<sector_id>")
@blueprint.response(204)
def delete_sector(sector_id: str) -> Response:
    """Delete a sector

    Its orders, reports, drafts and reviews go with it, and its keys are revoked.
    """
    sectors().delete(sector_id, actor())
    return no_content()


@blueprint.get("/sectors/<sector_id>/game")
@blueprint.response(200, GameSchema)
def get_sector_game(sector_id: str) -> Response:
    """Get the game of a sector's last date

    The sector keeps its own copy, to plan the next month from.
    """
    return answer(sectors().read(sector_id, "game", _last_source(sector_id).game_id))


@blueprint.get("/sectors/<sector_id>/estimate")
@blueprint.response(200, EstimateSchema)
def get_sector_estimate(sector_id: str) -> Response:
    """Get the estimate that a sector's game came from

    The sector has a copy if the game names an `estimate_id` that still existed when the draft was made.
    """
    estimate = sectors().estimate(sector_id, _last_source(sector_id).estimate_id or "")
    if estimate is None:
        raise ProblemError(404, "not_found", "This sector's game did not come from a stored estimate.")
    return answer(estimate)


@blueprint.get("/sectors/<sector_id>/shifts")
@blueprint.arguments(OrdersQuerySchema, location="query")
@blueprint.doc(parameters=[IF_NONE_MATCH], responses={304: {"description": "Nothing has changed."}})
@blueprint.response(200, OrdersSchema, headers=ETAG)
def get_shifts(query: OrdersQuery, sector_id: str) -> Response:
    """Get the orders

    The address to poll. Each shift that has been reported has its latest report.
    """
    orders = visible_orders(sector_id, query)
    return conditional(orders, None, lambda: answer(_as_json(orders)))


def _last_source(sector_id: str) -> Source:
    sectors().get(sector_id)
    span = sectors().span(sector_id)
    if span is None:
        raise ProblemError(404, "not_found", "This sector has no orders yet.")
    return sectors().source_of(sector_id, span[1])


def _described(sector_id: str) -> dict[str, Any]:
    sector = sectors().get(sector_id)
    described = vars(replace(sector, callback_url=None)) | {
        "created_at": sectors().created_at(sector_id),
        "revision": sectors().latest(sector_id),
        "today": sector.date_at(sectors().now()),
    }
    if caller().role == "planner":
        described |= {"callback_url": sector.callback_url, "closures": sectors().standing(sector_id).closures}
        if span := sectors().span(sector_id):
            source = sectors().source_of(sector_id, span[1])
            described |= {"first_date": span[0], "last_date": span[1], "source": source}
    return {name: value for name, value in described.items() if value is not None}


def _as_json(orders: Orders) -> bytes:
    head = {
        "sector_id": orders.sector.id,
        "revision": orders.revision,
        "published_at": orders.published_at,
        "timezone": orders.sector.timezone,
        "first_date": orders.first_date,
        "last_date": orders.last_date,
        "precincts": msgspec.Raw(encode(list(orders.precincts.values()))),
        "targets": msgspec.Raw(encode(list(orders.targets.values()))),
        "shifts": [shown(shift, orders.reports.get(shift.id)) for shift in orders.shifts],
        "cancelled": [shown(shift) for shift in orders.cancelled],
    }
    return msgspec.json.encode({name: value for name, value in head.items() if value is not None})
