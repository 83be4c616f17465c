import datetime

import pytest

from tests.support.service_processes import Service

pytestmark = pytest.mark.packaging

SECTOR = "/v1/sectors/example"


def test_an_empty_store_gets_a_sector_with_a_history_once(tmp_path):
    with Service(tmp_path, "--example-sector") as service:
        client = service.client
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

    with Service(tmp_path, "--example-sector") as again:
        assert again.client.get(SECTOR).status_code == 404
