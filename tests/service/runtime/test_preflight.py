import subprocess

import pytest

from service.app import create_app
from service.runtime.errors import StartError
from service.runtime.preflight import check_store
from tests.support.service_games import small_game
from tests.support.service_processes import RONDA, environment, free_port
from worker.settings import Settings
from worker.store.store import FORMAT, Store


def refusal(*arguments, **settings):
    command = [*RONDA, *map(str, arguments)]
    result = subprocess.run(command, env=environment(**settings), capture_output=True, text=True, timeout=60)
    assert result.returncode == 1
    assert "Traceback" not in result.stderr
    return result.stderr


@pytest.mark.parametrize("command", ["serve", "api", "worker"])
def test_a_newer_stored_format_is_refused_at_the_start(store, command):
    store.redis.set("ronda:format", FORMAT + 1)
    options = [] if command == "worker" else ["--port", free_port()]
    message = refusal(command, *options, redis_url=store.url)
    assert f"format {FORMAT + 1}, and this version of Ronda reads format {FORMAT}" in message


def test_a_running_api_writes_nothing_into_a_newer_format(store):
    api = create_app(Settings(redis_url=store.url), allow_keyless=True).test_client()
    store.redis.set("ronda:format", FORMAT + 1)
    for answer in (api.post("/v1/games", json=small_game()), api.get("/readyz")):
        assert (answer.status_code, answer.json["code"]) == (503, "store_format")
    assert store.redis.keys() == [b"ronda:format"]


def test_a_missing_or_bad_setting_is_named():
    assert "Set RONDA_REDIS_URL" in refusal("worker")
    assert "RONDA_SOLVERS must be" in refusal("worker", solvers="many")


def test_a_wrong_password_is_named(store):
    with pytest.raises(StartError, match="password"):
        check_store(Store(store.url.replace("//", "//nobody:wrong@")))


def test_a_store_that_could_lose_jobs_gets_a_warning(store, caplog):
    store.redis.config_set("maxmemory-policy", "allkeys-lru")
    try:
        assert check_store(store)
    finally:
        store.redis.config_set("maxmemory-policy", "noeviction")
    assert [record.advice for record in caplog.records] == ["set maxmemory-policy noeviction"]
