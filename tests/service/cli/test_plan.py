import csv
import json
import re
import signal
import socket
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from click.testing import CliRunner

from service.bundled import example_path
from service.cli.plan import plan
from tests.support.schedules import slow_game, weekly_game
from tests.support.service_contents import LOG
from tests.support.service_processes import RONDA, Process, environment


@pytest.fixture
def run(service, tmp_path, monkeypatch):
    """Runs the command in a folder that holds game.json."""
    monkeypatch.chdir(tmp_path)

    def invoke(*arguments, game=None, encoding="utf-8", url=service.url, key=None, terminal="utf-8"):
        text = game if isinstance(game, str) else json.dumps(game or weekly_game(), ensure_ascii=False)
        (tmp_path / "game.json").write_text(text, encoding)
        env = {"RONDA_URL": url, "RONDA_API_KEY": key, "COLUMNS": "200", "FORCE_COLOR": None}
        return CliRunner(terminal).invoke(plan, list(map(str, arguments)), env=env, catch_exceptions=False)

    return invoke


@pytest.fixture
def stand_in():
    """A server that gives the (status, body) pairs in `.answers`, and notes each Authorization in `.keys`."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.rfile.read(int(self.headers.get("Content-Length", 0)))
            server.keys.append(self.headers["Authorization"])
            status, body = server.answers.pop(0)
            self.send_response(status)
            self.end_headers()
            self.wfile.write(json.dumps(body).encode())

        do_POST = do_GET

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.keys, server.url = [], f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.shutdown()


def printed(client, result, what, suffix=""):
    assert result.exit_code == 0, result.output
    return client.read(re.search(rf"{what}: (\S+)", result.stdout)[1] + suffix)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_it_prints_the_value_the_warnings_and_a_week(run, client, encoding):
    result = run(
        "game.json", game=weekly_game(rules=[{"type": "forbid", "targets": ["D1"]}]), encoding=encoding
    )
    solution = printed(client, result, "Game", "/solution")
    assert f"Value to the police: {solution['defender_value']:.6g} (proven optimal)" in result.stdout
    assert solution["warnings"][0]["detail"] in result.stderr
    (period,) = printed(client, result, "Schedule")["periods"]
    expected = [
        [
            "1",
            " + ".join(f"Retén {each}" for each in patrol["precincts"]),
            shift["day"].title(),
            f"Paso {shift['target']}",
        ]
        for patrol in period["patrols"]
        for shift in patrol["shifts"]
    ]
    assert [
        re.split(" {2,}", line.strip()) for line in result.stdout.splitlines() if "Paso" in line
    ] == expected


def test_a_game_without_days_gets_seven_nights(run, client):
    game = {name: value for name, value in weekly_game(rules=[]).items() if name != "days"}
    assert printed(client, run("game.json", game=game), "Schedule")["period_count"] == 7


def test_it_writes_each_output_filtered_and_private(run, client, tmp_path):
    kinds = {"a.csv": "/csv", "a.XLSX": "/xlsx", "a.ics": "/ics", "a.geojson": "/geojson", "a.json": ""}
    flags = "--periods 3 --seed 0 --start-date 2026-09-04 --timezone America/Santiago --shift-start 21:30"
    filters = ["--precinct", "A", "--last-date", "2026-09-11"]
    result = run("game.json", *flags.split(), *filters, *(f"--output={name}" for name in kinds))
    schedule = printed(client, result, "Schedule")
    assert (schedule["seed"], schedule["period_count"]) == (0, 3)
    for name, suffix in kinds.items():
        served = client.get(f"/v1/schedules/{schedule['id']}{suffix}?precinct=A&last_date=2026-09-11")
        assert (tmp_path / name).read_bytes() == served.content
        assert (tmp_path / name).stat().st_mode & 0o777 == 0o600
    with (tmp_path / "a.csv").open(encoding="utf-8-sig") as file:
        assert [row["starts_at"][8:] for row in csv.DictReader(file)] == [
            "04T21:30:00-04:00",
            "05T21:30:00-04:00",
            "11T21:30:00-03:00",
        ]
    assert "Retén C" not in result.stdout


def test_a_failed_export_leaves_the_earlier_file(run, tmp_path):
    (tmp_path / "week.csv").write_text("earlier")
    result = run("game.json", "--precinct", "Z", "--output", "week.csv")
    assert result.exit_code == 2
    assert "Unknown precinct 'Z'" in result.stderr
    assert (tmp_path / "week.csv").read_text() == "earlier"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["game.json", "week.csv"]


def test_names_stay_text(run):
    game = weekly_game()
    game["precincts"][0]["name"] = "[bold]x[/nothing] :smile: \x1b[2J\x9b\nend"
    result = run("game.json", game=game)
    assert "[bold]x[/nothing] :smile: ␛[2J\ufffd end + Retén B" in result.stdout
    assert "\x1b" not in result.output


def test_a_terminal_without_accents_still_gets_the_table(run):
    assert "Ret?n A + Ret?n B" in run("game.json", terminal="ascii").stdout


def test_the_example_leaves_a_schedule_and_an_estimate(run, client):
    result = run("--example")
    assert printed(client, result, "Schedule")["periods"][0]["patrols"]
    estimate = printed(client, result, "Estimate")
    assert estimate["flows"]
    assert "synthetic" in estimate["parameters"]["name"]


def test_a_patrol_log_is_learned_from(run, client, tmp_path):
    (log := tmp_path / "log.csv").write_text(LOG)
    result = run("--example", "--arrests", example_path("arrests.csv"), "--patrol-log", log)
    assert printed(client, result, "Estimate")["reports"]["logged_shifts"] == 1


def test_a_region_and_its_arrests_become_a_schedule(run, client):
    arrests = example_path("arrests.csv")
    result = run(
        example_path("region.json"),
        "--arrests",
        arrests,
        "--arrests",
        arrests,
        "--clusters",
        2,
        "--arrests-option",
        "date_column=0",
    )
    estimate = printed(client, result, "Estimate")
    first, _ = estimate["parameters"]["incident_set_ids"]
    assert "first_date" not in client.read(f"/v1/incident-sets/{first}")
    assert estimate["parameters"]["clusters"] == 2
    assert "of its arrests are also in arrests.csv. They count once." in result.output
    assert printed(client, result, "Game")["attackers"] == estimate["game"]["attackers"]
    assert len(printed(client, result, "Schedule")["periods"][0]["patrols"]) == estimate["game"]["patrols"]


@pytest.mark.parametrize(
    ("game", "words"),
    [
        (weekly_game(patrols="two", dais=[]), ["game.json", "\n  /patrols: ", "\n  /dais: "]),
        ('{\n"patrols": }', ["game.json", "line 2"]),
        (
            weekly_game(rules=[{"type": "forbid", "pairing": ["A", "B"], "name": "never"}]),
            ["failed", "/rules/0"],
        ),
    ],
    ids=["faults", "malformed", "no legal plan"],
)
def test_a_refused_game_says_where_and_why(run, game, words):
    result = run("game.json", game=game)
    assert result.exit_code == 2
    for each in words:
        assert each in result.stderr


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("", "either FILE or --example"),
        ("game.json --timezone America/Santigo", "--timezone: Unknown time zone"),
        ("game.json --periods 0", "--periods"),
        ("game.json --output week.pdf", "must end in"),
        ("game.json --output week.ics", "needs --start-date"),
        ("game.json --output nowhere/week.csv", "does not exist"),
        ("game.json --output game.json", "overwritten"),
        ("game.json --first-date 2026-01-01", "need --start-date"),
        ("game.json --clusters 3", "need --arrests"),
        ("game.json --arrests game.json --crime a --crime b", "once for each"),
        ("game.json --arrests game.json --arrests-option crs", "NAME=VALUE"),
        ("game.json --url=", "http://HOST:PORT"),
    ],
)
def test_bad_options_are_refused_before_anything_is_sent(run, stand_in, arguments, words):
    result = run(*arguments.split(), url=stand_in.url)
    assert (result.exit_code, stand_in.keys) == (2, [])
    assert words in result.stderr


def test_an_unreachable_service_is_named(run):
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{silent.getsockname()[1]}"
        result = run("game.json", url=url)
    assert result.exit_code == 3
    assert f"Cannot reach Ronda at {url}" in result.stderr


QUEUED = (202, {"id": "J", "status": "queued"})
DOWN = (503, {"code": "store_unavailable", "detail": "The store is not answering."})
CRASHED = (200, {"id": "J", "status": "failed", "error": {"status": 500, "detail": "It crashed."}})


@pytest.mark.parametrize(
    ("answers", "exit_code", "words"),
    [
        ([QUEUED, DOWN, CRASHED], 1, "Job J failed. It crashed."),
        ([QUEUED, (200, {"id": "J", "status": "cancelled"})], 1, "Job J was cancelled."),
        ([DOWN], 3, "The store is not answering."),
        ([(404, "Another web server")], 3, "not as Ronda does"),
        ([(401, {"code": "unauthorized", "detail": "Unknown key."})], 4, "RONDA_API_KEY"),
    ],
)
def test_each_failure_has_its_message_and_exit_code(run, stand_in, answers, exit_code, words):
    stand_in.answers = list(answers)
    result = run("game.json", url=stand_in.url, key="sesame\n")
    assert (result.exit_code, stand_in.keys) == (exit_code, ["Bearer sesame"] * len(answers))
    assert words in result.stderr
    assert "sesame" not in result.output


def test_ctrl_c_cancels_the_job(service, client, tmp_path):
    (tmp_path / "slow.json").write_text(json.dumps(slow_game()))
    command = Process(
        [*RONDA, "plan", tmp_path / "slow.json", "--url", service.url], tmp_path / "log", environment()
    )
    try:
        job_id = command.await_output(r"Solving: job (\S+)\n")[1]
    finally:
        exit_code = command.stop(signal.SIGINT)
    assert exit_code == 130
    assert client.finish({"id": job_id})["status"] == "cancelled"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_game_is_solved_with_what_the_service_suggests(run, client, tmp_path, encoding):
    (tmp_path / "own.json").write_text(example_path("game.json").read_text("utf-8"), encoding)
    printed = run("own.json", "--suggest", "floors", "--suggest", "tolerances").output
    game = client.read(re.search(r"/v1/games/\w+", printed)[0])
    assert game["min_coverage"] == 0.0214
    assert all(attacker["tolerance"] > 0 for attacker in game["attackers"])


def test_a_weeks_shifts_can_vary(run, tmp_path):
    assert run("game.json", "--periods", 200, "--shift-spread", 1, "-o", "weeks.json").exit_code == 0
    periods = json.loads((tmp_path / "weeks.json").read_text())["periods"]
    patrols = [patrol for period in periods for patrol in period["patrols"] if "C" in patrol["precincts"]]
    assert {len(patrol["shifts"]) for patrol in patrols} == {0, 1, 2}
