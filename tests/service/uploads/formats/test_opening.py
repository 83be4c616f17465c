"""Every format reads as the plain CSV file does, and any other is named.

The people and arrests here are synthetic.
"""

import bz2
import gzip
import io
import json
import tarfile
import tempfile
import zipfile
from datetime import date

import pytest
import shapely

from schemas.common import limits
from schemas.common.problem import InputError
from tests.support.arrests import extract, imported, kept, warned, workbook
from tests.support.saved_files import (
    geopackage,
    gpx,
    kml,
    moved,
    ods,
    placemark,
    shapefile_parts,
    xls,
    zipped,
)

CLEAN = [("Tráfico", -18.4781, -70.3126, "2024-03-05"), ("Robo", -18.2, -69.56, "2024-03-20")]
HEADER = ["Nombre", "Fecha", "Delito", "Latitud", "Longitud"]
TABLE = [["Informe"], HEADER, *(["Soto", date.fromisoformat(day), *rest] for *rest, day in CLEAN)]
CSV = "\n".join(",".join(map(str, row)) for row in TABLE).encode()
POINTS = [
    (f"POINT({x} {y})", {"nombre": "Soto", "delito": crime, "fecha": day}) for crime, y, x, day in CLEAN
]
ROAD = [("LINESTRING(-70 -18, -69 -18)", {"tipo": "Camino"})]
NOTES = {"a/LEAME.txt": "Notas", "a/meta.json": "{}", "__MACOSX/a/._b.csv": "\0"}
LOCAL_GRID = "+proj=tmerc +lon_0=-69.7 +x_0=1234 +y_0=5000000 +datum=WGS84"
KML = kml("".join(placemark(y, x, "<name>Soto</name>", delito=c, fecha=day) for c, y, x, day in CLEAN))


def geojson(crs, name, *, last=False):
    features = [
        {"type": "Feature", "properties": properties, "geometry": shapely.geometry.mapping(moved(wkt, crs))}
        for wkt, properties in POINTS
    ]
    members = [("crs", {"type": "name", "properties": {"name": name}}), ("features", features)]
    return json.dumps(dict(members[::-1] if last else members))


def without(parts, *endings):
    return {name: part for name, part in parts.items() if not name.endswith(endings)}


def in_a_folder(parts):
    return {f"capas/{name.upper()}": part for name, part in parts.items()}


def folder(crime, lat, lon, day):
    mark = placemark(lat, lon, f"<TimeStamp><when>{day}</when></TimeStamp>")
    return f"<Folder><name>{crime}</name>{mark}</Folder>"


def waypoint(crime, lat, lon, day):
    said = f"<time>{day}T15:00:00Z</time><name>Soto</name><type>{crime}</type>"
    return f'<wpt lat="{lat}" lon="{lon}">{said}</wpt>'


def arcgis_placemark(crime, lat, lon, day):
    rows = "".join(f"<tr>\n<td>{k}</td>\n<td>{v}</td>\n</tr>" for k, v in (("DELITO", crime), ("FECHA", day)))
    rows += f"<tr><td>Soto {day}</td><td>detenido</td></tr>"
    return placemark(lat, lon, f"<description><![CDATA[<table>{rows}</table>]]></description>")


