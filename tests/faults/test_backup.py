"""`ronda backup` and `ronda restore`, between the embedded Valkey and Redis."""

import gzip
import io
import stat
from concurrent.futures import ThreadPoolExecutor
from random import Random
from threading import Event

import pytest

from service.runtime.embedded import embedded_url
from tests.support.service_cluster import Cluster
from tests.support.service_games import small_game
from tests.support.service_processes import Service, required_program, ronda
from worker.jobs.attempts import Attempts, Ending
from worker.jobs.catalog import SOLVE
from worker.jobs.intake import NewDocument, NewJob, accept
from worker.jobs.work import Output
from worker.store.audit import Actor, AuditLog
from worker.store.backup import back_up, restore
from worker.store.backup_file import BackupError, read_backup
from worker.store.documents import Documents
from worker.store.kinds import GAMES, REGIONS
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
    for _ in range(1001):
        AuditLog(store).record_reading(Actor(), "schedule", "game")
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
        (lambda backup: rewritten(backup, b'"ronda_backup":1', b'"ronda_backup":2'), "Upgrade"),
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
