"""Turns a name in any script into lines that a PDF can draw, since reportlab lays out only Latin ones."""

import io
import threading
import unicodedata
from functools import cache

import pymupdf_fonts
from arabic_reshaper import ArabicReshaper
from bidi import get_display
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from schemas.game.models import Precinct, Target
from service.exports.labels import label

REGULAR, BOLD = "FiraGO", "FiraGO-Bold"
FONTS_IN_USE = threading.Lock()  # reportlab's fonts are global, and embedding one moves its file position

_MOST_LINES = 8
# The font has no isolated forms apart from the letters themselves, and few ligatures.
_ARABIC = ArabicReshaper({"use_unshaped_instead_of_isolated": True, "ARABIC LIGATURE ALLAH": False})


@cache
def load_fonts() -> frozenset[str]:
    """Returns the characters that they have."""
    for name, code in ((REGULAR, "figo"), (BOLD, "figbo")):
        pdfmetrics.registerFont(TTFont(name, io.BytesIO(pymupdf_fonts.myfont(code))))
    return frozenset(map(chr, pdfmetrics.getFont(REGULAR).face.charToGlyph))


def legible_label(place: Precinct | Target) -> str:
    """A name that cannot be printed whole comes after the id, which tells it from others."""
    name = label(place)
    return name if name == place.id or set(_letters(name)) <= load_fonts() else f"{place.id}: {name}"


def _letters(text: str) -> str:
    """On one line, with accents composed, Arabic joined, and nothing invisible."""
    joined = _ARABIC.reshape(unicodedata.normalize("NFC", " ".join(text.split())))
    return "".join(each for each in joined if unicodedata.category(each) not in ("Cc", "Cf"))


def lines(text: str, font: str, size: float, width: float, most: int = _MOST_LINES) -> list[str]:
    """Broken between words where that is possible, and each in the order in which it is drawn."""
    known = load_fonts()
    found, line, used = [], "", 0.0
    for letter in (each if each in known else "?" for each in _letters(text)):
        line += letter
        used += pdfmetrics.stringWidth(letter, font, size)
        if used > width and len(line) > 1:
            cut = line.rfind(" ") + 1 or len(line) - 1
            found.append(line[:cut].rstrip())
            line = line[cut:]
            used = pdfmetrics.stringWidth(line, font, size)
    found += [line] if line else []
    if len(found) > most:
        found[most - 1 :] = [found[most - 1][:-2] + "…"]
    return [get_display(each) for each in found]
