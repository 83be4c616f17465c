"""What the function of a job kind is given, and what it gives back."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Generic, TypeVar

from schemas.common.documents import decode
from schemas.common.progress import Progress, Watcher
from worker.jobs.intake import NewDocument
from worker.store.documents import Documents
from worker.store.errors import NotFoundError
from worker.store.keys import Keys
from worker.store.sectors import Sectors
from worker.store.setups import Setups
from worker.store.store import Store, key

T = TypeVar("T")


@dataclass(frozen=True)
class Output:
    """Parts to add to the thing that the job makes, fields to add to its entry in lists, and other things."""

    parts: Mapping[str, bytes]
    summary: Mapping[str, object] = field(default_factory=dict)
    by_products: tuple[NewDocument, ...] = ()


class Work:
    """A job's input. `id` is that of the thing it makes, and `parent_id` that of the thing's parent."""

    def __init__(self, store: Store, job_id: str, made_id: str, parent_id: str) -> None:
        self._store, self._job_id = store, job_id
        self.id, self.parent_id = made_id, parent_id
        self.documents = Documents(store)
        self.sectors = Sectors(store)
        self.setups = Setups(store)
        self.keys = Keys(store)

    def request(self, into: type[T]) -> T:
        return decode(self._input("request"), into)

    def upload(self) -> bytes:
        return self._input("upload")

    def _input(self, name: str) -> bytes:
        content = self._store.redis.hget(key("input", self._job_id), f"input:{name}")
        if content is None:
            raise NotFoundError(name)
        return bytes(content)


class OutputWatcher(Watcher[T], Generic[T]):
    """Lets a computation keep results of its own type, which `to_output` turns into what is stored."""

    def __init__(self, watcher: Watcher[Output], to_output: Callable[[T], Output]) -> None:
        self._watcher, self._to_output = watcher, to_output

    def report(self, progress: Progress) -> None:
        self._watcher.report(progress)

    def keep(self, build: Callable[[], T]) -> None:
        self._watcher.keep(lambda: self._to_output(build()))


class StepWatcher(Watcher[Any]):
    """Follows one step of a job, which is worth nothing by itself."""

    def __init__(self, watcher: Watcher[Output], phase: str) -> None:
        self._watcher, self._phase = watcher, phase
        self.report(Progress(phase=phase))

    def report(self, progress: Progress) -> None:
        self._watcher.report(replace(progress, phase=self._phase))
