"""What routes reach the store through."""

from typing import cast

from flask import current_app

from worker.jobs.documents import Documents
from worker.jobs.queues import Queues
from worker.jobs.records import Jobs
from worker.jobs.store import Store
from worker.settings import Settings


class Backend:
    """Nothing connects until it is used."""

    def __init__(self, store: Store, settings: Settings) -> None:
        self.settings = settings
        self.store = store
        self.documents = Documents(self.store)
        self.jobs = Jobs(self.store)
        self.queues = Queues(self.store)


def backend() -> Backend:
    return cast(Backend, current_app.extensions["ronda"])


def documents() -> Documents:
    return backend().documents
