"""Checks made once, before anything runs against a store."""

import logging
from contextlib import suppress

from redis import AuthenticationError, RedisError
from redis.exceptions import NoPermissionError

from service.runtime.errors import StartError
from worker.logs import configure_logging
from worker.settings import Settings, SettingsError, misspelt_settings, read_settings
from worker.store.errors import FormatError
from worker.store.outages import explain_in_full
from worker.store.store import Store

OLDEST_REDIS = 7  # for script flags

_DURABLE = {"appendonly": "yes", "appendfsync": "always", "maxmemory-policy": "noeviction"}

log = logging.getLogger(__name__)


def configured() -> Settings:
    try:
        settings = read_settings()
    except SettingsError as error:
        raise StartError(str(error)) from None
    configure_logging(settings.log_level)
    for variable, meant in misspelt_settings().items():
        log.warning("%s is not a setting, and is ignored. Did you mean %s?", variable, meant)
    return settings


def required_redis_url(settings: Settings) -> str:
    if settings.redis_url is None:
        raise StartError("Set RONDA_REDIS_URL, or use `ronda serve`, which has a store of its own.")
    return settings.redis_url


def check_store(store: Store) -> bool:
    """Whether it answers. Raises if it does, and can never be used."""
    try:
        store.check_format()
        version = _version(store)
    except FormatError as error:
        raise StartError(str(error)) from None
    except AuthenticationError:
        raise StartError("Redis refuses the password in RONDA_REDIS_URL, or needs one.") from None
    except NoPermissionError as error:
        raise StartError(explain_in_full(error)) from None
    except RedisError as error:
        if "DB index is out of range" in str(error):
            raise StartError("Redis has no database with the number in RONDA_REDIS_URL.") from None
        return False
    if int(version.partition(".")[0]) < OLDEST_REDIS:
        raise StartError(f"Ronda needs Redis {OLDEST_REDIS} or later, or Valkey; this is Redis {version}.")
    with suppress(RedisError):  # hosted services hide CONFIG, as does the least ACL
        for name, wanted in _DURABLE.items():
            if store.redis.config_get(name).get(name) != wanted:
                log.warning("Redis can lose accepted jobs", extra={"advice": f"set {name} {wanted}"})
    return True


def _version(store: Store) -> str:
    """INFO counts as dangerous, so it is asked only of a server too old to tell a script its version."""
    told = store.redis.eval("return redis.REDIS_VERSION", 0)
    return str(told.decode() if told else store.redis.info("server")["redis_version"])


def why_unusable(store: Store) -> str:
    try:
        store.check_format()
    except RedisError as error:
        return str(error)
    return "it was away for a moment"


def check_external_store(store: Store) -> None:
    """One that is down may come up later, as when machines start in any order."""
    if not check_store(store):
        log.warning("the store at RONDA_REDIS_URL is not answering yet", extra={"cause": why_unusable(store)})
