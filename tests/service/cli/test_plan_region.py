"""`ronda plan` from the tutorial's synthetic files, and from an earlier plan."""

import json
import re
import shutil

import pytest
from click.testing import CliRunner

from service.bundled import example_path
from service.cli.plan import plan

FILES = ("--posts", "posts.xlsx", "--arrests", "arrests.csv")


@pytest.fixture
def run(service, tmp_path, monkeypatch):
    shutil.copytree(example_path("tutorial"), tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    env = {"RONDA_URL": service.url, "RONDA_API_KEY": None, "COLUMNS": "200", "FORCE_COLOR": None}
    return lambda *arguments: CliRunner().invoke(plan, arguments, env=env, catch_exceptions=False)


def game_of(client, result):
    assert result.exit_code == 0, result.output
    game_id = re.search(r"Game: \S+/(\S+)", result.stdout)[1]
    return game_id, client.read(f"/v1/games/{game_id}")


def test_a_plan_is_made_again_from_its_own_copy_of_the_region(run, client, tmp_path):
    options = ("--stations", "precincts.csv", "--roads", "roads.zip", "--strike", "South Gate", "Lakeside")
    grouping = ("--group", "Drugs=drug", "--only-groups", "--gain", "3", "--clusters", "2")
    first_id, first = game_of(client, run(*FILES, *options, *grouping, "--save-region", "first.json"))
    region = json.loads((tmp_path / "first.json").read_text())
    assert (len(region["pairings"]), region["patrols"], len(region["roads"]["features"])) == (6, 2, 13)
    assert [(each["id"], len(each["labels"]), each["gain"]) for each in region["crimes"]] == [("Drugs", 3, 3)]

    client.delete(f"/v1/regions/{first['region_id']}")
    _, second = game_of(client, run("--region-of", first_id, "--save-region", "second.json"))
    assert second["attackers"] == first["attackers"]
    assert json.loads((tmp_path / "second.json").read_text()).items() >= region.items()

    [arrests] = client.read(f"/v1/games/{first_id}/sources")["incident_set_ids"]
    client.delete(f"/v1/incident-sets/{arrests}")
    refused = run("--region-of", first_id)
    assert (refused.exit_code, "Give them with --arrests" in refused.stderr) == (2, True)


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        (FILES[:2], "--posts needs --arrests"),
        (("--example", "--roads", "roads.zip"), "--roads needs --posts"),
        (("--example", "--precincts", "precincts.csv"), "--precincts needs --posts"),
        (("--example", "--spelling", "a=b"), "--spelling needs --posts"),
        (
            (*FILES, "--precincts", "precincts.csv", "--layer-option", "precincts.name_column=X"),
            "no column 'X'",
        ),
        (("--example", *FILES), "Give either"),
        ((*FILES, "--visibility-km", "0"), "--visibility-km"),
        ((*FILES, "--group", "drugs"), "CRIME=WORD"),
        ((*FILES, "--layer-option", "roads.crs=EPSG:32719"), "KIND.NAME=VALUE"),
        ((*FILES, "--save-region", "posts.xlsx"), "would be overwritten"),
        ((*FILES, "--layer-option", "posts.name_column=Paso"), "posts.xlsx: There is no column 'Paso'"),
        ((*FILES, "--roads", "precincts.csv"), "precincts.csv: A file of roads needs lines"),
    ],
)
def test_a_mistake_is_named(run, arguments, told):
    result = run(*arguments)
    assert (result.exit_code, told in result.stderr) == (2, True), result.stderr


def test_an_unclear_station_is_asked_about_and_travel_is_limited(run, client, tmp_path):
    (tmp_path / "more.csv").write_text("post,station,lat,lon\nReeds,Lakesyde,-19.9,-68.7\n")
    files = (*FILES, "--posts", "more.csv", "--stations", "precincts.csv")
    asked = run(*files)
    assert (asked.exit_code, "--spelling 'Lakesyde=Lakeside'" in asked.output) == (2, True)
    result = run(*files, "--station", "Lakesyde=Lakeside", "--max-travel-km", "30")
    game_id, game = game_of(client, result)
    assert re.search(r"Pairings: .*Lakeside.* \(\d+ km\)", result.output)
    assert {rule["name"] for rule in game["rules"]} == {"> 30 km"}
    assert client.read(f"/v1/games/{game_id}/solution")["status"] == "optimal"
