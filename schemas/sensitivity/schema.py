"""The request for a sensitivity, and the description of what comes back."""

from typing import get_args

from marshmallow import fields, validate

from schemas.common.base import Choice, Items, Number, RequestSchema, ResponseSchema, Whole, about, many
from schemas.sensitivity.models import ClusterGrid, SensitivityParameters, Varied
from schemas.solution.models import SolutionStatus
from schemas.solution.schema import SlotCoverageSchema


class SensitivityParametersSchema(RequestSchema):
    loads_into = SensitivityParameters

    rationality_factors = Items(
        Number(validate=validate.Range(0, 1e6)),
        0,
        100,
        metadata=about("Multiples of the estimate's lambda to try. Default 0.5, 0.75, 1.25 and 1.5."),
    )
    cluster_range = Whole(0, 10, metadata=about("Each crime's h moves this far either way. Default 3."))
    cluster_grid = Choice(
        get_args(ClusterGrid),
        metadata=about("`product` (default): every combination. `one_at_a_time`: one crime's h changes."),
    )


class SettingSchema(ResponseSchema):
    rationality = fields.Float(required=True)
    crime_clusters = fields.Dict(keys=fields.String(), values=fields.Integer(), required=True)
    status = Choice(get_args(SolutionStatus), required=True, metadata=about("Of its solve."))
    defender_value = fields.Float(required=True, metadata=about("Of the best plan for these payoffs."))


class BasePlanSchema(SettingSchema):
    coverage = many(SlotCoverageSchema, "Every slot.")


class VariantSchema(SettingSchema):
    varies = Choice(get_args(Varied), required=True)
    base_plan_value = fields.Float(required=True, metadata=about("Of the base plan, were this variant true."))
    loss = fields.Float(required=True, metadata=about("`defender_value` less `base_plan_value`; at least 0."))
    distance = fields.Float(required=True, metadata=about("Euclidean, between its coverage and the base's."))
    coverage = fields.List(fields.Float(), required=True, metadata=about("In the order of `base.coverage`."))


class SensitivitySchema(ResponseSchema):
    id = fields.String(required=True)
    estimate_id = fields.String(required=True)
    parameters = fields.Nested(SensitivityParametersSchema, required=True)
    base = fields.Nested(BasePlanSchema, required=True)
    variants = many(VariantSchema, "Those of lambda first, then those of the clusters.")
    farthest_rationality_variant = fields.Integer(
        metadata=about("The paper's lambda*: an index in `variants`.")
    )
    farthest_clusters_variant = fields.Integer(metadata=about("The paper's h*: an index in `variants`."))
    max_distance = fields.Float(required=True)
    max_loss = fields.Float(required=True)
