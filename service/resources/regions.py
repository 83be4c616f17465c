"""Regions: borders with their roads, action areas and crimes."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

from flask import Response
from marshmallow import fields

from schemas.common import limits
from schemas.common.documents import encode
from schemas.common.listing import PageQuery, PageQuerySchema, SummarySchema, page_of
from schemas.common.problem import Fault, InputError, pointer
from schemas.incidents.models import CrimeCount
from schemas.layer.models import Layer
from schemas.proposal.models import ProposalRequest, UpdateRequest
from schemas.proposal.schema import ProposalRequestSchema, ProposalSchema, UpdateRequestSchema, UpdateSchema
from schemas.region.models import Region, postable_region
from schemas.region.schema import RegionSchema, StoredRegionSchema
from schemas.travel.models import TravelRequest
from schemas.travel.schema import TravelRequestSchema, TravelSchema
from service.backend import documents
from service.bundled import example_path
from service.http.answers import answer, answer_part, delete_document
from service.http.blueprint import Blueprint
from service.http.submissions import store_document
from service.proposing.proposal import propose
from service.proposing.travel import travel
from service.proposing.updating import update
from worker.store.errors import NotFoundError
from worker.store.kinds import INCIDENT_SETS, LAYERS, REGIONS, StoredKind
from worker.store.summaries import region_summary

T = TypeVar("T")

blueprint = Blueprint("regions", "Borders whose payoffs are to be estimated from arrests.")


EXAMPLE = json.loads(example_path("region.json").read_bytes())
del EXAMPLE["roads"]["features"][1:]  # to keep the reference short


class RegionSummarySchema(SummarySchema):
    name = fields.String()
    precinct_count = fields.Integer(required=True)
    target_count = fields.Integer(required=True)
    crime_count = fields.Integer(required=True)


@blueprint.post("/regions")
@blueprint.takes_up_to(limits.REGION_BYTES)
@blueprint.arguments(RegionSchema, example=EXAMPLE)
@blueprint.creates(StoredRegionSchema)
def create_region(region: Region) -> Response:
    """Store a region"""
    return store_document(
        REGIONS, "region", lambda own: encode({"id": own} | postable_region(region)), region_summary(region)
    )


@blueprint.post("/regions/proposals")
@blueprint.takes_up_to(limits.REGION_BYTES)
@blueprint.arguments(
    ProposalRequestSchema, example={"layer_ids": ["LAYER"], "incident_set_ids": ["INCIDENT_SET"]}
)
@blueprint.response(200, ProposalSchema)
@blueprint.problem(409)
def propose_region(request: ProposalRequest) -> Response:
    """Propose a region from layers and arrest files, without storing it

    Strike out pairings or change what else you wish, and post its `region` to `/v1/regions`. It is a 409 if
    an incident set's job has not succeeded.
    """
    layers = _stored(LAYERS, "layer", Layer, "layer_ids", request.layer_ids)
    sets = _stored(INCIDENT_SETS, "incident_set", _Labels, "incident_set_ids", request.incident_set_ids)
    return answer(propose(request, layers, [count for each in sets for count in each.counts]))


@blueprint.post("/regions/updates")
@blueprint.takes_up_to(limits.REGION_BYTES)
@blueprint.arguments(
    UpdateRequestSchema, example={"region": EXAMPLE, "retire": [EXAMPLE["targets"][0]["id"]]}
)
@blueprint.response(200, UpdateSchema)
def update_region(request: UpdateRequest) -> Response:
    """Take new files into a region, or retire posts, without storing it

    Places keep their ids, and all else stays as far as it can. Look at the doubtful `matches`, and put the
    `region` in a sector's setup.
    """
    return answer(update(request, _stored(LAYERS, "layer", Layer, "layer_ids", request.layer_ids)))


@blueprint.post("/regions/travel")
@blueprint.takes_up_to(limits.REGION_BYTES)
@blueprint.arguments(
    TravelRequestSchema,
    example={name: EXAMPLE[name] for name in ("precincts", "pairings", "targets", "roads")},
)
@blueprint.response(200, TravelSchema)
def measure_travel(request: TravelRequest) -> Response:
    """Tell how far a region's pairs and their posts are

    Distances are by road where `roads` join the two places. With `max_travel_km`, leave out the pairings that
    are `too_far`, and give the region the answer's `rules` and `patrols`.
    """
    return answer(travel(request))


@dataclass(frozen=True)
class _Labels:
    counts: tuple[CrimeCount, ...]


def _stored(kind: StoredKind, part: str, into: type[T], field: str, ids: Sequence[str]) -> list[T]:
    found, faults = [], []
    for index, document_id in enumerate(ids):
        try:
            found.append(documents().load(kind, document_id, part, into))
        except NotFoundError as error:
            faults.append(Fault(pointer(field, index), str(error)))
    if faults:
        raise InputError("invalid_input", f"{faults[0].pointer}: {faults[0].detail}", faults)
    return found


@blueprint.get("/regions")
@blueprint.arguments(PageQuerySchema, location="query")
@blueprint.response(200, page_of(RegionSummarySchema))
def list_regions(query: PageQuery) -> Response:
    """List regions"""
    return answer(documents().page(REGIONS, query))


@blueprint.get("/regions/<region_id>")
@blueprint.response(200, StoredRegionSchema)
def get_region(region_id: str) -> Response:
    """Get a region

    Regions never change. To edit one, post it again.
    """
    return answer_part(REGIONS, region_id, "region")


@blueprint.delete("/regions/<region_id>")
@blueprint.response(204)
def delete_region(region_id: str) -> Response:
    """Delete a region

    Its estimates stay, but no new sensitivity can be made of them. Games keep their own copies of it.
    """
    return delete_document(REGIONS, region_id)
