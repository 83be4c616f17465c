"""The Flask application."""

import pkgutil
from importlib import import_module

from flask import Flask, request

from schemas.common import limits
from service import resources
from service.backend import Backend
from service.http.access import register_access
from service.http.body import linger
from service.http.openapi import RondaApi
from service.http.problems import register_problems
from service.http.reference import register_reference
from service.http.tracing import register_tracing
from worker.running.scratch import ensure_temporary_folder
from worker.settings import Settings
from worker.store.store import Store


def create_app(settings: Settings, *, allow_keyless: bool = False) -> Flask:
    """`allow_keyless` is for a server on loopback, and holds only until a key is created."""
    app = Flask(__name__, static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = limits.OTHER_BYTES  # a route that takes more says so
    app.config["SETTINGS"] = settings
    app.url_map.merge_slashes = False  # it would answer with a redirect in HTML
    if settings.redis_url:  # the OpenAPI document needs no store
        app.extensions["ronda"] = Backend(Store(settings.redis_url, settings.store_dir), settings)
    register_tracing(app)
    register_access(app, allow_keyless=allow_keyless and not settings.oidc_issuer)
    if settings.oidc_issuer:
        from service.http.sign_in import register_sign_in  # Authlib is slow to load, and seldom needed

        register_sign_in(app, settings)
    app.before_request(_before_upload)
    app.after_request(linger)

    api = app.extensions["ronda.api"] = RondaApi(app)
    for module in pkgutil.iter_modules(resources.__path__):
        api.register_blueprint(import_module(f"{resources.__name__}.{module.name}").blueprint)
    register_reference(app, api)
    register_problems(app)
    return app


def _before_upload() -> None:
    if request.method == "POST":
        ensure_temporary_folder()
