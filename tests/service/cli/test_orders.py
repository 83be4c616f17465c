import json
import re
import uuid
from functools import partial

from click.testing import CliRunner

from service.bundled import example_path
from service.cli import main
from tests.support.sectors import ZONE, day, example_region, weekly_game
from tests.support.service_contents import LOG


def run(service, line, status=0):
    result = CliRunner().invoke(main, f"orders {line}", env={"RONDA_URL": service.url, "RONDA_API_KEY": ""})
    assert result.exit_code == status, result.output
    return result.output


def test_a_month_is_published_amended_and_listed(service, client, tmp_path):
    name = f"s-{uuid.uuid4().hex[:8]}"

    ronda = partial(run, service)

    def shifts():
        return client.read(f"/v1/sectors/{name}/shifts")["shifts"]

    ronda(f"create {name} --timezone {ZONE} --name Norte")
    game_id = client.run("/v1/games", weekly_game())["game_id"]
    schedule = client.run(f"/v1/games/{game_id}/schedules", {"start_date": day(0), "timezone": ZONE})
    assert "Revision 1" in ronda(
        f"publish {name} --schedule {service.url}{schedule['result_url']} --note March"
    )
    first = shifts()
    assert re.findall(r"^s\d{8}-\w+", ronda(f"list {name}"), re.MULTILINE) == [shift["id"] for shift in first]

    post, dates = first[0]["target"], f"--first-date {day(0)} --last-date {day(6)}"
    assert "Did you mean" in ronda(f"close {name} --target {post}0 {dates}", 2)
    shown = ronda(f"close {name} --target {post} {dates} --note Snow --draft-only")
    assert (f"-  {first[0]['id']}" in shown, shifts()) == (True, first)
    publishing = re.search(r"ronda orders (publish .*)", shown)[1]
    ronda(publishing)
    assert post not in [shift["target"] for shift in shifts()]
    assert "published already" in ronda(publishing, 1)

    closure = re.search(rf"Closure (\w+): {post},", ronda(f"list {name}"))[1]
    ronda(f"lift {name} --closure {closure}")
    moved, cancelled = [shift for shift in shifts() if shift["precincts"] == first[0]["precincts"]]
    assert "not random" in ronda(f"move {name} --shift {moved['id']} --target {post}")
    ronda(f"cancel {name} --shift {cancelled['id']}")
    ronda(f"list {name} --revision 1 -o {tmp_path}/a.json -o {tmp_path}/a.csv --language es")
    assert json.loads((tmp_path / "a.json").read_text())["shifts"] == first
    assert (tmp_path / "a.csv").read_text("utf-8-sig").startswith("id_turno,")
    assert [line.split()[-1] for line in ronda(f"history {name}").splitlines()[-2:]] == ["Snow", "March"]
    assert re.search(rf"{name} +5 +{day(6)} +{ZONE} +Norte", ronda("list"))

    in_utc = client.run(f"/v1/games/{game_id}/schedules", {"start_date": day(7)})["schedule_id"]
    refusal = ronda(f"publish {name} --schedule {in_utc}", 1)
    assert ("starts there at 19:00" in refusal, client.read(f"/v1/sectors/{name}")["revision"]) == (True, 5)
    publishing = re.search(r"ronda orders (publish .*) --allow-other-timezone", refusal)[1]
    ronda(publishing, 1)
    assert "Revision 6" in ronda(f"{publishing} --allow-other-timezone")
    assert "19:00-01:00" in ronda(f"list {name} --first-date {day(7)}")


def test_a_setup_is_given_changed_and_planned(service, client, tmp_path):
    name = f"s-{uuid.uuid4().hex[:8]}"
    ronda, sector = partial(run, service), f"/v1/sectors/{name}"
    region = example_region()
    (stations := tmp_path / "stations.csv").write_text(
        "Station,Latitude,Longitude\n"
        + "".join(
            f"{each['name']},{each['location']['lat']},{each['location']['lon']}\n"
            for each in region["precincts"]
        ).replace("Putre,-18.196", "Putre Alto,-18.19")
    )

    ronda(f"create {name} --timezone {ZONE} --auto-draft")
    assert "no setup yet" in ronda(f"plan {name}", 1)
    assert "--region" in ronda(f"setup {name} --patrols 2", 2)
    ronda(f"setup {name} --region {example_path('region.json')} --arrests {example_path('arrests.csv')}")
    assert "Give --same 'Putre Alto' or --new 'Putre Alto'" in ronda(f"setup {name} --stations {stations}", 2)
    changes = "--patrols 2 --retire T3 --directions T1 '4x4 only' --shift-end 05:00"
    shown = ronda(f"setup {name} --stations {stations} --same 'Putre Alto' {changes}")
    assert re.search(r"region / patrols +3 +2", shown)
    kept = client.read(f"{sector}/setup")["region"]
    assert [each["id"] for each in kept["precincts"]] == [each["id"] for each in region["precincts"]]
    assert (len(kept["targets"]), kept["targets"][0]["directions"]) == (9, "4x4 only")

    (log := tmp_path / "log.csv").write_text(LOG)
    assert "patrol logs: 1" in ronda(f"setup {name} --patrol-log {log}")
    assert "To put it in force" in ronda(f"plan {name} --first-date {day(0)}")
    assert "Revision 1" in ronda(f"plan {name} --first-date {day(0)} --publish")
    shifts = client.read(f"{sector}/shifts")["shifts"]
    assert (len(shifts), shifts[0]["ends_at"][11:16]) == (4 * 2 * 2, "05:00")
    one, other = [each for each in shifts if each["precincts"] == shifts[0]["precincts"]][:2]
    ronda(
        f"move {name} --shift {one['id']} --date {other['date']} --shift {other['id']} --date {one['date']}"
    )
    ronda(f"cancel {name} --shift {shifts[-1]['id']}")
    last = shifts[-1]
    assert "Shifts added: 1" in ronda(
        f"add {name} --pair {' '.join(last['precincts'])} --post {last['target']} --date {last['date']}"
    )
    closed = ronda(f"close {name} --whole-sector --first-date {day(7)} --last-date {day(13)}")
    assert client.read(f"{sector}/shifts", first_date=day(7), last_date=day(13))["shifts"] == []
    closure = re.search(r"closure (\w+): the whole sector", closed)[1]
    assert f"plan {name} --first-date {day(7)} --last-date {day(13)}" in ronda(
        f"lift {name} --closure {closure}"
    )
