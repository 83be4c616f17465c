"""What a game was made from."""

from dataclasses import dataclass

from marshmallow import fields

from schemas.common.base import ResponseSchema, about
from schemas.estimate.models import EstimateParameters
from schemas.estimate.schema import EstimateParametersSchema


@dataclass(frozen=True, kw_only=True)
class GameSources:
    has_region: bool = False
    region_id: str | None = None
    estimate_id: str | None = None
    incident_set_ids: tuple[str, ...] = ()
    parameters: EstimateParameters | None = None


class GameSourcesSchema(ResponseSchema):
    has_region = fields.Boolean(required=True, metadata=about("Whether the game's `/region` answers."))
    region_id = fields.String(metadata=about("Its region, if that is still stored."))
    estimate_id = fields.String(metadata=about("Its estimate, if that is still stored."))
    incident_set_ids = fields.List(
        fields.String(), required=True, metadata=about("Those of its incident sets that are still stored.")
    )
    parameters = fields.Nested(
        EstimateParametersSchema, metadata=about("Its estimate's request, with the ids as they were then.")
    )
