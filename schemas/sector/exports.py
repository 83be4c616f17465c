"""What may be asked of a download of orders."""

from dataclasses import dataclass

from marshmallow import fields

from schemas.common.base import about
from schemas.schedule.models import Language
from schemas.schedule.schema import language_field
from schemas.sector.models import OrdersQuery
from schemas.sector.schema import OrdersQuerySchema


@dataclass(frozen=True, kw_only=True)
class OrdersExportQuery(OrdersQuery):
    language: Language = "en"
    report_columns: bool = False


class OrdersExportQuerySchema(OrdersQuerySchema):
    loads_into = OrdersExportQuery

    language = language_field()


class OrdersTableQuerySchema(OrdersExportQuerySchema):
    report_columns = fields.Boolean(
        metadata=about("Adds empty columns, to fill in and send back as reports.")
    )
