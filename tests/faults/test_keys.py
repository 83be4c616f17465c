import json
import subprocess

import pytest

from tests.support.service_client import bearer
from tests.support.service_games import small_game
from tests.support.service_processes import RONDA, Service, environment

pytestmark = pytest.mark.faults


def test_keys_and_the_audit_log_work_with_or_without_a_running_service_and_outlive_a_kill(tmp_path):
    def run(line):
        command = [*RONDA, *line.split(), "--data-dir", tmp_path / "data"]
        return subprocess.run(command, env=environment(), capture_output=True, text=True, check=False)

    assert "There is no store" in run("keys list").stderr
    [key] = run("keys create planning-office --role planner").stdout.split()
    with Service(tmp_path, "--example") as service:
        client = service.client
        assert "This service needs a key" in service.output()
        assert client.get("/v1/games").status_code == 401
        client.headers.update(bearer(key))
        client.result(f"/v1/games/{client.run('/v1/games', small_game())['game_id']}/schedules")
        assert run("keys revoke planning-office").returncode == 0
        assert client.get("/v1/games").status_code == 401
        service.kill()

    assert [json.loads(line)["action"] for line in run("audit").stdout.splitlines()] == ["read", "made"]
    stored = b"".join(path.read_bytes() for path in service.data_dir.rglob("*") if path.is_file())
    assert b"planning-office" in stored
    assert key.removeprefix("ronda_").encode() not in stored
