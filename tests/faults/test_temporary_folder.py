"""Nothing that a running service needs lives in the temporary folder."""

import io

import openpyxl
import pytest

from tests.support.service_client import until
from tests.support.service_games import small_game
from tests.support.service_processes import RONDA, Service

pytestmark = pytest.mark.faults


def workbook():
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in (["lat", "lon", "date", "crime"], [-18.2, -69.5, "2026-03-01", "drugs"]):
        book.active.append(row)
    book.save(content)
    return content.getvalue()


def test_the_folder_is_removed_and_the_api_processes_are_replaced(tmp_path):
    scratch, folder = tmp_path / "scratch", tmp_path / ("too long for a socket " * 5).strip()
    scratch.mkdir()
    folder.mkdir()
    with Service(folder, ronda=["env", f"TMPDIR={scratch}", *RONDA], api_processes=2) as service:
        client = service.client

        def counted():
            return client.metric("ronda_http_requests_total", route="/v1/games", method="GET", status="200")

        for _ in range(20):
            client.read("/v1/games")
        assert client.post("/v1/incident-sets/preview", content=workbook()).status_code == 200
        scratch.rmdir()  # which shows that it was empty
        assert counted() == 20

        web = [process for process in service.family() if "service.runtime.web" in process.cmdline()]
        assert not any("/tmp/" in each.environ()["RONDA_REDIS_URL"] for each in web)
        for process in web[1:]:
            process.kill()
        until(lambda: service.output().count("Booting worker") == 4 and client.is_ready())
        client.read("/v1/games")
        assert counted() == client.metric("ronda_http_request_seconds_count", route="/v1/games") == 21
        assert client.post("/v1/incident-sets/preview", content=workbook()).status_code == 200
        client.run("/v1/games", small_game())
        assert not service.events("restarting")