SAVED = {
    "gzip": (lambda: gzip.compress(CSV), "csv"),
    "a zip from a Mac": (lambda: zipped(NOTES | {"a/b.csv": CSV}), "csv"),
    "a zipped workbook": (lambda: zipped({"a.xlsx": workbook(Datos=TABLE)}), "xlsx"),
    "xls": (lambda: xls(Notas=[["Nada"]], Datos=TABLE), "xls"),
    "ods": (lambda: ods(Notas=[["Nada"]], Datos=TABLE), "ods"),
    "a Shapefile in UTM, among others": (
        lambda: zipped(in_a_folder(shapefile_parts("EPSG:31979", a=ROAD, b=POINTS))),
        "shapefile",
    ),
    "a Shapefile in a local grid": (lambda: zipped(shapefile_parts(LOCAL_GRID, a=POINTS)), "shapefile"),
    "a bare Shapefile in Latin-1": (
        lambda: zipped(without(shapefile_parts(encoding="ISO-8859-1", a=POINTS), "prj", "cpg")),
        "shapefile",
    ),
    "a Shapefile from DOS": (lambda: zipped(shapefile_parts(encoding="CP850", a=POINTS)), "shapefile"),
    "GeoPackage": (lambda: geopackage("EPSG:3857", caminos=ROAD, detenciones=POINTS), "geopackage"),
    "KML in UTF-16": (lambda: KML.replace("UTF-8", "UTF-16").encode("utf-16"), "kml"),
    "KML in the encoding that it declares": (lambda: KML.replace("UTF-8", "GBK").encode("gbk"), "kml"),
    "KMZ from ArcGIS": (
        lambda: zipped({"doc.kml": kml("".join(arcgis_placemark(*row) for row in CLEAN)), "a.png": "x"}),
        "kml",
    ),
    "KML with a folder for each crime": (lambda: kml("".join(folder(*row) for row in CLEAN)), "kml"),
    "GPX": (lambda: gpx("".join(waypoint(*row) for row in CLEAN)), "gpx"),
    "GeoJSON with a URN": (lambda: geojson("EPSG:4248", "urn:ogc:def:crs:EPSG::4248"), "geojson"),
    "GeoJSON with its crs last": (lambda: geojson("EPSG:32719", "EPSG:32719", last=True), "geojson"),
    "GeoJSON in CRS84": (lambda: geojson("EPSG:4326", "urn:ogc:def:crs:OGC:1.3:CRS84"), "geojson"),
}  # fmt: skip


@pytest.mark.parametrize(("save", "format"), SAVED.values(), ids=SAVED)
def test_a_format_reads_as_csv_does_with_no_temporary_folder(save, format, monkeypatch, tmp_path):
    content = save()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "gone"))
    found = extract(content)
    assert found.file.format == format
    assert "Soto" not in f"{found} {list(found.rows())}"
    assert kept(found) == CLEAN


def test_a_layer_longer_than_its_sample_is_read_whole():
    rows = imported(zipped(shapefile_parts(a=POINTS[:1] * 1000 + POINTS[1:]))).incident_set.counts
    assert [(count.crime, count.incidents) for count in rows] == [("Tráfico", 1000), ("Robo", 1)]


def test_the_other_files_of_a_zip_are_named_and_can_be_chosen():
    content = zipped({"2024/enero.csv": CSV, "2024/libro.xlsx": workbook(A=TABLE[:3], B=[HEADER, TABLE[3]])})
    assert warned(content)["other_sheets"].rivals == ("2024/libro.xlsx/A", "2024/libro.xlsx/B")
    assert kept(content, sheet="2024/libro.xlsx/B") == CLEAN[1:]
    assert kept(content, sheet="enero") == CLEAN
    with pytest.raises(InputError, match=r"The sheets: 2024/enero\.csv, 2024/libro\.xlsx"):
        extract(content, sheet="marzo")


def test_a_given_crs_overrules_the_stated_one_with_a_warning():
    content = geojson("EPSG:32719", "EPSG:24879")
    assert kept(content, crs="UTM 19S") == CLEAN
    assert "EPSG:24879" in warned(content, crs="UTM 19S")["crs_overruled"].detail


def test_a_crs_that_cannot_be_obeyed_is_not_passed_over():
    content = geojson("EPSG:4248", "a local datum")
    with pytest.raises(InputError, match="no known EPSG code") as raised:
        extract(content)
    assert raised.value.problem.code == "crs_required"
    assert kept(content, crs="4248") == CLEAN


def tarred():
    content = io.BytesIO()
    with tarfile.open(fileobj=content, mode="w:gz") as archive:
        archive.addfile(tarfile.TarInfo("Soto.csv"))
    return content.getvalue()


def locked():
    content = bytearray(zipped({"a.csv": CSV}))
    content[content.index(b"PK\x01\x02") + 8] |= 1
    return bytes(content)


