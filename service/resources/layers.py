"""Layers: files of posts, precincts, territories, roads or origins, from which a region is proposed."""

from dataclasses import replace

from flask import Response

from schemas.common.documents import encode
from schemas.common.listing import PageQuery, PageQuerySchema, page_of
from schemas.layer.models import LayerOptions
from schemas.layer.schema import LayerOptionsSchema, LayerSchema, LayerSummarySchema
from service.backend import documents
from service.http.answers import answer, answer_part, delete_document
from service.http.blueprint import Blueprint
from service.http.submissions import store_document
from service.uploads.region.reading import read_layer
from service.uploads.request_file import ANY_FORMAT, file_body, request_file
from worker.store.kinds import LAYERS

blueprint = Blueprint("layers", "Files of posts, precincts, territories, roads or origins.")


@blueprint.post("/layers")
@blueprint.arguments(LayerOptionsSchema, location="query")
@blueprint.doc(requestBody=file_body(ANY_FORMAT))
@blueprint.creates(LayerSchema)
def create_layer(options: LayerOptions) -> Response:
    """Upload a file of posts, precincts, territories, roads or origins

    Only the places, and the columns that the answer names, are kept. `POST /v1/regions/proposals` makes a
    region of layers.
    """
    with request_file(ANY_FORMAT) as file:
        layer = read_layer(file, options)
    summary = {"kind": layer.kind, "name": layer.name, "rows_accepted": layer.rows_accepted}
    return store_document(
        LAYERS, "layer", lambda layer_id: encode(replace(layer, id=layer_id)), summary, upload=encode(layer)
    )


@blueprint.get("/layers")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, page_of(LayerSummarySchema))
def list_layers(query: PageQuery) -> Response:
    """List layers"""
    return answer(documents().page(LAYERS, query))


@blueprint.get("/layers/<layer_id>")
@blueprint.response(200, LayerSchema)
def get_layer(layer_id: str) -> Response:
    """Get a layer's places, and how its file was read"""
    return answer_part(LAYERS, layer_id, "layer")


@blueprint.delete("/layers/<layer_id>")
@blueprint.response(204)
def delete_layer(layer_id: str) -> Response:
    """Delete a layer

    Regions that were made from it stay whole.
    """
    return delete_document(LAYERS, layer_id)
