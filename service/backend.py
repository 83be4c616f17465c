"""What routes reach the store through."""

from typing import cast

from flask import current_app

from service.http.rate_limiter import RateLimiter
from worker.jobs.queues import Queues
from worker.jobs.records import Jobs
from worker.settings import Settings
from worker.store.audit import AuditLog
from worker.store.documents import Documents
from worker.store.keys import Keys
from worker.store.sectors import Sectors
from worker.store.setups import Setups
from worker.store.store import Store


class Backend:
    """Nothing connects until it is used."""

    def __init__(self, store: Store, settings: Settings) -> None:
        self.settings = settings
        self.store = store
        self.documents = Documents(self.store)
        self.jobs = Jobs(self.store)
        self.queues = Queues(self.store)
        self.sectors = Sectors(self.store)
        self.setups = Setups(self.store)
        self.keys = Keys(self.store)
        self.audit = AuditLog(self.store)
        self.rate_limiter = RateLimiter(settings.requests_per_minute)


def backend() -> Backend:
    return cast(Backend, current_app.extensions["ronda"])


def documents() -> Documents:
    return backend().documents


def sectors() -> Sectors:
    return backend().sectors


def setups() -> Setups:
    return backend().setups
