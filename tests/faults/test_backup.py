"""`ronda backup` and `ronda restore`, between the embedded Valkey and Redis."""

import gzip
import io
import re
import stat
import subprocess
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from importlib.resources import files
from random import Random
from threading import Event

import pytest

from schemas.report.models import Account
from service.runtime.embedded import embedded_url
from tests.support.service_client import until
from tests.support.service_cluster import Cluster
from tests.support.service_failover import Replica
from tests.support.service_games import small_game
from tests.support.service_processes import RONDA, Service, required_program, ronda
from worker.jobs.attempts import Attempts, Ending
from worker.jobs.catalog import SOLVE
from worker.jobs.intake import NewDocument, NewJob, accept
from worker.jobs.work import Output
from worker.store.audit import Actor, AuditLog
from worker.store.backup import back_up
from worker.store.backup_file import BackupError, read_backup
from worker.store.documents import Documents
from worker.store.kinds import GAMES, REGIONS
from worker.store.reports import Reports
from worker.store.restoring import restore
from worker.store.retention import expire_audit
from worker.store.store import FORMAT, Store

pytestmark = pytest.mark.faults


def contents(redis):
    readers = {
        b"string": redis.get,
        b"hash": redis.hgetall,
        b"zset": lambda name: redis.zrange(name, 0, -1, withscores=True),
        b"set": redis.smembers,
        b"list": lambda name: redis.lrange(name, 0, -1),
    }
    lasting = [
        name for name in redis.scan_iter() if not name.startswith((b"ronda:celery:", b"ronda:workers:"))
    ]
    return {name: readers[redis.type(name)](name) for name in lasting}


def backup_of(store):
    back_up(store, file := io.BytesIO())
    return file.getvalue()


def load(store, backup, replace=False):
    restore(store, *read_backup(io.BytesIO(backup)), replace=replace)


@pytest.fixture
def other(store):
    return Store(f"{store.url}?db=1")


def test_from_a_running_service_on_a_long_path_to_redis_under_the_least_acl_and_back(tmp_path):
    folder = tmp_path / ("a long name, with ñ " * 6).strip()
    folder.mkdir()
    file, program = folder / "copia.gz", required_program("redis-server")
    with Service(folder) as service, embedded_url(service.data_dir) as url:
        game_id = service.client.run("/v1/games", small_game())["game_id"]
        service.client.read(service.client.run(f"/v1/games/{game_id}/schedules", {})["result_url"])
        ronda("backup", file, "--data-dir", service.data_dir)
        original = contents(Store(url).redis)
    assert stat.S_IMODE(file.stat().st_mode) == 0o600

    with Cluster(tmp_path) as cluster:
        cluster.start_store(program=program)
        url = cluster.least_privileged_url()
        with file.open("rb") as stream:
            ronda("restore", "-", stdin=stream, redis_url=url)
        assert contents(cluster.redis) == original
        assert "--replace" in ronda("restore", file, redis_url=url, status=1).stderr
        file.write_bytes(ronda("backup", "-", redis_url=url, text=False).stdout)
        assert cluster.denied() == set()

    ronda("restore", file, "--data-dir", folder / "restored")
    with Cluster(folder) as cluster:
        cluster.start_store("--dir", folder / "restored")
        assert contents(cluster.redis) == original


def test_keys_of_every_type_come_back_and_those_of_others_are_left_alone(store, other):
    every_byte = bytes(range(256))
    store.redis.config_set("appendfsync", "no")
    accept(store, NewDocument(kind=REGIONS, parts={"small": b"", "large": every_byte * 1000}))
    for number in range(1001):
        AuditLog(store).record_reading(Actor(), f"schedule {number}", "game")
    store.redis.config_set("appendfsync", "always")
    store.redis.hset("ronda:new:hash", mapping={b"%d\xff" % index: index for index in range(1500)})
    store.redis.zadd("ronda:new:zset", {"a": 1797000000123457, "b": 0.1, "c": float("-inf")})
    store.redis.sadd("ronda:new:set", "ñ", every_byte)
    store.redis.rpush("ronda:new:list", *range(1500), 0)
    store.redis.set("ronda:new:string", every_byte, ex=1000)
    expected = contents(store.redis)
    store.redis.set("not ours", 1)
    other.redis.mset({"theirs": 1, "ronda:old": 1})

    load(other, backup_of(store), replace=True)
    assert contents(other.redis) == expected | {b"theirs": b"1"}
    assert other.redis.ttl("ronda:new:string") > 0


