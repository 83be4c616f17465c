"""What routes reach the store through."""

from typing import cast

from flask import current_app, g

from service.http.rate_limiter import RateLimiter
from worker.jobs.queues import Queues
from worker.jobs.records import Jobs
from worker.settings import Settings
from worker.store.audit import AuditLog
from worker.store.contacts import Contacts
from worker.store.documents import Documents
from worker.store.invitations import Invitations
from worker.store.keys import Keys
from worker.store.receipts import Receipts
from worker.store.scope import Scope
from worker.store.sectors import Sectors
from worker.store.setups import Setups
from worker.store.store import Store


class Backend:
    """Nothing connects until it is used."""

    def __init__(self, store: Store, settings: Settings) -> None:
        self.settings = settings
        self.store = store
        self.queues = Queues(self.store)
        self.sectors = Sectors(self.store)
        self.setups = Setups(self.store)
        self.keys = Keys(self.store)
        self.invitations = Invitations(self.store)
        self.contacts = Contacts(self.store)
        self.receipts = Receipts(self.store)
        self.next_marks: dict[str, float] = {}  # by key: when to record again that it was seen
        self.audit = AuditLog(self.store)
        self.rate_limiter = RateLimiter(settings.requests_per_minute)


def backend() -> Backend:
    return cast(Backend, current_app.extensions["ronda"])


def scope() -> Scope | None:
    """The caller's, if he is held to some sectors."""
    return cast(Scope | None, g.get("scope"))


def documents() -> Documents:
    return Documents(backend().store, scope())


def jobs() -> Jobs:
    return Jobs(backend().store, scope())


def sectors() -> Sectors:
    return backend().sectors


def setups() -> Setups:
    return backend().setups
