"""A sector's contacts, and the notices that are queued for them."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass

from schemas.common.documents import decode, encode
from schemas.contact.models import Contact, Delivery, Topic
from worker.logs import timestamp
from worker.store.audit import Actor
from worker.store.errors import NotFoundError
from worker.store.kinds import SECTORS
from worker.store.store import Store, key

TO_A_CONTACT = "contact:"  # in the place of a callback's URL


@dataclass(frozen=True, kw_only=True)
class ContactNotice:
    """It is sent only if `as_of` sorts after that of the contact's last one on the topic."""

    sector_id: str
    contact_id: str
    topic: Topic
    as_of: str

    def arguments(self) -> dict[str, str]:
        body = encode(self)
        return vars(self) | {
            "id": hashlib.sha256(body).hexdigest()[:32],
            "url": TO_A_CONTACT,
            "body": body.decode(),
        }


@dataclass(frozen=True)
class AddressBook:
    contacts: dict[str, Contact]
    deliveries: dict[str, Delivery]
    told: dict[tuple[str, ...], str]  # by contact and topic
    revision: int  # the last that was told of


class Contacts:
    def __init__(self, store: Store) -> None:
        self._store = store

    def of(self, sector_id: str) -> AddressBook:
        stored = self._store.redis.hgetall(key("contacts", sector_id))
        fields = [(name.decode().split(":"), value) for name, value in sorted(stored.items())]
        return AddressBook(
            contacts={steps[1]: decode(value, Contact) for steps, value in fields if steps[0] == "contact"},
            deliveries={
                steps[1]: decode(value, Delivery) for steps, value in fields if steps[0] == "delivery"
            },
            told={tuple(steps[1:]): value.decode() for steps, value in fields if steps[0] == "told"},
            revision=int(stored.get(b"revision", 0)),
        )

    def add(self, sector_id: str, contact: Contact, actor: Actor) -> None:
        now = timestamp(self._store.now())
        welcome = ContactNotice(sector_id=sector_id, contact_id=contact.id, topic="welcome", as_of=now)
        given = {"contact_id": contact.id, "contact": encode(contact).decode(), "notice": welcome.arguments()}
        if self._store.run("add_contact", id=sector_id, **given, **vars(actor)) == b"no_sector":
            raise NotFoundError(SECTORS.noun)

    def remove(self, sector_id: str, contact_id: str, actor: Actor) -> None:
        if not self._store.run("remove_contact", id=sector_id, contact_id=contact_id, **vars(actor)):
            raise NotFoundError("contact")

    def tell(self, sector_id: str, notices: Iterable[ContactNotice], revision: int) -> None:
        arguments = [each.arguments() for each in notices]
        self._store.run("tell_contacts", id=sector_id, notices=arguments, revision=revision)

    def record(self, notice: ContactNotice, delivery: Delivery) -> None:
        given = {"contact_id": notice.contact_id, "delivery": encode(delivery).decode()}
        self._store.run("record_delivery", id=notice.sector_id, **given)
