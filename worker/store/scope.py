"""What a key that is held to some sectors may know of. To it, nothing else exists."""

from collections.abc import Callable, Iterable, Set
from functools import cache

from worker.store.kinds import SECTORS, StoredKind


class Scope:
    def __init__(self, sector_ids: Iterable[str], borrowed: Callable[[str], Set[str]]) -> None:
        """`borrowed` gives the ids of what others made and a sector is planned from."""
        self.sector_ids = frozenset(sector_ids)
        self._borrowed = cache(borrowed)

    @property
    def mark(self) -> str:
        """What is stored with the things that it makes."""
        return " ".join(sorted(self.sector_ids))

    def owns(self, mark: str | None) -> bool:
        """A thing made for two sectors may hold the secrets of either, so it takes both to see it."""
        return bool(mark) and self.sector_ids.issuperset((mark or "").split())

    def borrows(self, thing_id: str) -> bool:
        return any(thing_id in self._borrowed(sector_id) for sector_id in self.sector_ids)


def mark_of(kind: StoredKind, thing_id: str, parent_id: str | None, stored: str | None) -> str | None:
    """A sector's drafts and reviews are its own, whoever made them."""
    return thing_id if kind == SECTORS else parent_id if kind.parent == SECTORS else stored
