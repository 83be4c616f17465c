"""How a layer is to be read, and what was read."""

from marshmallow import fields

from schemas.common.base import Choice, ResponseSchema, Text, about, many
from schemas.common.geojson import AreaField, RoadsField
from schemas.common.listing import SummarySchema
from schemas.common.problem import NoticeSchema
from schemas.game.schema import LocationSchema
from schemas.incidents.schema import FileLayoutSchema, PlaceOptionsSchema, SkipReasonRowsSchema, column_field
from schemas.layer.models import LAYER_KINDS, LayerOptions


class LayerOptionsSchema(PlaceOptionsSchema):
    loads_into = LayerOptions

    kind = Choice(LAYER_KINDS, required=True, metadata=about("What the file holds."))
    name = Text(metadata=about("What to call the layer."))
    id_column = column_field("The column of codes, or 0 to take ids from the names")
    name_column = column_field("The column of names, or 0 for none")
    precinct_column = column_field("Of posts: the column that names each one's precinct, or 0 for none")
    visibility_column = column_field("Of posts: the column of ranges of sight, or 0 for none")
    crime_column = column_field("Of origins: the column of the crimes that start at each, or 0 for all")


class LayerColumnsSchema(ResponseSchema):
    lat = fields.String()
    lon = fields.String()
    location = fields.String()
    id = fields.String()
    name = fields.String()
    precinct = fields.String()
    visibility = fields.String()
    crime = fields.String()


class LayerPlaceSchema(ResponseSchema):
    id = fields.String(required=True, metadata=about("Its code, or else its name, or else its row."))
    name = fields.String()
    location = fields.Nested(LocationSchema, metadata=about("Only a precinct may lack one."))
    area = AreaField(metadata=about("A territory, or a post's watched area."))
    precinct = fields.String(metadata=about("A post's precinct, as the file writes it."))
    visibility_km = fields.Float()
    crime = fields.String(metadata=about("An origin's crimes, as the file writes them."))


class LayerSummarySchema(SummarySchema):
    kind = Choice(LAYER_KINDS, required=True)
    name = fields.String()
    rows_accepted = fields.Integer(required=True)


class LayerSchema(ResponseSchema):
    id = fields.String(required=True)
    kind = Choice(LAYER_KINDS, required=True)
    name = fields.String()
    file = fields.Nested(FileLayoutSchema, required=True)
    columns = fields.Nested(LayerColumnsSchema, required=True, metadata=about("Those that were used."))
    rows_read = fields.Integer(required=True)
    rows_accepted = fields.Integer(required=True)
    skip_reasons = many(SkipReasonRowsSchema, "The rows whose place could not be read, by reason.")
    places = many(LayerPlaceSchema, "Empty for roads.")
    roads = RoadsField(metadata=about("Of a layer of roads: a GeoJSON FeatureCollection of lines."))
    warnings = many(NoticeSchema, "What deserves a second look.")
