"""Sectors, and the shifts that are in force in them."""

import hashlib
from contextlib import suppress
from dataclasses import replace
from typing import Any

import msgspec
from flask import Response, g, request

from schemas.common.documents import encode
from schemas.common.listing import Page, PageQuery, PageQuerySchema, page_of
from schemas.common.problem import invalid_field
from schemas.estimate.schema import EstimateSchema
from schemas.game.schema import GameSchema
from schemas.sector.models import (
    Orders,
    OrdersQuery,
    Sector,
    SectorChange,
    SectorSettings,
    Source,
    shown,
)
from schemas.sector.schema import (
    OrdersNoticeSchema,
    OrdersQuerySchema,
    OrdersSchema,
    SectorChangeSchema,
    SectorPlacesSchema,
    SectorRequestSchema,
    SectorSchema,
    SectorSettingsSchema,
    SketchSchema,
)
from service.backend import scope, sectors
from service.http.access import actor, caller
from service.http.answers import answer, given, no_content, unless_known
from service.http.blueprint import ETAG, Blueprint, if_match
from service.http.problems import ProblemError, plain_problem
from service.http.submissions import callback_url
from service.orders.reading import conditional, visible_orders
from service.orders.reporting import visible_shifts
from service.orders.requests import request_digest
from service.orders.sketches import sketch_of
from worker.store.errors import NotFoundError
from worker.store.kinds import SECTORS

blueprint = Blueprint("sectors", "Stretches of border, each with its orders: the shifts that are in force.")

EXAMPLE = {"id": "north", "name": "Arica y Parinacota", "timezone": "America/Santiago", "notice_days": 7}
IF_MATCH = if_match("An ETag of the sector. The answer is 412 if its settings have changed since.")


@blueprint.post("/sectors")
@blueprint.arguments(SectorRequestSchema, example=EXAMPLE)
@blueprint.creates(SectorSchema)
@blueprint.notifies(OrdersNoticeSchema, "$request.body#/callback_url")
@blueprint.problem(409)
def create_sector(sector: Sector) -> Response:
    """Create a sector"""
    if not sectors().create(replace(sector, callback_url=callback_url()), actor(), request_digest()):
        raise ProblemError(409, "sector_exists", f"There is already a sector with the id {sector.id}.")
    response = _tagged(sector.id, 201)
    response.location = f"{SECTORS.collection_url}/{sector.id}"
    return response


@blueprint.get("/sectors")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, page_of(SectorSchema))
def list_sectors(query: PageQuery) -> Response:
    """List sectors

    A key that is held to some sectors gets those alone.
    """
    ids, next_cursor = sectors().ids(query, scope())
    items = []
    for sector_id in ids:
        with suppress(NotFoundError):  # deleted meanwhile
            items.append(_described(sectors().get(sector_id)))
    return answer(Page(items, next_cursor))


@blueprint.get("/sectors/<sector_id>")
@blueprint.conditional()
@blueprint.response(200, SectorSchema)
def get_sector(sector_id: str) -> Response:
    """Get a sector, with its closures"""
    return unless_known(_tagged(sector_id))


@blueprint.put("/sectors/<sector_id>")
@blueprint.arguments(SectorSettingsSchema, example={"name": "Arica y Parinacota", "notice_days": 3})
@blueprint.doc(parameters=[IF_MATCH])
@blueprint.response(200, SectorSchema, headers=ETAG)
@blueprint.problem(412)
def put_sector(settings: SectorSettings, sector_id: str) -> Response:
    """Replace a sector's name, notice and callback

    Any of those three that is left out is removed. PATCH keeps it.
    """
    asked = vars(replace(settings, callback_url=callback_url()))
    if settings.auto_draft is None:  # a program that is older than this setting must not turn it off
        del asked["auto_draft"]
    return _change(sector_id, asked)


@blueprint.patch("/sectors/<sector_id>")
@blueprint.arguments(SectorChangeSchema, example={"notice_days": 3})
@blueprint.doc(parameters=[IF_MATCH])
@blueprint.response(200, SectorSchema, headers=ETAG)
@blueprint.problem(412)
def patch_sector(change: SectorChange, sector_id: str) -> Response:
    """Change some of a sector's settings

    What is left out stays, unless `remove` names it.
    """
    asked = {name: value for name, value in vars(change).items() if name != "remove" and value is not None}
    if (url := callback_url()) is not None:
        asked["callback_url"] = url
    elif "callback_url" in g:
        raise invalid_field("callback_url", "Field may not be null. Name it in `remove`.")
    if both := [name for name in change.remove if name in asked]:
        raise invalid_field(both[0], "It is given, and also named in `remove`.")
    return _change(sector_id, asked | dict.fromkeys(change.remove))


