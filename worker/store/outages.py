"""Why the store refused, in words for whoever runs it. None names a host, so a client may be told too."""

import redis

from worker.store.connection import is_from_replica
from worker.store.disk import DiskFullError
from worker.store.errors import FormatError

NOT_ANSWERING = "The store is not answering."


def is_unwritable_disk(error: Exception) -> bool:
    return isinstance(error, redis.ResponseError) and "MISCONF" in str(error)


def takes_no_writes(error: Exception) -> bool:
    return is_unwritable_disk(error) or "NOREPLICAS" in str(error)


def is_full(error: Exception) -> bool:
    return isinstance(error, redis.OutOfMemoryError | DiskFullError) or is_unwritable_disk(error)


def explain(error: Exception) -> str:
    if isinstance(error, DiskFullError | FormatError):
        return str(error)
    if isinstance(error, redis.OutOfMemoryError):
        return "The store is full. Delete what is no longer needed, or give it more memory."
    if is_unwritable_disk(error):
        return "The store cannot write to its disk, which is probably full. Free some space on it."
    if is_from_replica(error):
        return "The store is a read-only replica, as during a failover."
    if "NOREPLICAS" in str(error):
        return "The store takes no writes until more of its replicas are up."
    if isinstance(error, redis.exceptions.NoPermissionError) or "ACL failure" in str(error):
        return "The store's ACL denies a command or a key that Ronda needs. The manual gives the least ACL."
    if isinstance(error, redis.ResponseError):
        return "The store refused a command."
    return NOT_ANSWERING


def explain_in_full(error: Exception) -> str:
    """For a terminal or a log: with the store's own words."""
    words = explain(error)
    return words if words == str(error) else f"{words} ({error})"
