"""Runs the commands of docker-compose.yml without Docker, on loopback, against the system's redis-server."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from tests.support.manual import blocks, pages_with_commands
from tests.support.service_client import Client, bearer, until
from tests.support.service_games import small_game
from tests.support.service_processes import SMALL, Process, environment, free_port, required_program

pytestmark = pytest.mark.packaging

ROOT = Path(__file__).parents[2]
COMPOSE = (ROOT / "docker-compose.yml").read_text()
SHOWN = [
    line
    for page in pages_with_commands("operator")
    for block in blocks(page)
    if block.startswith("docker compose")
    for line in block.splitlines()
]
PASSWORD = "0123abcd"


class Deployment:
    def __init__(self, folder):
        self.folder, self.store_port, api_port = folder, free_port(), free_port()
        text = re.sub(r"\$\{REDIS_PASSWORD:\?.*?\}", PASSWORD, COMPOSE)
        text = re.sub(r"\$\{\w+:-(.*?)\}", r"\1", text)
        places = {"redis:6379": f"127.0.0.1:{self.store_port}", "0.0.0.0": "127.0.0.1", "8000": str(api_port)}
        places["DIR: /store"] = f"DIR: {folder}"
        self.services = yaml.safe_load(
            re.sub("|".join(map(re.escape, places)), lambda old: places[old[0]], text)
        )["services"]
        self.client = Client(f"http://127.0.0.1:{api_port}")
        self.running = {}

    def _environment(self, name):
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        return environment(**SMALL) | {"PATH": path} | self.services[name]["environment"]

    def up(self, name, *options):
        command = [*self.services[name]["command"], *options]
        self.running[name] = Process(
            command, self.folder / f"{name}.log", self._environment(name), self.folder
        )

    def up_redis(self, volume):
        volume.mkdir(exist_ok=True)
        self.up("redis", "--bind", "127.0.0.1", "--port", self.store_port, "--dir", volume)
        until(lambda: self.is_healthy("redis"))

    def execute(self, name, *command):
        return subprocess.run(
            command, env=self._environment(name), cwd=self.folder, capture_output=True, text=True, check=False
        )

    def follow(self, shown):
        """Runs a `docker compose exec` of the manual. Only with -T can it be redirected."""
        no_terminal, name, command = re.fullmatch(r"docker compose exec (-T )?(\w+) (.*)", shown).groups()
        assert no_terminal or not re.search("[<>]", command)
        done = self.execute(name, "sh", "-c", command)
        assert done.returncode == 0, done.stderr
        return done.stdout

    def is_healthy(self, name):
        form, *command = self.services[name]["healthcheck"]["test"]
        if form == "CMD-SHELL":
            command = ["sh", "-c", command[0].replace("redis-cli", f"redis-cli -p {self.store_port}")]
        return self.execute(name, *command).returncode == 0


@pytest.fixture
def deployment(tmp_path):
    required_program("redis-server")
    deployment = Deployment(tmp_path)
    yield deployment
    for process in deployment.running.values():
        process.kill()


def test_the_services_turn_healthy_do_the_main_job_and_come_back_from_a_backup(deployment, tmp_path):
    backup, restore, up, first_key = SHOWN  # all that the manual shows, so a new one must be run here too
    assert up == "docker compose up --detach --build"  # which the next lines stand in for
    client = deployment.client
    deployment.up_redis(tmp_path / "volume")
    deployment.up("api")
    deployment.running["api"].await_output("Booting worker")
    assert not deployment.is_healthy("api")
    assert not deployment.is_healthy("worker")
    deployment.up("worker")
    until(client.is_ready)
    assert deployment.is_healthy("api")
    assert deployment.is_healthy("worker")
    assert not deployment.running["api"].events("Redis can lose accepted jobs")

    assert client.get("/v1/games").status_code == 401
    key = deployment.follow(first_key).strip()
    client.headers.update(bearer(key))

    draw = client.run(f"/v1/games/{client.run('/v1/games', small_game())['game_id']}/schedules", {})
    schedule = client.read(draw["result_url"])

    assert client.metric("ronda_store_disk_room_bytes") > 0

    deployment.follow(backup)
    deployment.running["redis"].kill()
    deployment.up_redis(tmp_path / "new-volume")
    assert client.get(draw["result_url"]).status_code == 401
    deployment.follow(restore)
    assert client.read(draw["result_url"]) == schedule
    client.run(f"/v1/games/{draw['game_id']}/schedules", {})

    assert [deployment.running[name].stop() for name in ("api", "worker")] == [0, 0]
    logs = deployment.running["api"].output() + deployment.running["worker"].output()
    assert PASSWORD not in logs
    assert key not in logs


def test_redis_is_not_published_and_the_image_runs_the_same_api_without_root():
    services, dockerfile = yaml.safe_load(COMPOSE)["services"], (ROOT / "Dockerfile").read_text()
    assert "ports" not in services["redis"]
    assert json.loads(re.search(r"^CMD (.*)", dockerfile, re.MULTILINE)[1]) == services["api"]["command"]
    assert re.search(r"^USER [1-9]", dockerfile, re.MULTILINE)


def test_every_service_rotates_its_log():
    for service in yaml.safe_load(COMPOSE)["services"].values():
        assert service["logging"]["options"].keys() == {"max-size", "max-file"}


def test_the_file_keeps_to_the_compose_schema(tmp_path):
    (misspelt := tmp_path / "misspelt.yml").write_text(COMPOSE.replace("stop_grace_period", "stop_grace"))
    check = [
        sys.executable,
        "-m",
        "check_jsonschema",
        "--builtin-schema",
        "vendor.compose-spec",
        "-o",
        "json",
    ]
    done = subprocess.run([*check, ROOT / "docker-compose.yml", misspelt], capture_output=True, check=False)
    report = json.loads(done.stdout)
    assert ({fault["filename"] for fault in report["errors"]}, report["parse_errors"]) == (
        {str(misspelt)},
        [],
    )
