"""The operator's commands work as shown. tests/packaging/test_compose.py runs those of Docker Compose."""

import json
import os
import re
import shlex
import stat
import sys
from importlib.metadata import version
from pathlib import Path

import pytest

from schemas.common import limits
from tests.support.manual import blocks, page_text, pages_with_commands, run_commands
from tests.support.sectors import Sector
from tests.support.service_client import Client, until
from tests.support.service_cluster import Cluster
from tests.support.service_keys import store_of
from tests.support.service_processes import SMALL, Process, environment, free_port, required_program, ronda
from worker.settings import read_settings
from worker.store.keys import Keys
from worker.store.store import FORMAT, Store

DEPLOYMENT = "operator/deployment.md"


class Machine:
    """A temporary home folder and a free port, in place of those that the pages show."""

    def __init__(self, home):
        self.home, self.data_dir, self.port = home, home / "ronda-data", free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.started = []

    def _here(self, block):
        places = {"~/": f"{self.home}/", "0.0.0.0": "127.0.0.1", "--port 8000": f"--port {self.port}"}
        return re.sub("|".join(map(re.escape, places)), lambda shown: places[shown[0]], block)

    def run(self, block):
        return run_commands([self._here(block)], self.home, self.url)

    def start(self, block):
        """For a block that runs until it is stopped."""
        env = environment(**SMALL) | {
            "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        }
        log = self.home / f"{len(self.started)}.log"
        self.started.append(Process(["bash", "-ec", self._here(block)], log, env, self.home))

    def await_ready(self):
        with Client(self.url) as client:
            until(client.is_ready)

    def create_key(self, name):
        with store_of(self) as store:
            return Keys(store).create(name, "planner")

    def access_of(self, key):
        with Client(self.url, key) as client:
            return client.get("/v1/access").json()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for process in self.started:
            process.kill()


@pytest.fixture(scope="module")
def machine(tmp_path_factory):
    """Its operator has run the first command of the page on deployment."""
    for program in ("curl", "openssl", "redis-cli"):
        required_program(program)
    with Machine(tmp_path_factory.mktemp("home")) as machine:
        machine.start(blocks(DEPLOYMENT)[0])
        machine.await_ready()
        yield machine


def follow_deployment(machine, folder, serve, password, api, worker):
    assert stat.S_IMODE(machine.data_dir.stat().st_mode) == 0o700
    [unit] = blocks(DEPLOYMENT, "systemd")
    assert f"/.venv/bin/{serve.replace('~', '/home/ronda')}" in unit

    with Machine(folder) as other, Cluster(folder) as cluster:
        other.run(password)
        assert re.fullmatch(r"REDIS_PASSWORD=[0-9a-f]{48}\n", (folder / ".env").read_text())
        assert stat.S_IMODE((folder / ".env").stat().st_mode) == 0o600

        cluster.start_store()
        url = cluster.least_privileged_url()
        for shown in (api, worker):
            block = shown.replace("store.internal:6379", f"127.0.0.1:{cluster.store_port}")
            assert url in block
            other.start(block)
        other.await_ready()
        assert other.access_of(None)["code"] == "key_required"
        assert other.access_of(Keys(Store(url)).create("first", "planner"))["name"] == "first"
        assert not cluster.denied()


def follow_access(machine, _, first_key, revoking, audit):
    key, answer = machine.run(first_key).splitlines()
    assert json.loads(answer).items() >= {"name": "planning-office", "role": "planner"}.items()
    assert machine.access_of(None)["code"] == "key_required"

    revoked, *listing = machine.run(revoking).splitlines()
    assert machine.access_of(revoked)["code"] == "invalid_key"
    assert re.search(r"^visiting-inspector +commander( +\S+Z){3}", "\n".join(listing), re.MULTILINE)

    with Client(machine.url, key) as client:
        sector = Sector(client)
    entry = json.loads(machine.run(audit))
    assert (entry["action"], entry["sector_id"]) == ("created", sector.id)


def follow_people(machine, _, admin):
    assert machine.access_of(machine.run(admin).strip())["role"] == "admin"


def follow_settings(machine, _, secret):
    assert read_settings({"RONDA_CALLBACK_SECRET": machine.run(secret)}).callback_secret


def follow_monitoring(machine, _, checks):
    printed = machine.run(checks)
    assert printed.startswith('{"status":"ok"}')
    assert "\nronda_store_up 1" in printed
    with Client(machine.url) as client:
        served = re.findall(r"^ronda_\w+", client.get("/metrics").text, re.MULTILINE)
    assert set(re.findall(r"`(ronda_\w+)`", page_text("operator/monitoring.md"))) <= set(served)


def follow_backup(machine, _, backup, trial, restore):
    earlier = machine.create_key("before-the-backup")
    machine.run(backup)
    later = machine.create_key("after-the-backup")

    assert "before-the-backup" in machine.run(trial)
    assert not (machine.home / "ronda-trial").exists()
    assert machine.access_of(later)["name"] == "after-the-backup"

    machine.run(restore)
    assert machine.access_of(earlier)["name"] == "before-the-backup"
    assert machine.access_of(later)["code"] == "invalid_key"


def follow_security(machine, _, rewrite):
    def on_disk():
        return b"".join(path.read_bytes() for path in machine.data_dir.glob("appendonlydir/*"))

    key = machine.create_key("kept-as-a-digest")
    with Client(machine.url, key) as client:
        layer = client.post("/v1/layers?kind=posts", content="name,lat,lon\nPaso Secreto,-18.2,-69.5\n")
        client.delete(f"/v1/layers/{layer.raise_for_status().json()['id']}").raise_for_status()
    assert b"Paso Secreto" in on_disk()
    assert b"kept-as-a-digest" in on_disk()
    assert key.encode() not in on_disk()

    [first_log] = machine.data_dir.glob("appendonlydir/*.incr.aof")
    machine.run(rewrite)
    until(lambda: not first_log.exists())
    assert b"Paso Secreto" not in on_disk()


def follow_upgrading(_, folder, which, copy):
    stopped = Machine(folder)
    printed = stopped.run(which)
    assert version("ronda") in printed
    assert "\n  backup " in printed
    assert f"| {version('ronda')} | yes | | {FORMAT} |" in page_text("operator/upgrading.md")

    ronda("keys", "create", "from-before", "--role", "planner", "--data-dir", stopped.data_dir)
    stopped.run(copy)
    assert "from-before" in ronda("keys", "list", "--data-dir", folder / "ronda-data.before-upgrade").stdout


# Each takes its page's blocks by position, so a page or a block that nothing runs fails the test.
FOLLOWERS = {
    DEPLOYMENT: follow_deployment,
    "operator/access.md": follow_access,
    "operator/people.md": follow_people,
    "operator/settings.md": follow_settings,
    "operator/monitoring.md": follow_monitoring,
    "operator/backup.md": follow_backup,
    "operator/security.md": follow_security,
    "operator/upgrading.md": follow_upgrading,
}


@pytest.mark.parametrize(
    "page", sorted({*pages_with_commands("operator"), *FOLLOWERS} - {"operator/install.md"})
)
def test_a_pages_commands_do_what_it_says(page, machine, tmp_path):
    shown = [block for block in blocks(page) if not block.startswith("docker compose")]
    FOLLOWERS[page](machine, tmp_path, *shown)


@pytest.mark.parametrize("page", ["operator/settings.md", "operator/people.md"])
def test_the_example_settings_are_accepted(page):
    assert blocks(page, "ini")
    for block in blocks(page, "ini"):
        variables = dict(line.split("=", 1) for line in shlex.split(block))
        settings = read_settings(variables)
        assert all(getattr(settings, name.removeprefix("RONDA_").lower()) for name in variables)


def test_the_proxy_lets_the_largest_upload_through():
    [proxy] = blocks(DEPLOYMENT, "nginx")
    assert "proxy_set_header X-Forwarded-For" in proxy  # by which a service without keys knows to refuse
    assert f"client_max_body_size {limits.UPLOAD_BYTES // limits.MIB}m;" in proxy
