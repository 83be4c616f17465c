"""When two spellings are the same word."""

import re
import unicodedata

_WORD = re.compile(r"[^\W_]+")


def unaccented(text: str) -> str:
    """In lower case, without accents or invisible characters."""
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(c for c in letters if not "\u0300" <= c <= "\u036f" and unicodedata.category(c) != "Cf")


def words(text: str) -> list[str]:
    return _WORD.findall(unaccented(text))


def label_key(label: str) -> str:
    """Equal for labels that differ only in case, accents, spaces or punctuation between words."""
    return re.sub(r"[\s_\-\u2010-\u2015'\u2019\x00]+|[.,;:]+(?!\d)", "", unaccented(label)) or label.strip()
