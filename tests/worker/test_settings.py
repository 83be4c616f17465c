import dataclasses
import re

import pytest

from tests.support.manual import page_text
from tests.support.service_processes import ronda
from worker.settings import Settings, SettingsError, misspelt_settings, read_settings


def test_nothing_needs_setting_and_nothing_expires_by_default():
    assert read_settings({"RONDA_RETENTION_DAYS": ""}) == Settings(retention_days=None)


def test_variables_are_read_and_secrets_stay_out_of_the_repr(callback_secret):
    settings = read_settings(
        {
            "RONDA_REDIS_URL": "redis://:hush@127.0.0.1/2",
            "RONDA_SOLVERS": "4",
            "RONDA_CALLBACK_HOSTS": "A.example, b.example:8443",
            "RONDA_CALLBACK_SECRET": callback_secret,
        }
    )
    assert (settings.solvers, settings.callback_hosts) == (4, ("a.example", "b.example:8443"))
    assert "hush" not in repr(settings)
    assert callback_secret not in repr(settings)


@pytest.mark.parametrize(
    ("variable", "value"),
    [
        ("RONDA_SOLVERS", "0"),
        ("RONDA_MEMORY_LIMIT_MB", "4 GB"),
        ("RONDA_RETENTION_DAYS", "nan"),
        ("RONDA_LEASE_SECONDS", "-1"),
        ("RONDA_LOG_LEVEL", "loud"),
        ("RONDA_REDIS_URL", "redis://:hush/hush@127.0.0.1"),
        ("RONDA_CALLBACK_HOSTS", "https://a.example/"),
        ("RONDA_CALLBACK_HOSTS", "a.example"),
        ("RONDA_CALLBACK_SECRET", "whsec_hush"),
        ("RONDA_PUBLIC_URL", "https://a.example/ronda"),
        ("RONDA_NOTICE_CHANNELS", "email=mailtos://ronda:hush@a.example"),
        ("RONDA_OIDC_ISSUER", "http://a.example"),
        ("RONDA_OIDC_ISSUER", "https://a.example"),
        ("RONDA_OIDC_GROUPS", "clerks=admin"),
        ("RONDA_OIDC_GROUPS", "desk=planner:north; desk=planner:south"),
    ],
)
def test_a_bad_setting_is_named_without_quoting_a_secret(variable, value):
    with pytest.raises(SettingsError, match=variable) as raised:
        read_settings({variable: value})
    assert "hush" not in str(raised.value)


def test_every_setting_has_a_row_in_the_manual_and_any_default_there_is_true():
    rows = re.findall(r"^\| `RONDA_(\w+)` \| (.*?) \|(.*)", page_text("operator/settings.md"), re.MULTILINE)
    assert sorted(name.lower() for name, _, _ in rows) == sorted(
        each.name for each in dataclasses.fields(Settings)
    )
    for name, default, meaning in rows:
        if default == "none":
            assert not getattr(Settings(), name.lower()), name
        elif meaning and not default.startswith("see "):
            assert read_settings({f"RONDA_{name}": default.strip("`")}) == Settings(), name


def test_only_a_name_that_is_nearly_a_setting_counts_as_misspelt():
    right = [f"RONDA_{each.name.upper()}" for each in dataclasses.fields(Settings)]
    wrong = {"RONDA_RETENTION_DAY": "RONDA_RETENTION_DAYS", "ronda_solvers": "RONDA_SOLVERS"}
    names = [*right, *wrong, "RONDA_URL", "RONDA_API_KEY", "LOG_LEVEL"]
    assert misspelt_settings(dict.fromkeys(names, "1")) == wrong


def test_a_command_names_a_misspelt_setting_and_not_its_value():
    said = ronda("worker", status=1, redis_uri="redis://:hush@127.0.0.1").stderr
    assert "RONDA_REDIS_URI is not a setting, and is ignored. Did you mean RONDA_REDIS_URL?" in said
    assert "hush" not in said
