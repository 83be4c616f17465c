"""Asks for next month's draft where a sector's orders are running out, and the sector wants that."""

import hashlib
from contextlib import suppress

from schemas.common.documents import encode
from schemas.common.listing import PageQuery
from schemas.sector.models import PlanRequest, Sector
from worker.jobs.catalog import PLAN
from worker.jobs.intake import NewDocument, NewJob, accept
from worker.settings import Settings
from worker.store.documents import Documents
from worker.store.errors import NotFoundError, QueueFullError
from worker.store.idempotency import Idempotency
from worker.store.kinds import DRAFTS
from worker.store.sectors import Sectors
from worker.store.setups import SetupHead, Setups
from worker.store.store import Store


def plan_seconds(setup: SetupHead, settings: Settings) -> float:
    """A plan solves with nothing closed, and then under the closures."""
    return settings.job_time_limit_seconds + 2 * setup.time_limit_seconds


def draft_where_due(store: Store, settings: Settings) -> None:
    sectors = Sectors(store)
    for sector in (each for each in sectors.every() if each.auto_draft):
        with suppress(NotFoundError, QueueFullError):
            if (outlook := sectors.outlook(sector)) and outlook.running_out:
                _draft_once(store, settings, sector, outlook.gap or PlanRequest())


def _draft_once(store: Store, settings: Settings, sector: Sector, request: PlanRequest) -> None:
    """Once for each state of the orders and the setup, so a draft that is discarded does not come back."""
    sectors = Sectors(store)
    revision, version = sectors.latest(sector.id), sectors.setup_version(sector.id)
    state = hashlib.sha256(encode([sector.id, sectors.created_at(sector.id), revision, version])).hexdigest()
    for waiting in Documents(store).page(DRAFTS, PageQuery(), sector.id).items:
        under_way = waiting["job_status"] in ("queued", "running")
        current = (waiting.get("base_revision"), waiting.get("setup_version")) == (revision, version)
        if waiting.get("planned") and (under_way or current):
            return
    if setup := Setups(store).head(sector.id):
        document = NewDocument(kind=DRAFTS, parent_id=sector.id, summary={"planned": True, "automatic": True})
        job = NewJob(
            kind=PLAN,
            request=encode(request),
            time_limit_seconds=plan_seconds(setup, settings),
            longest_queue=settings.queue_limit,
        )
        accept(store, document, job, Idempotency(state, state))
