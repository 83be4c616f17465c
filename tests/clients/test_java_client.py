"""The Java client that openapi-generator makes with `--library native` and no other option."""

import csv
import io
import json
import os
import re
import subprocess
from importlib.resources import files
from pathlib import Path

import pytest

from service.bundled import example_path
from tests.support.sectors import weekly_game
from tests.support.service_games import SMALL_GAME_VALUE, small_game
from tests.support.service_processes import left_out, required_program

pytestmark = pytest.mark.clients

HERE = Path(__file__).parent
QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"]
# The generator's own jar has Jackson and the rest of what a client needs.
GENERATOR = files("openapi_generator_cli") / "openapi-generator.jar"
DEBIAN_JARS = [
    Path("/usr/share/java") / name for name in ("httpmime.jar", "geronimo-annotation-1.3-spec.jar")
]


def run(*command, **variables):
    result = subprocess.run(
        list(map(str, command)),
        env=os.environ | variables,
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    assert result.returncode == 0, result.stdout[-3000:] + result.stderr[-3000:]
    return result.stdout


@pytest.fixture(scope="module")
def java(tmp_path_factory):
    """Runs a program of the folder `java`, and returns the JSON that it prints."""
    runtime, compiler = [required_program("java"), *QUICK_START], required_program("javac")
    if missing := [jar.name for jar in DEBIAN_JARS if not jar.exists()]:
        left_out(f"{missing} are not installed")
    folder = tmp_path_factory.mktemp("java")
    options = ["-g", "java", "--library", "native", "-i", HERE.parents[1] / "openapi.yaml", "-o", folder]
    run(*runtime, "-jar", GENERATOR, "generate", *options)
    sources = [*(folder / "src/main").rglob("*.java"), *(HERE / "java").glob("*.java")]
    path = os.pathsep.join(map(str, [folder / "classes", GENERATOR, *DEBIAN_JARS]))
    options = [*(f"-J{each}" for each in QUICK_START), "-proc:none", "-parameters", "-encoding", "UTF-8"]
    run(compiler, *options, "-cp", path, "-d", folder / "classes", *sources)

    def run_program(name, url, key, *arguments):
        options = [f"-Djava.io.tmpdir={folder}", "-Dfile.encoding=UTF-8", "-cp", path]
        return json.loads(run(*runtime, *options, name, url, *arguments, RONDA_API_KEY=key))

    return run_program


def written(path, value):
    path.write_text(json.dumps(value, default=str))
    return path


def test_from_a_game_to_published_orders_and_their_csv(java, guarded, tmp_path):
    weekly = weekly_game(rules=[{"type": "forbid", "targets": ["T0"]}])
    weekly["precincts"][0]["name"] = "Chungará"
    games = written(tmp_path / "undated.json", small_game()), written(tmp_path / "weekly.json", weekly)
    seen = java("Dispatch", guarded.url, guarded.key, *games, example_path("region.json"))

    assert seen["value"] == pytest.approx(SMALL_GAME_VALUE)
    assert [seen[name]["subject"] for name in ("own", "other")] == ["solution", "solution"]
    assert guarded.client.read(f"/v1/regions/{seen['region_id']}")["patrols"] == 3

    rows = list(csv.DictReader(io.StringIO(seen["csv"].removeprefix("\ufeff"))))
    assert (seen["revision"], len(rows)) == (1, 2 * 2 * 2)  # weeks, pairs, and shifts a pair
    assert [row["shift_id"] for row in rows] == seen["shift_ids"]
    assert "Chungará" in {row["precinct_1_name"] for row in rows}

    shifts = guarded.client.read(f"/v1/sectors/{seen['sector_id']}/shifts", first_date="2025-01-06")["shifts"]
    assert [shift["report"].get("findings") for shift in shifts[:2]] == [None, []]  # not counted; none seen


def camel(name):
    return re.sub(r"[-_](.)", lambda match: match[1].upper(), name.lower())


def test_every_operation(java, stocked, tmp_path):
    calls = [
        vars(call)
        | {
            "api": camel(f"-{call.tag}-api"),
            "arguments": {camel(name): value for name, value in call.arguments.items()},
        }
        for call in stocked.calls
    ]
    outcomes = java("Replay", stocked.client.url, stocked.key, written(tmp_path / "calls.json", calls))
    assert outcomes == {call.operation: call.status for call in stocked.calls}
