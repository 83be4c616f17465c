"""What the operator sets: each field is the environment variable RONDA_ and its name in capitals."""

import base64
import binascii
import logging
import math
import os
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from schemas.access.models import Rights, Role
from worker.store.address import parse_address

SHORTEST_SECRET_BYTES = 24  # as Standard Webhooks asks
RECIPIENT = "{to}"  # in a channel's URL


class SettingsError(Exception):
    """A setting cannot be used."""


@dataclass(frozen=True, kw_only=True)
class Settings:
    redis_url: str | None = field(default=None, repr=False)
    store_dir: str | None = None
    log_level: str = "INFO"
    api_processes: int = 2
    solvers: int = 2
    lease_seconds: float = 15.0
    drain_seconds: float = 5.0
    job_time_limit_seconds: float = 3600.0
    overrun_seconds: float = 10.0
    memory_limit_mb: int = 4096
    retention_days: float | None = None
    audit_retention_days: float | None = None
    queue_limit: int = 10_000
    requests_per_minute: int = 30_000
    callback_hosts: tuple[str, ...] = ()
    callback_secret: str | None = field(default=None, repr=False)
    callback_retry_seconds: float = 5.0
    tile_url: str | None = field(default=None, repr=False)  # it may hold the provider's key
    tile_attribution: str = ""
    public_url: str | None = None
    notice_channels: Mapping[str, str] = field(default_factory=dict, repr=False, hash=False)
    oidc_issuer: str | None = None
    oidc_client_id: str | None = None
    oidc_client_secret: str | None = field(default=None, repr=False)
    oidc_groups: Mapping[str, Rights] = field(default_factory=dict, hash=False)
    oidc_groups_claim: str = "groups"
    oidc_scopes: str = "openid profile"
    sign_in_hours: float = 8.0


def _positive(text: str) -> float:
    try:
        number = float(text)
    except ValueError:
        number = math.nan
    if not 0 < number < math.inf:
        raise ValueError(f"must be a number above 0, not {text!r}")
    return number


def _count(text: str) -> int:
    if not (text.isdecimal() and int(text) > 0):
        raise ValueError(f"must be a whole number above 0, not {text!r}")
    return int(text)


def _redis_url(text: str) -> str:
    parse_address(text)
    return text


def _folder(text: str) -> str:
    if not Path(text).is_dir():
        raise ValueError(f"must be a folder, not {text!r}")
    return text


def _log_level(text: str) -> str:
    if text.upper() not in logging.getLevelNamesMapping():
        raise ValueError(f"must be debug, info, warning or error, not {text!r}")
    return text.upper()


def _hosts(text: str) -> tuple[str, ...]:
    hosts = tuple(text.lower().replace(",", " ").split())
    if any("/" in host for host in hosts):
        raise ValueError("must list HOST or HOST:PORT, with no scheme or path")
    return hosts


def _secret(text: str) -> str:
    try:
        key = base64.b64decode(text.removeprefix("whsec_"), validate=True)
    except binascii.Error:
        key = b""
    if len(key) < SHORTEST_SECRET_BYTES:
        raise ValueError(f"must be whsec_ and then at least {SHORTEST_SECRET_BYTES} random bytes in base64")
    return text


def _origin(text: str) -> str:
    if not re.fullmatch(r"https?://[^/?#@\s]+/?", text):
        raise ValueError("must be like https://HOST, with no path")
    return text.rstrip("/")


def _issuer(text: str) -> str:
    if not re.fullmatch(r"(https://[^/\s]+|http://(127\.0\.0\.1|localhost)(:[0-9]+)?)(/\S*)?", text):
        raise ValueError("must be an https URL")
    return text


def _channels(text: str) -> dict[str, str]:
    channels = [re.fullmatch(r"(\w+)=(\w+://\S+)", each) for each in text.split()]
    if not all(each and RECIPIENT in each[2] for each in channels):
        raise ValueError(f"must list NAME=URL, separated by spaces, with {RECIPIENT} in each URL")
    return {each[1]: each[2] for each in channels if each}


def _groups(text: str) -> dict[str, Rights]:
    groups = {}
    for entry in filter(None, map(str.strip, text.split(";"))):
        found = re.fullmatch(r"(.+?)\s*=\s*(planner|commander)(?::([\w.-]+(?:,[\w.-]+)*))?", entry)
        if found is None or found[1] in groups:
            raise ValueError(
                f"must give each group once, as GROUP=planner or GROUP=commander:SECTOR,SECTOR, not {entry!r}"
            )
        role: Role = "planner" if found[2] == "planner" else "commander"
        groups[found[1]] = Rights(role=role, sector_ids=tuple(found[3].split(",")) if found[3] else None)
    return groups


_READERS: dict[str, Callable[[str], Any]] = {
    "redis_url": _redis_url,
    "store_dir": _folder,
    "log_level": _log_level,
    "api_processes": _count,
    "solvers": _count,
    "lease_seconds": _positive,
    "drain_seconds": _positive,
    "job_time_limit_seconds": _positive,
    "overrun_seconds": _positive,
    "memory_limit_mb": _count,
    "retention_days": _positive,
    "audit_retention_days": _positive,
    "queue_limit": _count,
    "requests_per_minute": _count,
    "callback_hosts": _hosts,
    "callback_secret": _secret,
    "callback_retry_seconds": _positive,
    "tile_url": str,
    "tile_attribution": str,
    "public_url": _origin,
    "notice_channels": _channels,
    "oidc_issuer": _issuer,
    "oidc_client_id": str,
    "oidc_client_secret": str,
    "oidc_groups": _groups,
    "oidc_groups_claim": str,
    "oidc_scopes": str,
    "sign_in_hours": _positive,
}


def read_settings(environment: Mapping[str, str] = os.environ) -> Settings:
    """An empty variable counts as unset, since Compose passes unset ones on that way."""
    values = {}
    for name, read in _READERS.items():
        variable = f"RONDA_{name.upper()}"
        if text := environment.get(variable, "").strip():
            try:
                values[name] = read(text)
            except ValueError as error:
                raise SettingsError(f"{variable} {error}.") from None
    settings = Settings(**values)
    if settings.callback_hosts and not settings.callback_secret:
        raise SettingsError(
            "RONDA_CALLBACK_HOSTS needs RONDA_CALLBACK_SECRET, with which notices are signed."
        )
    needed = ("public_url", "oidc_client_id", "oidc_client_secret", "oidc_groups")
    if settings.oidc_issuer and (lacking := [name for name in needed if name not in values]):
        raise SettingsError(f"RONDA_OIDC_ISSUER needs RONDA_{lacking[0].upper()}.")
    return settings


def misspelt_settings(environment: Mapping[str, str] = os.environ) -> dict[str, str]:
    """Each variable that is nearly a setting, with that setting. Others, like RONDA_URL, are clients'."""
    given = {
        each: each.lower().removeprefix("ronda_") for each in environment if each.upper().startswith("RONDA_")
    }
    return {
        variable: meant
        for variable, name in given.items()
        for close in get_close_matches(name, _READERS, 1, cutoff=0.8)
        if (meant := f"RONDA_{close.upper()}") != variable
    }
