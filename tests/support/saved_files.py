"""Synthetic layers and workbooks, saved in each format that Ronda reads."""

import io
import tempfile
import zipfile
from datetime import date
from pathlib import Path
from xml.sax.saxutils import escape

import numpy as np
import shapely
import xlwt
from pyogrio import raw
from pyproj import Transformer


def zipped(members, method=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as archive:
        for name, member in members.items():
            archive.writestr(name, member)
    return content.getvalue()


def moved(wkt, crs):
    """A geometry in WGS 84, in another system."""
    convert = Transformer.from_crs("EPSG:4326", crs, always_xy=True).transform
    return shapely.transform(shapely.from_wkt(wkt), lambda xy: np.column_stack(convert(*xy.T.tolist())))


def _written(driver, file, layers, crs, **options):
    """Each layer is a list of (WKT in WGS 84, properties). Gives every file that GDAL wrote."""
    with tempfile.TemporaryDirectory() as folder:
        for name, features in layers.items():
            shapes = [wkt and moved(wkt, crs) for wkt, _ in features]
            names = list(features[0][1])
            columns = [np.array([properties[key] for _, properties in features]) for key in names]
            kind = shapes[0].geom_type if driver == "ESRI Shapefile" else "Unknown"
            path = Path(folder, file.format(name))
            wkb = shapely.to_wkb(shapes)
            raw.write(
                path, wkb, columns, names, layer=name, driver=driver, geometry_type=kind, crs=crs, **options
            )
        return {path.name: path.read_bytes() for path in sorted(Path(folder).iterdir())}


def shapefile_parts(crs="EPSG:4326", encoding="UTF-8", **layers):
    return _written("ESRI Shapefile", "{}.shp", layers, crs, encoding=encoding)


def geopackage(crs="EPSG:4326", **layers):
    return _written("GPKG", "layers.gpkg", layers, crs)["layers.gpkg"]


def kml(body):
    head = '<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">'
    return f"{head}<Document>{body}</Document></kml>"


def placemark(lat, lon, inner="", **data):
    values = "".join(
        f'<Data name="{key}"><value>{escape(value)}</value></Data>' for key, value in data.items()
    )
    point = f"<Point><coordinates>{lon},{lat},0</coordinates></Point>"
    return f"<Placemark>{inner}<ExtendedData>{values}</ExtendedData>{point}</Placemark>"


def gpx(body):
    return f'<?xml version="1.0"?><gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">{body}</gpx>'


def xls(**sheets):
    book, dated = xlwt.Workbook(), xlwt.easyxf(num_format_str="DD/MM/YYYY")
    for title, rows in sheets.items():
        sheet = book.add_sheet(title)
        for number, row in enumerate(rows):
            for column, value in enumerate(row):
                sheet.write(number, column, value, *([dated] if isinstance(value, date) else []))
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _ods_cell(value):
    if isinstance(value, date):
        return f'<table:table-cell office:value-type="date" office:date-value="{value}"/>'
    if isinstance(value, int | float):
        return f'<table:table-cell office:value-type="float" office:value="{value}"/>'
    return f'<table:table-cell office:value-type="string"><text:p>{escape(value)}</text:p></table:table-cell>'


def ods(repeats=1, **sheets):
    row = f'<table:table-row table:number-rows-repeated="{repeats}">{{}}</table:table-row>'
    tables = "".join(
        f'<table:table table:name="{title}">'
        + "".join(row.format("".join(map(_ods_cell, cells))) for cells in rows)
        + "</table:table>"
        for title, rows in sheets.items()
    )
    prefix = "urn:oasis:names:tc:opendocument:xmlns"
    spaces = " ".join(f'xmlns:{name}="{prefix}:{name}:1.0"' for name in ("office", "table", "text"))
    body = f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": f'<manifest:manifest xmlns:manifest="{prefix}:manifest:1.0"/>',
            "content.xml": f"<office:document-content {spaces}>{body}</office:document-content>",
        }
    )
