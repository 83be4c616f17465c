"""Sends a contact his notice, by one of the operator's channels. It never names a post or a night."""

from urllib.parse import quote

from schemas.contact.models import Contact, Topic
from schemas.schedule.models import Language
from worker.settings import RECIPIENT, Settings

WORDS: dict[Language, dict[Topic, str]] = {
    "en": {
        "welcome": "This address will get Ronda's notices",
        "orders_changed": "Your orders have changed",
        "report_due": "A report is due",
        "draft_waits": "A draft of the orders is waiting",
    },
    "es": {
        "welcome": "Esta dirección recibirá los avisos de Ronda",
        "orders_changed": "Sus órdenes cambiaron",
        "report_due": "Hay un parte pendiente",
        "draft_waits": "Hay un borrador de órdenes en espera",
    },
}
OPEN_RONDA: dict[Language, str] = {"en": "Open Ronda to see more.", "es": "Abra Ronda para ver más."}


def send_to(contact: Contact, topic: Topic, settings: Settings) -> str | None:
    """Returns why it was not delivered."""
    import apprise  # here, since most workers never send one, and it is slow to load

    if (template := settings.notice_channels.get(contact.channel)) is None:
        return "its channel is not in this worker's RONDA_NOTICE_CHANNELS"
    messenger, said = apprise.Apprise(), WORDS[contact.language][topic]
    if not messenger.add(template.replace(RECIPIENT, quote(contact.address, safe=""))):
        return "Apprise cannot use its channel's URL with this address"
    body = " ".join([f"{said}.", OPEN_RONDA[contact.language], settings.public_url or ""]).strip()
    sent = messenger.notify(title=f"Ronda: {said}", body=body, body_format=apprise.NotifyFormat.TEXT)
    return None if sent else "its channel refused it, or did not answer"
