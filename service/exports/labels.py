"""How precincts and targets are named to people."""

from collections.abc import Iterable

from schemas.game.models import Precinct, Target

# Unicode's control pictures stand in for control characters other than tab and line feed.
_PICTURES = {code: 0x2400 + code for code in range(0x20) if chr(code) not in "\t\n"}
_PICTURES |= {0x7F: 0x2421} | dict.fromkeys(range(0x80, 0xA0), 0xFFFD)


def label(place: Precinct | Target) -> str:
    return place.name if place.name and place.name.strip() else place.id


def pair_label(precincts: Iterable[Precinct]) -> str:
    return " + ".join(map(label, precincts))


def printable(text: str) -> str:
    """For calendars and terminals, which have no way to quote a control character."""
    return text.replace("\r\n", "\n").replace("\r", "\n").translate(_PICTURES)
