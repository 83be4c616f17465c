"""Delivers notices, and tries again. Those for a `callback_url` are signed as Standard Webhooks are."""

import logging
from datetime import UTC, datetime

from schemas.common.documents import decode, encode
from schemas.contact.models import Delivery, DeliveryStatus
from schemas.job.models import Job
from worker.jobs.callbacks import Callback, Callbacks, is_listed
from worker.jobs.records import Jobs
from worker.logs import timestamp
from worker.running.messengers import send_to
from worker.settings import Settings
from worker.store.contacts import TO_A_CONTACT, ContactNotice, Contacts
from worker.store.errors import NotFoundError
from worker.store.store import Store

MOST_TRIES = 8
BACKOFF = 4
TIMEOUT_SECONDS = 10
HELD_SECONDS = 4 * TIMEOUT_SECONDS  # connecting, writing and reading each get the timeout

log = logging.getLogger(__name__)


def webhook_body(job: Job) -> bytes:
    """Ids only: the receiver fetches the rest with its own key."""
    ids = {name: value for name, value in vars(job).items() if name.endswith("_id") and value}
    data = {"job_id": job.id, "kind": job.kind, "status": job.status, **ids}
    return encode({"type": f"job.{job.status}", "timestamp": job.ended_at, "data": data})


def deliver_due_webhooks(store: Store, settings: Settings) -> None:
    callbacks = Callbacks(store)
    while callback := callbacks.take(HELD_SECONDS):
        try:
            if callback.url == TO_A_CONTACT:
                refusal = _tell_contact(store, callback, settings)
            else:
                body = callback.body or webhook_body(Jobs(store).get(callback.job_id))
                refusal = _send(callback, body, settings)
        except NotFoundError:
            continue
        details = {"job_id": callback.job_id, "tries": callback.tries, "cause": refusal}
        if refusal is None:
            callbacks.drop(callback)
            log.info("notice delivered", extra=details)
        elif callback.tries >= MOST_TRIES:
            callbacks.drop(callback)
            log.error("notice given up", extra=details)
        else:
            callbacks.postpone(callback, settings.callback_retry_seconds * BACKOFF ** (callback.tries - 1))
            log.warning("notice not delivered", extra=details)


def _tell_contact(store: Store, callback: Callback, settings: Settings) -> str | None:
    contacts, notice = Contacts(store), decode(callback.body or b"", ContactNotice)
    if (contact := contacts.of(notice.sector_id).contacts.get(notice.contact_id)) is None:
        return None  # it has been removed since
    refusal = send_to(contact, notice.topic, settings)
    undelivered: DeliveryStatus = "failed" if callback.tries >= MOST_TRIES else "retrying"
    status = undelivered if refusal else "delivered"
    contacts.record(
        notice, Delivery(topic=notice.topic, status=status, tries=callback.tries, at=timestamp(store.now()))
    )
    return refusal


def _send(callback: Callback, body: bytes, settings: Settings) -> str | None:
    """Returns why it was not delivered."""
    # Here, since most workers never send one, and these would add a fifth to their start.
    import httpx
    from standardwebhooks import Webhook

    if not (settings.callback_secret and is_listed(callback.url, settings.callback_hosts)):
        return "its host is not in this worker's RONDA_CALLBACK_HOSTS"
    message_id, now = f"msg_{callback.job_id}", datetime.now(UTC)
    headers = {
        "content-type": "application/json",
        "webhook-id": message_id,
        "webhook-timestamp": str(int(now.timestamp())),
        "webhook-signature": Webhook(settings.callback_secret).sign(message_id, now, body.decode()),
    }
    # With a transport of its own the client ignores proxy variables, yet honours SSL_CERT_FILE.
    client = httpx.Client(transport=httpx.HTTPTransport(), timeout=TIMEOUT_SECONDS, follow_redirects=False)
    try:
        with client, client.stream("POST", callback.url, content=body, headers=headers) as answer:
            return None if answer.is_success else f"status {answer.status_code}"
    except httpx.HTTPError as error:
        return type(error).__name__
