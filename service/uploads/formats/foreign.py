"""Names the formats that Ronda does not read, so that a refusal can say what to do."""

import re
from collections.abc import Iterable

from schemas.common.problem import InputError
from service.uploads.grid import unreadable

FORMATS_READ = "CSV, xlsx, xls, ods, GeoJSON, GeoPackage, KML, KMZ or GPX, also zipped, or a zipped Shapefile"

_SIGNATURES = {
    rb"%PDF": "a PDF document",
    rb"\x89PNG": "a PNG picture",
    rb"\xff\xd8\xff": "a JPEG picture",
    rb"GIF8[79]a": "a GIF picture",
    rb"II[*+]\x00|MM\x00[*+]": "a TIFF picture or raster",
    rb"RIFF.{4}(?:WEBP|WAVE|AVI )|.{4}ftyp": "a picture, sound or video",
    rb"Rar!\x1a": "a RAR archive",
    rb"7z\xbc\xaf": "a 7z archive",
    rb"BZh[1-9]1AY": "a bzip2 archive",
    rb"\xfd7zXZ": "an xz archive",
    rb"\x28\xb5\x2f\xfd": "a Zstandard archive",
    rb".{257}ustar[\x00 ]": "a tar archive",
    rb"\x00\x00\x27\x0a": "one part of a Shapefile, which must be zipped with its .shp, .shx, .dbf and .prj",
    rb"[\x03\x30\x83\x8b\xf5].[\x01-\x0c][\x01-\x1f].{8}\x00\x00": "a lone dBASE table (.dbf)",
    rb"(?:PROJCS|GEOGCS)\[": "a Shapefile's .prj, which must be zipped with its .shp, .shx and .dbf",
    rb"SQLite format 3\x00": "an SQLite database that is no GeoPackage",
    rb"\x00\x01\x00\x00Standard (?:Jet|ACE)": "an Access database",
    rb"PAR1\x15": "a Parquet file",
    rb"ARROW1|FEA1": "an Arrow file",
    rb"fgb\x03": "a FlatGeobuf file",
    rb".{6}OSMHeader": "an OpenStreetMap PBF file",
    rb"\$FL[23]@": "an SPSS file",
    rb"<stata_dta>": "a Stata file",
    rb"RD[XA][23]\n|X\n\x00\x00": "an R data file",
    rb"\x00{12}\xc2\xea\x81\x60": "a SAS file",
    rb"\x89HDF|CDF[\x01\x02]": "an HDF or NetCDF file",
    rb"AC10[0-9]{2}\x00": "an AutoCAD DWG drawing",
    rb"\s*0\r?\nSECTION|999\r?\n.{0,200}SECTION\r?\n": "an AutoCAD DXF drawing",
    rb"(?i:!table\s+!version|version\s+[0-9]+\s+charset)": "a MapInfo file",
    rb"\{\\rtf": "an RTF document",
    rb"MsRcf|.{8}\.FIT": "a Garmin file",
    rb"BEGIN:VCALENDAR": "a calendar",
}
_ROOTS = {
    "html": "an HTML page, as some systems save under the name .xls",
    "table": "an HTML table, as some systems save under the name .xls",
    "workbook": "an Excel 2003 XML workbook",
    "document": "a flat OpenDocument file",
    "osm": "OpenStreetMap XML",
    "featurecollection": "GML",
    "ogrvrtdatasource": "a GDAL VRT file, which only points to other files",
    "qgis": "a QGIS project, which only points to its layers",
    "svg": "an SVG picture",
}
_MEMBERS = {
    "word/document.xml": "a Word document",
    "ppt/presentation.xml": "a PowerPoint presentation",
    "xl/workbook.bin": "a binary Excel workbook (xlsb)",
    "content.xml": "an OpenDocument file that is no spreadsheet",
    ".iwa": "an Apple Numbers or Pages file",
    ".gdbtable": "an Esri file geodatabase",
    ".qgs": "a QGIS project, which only points to its layers",
    ".mif": "a MapInfo file",
    ".map": "a MapInfo file",
}
_JSON_KEYS = {
    r'"(?:geometryType|spatialReference|fieldAliases)"\s*:': "Esri JSON (ask ArcGIS for f=geojson)",
    r'"type"\s*:\s*"Topology"': "TopoJSON",
    r'"osm3s"\s*:': "Overpass JSON (export it as GeoJSON)",
}


def foreign(what: str) -> InputError:
    return unreadable(
        f"This is {what}, not a CSV file, workbook or layer that Ronda reads. Send {FORMATS_READ}."
    )


def refuse_by_signature(head: bytes) -> None:
    for signature, what in _SIGNATURES.items():
        if re.match(signature, head, re.DOTALL):
            raise foreign(what)


def refuse_other_json(head: str) -> None:
    if '"FeatureCollection"' not in head:
        for key, what in _JSON_KEYS.items():
            if re.search(key, head):
                raise foreign(what)


def foreign_markup(root: str, head: str) -> InputError | None:
    """None for a table whose first cell merely begins with a bracket."""
    if root in _ROOTS or head.lstrip().startswith(("<?xml", "<!")) or "</" in head:
        return foreign(_ROOTS.get(root, "XML or HTML that is neither KML nor GPX"))
    return None


def foreign_archive(names: Iterable[str]) -> InputError:
    """A file's name can be a person's, so only extensions are told."""
    lowered = [name.lower() for name in names]
    for ending, what in _MEMBERS.items():
        if any(name.endswith(ending) for name in lowered):
            return foreign(what)
    extensions = sorted({found[0] for name in lowered if (found := re.search(r"\.\w{1,8}$", name))})
    return foreign(f"a zip of {', '.join(extensions[:10])} files" if extensions else "an empty zip")
