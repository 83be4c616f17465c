import json
import re
import uuid

from click.testing import CliRunner

from service.cli import main
from tests.support.sectors import ZONE, day, weekly_game


def test_a_month_is_published_amended_and_listed(service, client, tmp_path):
    name = f"s-{uuid.uuid4().hex[:8]}"

    def ronda(line, status=0):
        result = CliRunner().invoke(
            main, f"orders {line}", env={"RONDA_URL": service.url, "RONDA_API_KEY": ""}
        )
        assert result.exit_code == status, result.output
        return result.output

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
    assert "no longer random" in ronda(f"move {name} --shift {moved['id']} --target {post}")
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
