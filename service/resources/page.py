"""The planner's page: static files over the public API. None of it is in the OpenAPI document."""

import logging
import re

import flask
from flask import Response, current_app, request, send_file
from flask.blueprints import BlueprintSetupState
from flask.sansio.app import App

from schemas.setup.models import SetupParameters
from service.atlas.outlines import outlines_in
from service.atlas.towns import find_towns, towns_in
from service.atlas.view import View
from service.bundled import example_path
from service.http.answers import answer
from service.http.blueprint import Blueprint
from service.http.problems import plain_problem
from service.page import files

TILE_URL = re.compile(r"(https?://(?:\{s\}\.)?[A-Za-z0-9.-]+(?::[0-9]+)?)/\S*")

log = logging.getLogger(__name__)

pages = flask.Blueprint("planner", __name__)
blueprint = Blueprint("page", "The planner's page.")
blueprint.record(lambda setup: setup.app.register_blueprint(pages))


def _tiles(app: App) -> re.Match[str] | None:
    return TILE_URL.fullmatch(app.config["SETTINGS"].tile_url or "")


@pages.record
def _check_tiles(setup: BlueprintSetupState) -> None:
    """A map without tiles still works, so this does not stop the service."""
    if setup.app.config["SETTINGS"].tile_url and not _tiles(setup.app):
        log.warning("The map has no tiles: RONDA_TILE_URL must be like https://HOST/{z}/{x}/{y}.png")


def _content_security_policy() -> str:
    tiles = _tiles(current_app)
    tile_origin = f" {tiles[1].replace('{s}', '*')}" if tiles else ""
    return (
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; "
        f"img-src 'self' data:{tile_origin}; "  # Leaflet blanks a dropped tile with a data: image
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    )


@pages.after_request
def _protect(response: Response) -> Response:
    response.headers["Content-Security-Policy"] = _content_security_policy()
    response.headers["Referrer-Policy"] = "same-origin"
    return response


@pages.get("/")
def index() -> Response:
    return files.send("index.html")


@pages.get("/page/settings.json")
def settings() -> Response:
    tiles, own = _tiles(current_app), current_app.config["SETTINGS"]
    sign_in = {"sign_in_url": f"{own.public_url}/sign-in/start"} if own.oidc_issuer else {}
    return answer(
        sign_in | ({"tile_url": tiles[0], "tile_attribution": own.tile_attribution} if tiles else {})
    )


@pages.get("/page/defaults.json")
def defaults() -> Response:
    names = ("method", "rationality", "clusters", "weekdays_by_evidence")
    return answer({name: getattr(SetupParameters, name) for name in names})


def _view() -> View:
    try:
        return View.parse(request.args.get("view", ""))
    except ValueError:
        raise plain_problem(400, "`view` must be west,south,east,north, in degrees.") from None


@pages.get("/page/atlas/outlines.json")
def outlines() -> Response:
    return answer(outlines_in(_view()))


@pages.get("/page/atlas/towns.json")
def towns() -> Response:
    """Those in view, or with `name`, those so called, wherever they are."""
    view = _view()
    return answer(find_towns(request.args["name"], view) if "name" in request.args else towns_in(view))


@pages.get("/page/leaflet/<path:name>")
def leaflet_file(name: str) -> Response:
    return files.send(f"leaflet/{name}")


@pages.get("/page/examples/<any('region.json', 'arrests.csv', 'game.json'):name>")
def example(name: str) -> Response:
    return send_file(example_path(name), "application/octet-stream" if name.endswith(".csv") else None)


@pages.get("/page/offline.js")
def offline_worker() -> Response:
    response = files.send("offline.js")
    response.headers["Service-Worker-Allowed"] = "/"  # the page lies above its folder
    return response


@pages.get("/page/<path:name>")
@pages.get("/page/v/<version>/<path:name>")
def page_file(name: str, version: str | None = None) -> Response:
    return files.send(name, version)