@blueprint.delete("/sectors/<sector_id>")
@blueprint.doc(parameters=[IF_MATCH])
@blueprint.response(204)
@blueprint.problem(412)
def delete_sector(sector_id: str) -> Response:
    """Delete a sector

    Its orders, reports, drafts and reviews go with it, and its keys are revoked.
    """
    sectors().delete(_as_last_seen(sectors().get(sector_id)).id, actor())
    return no_content()


@blueprint.get("/sectors/<sector_id>/game")
@blueprint.response(200, GameSchema)
def get_sector_game(sector_id: str) -> Response:
    """Get the game of a sector's last date

    The sector keeps its own copy, to plan the next month from.
    """
    return answer(sectors().read(sector_id, "game", _last_source(sector_id).game_id))


@blueprint.get("/sectors/<sector_id>/places")
@blueprint.response(200, SectorPlacesSchema)
def get_sector_places(sector_id: str) -> Response:
    """Get every precinct and post that a sector's orders have had"""
    standing = sectors().standing(sectors().get(sector_id).id)
    return answer({"precincts": standing.precincts, "targets": standing.targets})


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
@blueprint.conditional()
@blueprint.response(200, OrdersSchema)
def get_shifts(query: OrdersQuery, sector_id: str) -> Response:
    """Get the orders

    The address to poll. Each shift that has been reported has its latest report.
    """
    orders = visible_orders(sector_id, query)
    return conditional(orders, None, lambda: answer(_as_json(orders)))


@blueprint.get("/sectors/<sector_id>/shifts/<shift_id>/sketch")
@blueprint.response(200, SketchSchema)
def get_shift_sketch(sector_id: str, shift_id: str) -> Response:
    """Get a small map of a shift's post

    It has the roads of the sector's setup. A post without a location gives a 404.
    """
    if shift := visible_shifts(sector_id, [shift_id]).get(shift_id):
        places = sectors().places(sector_id, [shift.game_id])[shift.game_id].named_by([shift])
        if location := places.targets[0].location:
            return answer(sketch_of(sector_id, location, places.precincts))
    raise ProblemError(404, "not_found", "No shift in force has this id, or its post has no location.")


def _last_source(sector_id: str) -> Source:
    sectors().get(sector_id)
    span = sectors().span(sector_id)
    if span is None:
        raise ProblemError(404, "not_found", "This sector has no orders yet.")
    return sectors().source_of(sector_id, span[1])


def _change(sector_id: str, settings: dict[str, Any]) -> Response:
    sectors().change(sector_id, lambda sector: replace(_as_last_seen(sector), **settings), actor())
    return _tagged(sector_id)


def _as_last_seen(sector: Sector) -> Sector:
    """Only its settings count, so that a new revision or a new day does not fail a change to them."""
    settings = {tag.partition("-")[0] for tag in request.if_match}
    if "If-Match" in request.headers and not request.if_match.star_tag and _digest(sector) not in settings:
        raise plain_problem(412, "The sector's settings have changed since that ETag. Get them again.")
    return sector


def _tagged(sector_id: str, status: int = 200) -> Response:
    sector = sectors().get(sector_id)
    response = answer(described := _described(sector), status)
    response.set_etag(f"{_digest(sector if caller().role == 'planner' else None)}-{_digest(described)}")
    return response


def _digest(value: object) -> str:
    return hashlib.sha256(encode(value)).hexdigest()[:16]


def _described(sector: Sector) -> dict[str, Any]:
    sector_id = sector.id
    described = vars(replace(sector, callback_url=None, auto_draft=None)) | {
        "created_at": sectors().created_at(sector_id),
        "revision": sectors().latest(sector_id),
        "today": sector.date_at(sectors().now()),
    }
    if caller().role == "planner":
        described |= vars(sector) | {"setup_version": sectors().setup_version(sector_id)}
    if caller().oversees:
        described["closures"] = sectors().standing(sector_id).closures
        if outlook := sectors().outlook(sector):
            described |= vars(outlook) | {"running_out": outlook.running_out}
        if span := sectors().span(sector_id):
            source = sectors().source_of(sector_id, span[1])
            described |= {"first_date": span[0], "last_date": span[1], "source": source}
    return given(**described)


def _as_json(orders: Orders) -> bytes:
    heirs = {shift.uid: shift.id for shift in orders.shifts}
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
        "cancelled": [shown(shift, replaced_by=heirs.get(shift.uid)) for shift in orders.cancelled],
    }
    return msgspec.json.encode(given(**head))
