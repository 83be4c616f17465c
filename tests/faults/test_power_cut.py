"""A write that a power cut left half done is cut from the embedded store's log. Other damage is refused."""

import shutil

import pytest

from service.runtime.embedded import embedded_url
from service.runtime.errors import StartError
from service.runtime.store_log import FOLDER, MANIFEST, current_log, mend_log
from tests.support.service_processes import Service, ronda
from worker.store.keys import Keys
from worker.store.store import Store

pytestmark = pytest.mark.faults


@pytest.fixture(scope="module")
def two_keys(tmp_path_factory):
    """A stopped store, and the length of its log before the second key was written."""
    data_dir = tmp_path_factory.mktemp("log") / "data"
    ronda("keys", "create", "first", "--role", "planner", "--data-dir", data_dir)
    length = current_log(data_dir).stat().st_size
    ronda("keys", "create", "second", "--role", "planner", "--data-dir", data_dir)
    return data_dir, length


@pytest.fixture
def data_dir(two_keys, tmp_path):
    return shutil.copytree(two_keys[0], tmp_path / "data")


def test_serve_keeps_a_copy_cuts_the_zeros_says_so_and_starts(data_dir, tmp_path):
    log = current_log(data_dir)
    log.write_bytes(torn := log.read_bytes() + bytes(4096))
    with Service(tmp_path) as service, embedded_url(data_dir) as url:
        [said] = service.events("torn end cut from the store's log", bytes=4096)
        assert (tmp_path / said["copy"]).read_bytes() == torn
        assert [key.name for key in Keys(Store(url)).all()] == ["first", "second"]
        assert service.client.is_ready()


@pytest.mark.parametrize("filler", [b"", bytes(300), b"\xa7stale block"], ids=["none", "zeros", "garbage"])
def test_wherever_the_last_write_is_torn_all_of_it_goes_and_nothing_else(data_dir, two_keys, filler):
    log, first_ends = current_log(data_dir), two_keys[1]
    whole = log.read_bytes()
    second_begins = whole.upper().index(b"*1\r\n$5\r\nMULTI", first_ends)
    for cut in [*range(second_begins, len(whole), 7), len(whole) - 1]:
        log.write_bytes(whole[:cut] + filler)
        mend_log(data_dir, thorough=True)
        assert log.read_bytes() == whole[:second_begins], cut


def test_a_write_torn_at_the_end_of_a_line_is_cut_once_the_store_has_refused_it(data_dir):
    log = current_log(data_dir)
    log.write_bytes(log.read_bytes()[: -len(b"*1\r\n$4\r\nEXEC\r\n")])
    listed = ronda("keys", "list", "--data-dir", data_dir)
    assert ("first" in listed.stdout, "second" in listed.stdout) == (True, False)
    assert "torn end cut" in listed.stderr


@pytest.mark.parametrize("damage", ["zeros", "length"])
def test_damage_that_whole_writes_follow_is_refused_with_the_way_to_restore(data_dir, damage):
    log = current_log(data_dir)
    whole = log.read_bytes()
    at = whole.index(b"$15\r\nronda:key_names")
    # A length that reaches past the end looks like a torn write.
    damaged = whole[:at] + (bytes(8) if damage == "zeros" else b"$99999\r\n") + whole[at + 8 :]
    log.write_bytes(damaged)
    refusal = ronda("serve", "--port", 0, "--data-dir", data_dir, status=1).stderr
    assert f"damaged at byte {at:,}" in refusal
    assert f"ronda restore BACKUP --data-dir {data_dir}" in refusal
    assert log.read_bytes() == damaged


def test_a_damaged_snapshot_is_refused_with_the_way_to_restore(data_dir):
    [snapshot] = (data_dir / FOLDER).glob("*.rdb")
    snapshot.write_bytes(snapshot.read_bytes()[:-20])
    assert "ronda restore BACKUP" in ronda("serve", "--port", 0, "--data-dir", data_dir, status=1).stderr


def test_a_lost_manifest_does_not_pass_for_an_empty_store(data_dir):
    (data_dir / FOLDER / MANIFEST).unlink()
    with pytest.raises(StartError, match="ronda restore"):
        mend_log(data_dir, thorough=False)