def test_a_backup_is_of_one_moment_while_jobs_come_end_and_are_deleted(store, other):
    stopped = Event()

    def churn():
        attempts, made = Attempts(store, 60), []
        while not stopped.is_set():
            document = NewDocument(kind=GAMES, parts={"game": b"game"})
            accept(store, document, NewJob(kind=SOLVE, request=b"input"))
            attempts.settle(attempts.claim("solving"), Ending("succeeded", Output({"solution": b"plan"})))
            made.append(document.id)
            if len(made) > 3:
                Documents(store).delete(GAMES, made.pop(0))

    with ThreadPoolExecutor() as pool:
        churning, seen = pool.submit(churn), set()
        try:
            while len(seen) < 10 and not churning.done():
                load(other, backup_of(store), replace=True)
                held = contents(other.redis)
                seen.add(held.get(b"ronda:clock"))
                games = {name: held[name] for name in held if name.startswith(b"ronda:document:")}
                listed = held.get(b"ronda:documents:game", [])
                assert set(games) == {b"ronda:document:game:" + game_id for game_id, _ in listed}
                for game in games.values():
                    status = held[b"ronda:job:" + game[b"job"]][b"status"]
                    assert (game[b"part:game"], game[b"job_status"]) == (b"game", status)
                    assert (b"part:solution" in game) == (status == b"succeeded")
                    assert (b"ronda:input:" + game[b"job"] in held) == (status != b"succeeded")
        finally:
            stopped.set()
        churning.result()


def test_what_is_deleted_while_the_backup_is_written_is_wholly_out_of_it(store, other):
    noise = Random(1).randbytes(100_000)  # more than gzip holds back
    ids = sorted(accept(store, NewDocument(kind=REGIONS, parts={"region": noise})) for _ in range(3))

    class Deleting(io.BytesIO):
        def write(self, content):
            while len(content) > 1000 and len(ids) > 1:
                Documents(store).delete(REGIONS, ids.pop(0))
            return super().write(content)

    back_up(store, file := Deleting())
    load(other, file.getvalue())
    assert len(ids) == 1
    assert contents(other.redis) == contents(store.redis)


def rewritten(backup, old, new):
    return gzip.compress(gzip.decompress(backup).replace(old, new))


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda backup: b"", "not a file that"),
        (lambda backup: b"REDIS0011" + backup, "not a file that"),
        (lambda backup: backup[:-4], "cut short or damaged"),
        (lambda backup: backup[:-8] + bytes(4) + backup[-4:], "cut short or damaged"),
        (lambda backup: rewritten(backup, b'{"type":"end"}\n', b""), "cut short or damaged"),
        (lambda backup: rewritten(backup, b'"format":%d' % FORMAT, b'"format":99'), "format 99"),
        (lambda backup: rewritten(backup, b'"ronda_backup":2', b'"ronda_backup":3'), "Upgrade"),
    ],
)
def test_a_bad_file_changes_nothing(store, other, spoil, words):
    accept(store, NewDocument(kind=REGIONS, parts={"region": bytes(5 << 20)}))
    accept(other, NewDocument(kind=REGIONS, parts={"region": b"kept"}))
    before = contents(other.redis)
    with pytest.raises(BackupError, match=words):
        load(other, spoil(backup_of(store)), replace=True)
    assert contents(other.redis) == before


def test_a_backup_that_fails_leaves_the_earlier_one(store, tmp_path):
    (file := tmp_path / "backup.gz").write_bytes(b"earlier")
    store.redis.xadd("ronda:unknown", {"a": 1})
    ronda("backup", file, redis_url=store.url, status=1)
    assert [(each, each.read_bytes()) for each in tmp_path.iterdir()] == [(file, b"earlier")]
    assert "Cannot write" in ronda("backup", tmp_path / "no" / "file", redis_url=store.url, status=1).stderr


