"""What a person's name may be, and which limits suit which role."""

import unicodedata
from collections.abc import Sequence

from schemas.access.models import PATROL_ROLES, Rights, Role
from schemas.common import limits
from schemas.common.problem import invalid_field

_JOINERS = "\u200c\u200d"  # Persian and Indic names need these


def tidy_name(text: str) -> str:
    """Without what cannot be seen, by which one name could pass for another in the audit log."""
    words = (
        "".join(each for each in word if each.isprintable() or each in _JOINERS).strip(_JOINERS)
        for word in unicodedata.normalize("NFC", text).split()
    )
    return " ".join(filter(None, words))


def checked_name(text: str) -> str:
    name = tidy_name(text)
    if len(name) > limits.PERSON_NAME_LENGTH or not any(each.isalnum() or each == "_" for each in name):
        raise invalid_field(
            "name", f"A name has letters or digits, and up to {limits.PERSON_NAME_LENGTH} characters."
        )
    return name


def rights_of(role: Role, sector_ids: Sequence[str], precincts: Sequence[str]) -> Rights:
    sectors, own = tuple(dict.fromkeys(sector_ids)), tuple(dict.fromkeys(precincts))
    if role not in PATROL_ROLES:
        if own:
            raise invalid_field(
                "precincts", f"A precinct is for readers and reporters, and not for the role {role}."
            )
        return Rights(role=role, sector_ids=sectors or None)
    if len(sectors) > 1:
        raise invalid_field("sector_ids", f"A {role} has one sector. Give him a key for each.")
    if role == "reporter" and not sectors:
        raise invalid_field("sector_id", "A reporter needs a sector, whose shifts he reports on.")
    return Rights(role=role, sector_id=next(iter(sectors), None), precincts=own or None)
