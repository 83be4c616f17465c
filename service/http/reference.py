"""Serves the OpenAPI document, and Swagger UI from a package so that it works on a closed network."""

from functools import cache

from flask import Flask, Response
from flask_swagger_ui import get_swaggerui_blueprint

from service.http.answers import answer
from service.http.openapi import RondaApi, as_yaml


def register_reference(app: Flask, api: RondaApi) -> None:
    document = cache(api.document)
    text = cache(lambda: as_yaml(document()))
    app.add_url_rule("/openapi.json", "openapi_json", lambda: answer(document()))
    app.add_url_rule("/openapi.yaml", "openapi_yaml", lambda: Response(text(), mimetype="application/yaml"))
    # By default the page would send the document's address to a public validator.
    options = {"app_name": "Ronda API", "layout": "BaseLayout", "validatorUrl": None}
    pages = get_swaggerui_blueprint("/docs", "/openapi.json", options)
    app.register_blueprint(pages)
    app.add_url_rule("/docs", "docs", app.view_functions[f"{pages.name}.show"])
