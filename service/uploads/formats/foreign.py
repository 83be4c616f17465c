"""Names the formats that Ronda does not read, so that a refusal can say what to do."""

import re
from collections.abc import Iterable

from schemas.common.problem import Fault, InputError

FORMATS_READ = (
    "CSV, xlsx, xls, ods, JSON, GeoJSON, GeoPackage, KML, KMZ or GPX, also zipped, or a zipped Shapefile"
)

_SIGNATURES = {
    rb"%PDF": "PDF",
    rb"\x89PNG": "PNG",
    rb"\xff\xd8\xff": "JPEG",
    rb"GIF8[79]a": "GIF",
    rb"II[*+]\x00|MM\x00[*+]": "TIFF",
    rb"RIFF.{4}WEBP": "WebP",
    rb"\x00.{3}ftyp": "MP4 / HEIC",
    rb"Rar!\x1a": "RAR",
    rb"7z\xbc\xaf": "7z",
    rb"BZh[1-9]1AY": "bzip2",
    rb"\xfd7zXZ": "xz",
    rb"\x28\xb5\x2f\xfd": "Zstandard",
    rb".{257}ustar(?:\x0000|  \x00)": "tar",
    rb"\x00\x00\x27\x0a": ".shp / .shx",
    rb"[\x03\x30\x83\x8b\xf5].[\x01-\x0c][\x01-\x1f].{8}\x00\x00": "dBASE (.dbf)",
    rb"(?:PROJCS|GEOGCS)\[": ".prj",
    rb"SQLite format 3\x00": "SQLite",
    rb"\x00\x01\x00\x00Standard (?:Jet|ACE)": "Microsoft Access",
    rb"PAR1\x15": "Parquet",
    rb"ARROW1\x00|FEA1\x00": "Arrow",
    rb"fgb\x03": "FlatGeobuf",
    rb"\x00.{5}OSMHeader": "OpenStreetMap PBF",
    rb"\$FL[23]@": "SPSS",
    rb"<stata_dta>": "Stata",
    rb"RD[XA][23]\n|X\n\x00\x00\x00[\x02\x03]": "RData",
    rb"\x00{12}\xc2\xea\x81\x60": "SAS",
    rb"\x89HDF|CDF[\x01\x02]": "HDF / NetCDF",
    rb"AC10[0-9]{2}\x00": "AutoCAD DWG",
    rb"\s*0\r?\nSECTION|999\r?\n.{0,200}SECTION\r?\n": "AutoCAD DXF",
    rb"(?i:!table\s+!version|version\s+[0-9]+\s+charset)": "MapInfo",
    rb"\{\\rtf": "RTF",
    rb"MsRcf|[\x0c\x0e].{7}\.FIT": "Garmin GDB / FIT",
    rb"BEGIN:VCALENDAR": "iCalendar",
}
_ROOTS = {
    "html": "HTML",
    "table": "HTML",
    "workbook": "Excel 2003 XML",
    "osm": "OpenStreetMap XML",
    "featurecollection": "GML",
    "ogrvrtdatasource": "GDAL VRT",
    "qgis": "QGIS (.qgs)",
    "svg": "SVG",
}
_MEMBERS = {
    "word/document.xml": "Word (.docx)",
    "ppt/presentation.xml": "PowerPoint (.pptx)",
    "xl/workbook.bin": "Excel (.xlsb)",
    "content.xml": "OpenDocument (.odt, .odp)",
    ".iwa": "Apple Numbers / Pages",
    ".gdbtable": "Esri File Geodatabase",
    ".qgs": "QGIS (.qgz)",
    ".mif": "MapInfo",
    ".map": "MapInfo",
}
_JSON_KEYS = {
    r'"(?:geometryType|spatialReference|fieldAliases)"\s*:': "Esri JSON",
    r'"type"\s*:\s*"Topology"': "TopoJSON",
    r'"osm3s"\s*:': "Overpass JSON",
}
_ADVICE = dict.fromkeys(
    (".shp / .shx", "dBASE (.dbf)", ".prj"), " Zip all the files of a Shapefile together."
)
_ADVICE["HTML"] = " Some systems save that under the name .xls: open it in a spreadsheet, and save it again."


def foreign(format: str) -> InputError:
    """The name is the same in any language, so the page can put it in a sentence of its own."""
    detail = f"This is {format}, not a CSV file, workbook or layer that Ronda reads. Send {FORMATS_READ}."
    fault = Fault("/file", f"This format is not read: {format}.")
    return InputError("unreadable_file", detail + _ADVICE.get(format, ""), [fault])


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
        return foreign(_ROOTS.get(root, "XML"))
    return None


def foreign_archive(names: Iterable[str]) -> InputError:
    """A file's name can be a person's, so only extensions are told."""
    lowered = [name.lower() for name in names]
    for ending, what in _MEMBERS.items():
        if any(name.endswith(ending) for name in lowered):
            return foreign(what)
    extensions = sorted({found[0] for name in lowered if (found := re.search(r"\.\w{1,8}$", name))})
    return (
        foreign(f"zip ({', '.join(extensions[:10])})")
        if extensions
        else InputError("empty_file", "The zip holds no table.")
    )
