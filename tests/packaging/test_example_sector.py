import datetime
import re
from contextlib import contextmanager

import pytest

from tests.support.manual import ROOT
from tests.support.service_client import Client
from tests.support.service_processes import SMALL, Process, environment

pytestmark = pytest.mark.packaging

SECTOR = "/v1/sectors/example"


@contextmanager
def make_run(folder):
    """As from a shell, and not from within `make test`."""
    outside = {name: value for name, value in environment(**SMALL).items() if not name.startswith("MAKE")}
    command = ["make", "run", "PORT=0", f"DATA_DIR={folder / 'data'}"]
    process = Process(command, folder / "make.log", outside, ROOT)
    try:
        with Client(process.await_output(r"serving at (\S+)\n")[1]) as client:
            yield client, process.output().splitlines()
    finally:
        process.kill()


def test_make_run_gives_an_empty_store_a_sector_with_a_history_once(tmp_path):
    with make_run(tmp_path) as (client, printed):
        making, serving = printed
        assert "synthetic" in making
        assert re.search(r" http://127.0.0.1:\d+$", serving)
        sector = client.read(SECTOR)
        today = datetime.date.fromisoformat(sector["today"])
        assert "synthetic" in sector["name"]
        assert (sector["revision"], len(sector["closures"])) == (5, 1)
        assert sector["first_date"] < str(today - datetime.timedelta(84)) < str(today) < sector["last_date"]
        assert client.read(f"{SECTOR}/estimate")["parameters"]["sector_id"] == "example"

        review = client.result(
            f"{SECTOR}/reviews", {"first_date": sector["first_date"], "last_date": str(today)}
        )
        assert review["shifts"]["done"] > review["shifts"]["missed"] > 0
        assert [each["value"] > 0 for each in review["crossings"]] == [True] * 3
        assert client.delete(SECTOR).status_code == 204

    with make_run(tmp_path) as (client, printed):
        assert len(printed) == 1
        assert client.get(SECTOR).status_code == 404