REFUSED = {
    "is PDF": lambda: b"%PDF-1.7 Soto",
    "is RAR": lambda: b"Rar!\x1a\x07\x00Soto",
    "is bzip2": lambda: bz2.compress(CSV),
    "is tar": tarred,
    "Parquet": lambda: b"PAR1\x15\x04Soto",
    "SQLite": lambda: b"SQLite format 3\x00" + bytes(100),
    "Zip all the files of a Shapefile": lambda: shapefile_parts(a=POINTS)["a.shp"],
    "dBASE": lambda: shapefile_parts(a=POINTS)["a.dbf"],
    "lacks its .shx": lambda: zipped(without(shapefile_parts(a=POINTS), "shx")),
    "Word": lambda: zipped({"[Content_Types].xml": "", "word/document.xml": "Soto"}),
    "xlsb": lambda: zipped({"[Content_Types].xml": "", "xl/workbook.bin": "Soto"}),
    "File Geodatabase": lambda: zipped({"a.gdb/a0001.gdbtable": "Soto", "a.gdb/gdb": "\x05"}),
    ".jpg": lambda: zipped({"Soto.jpg": "x"}),
    "HTML": lambda: b"<!DOCTYPE html><html><table><tr><td>Soto</td></tr></table></html>",
    "Excel 2003 XML": lambda: b'<?xml version="1.0"?><?mso-application?><Workbook>Soto</Workbook>',
    "OpenStreetMap XML": lambda: b'<?xml version="1.0"?><osm/>',
    "GML": lambda: b"<ogr:FeatureCollection>Soto</ogr:FeatureCollection>",
    "Esri JSON": lambda: b'{"geometryType": "esriGeometryPoint", "features": [{"attributes": {}}]}',
    "TopoJSON": lambda: b'{"type": "Topology"}',
    "Overpass JSON": lambda: b'{"osm3s": {}, "elements": []}',
    "password": locked,
    "plain Deflate": lambda: zipped({"a.csv": CSV}, zipfile.ZIP_BZIP2),
    "not a whole gzip": lambda: gzip.compress(CSV)[:-12],
    "KML is malformed": lambda: KML[:-30],
    "Shapefile 'a' is damaged": lambda: zipped(shapefile_parts(a=POINTS) | {"a.dbf": b"Soto"}),
    "files do not match": lambda: zipped(
        shapefile_parts(a=POINTS) | {"a.dbf": shapefile_parts(a=POINTS[1:])["a.dbf"]}
    ),
    "GeoPackage is damaged": lambda: geopackage(a=POINTS)[:9000],
}  # fmt: skip


@pytest.mark.parametrize("cause", REFUSED)
def test_a_refusal_names_the_format(cause):
    with pytest.raises(InputError, match=cause) as raised:
        extract(REFUSED[cause]())
    assert raised.value.problem.code == "unreadable_file"
    assert "Soto" not in raised.value.problem.detail


PADDED = CSV + b"\n" * limits.MIB
TOO_LARGE = {
    "gzip": (lambda: gzip.compress(PADDED), "UNPACKED_BYTES", limits.MIB, "unpacks to more than 1 MiB"),
    "zip": (lambda: zipped({"a.csv": PADDED}), "UNPACKED_BYTES", limits.MIB, "unpacks to more than 1 MiB"),
    "files": (lambda: zipped({f"{n}.csv": CSV for n in range(4)}), "ARCHIVE_FILES", 3, "more than 3 files"),
    "depth": (lambda: gzip.compress(zipped({"a.gz": gzip.compress(CSV)})), "ARCHIVE_DEPTH", 2, "inside one"),
    "xls": (lambda: xls(A=TABLE), "WHOLE_FILE_BYTES", 100, "xls workbook is over"),
    "ods": (lambda: ods(A=TABLE), "WHOLE_FILE_BYTES", 100, "ods workbook is over"),
    "KML": (lambda: KML, "WHOLE_FILE_BYTES", 100, "KML is over"),
    "processes": (lambda: zipped({"a.kml": KML, "b.kml": KML}), "SANDBOXED_FILES", 1, "sheet="),
    "folders": (lambda: kml(f"<Folder>{placemark(1, 2)}</Folder>" * 3), "KML_FOLDERS", 2, "2 folders"),
    "memory": (lambda: ods(100_000, A=[["x" * 9000]]), "SANDBOX_BYTES", 600 * limits.MIB, "600 MiB"),
}  # fmt: skip


@pytest.mark.parametrize(("save", "limit", "most", "cause"), TOO_LARGE.values(), ids=TOO_LARGE)
def test_unpacking_has_limits(save, limit, most, cause, monkeypatch):
    monkeypatch.setattr(limits, limit, most)
    with pytest.raises(InputError, match=cause) as raised:
        extract(save())
    assert raised.value.problem.code == "file_too_large"
