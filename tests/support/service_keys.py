"""A service on which keys are needed."""

from contextlib import contextmanager
from itertools import count

from service.runtime.embedded import embedded_url
from tests.support.service_client import bearer
from tests.support.service_processes import Service
from worker.store.keys import Keys
from worker.store.store import Store


@contextmanager
def store_of(service):
    with embedded_url(service.data_dir) as url:
        yield Store(url)


class GuardedService(Service):
    def __init__(self, folder, **settings):
        super().__init__(folder, **settings)
        self._numbers = count()
        self.key = self.create_key("planner", name="chief")
        self.client.headers.update(bearer(self.key))

    def create_key(self, role, *precincts, name=None, **limits):
        with store_of(self) as store:
            return Keys(store).create(
                name or f"{role}-{next(self._numbers)}", role, precincts or None, **limits
            )
