"""What RONDA_REDIS_URL says. No message quotes it, since it may hold a password."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl, unquote, urlsplit

REDIS_PORT = 6379
SENTINEL_PORT = 26379

_SCHEMES = ("redis", "rediss", "unix", "redis+sentinel", "rediss+sentinel")
_FORMS = (
    "must be redis://[USER:PASSWORD@]HOST:PORT/DB, rediss://..., unix://PATH "
    "or redis+sentinel://[USER:PASSWORD@]HOST:PORT,HOST:PORT/PRIMARY/DB"
)


@dataclass(frozen=True, kw_only=True)
class Address:
    """`options` are the arguments of a redis-py connection. With `sentinels`, they lack host and port."""

    options: Mapping[str, Any] = field(repr=False)
    tls: bool = False
    sentinels: tuple[tuple[str, int], ...] = ()
    sentinel_login: Mapping[str, str] = field(default_factory=dict, repr=False)
    primary_name: str = ""


def _whole(text: str) -> int:
    if not re.fullmatch(r"[0-9]{1,9}", text):
        raise ValueError("a whole number")
    return int(text)


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not 0 < seconds < 1e9:
        raise ValueError("a number of seconds above 0")
    return seconds


def _flag(text: str) -> bool:
    return text.lower() not in ("0", "f", "false", "n", "no")


def _one_of(*choices: object) -> Callable[[str], object]:
    def read(text: str) -> object:
        for choice in choices:
            if str(choice) == text:
                return choice
        raise ValueError(" or ".join(map(str, choices)))

    return read


def _existing(text: str) -> str:
    if not Path(text).exists():
        raise ValueError("a path that exists")
    return text


def _word(text: str) -> str:
    if not re.fullmatch(r"[!-~]+", text):
        raise ValueError("ASCII with no space")
    return text


Readers = dict[str, Callable[[str], object]]

_OPTIONS: Readers = {
    "db": _whole,
    "username": str,
    "password": str,
    "client_name": _word,
    "protocol": _one_of(2, 3),
    "health_check_interval": _whole,
    "socket_timeout": _seconds,
    "socket_connect_timeout": _seconds,
}
_UNIX_OPTIONS: Readers = {"retry_on_timeout": _flag, "max_connections": _whole, "socket_read_size": _whole}
_TCP_OPTIONS: Readers = {"socket_keepalive": _flag}
_TLS_OPTIONS: Readers = {
    **dict.fromkeys(("ssl_ca_certs", "ssl_ca_path", "ssl_certfile", "ssl_keyfile"), _existing),
    **dict.fromkeys(("ssl_ca_data", "ssl_ciphers", "ssl_password"), str),
    "ssl_cert_reqs": _one_of("required", "optional", "none"),
    "ssl_check_hostname": _flag,
    "ssl_min_version": _whole,
}
_SENTINEL_OPTIONS: Readers = {"sentinel_username": str, "sentinel_password": str}


def parse_address(url: str) -> Address:
    """Raises ValueError, in words that follow the setting's name."""
    scheme, _, rest = url.partition("://")
    found = re.fullmatch(r"(?:([^/?#]*)@)?([^/?#@]*)(/[^?#]*)?(?:\?([^#]*))?", rest)
    if scheme not in _SCHEMES or not found:
        raise ValueError(_FORMS)
    login, hosts, path, query = found.groups("")
    tls, by_sentinel = scheme.startswith("rediss"), scheme.endswith("+sentinel")

    place: dict[str, Any] = {}
    steps = [unquote(step) for step in path.split("/") if step]
    if scheme == "unix":
        place, steps = {"path": unquote(path)}, []
    elif not by_sentinel:
        place["host"], place["port"] = _endpoint(hosts, REDIS_PORT)
    primary_name = steps.pop(0) if by_sentinel and steps else ""
    if not (place.get("path") or place.get("host") or primary_name):
        raise ValueError(_FORMS)
    if steps and not re.fullmatch(r"[0-9]{1,9}", "/".join(steps)):
        raise ValueError(_FORMS)
    sentinels = tuple(_endpoint(host, SENTINEL_PORT) for host in hosts.split(",")) if by_sentinel else ()

    readers = _OPTIONS | (_UNIX_OPTIONS if scheme == "unix" else _TCP_OPTIONS)
    readers |= (_TLS_OPTIONS if tls else {}) | (_SENTINEL_OPTIONS if by_sentinel else {})
    options: dict[str, Any] = {"db": int(steps[0]) if steps else 0} | _options(query, readers)
    user, _, password = login.partition(":")
    options |= {name: unquote(text) for name, text in (("username", user), ("password", password)) if text}
    sentinel_login = {
        name.removeprefix("sentinel_"): options.pop(name) for name in _SENTINEL_OPTIONS if name in options
    }
    return Address(
        options=options | place,
        tls=tls,
        sentinels=sentinels,
        sentinel_login=sentinel_login,
        primary_name=primary_name,
    )


def _endpoint(text: str, default_port: int) -> tuple[str, int]:
    try:
        parts = urlsplit(f"//{text}")
        host, port = unquote(parts.hostname or "localhost"), parts.port or default_port
    except ValueError:
        raise ValueError(_FORMS) from None
    if "," in host:
        raise ValueError(_FORMS)
    return host, port


def _options(query: str, readers: Readers) -> dict[str, Any]:
    options = {}
    for name, text in parse_qsl(query):
        if name not in readers:
            # What does not look like an option may be the rest of a password that has a "?" in it.
            named = (
                f"the option {name}" if re.fullmatch(r"[a-z_]+", name) and "@" not in query else "an option"
            )
            raise ValueError(
                f"has {named}, which this kind of URL does not take. It takes {', '.join(readers)}"
            )
        try:
            options[name] = readers[name](text)
        except ValueError as error:
            raise ValueError(f"has the option {name}, which must be {error}") from None
    return options