def test_whatever_changes_while_it_is_written_is_in_it_as_it_ends_up(store, other):
    """Every write of the file is an occasion for a change, until well into the copying of those changes."""
    chance, regions, changes = Random(0), [], iter(range(60))
    store.redis.hset("ronda:document:sector:north", "revision", 1)

    def change(size):
        accounts = [
            Account(shift_id=f"s{number}", outcome="done", hours=chance.random())
            for number in chance.sample(range(900), 300)
        ]
        Reports(store).add("north", accounts, Actor())
        regions.append(accept(store, NewDocument(kind=REGIONS, parts={"region": chance.randbytes(size)})))
        if chance.random() < 0.5:
            Documents(store).delete(REGIONS, regions.pop(chance.randrange(len(regions))))
        if chance.random() < 0.2:
            expire_audit(store, 0)

    class Changing(io.BytesIO):
        def write(self, content):
            if len(content) > 1000 and (number := next(changes, None)) is not None:
                change(5 << 20 if number == 2 else 100_000)
            return super().write(content)

    for _ in range(5):
        change(100_000)
    back_up(store, file := Changing())
    load(other, file.getvalue())
    assert next(changes, None) is None
    assert contents(other.redis) == contents(store.redis)


def test_no_script_writes_past_the_journal():
    scripts = {each.name: each.read_text() for each in (files("worker.store") / "lua").iterdir()}
    assert [name for name, text in scripts.items() if "redis.call" in text] == ["common.lua"]
    used = {command for text in scripts.values() for command in re.findall(r"(?<![.p])call\('(\w+)'", text)}
    journalled = set(re.findall(r"(\w+) = \d", re.search(r"WRITES = .*", scripts["common.lua"])[0]))
    reads = "GET EXISTS TYPE PTTL SCAN TIME HGET HMGET HGETALL HKEYS HLEN HSTRLEN HEXISTS ZCARD ZRANGE ZSCORE"
    of_passing_keys = "SMEMBERS SADD SREM RPUSH LRANGE LLEN LTRIM PEXPIRE ZREMRANGEBYSCORE RENAME"
    assert used - journalled == {*reads.split(), *of_passing_keys.split()}


def test_neither_the_store_nor_the_command_holds_more_than_a_little_of_it_at_once(bare, tmp_path):
    store, megabyte = Store(bare.redis_url), b"x" * 2**20
    for batch in range(40):
        store.redis.hset(
            "ronda:reports:north", mapping={f"{batch}-{n}": megabyte[:1000] for n in range(1000)}
        )
        store.redis.hset("ronda:orders:north", f"game:{batch}", megabyte)
    before = store.redis.info("memory")["used_memory_peak"]
    tracemalloc.start()
    with (tmp_path / "backup").open("wb") as file:
        back_up(store, file)
    peak, _ = tracemalloc.get_traced_memory()[1], tracemalloc.stop()
    assert peak < 30 << 20 < 80e6 < before
    assert store.redis.info("memory")["used_memory_peak"] < before + (12 << 20)


def test_a_replica_can_be_backed_up_and_so_can_a_primary_that_takes_no_writes(bare, store):
    primary = Store(bare.redis_url)
    accept(primary, NewDocument(kind=REGIONS, parts={"region": b"region"}), None)
    replica = Replica(bare)
    primary.redis.config_set("min-replicas-to-write", 2)
    for source in (Store(f"redis://127.0.0.1:{replica.port}"), primary):
        load(store, backup_of(source), replace=True)
        assert contents(store.redis) == contents(primary.redis)


def test_a_backup_fails_if_the_store_is_restored_meanwhile(store):
    accept(store, NewDocument(kind=REGIONS, parts={"region": Random(1).randbytes(100_000)}))
    earlier = [backup_of(store)]

    class Restoring(io.BytesIO):
        def write(self, content):
            if len(content) > 1000 and earlier:
                load(store, earlier.pop(), replace=True)
            return super().write(content)

    with pytest.raises(BackupError, match="restored or failed over"):
        back_up(store, Restoring())


def test_a_worker_clears_what_a_killed_restore_had_loaded_and_not_what_a_live_one_has(bare):
    store = Store(bare.redis_url)
    for _ in range(3):
        accept(store, NewDocument(kind=REGIONS, parts={"region": Random(1).randbytes(5 << 20)}))
    backup, before = backup_of(store), contents(store.redis)
    command = [*RONDA, "restore", "-", "--replace"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, env=bare.env) as restoring:
        try:
            restoring.stdin.write(backup[:-1_000_000])
            restoring.stdin.flush()
            staged = until(lambda: store.redis.keys("ronda:restoring:*:document:*"))
            store.redis.set("ronda:restoring:of-format-2:clock", 1)
            bare.start_worker("sampling")
            until(lambda: not store.redis.exists("ronda:restoring:of-format-2:clock"))
            assert store.redis.exists(*staged) == len(staged)
        finally:
            restoring.kill()
    until(lambda: not store.redis.keys("ronda:restoring:*"))
    assert contents(store.redis) == before
