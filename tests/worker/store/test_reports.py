import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from schemas.report.models import Account, Finding
from worker.store.audit import Actor
from worker.store.reports import Reports


@pytest.fixture
def reports(store):
    store.redis.hset("ronda:document:sector:north", "revision", 1)
    return Reports(store)


def test_the_order_of_a_stored_reports_fields_does_not_matter(store, reports):
    stored = {"findings": [], "hours": 5.0, "outcome": "done", "reported_at": "then", "version": 1}
    store.redis.hset("ronda:reports:north", "s1", json.dumps(stored | {"shift_id": "s1"}))
    same = Account(shift_id="s1", outcome="done", hours=5, findings=())
    other = Account(shift_id="s1", outcome="done", hours=5, findings=(Finding('a "b",\n}', 1),))
    receipt = reports.add("north", [same, other, other, same], Actor())
    assert (receipt.stored, receipt.corrected, receipt.unchanged) == (2, 2, 2)
    versions = [(each.version, each.findings) for each in reports.versions("north", "s1")]
    assert versions == [(3, ()), (2, other.findings), (1, ())]


def test_reports_that_race_each_get_a_version_of_their_own(reports):
    def send(minutes):
        return reports.add("north", [Account(shift_id="s1", outcome="done", hours=minutes / 60)], Actor())

    with ThreadPoolExecutor(8) as pool:
        assert {receipt.stored for receipt in pool.map(send, range(40))} == {1}
    versions = reports.versions("north", "s1")
    assert [each.version for each in versions] == list(range(40, 0, -1))
    assert len({each.hours for each in versions}) == 40
