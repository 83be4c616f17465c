"""Proposals from synthetic places on the equator."""

import json

from schemas.common.documents import encode
from schemas.game.models import Location
from schemas.incidents.models import CrimeCount, FileLayout
from schemas.layer.models import Layer, LayerColumns, LayerPlace
from schemas.proposal.models import ProposalRequest
from schemas.region.schema import RegionSchema
from service.proposing.proposal import propose


def at(name, lon, lat=0.0, **more):
    return LayerPlace(**{"id": name, "name": name} | more, location=Location(lat, lon))


def box(name, west, east, south=-1, north=1, **more):
    ring = [[west, south], [east, south], [east, north], [west, north], [west, south]]
    return at(
        name, (west + east) / 2, (south + north) / 2, area={"type": "Polygon", "coordinates": [ring]}, **more
    )


def proposed(labels=("drugs",), request=None, **kinds):
    """Whatever is proposed must be a valid region."""
    read = {"file": FileLayout(format="csv", header=()), "columns": LayerColumns(), "rows_read": 0}
    layers = [Layer(kind=kind, places=tuple(each), rows_accepted=0, **read) for kind, each in kinds.items()]
    counts = [CrimeCount(label, 100 - rank) for rank, label in enumerate(labels)]
    proposal = propose(ProposalRequest(**request or {}), layers, counts)
    assert RegionSchema().validate(json.loads(encode(proposal.region))) == {}
    return proposal


def homes(proposal):
    return {post.id: post.precinct for post in proposal.region.targets}


def pairs(proposal):
    return {"".join(sorted(pairing.precincts)) for pairing in proposal.region.pairings}


def warned(proposal):
    """Apart from travel, since a degree is a long way."""
    return {each.code: each.names for each in proposal.warnings if each not in proposal.travel.warnings}
