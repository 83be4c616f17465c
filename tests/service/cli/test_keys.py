import json

import pytest
from click.testing import CliRunner

from schemas.common.documents import encode
from schemas.sector.models import Places, Sector
from service.cli import main
from tests.support.sectors import weekly_game
from tests.support.small_games import as_game
from worker.store.audit import Actor, AuditLog
from worker.store.keys import Keys
from worker.store.sectors import Sectors


@pytest.fixture
def ronda(store, monkeypatch):
    monkeypatch.setattr("service.runtime.preflight.configure_logging", lambda _: None)  # pytest's stays
    return lambda line: CliRunner().invoke(main, line, env={"RONDA_REDIS_URL": store.url})


def test_a_data_directory_that_the_stores_url_overrides_is_pointed_out(ronda, tmp_path):
    assert "not --data-dir" in ronda(f"keys list --data-dir {tmp_path}").stderr
    assert "--data-dir" not in ronda("keys list").stderr


def test_the_list_shows_every_key_and_no_secret(ronda, store):
    key = ronda(
        "keys create José --role reader --precinct P1 --precinct 'Retén 2' --precinct P1"
    ).stdout.strip()
    assert Keys(store).find(key).precincts == ("P1", "Retén 2")
    assert ronda("keys revoke José").exit_code == 0
    assert Keys(store).find(key) is None
    ronda("keys create planning-office --role planner")
    _, revoked, live = (line.split(maxsplit=4) for line in ronda("keys list").stdout.splitlines())
    assert (revoked[:2], revoked[4]) == (["José", "reader"], "P1, Retén 2")
    assert revoked[3] >= revoked[2]
    assert (live[:2], live[3:]) == (["planning-office", "planner"], ["-", "all"])


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("create old --role reader", "There is, or was, a key named old"),
        ("create new", "--role"),
        ("create ' - ' --role reader", "letters or digits"),
        ("create new --role planner --precinct P1", "is for readers"),
        ("create new --role reader --precinct ''", "1 to 200 characters"),
        ("revoke new", "no key named new"),
    ],
)
def test_a_slip_is_named_and_makes_no_key(ronda, store, line, words):
    Keys(store).create("old", "planner")
    Keys(store).revoke("old")
    result = ronda(f"keys {line}")
    assert result.exit_code in (1, 2)
    assert words in result.stderr
    assert [key.name for key in Keys(store).all()] == ["old"]


def test_the_audit_command_filters_the_whole_log(ronda, store):
    for number in range(250):  # more than a page
        AuditLog(store).record_reading(Actor(key_name="ab"[number % 2]), str(number), "game")
    found = [json.loads(line)["schedule_id"] for line in ronda("audit --key-name a").stdout.splitlines()]
    assert found == [str(number) for number in range(248, -1, -2)]
    assert json.loads(ronda("audit --schedule-id 7").stdout)["key_name"] == "b"


@pytest.fixture
def north(store):
    """A sector whose orders have the precincts P0 to P3."""
    Sectors(store).create(Sector(id="north", timezone="America/Santiago"), Actor())
    store.redis.hset("ronda:orders:north", "standing", encode(Places.of(as_game(weekly_game()))))


def test_a_sector_key_has_its_limits_and_a_reader_with_none_is_warned_of(ronda, store, north):
    made = ronda("keys create phone --role reporter --sector north --precinct P1 --expires 2999-01-31")
    key = Keys(store).find(made.stdout.strip())
    assert (key.sector_id, key.precincts, key.expires_at) == ("north", ("P1",), "2999-02-01T03:00:00.000Z")
    assert "Warning" not in made.stderr
    assert "every schedule of every region" in ronda("keys create desk --role reader --expires 30d").stderr
    assert ronda("keys list").stdout.splitlines()[1].split()[4:] == [key.expires_at, "north", "P1"]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--role reader --sector nort", "Did you mean 'north'?"),
        ("--role reader --sector ''", "Unknown sector"),
        ("--role reader --sector north --precinct P1 --precinct P22", "Did you mean 'P2'?"),
        ("--role reader --sector new --precinct P1", "no orders yet"),
        ("--role reporter", "needs a sector"),
        ("--role reader --sector north --sector new", "has one sector"),
        ("--role commander --sector north --sector nort", "Did you mean 'north'?"),
        ("--role reader --expires 2020-01-01", "has passed"),
        ("--role reader --expires 31/01/2999", "Write its last day"),
        ("--role reader --expires 9999-12-31", "Write its last day"),
    ],
)
def test_a_mistyped_sector_precinct_or_expiry_makes_no_key(ronda, store, north, options, words):
    Sectors(store).create(Sector(id="new", timezone="UTC"), Actor())
    result = ronda(f"keys create desk {options}")
    assert (result.exit_code, Keys(store).all()) == (2, [])
    assert words in " ".join(result.stderr.split())


@pytest.mark.parametrize("role", ["planner", "commander", "admin"])
def test_a_key_for_a_desk_keeps_every_sector_and_a_persons_name(ronda, store, north, role):
    Sectors(store).create(Sector(id="south", timezone="UTC"), Actor())
    key = Keys(store).find(
        ronda(f"keys create 'Jefe de Área' --role {role} --sector north --sector south").stdout.strip()
    )
    assert (key.name, key.role, key.sector_ids) == ("Jefe de Área", role, ("north", "south"))
    assert "north, south" in ronda("keys list").stdout
