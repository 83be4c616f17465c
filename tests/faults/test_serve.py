"""`ronda serve` keeps its data, mends itself, and leaves no process behind."""

import signal
import stat

import pytest

from tests.support.service_client import until
from tests.support.service_games import small_game
from tests.support.service_processes import Service, is_running, ronda
from worker.jobs.catalog import QUEUES

pytestmark = pytest.mark.faults


def test_it_outlives_its_store_then_kill_9_and_leaves_nothing_after_ctrl_c(tmp_path):
    folder = tmp_path / ("a long name, with ñ " * 5).strip()  # too long for a socket's path
    folder.mkdir()
    with Service(folder, "--example", lease_seconds=3) as first:
        job = first.client.run("/v1/games", small_game())
        solution = first.client.read(job["result_url"])
        assert stat.S_IMODE(first.data_dir.stat().st_mode) == 0o700

        [store] = [process for process in first.family() if "valkey" in process.name()]
        store.kill()
        until(lambda: first.events("restarting", part="store") and first.client.is_ready())
        accepted = [first.client.start("/v1/games", small_game()) for _ in range(3)]

        family = first.family()
        first.popen.kill()
        until(lambda: not any(map(is_running, family)), "every process to die with `ronda serve`")

    with Service(folder, "--example", port=first.url.rpartition(":")[2]) as second:
        assert "Schedule: " in second.output()
        assert second.client.metric("ronda_documents", kind="game") == 3 + len(accepted)  # two are examples
        assert second.client.metric("ronda_documents", kind="estimate") == 1
        assert len(second.events("worker ready")) == second.client.metric("ronda_workers") == len(QUEUES)
        assert second.client.read(job["result_url"]) == solution
        assert [second.client.finish(each)["status"] for each in accepted] == ["succeeded"] * 3
        family = second.family()
        second.popen.send_signal(signal.SIGINT)
        assert second.popen.wait(60) == 0
        assert not any(map(is_running, family))
        assert "Traceback" not in second.output()


def refusal(*options):
    return ronda("serve", *options, status=1).stderr


def test_a_port_in_use_is_named(service, tmp_path):
    port = service.url.rpartition(":")[2]
    assert f"Port {port} is in use" in refusal("--port", port, "--data-dir", tmp_path)


def test_a_data_directory_in_use_is_named(service):
    assert f"Another Ronda is using {service.data_dir}" in refusal(
        "--port", 0, "--data-dir", service.data_dir
    )
    assert service.client.is_ready()
