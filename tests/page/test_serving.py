"""What the service sends for the page. No browser is needed."""

import re
import subprocess
import sys

import pytest

from service.app import create_app
from service.bundled import example_path
from worker.settings import read_settings


def get(path):
    return create_app(read_settings()).test_client().get(path, buffered=True)


def policy():
    directives = get("/").headers["Content-Security-Policy"].split("; ")
    return dict(directive.split(" ", 1) for directive in directives)


def test_the_policy_allows_nothing_inline_and_nothing_from_elsewhere():
    assert policy()["default-src"] == policy()["frame-ancestors"] == "'none'"
    assert {source for sources in policy().values() for source in sources.split()} == {
        "'none'",
        "'self'",
        "data:",
    }
    assert get("/page/settings.json").json == {}


@pytest.mark.parametrize(
    ("url", "origin"),
    [
        ("https://tiles.example:8443/osm/{z}/{x}/{y}.png?k=1", "https://tiles.example:8443"),
        ("http://{s}.tiles.example/{z}/{x}/{y}.png", "http://*.tiles.example"),
    ],
)
def test_tiles_may_come_from_the_operators_host_alone(monkeypatch, url, origin):
    monkeypatch.setenv("RONDA_TILE_URL", url)
    monkeypatch.setenv("RONDA_TILE_ATTRIBUTION", "© Us")
    assert policy()["img-src"] == f"'self' data: {origin}"
    assert get("/page/settings.json").json == {"tile_url": url, "tile_attribution": "© Us"}


@pytest.mark.parametrize("url", ["tiles.example/{z}/{x}/{y}.png", "https://a; script-src */{z}"])
def test_a_malformed_tile_url_is_logged_and_left_out(monkeypatch, caplog, url):
    monkeypatch.setenv("RONDA_TILE_URL", url)
    assert policy()["img-src"] == "'self' data:"
    assert "RONDA_TILE_URL must be like" in caplog.text


def test_only_the_pages_own_files_are_served():
    assert get("/page/js/main.js").mimetype == get("/page/leaflet/leaflet.js").mimetype == "text/javascript"
    assert get("/page/examples/arrests.csv").data == example_path("arrests.csv").read_bytes()
    for path in ("/page/../api.d.ts", "/page/examples/generate.py", "/page/leaflet/../__init__.py"):
        assert get(path).status_code == 404


@pytest.mark.parametrize("view", ["", "1,2,3", "3,2,1,4", "nan,0,1,1", "0,0,1e9,1", "a,b,c,d"])
def test_the_atlas_refuses_a_malformed_view(view):
    for part in ("outlines", "towns"):
        answer = get(f"/page/atlas/{part}.json?view={view}")
        assert (answer.status_code, "west,south,east,north" in answer.json["detail"]) == (400, True)


def test_the_atlas_is_read_only_when_asked_for_and_then_keeps_little():
    script = """
import psutil
from service.app import create_app
from worker.settings import read_settings

client, process = create_app(read_settings()).test_client(), psutil.Process()
client.get("/")
assert not [each for each in process.memory_maps() if "basemap" in each.path]
before = process.memory_info().rss
assert client.get("/page/atlas/towns.json?view=0,0,9,9").json
assert client.get("/page/atlas/outlines.json?view=0,0,9,9").json["borders"]
print((process.memory_info().rss - before) / 2**20)
"""
    assert 10 < float(subprocess.check_output([sys.executable, "-c", script])) < 70


def test_no_route_of_the_page_is_in_the_api_document():
    assert [path for path in get("/openapi.json").json["paths"] if path == "/" or "page" in path] == []


def test_a_file_is_kept_for_good_only_under_the_present_version():
    [path] = re.findall(r'src="(.*?)"', get("/").text)
    assert "immutable" in get(path).headers["Cache-Control"]
    for other in ("/", "/page/js/main.js", "/page/v/earlier/js/main.js", "/page/offline.js"):
        assert (get(other).status_code, get(other).headers["Cache-Control"]) == (200, "no-cache")
    assert get("/page/v/earlier/missing.js").headers["Cache-Control"] == "no-store"
