"""Logs as one JSON object a line, on standard error."""

import json
import logging
from datetime import UTC, datetime

# Anything else on a record was passed as `extra`. Celery's `data` only repeats its message.
_BUILT_IN = {*vars(logging.makeLogRecord({})), "message", "data"}


def timestamp(seconds: float) -> str:
    """RFC 3339, in UTC."""
    return datetime.fromtimestamp(seconds, UTC).isoformat(timespec="milliseconds").replace("+00:00", "Z")


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": timestamp(record.created),
            "level": record.levelname.lower(),
            "logger": record.name,
            "pid": record.process,
            "message": record.getMessage(),
        }
        line |= {name: value for name, value in vars(record).items() if name not in _BUILT_IN}
        if record.exc_info:
            line["traceback"] = self.formatException(record.exc_info)
        return json.dumps({name: value for name, value in line.items() if value is not None}, default=str)


def configure_logging(level: str) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(JsonFormatter())
    logging.basicConfig(level=level, handlers=[handler], force=True)
    logging.captureWarnings(True)
    # Below warnings these repeat our own lines, and httpx quotes callback URLs, which may hold tokens.
    for library in ("celery", "kombu", "redis", "httpx", "httpcore", "authlib", "urllib3"):
        logging.getLogger(library).setLevel(max(logging.WARNING, logging.getLogger().level))
    logging.getLogger("apprise").setLevel(logging.CRITICAL)  # even its errors quote URLs with passwords
