"""Nothing in a file makes Ronda open another file or a host. Each bait here is the test's own."""

import socket
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from schemas.common.problem import InputError
from tests.support.arrests import extract, kept
from tests.support.saved_files import geopackage, kml, placemark, shapefile_parts, zipped

POINT = [("POINT(-70.3 -18.4)", {"delito": "Robo"})]
READ = [("Robo", -18.4, -70.3)]


@pytest.fixture
def listener():
    """The address of a loopback socket, to which nothing may have connected when the test ends."""
    with socket.create_server(("127.0.0.1", 0)) as server:
        yield f"http://127.0.0.1:{server.getsockname()[1]}/"
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


@pytest.fixture
def secret(tmp_path):
    path = tmp_path / "secret.csv"
    path.write_text("delito,lat,lon\nSecreto,-18.1,-70.1\n")
    return path


def test_a_confined_process_can_open_no_file_and_no_socket(secret):
    program = f"""
import socket
from service.uploads.sandbox.child import confine
for confined in (False, True):
    for attempt in (lambda: open({str(secret)!r}, "rb"), socket.socket):
        try:
            attempt().close()
            print("opened")
        except OSError:
            print("refused")
    confine()
"""
    said = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout
    assert said.split() == ["opened", "opened", "refused", "refused"]


def test_links_in_kml_are_not_followed(listener):
    link = f"<NetworkLink><Link><href>{listener}a.kml</href></Link></NetworkLink>"
    style = f"<styleUrl>{listener}b.kml#c</styleUrl>"
    assert kept(kml(link + placemark(-18.4, -70.3, style, delito="Robo"))) == READ
    with pytest.raises(InputError, match="links are not followed"):
        extract(kml(link))


@pytest.mark.parametrize("root", ["kml", "gpx"])
def test_entities_are_refused(root, secret, listener):
    entities = f'<!ENTITY a SYSTEM "{secret.as_uri()}"><!ENTITY b SYSTEM "{listener}">'
    with pytest.raises(InputError, match="DTD"):
        extract(f'<?xml version="1.0"?><!-- a --><!DOCTYPE {root} [{entities}]><{root}>&a;&b;</{root}>')


def vrt(source):
    layer = f'<OGRVRTLayer name="secret"><SrcDataSource>{source}</SrcDataSource></OGRVRTLayer>'
    return f"<OGRVRTDataSource>{layer}</OGRVRTDataSource>"


def test_a_vrt_is_refused_however_it_is_dressed(secret):
    disguised = shapefile_parts(a=POINT) | {"a.shp": vrt(secret)}
    for content in (
        vrt(secret),
        zipped({"a.csv": vrt(secret)}),
        zipped(disguised),
        f"<kml>{vrt(secret)}</kml>",
    ):
        with pytest.raises(InputError) as raised:
            extract(content)
        assert raised.value.problem.code in ("unreadable_file", "empty_file")


def test_names_in_a_zip_are_never_paths(listener, tmp_path):
    for stem in (f"/vsicurl/{listener}a", f"../..{tmp_path}/a"):
        assert (
            kept(zipped({stem + name[1:]: part for name, part in shapefile_parts(a=POINT).items()})) == READ
        )
    assert not list(tmp_path.iterdir())


def test_a_coordinate_system_names_no_file(secret, listener):
    parts = shapefile_parts(a=POINT)
    extended = parts["a.prj"][:-1].decode() + f',EXTENSION["PROJ4","+proj=longlat +nadgrids={secret}"]]'
    link = f'{{"type": "link", "properties": {{"href": "{listener}"}}}}'
    feature = '{"geometry": {"type": "Point", "coordinates": [1, 2]}, "properties": {"crime": "a"}}'
    files = [zipped(parts | {"a.prj": prj}) for prj in (extended, f"+init={secret}:1")]
    for content in (*files, f'{{"crs": {link}, "features": [{feature}]}}'):
        with pytest.raises(InputError) as raised:
            extract(content)
        assert raised.value.problem.code == "crs_required"


def altered(script):
    with closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(geopackage(a=POINT))
        database.executescript(f"PRAGMA writable_schema = ON; {script}")
        return database.serialize()


def test_a_geopackage_runs_no_view_and_no_virtual_table(secret):
    table = f"CREATE VIRTUAL TABLE b USING VirtualOGR(''{secret}'')"
    virtual = f"INSERT INTO sqlite_master VALUES ('table', 'b', 'b', 0, '{table}');"
    view = "CREATE VIEW b AS SELECT * FROM a;"
    listing = "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('b', 'attributes');"
    for computed in (virtual, view):
        found = extract(altered(computed))
        assert (found.file.sheet, found.labels, found.warnings) == ("a", ("Robo",), ())
        with pytest.raises(InputError, match="'b' is a view or a virtual table"):
            extract(altered(listing + computed))


def test_a_geopackage_that_was_saved_with_a_write_ahead_log():
    content = geopackage(a=POINT)
    assert kept(content[:18] + b"\x02\x02" + content[20:]) == READ
