"""One word for one thing, in all that the page can show. No browser is needed."""

import re

import pytest

from tests.support.planner import SCRIPTS

INSTEAD = {
    r"stations?": "precinct",
    r"pairings?": "pair",
    r"targets?": "post",
    r"attackers?": "smuggler",
    r"incidents?": "arrest",
    r"games?|lotter(y|ies)|strateg(y|ies)|solutions?": "plan",
    r"rosters?": "schedule",
    r"coverage": "chance of being guarded, or minimum cover",
    r"λ|lambda|rationality": "route choice",
    r"clusters?": "destinations",
    r"action areas?": "watched area",
    r"cuartel(es)?": "comisaría",
    r"informes?": "parte",
    r"(?<!en )juegos?|estrategias?": "plan",
    r"grupos de detenciones|conglomerados?": "destinos",
    r"áreas? de acción": "área vigilada",
}


def strings(source):
    """Without their gaps, which hold code. Prettier keeps each string on one line."""
    code = re.sub(r"/\*.*?\*/|(?<!\S)// [^\n]*", "", source, flags=re.DOTALL)
    innermost, found = re.compile(r'"[^"\n]*"|`(?:(?!\$\{)[^`\n])*`'), []
    while more := innermost.findall(code := re.sub(r'\$\{[^{}"`]*\}', "0", code)):
        found += [quoted[1:-1] for quoted in more]
        code = innermost.sub("0", code)
    return found


def is_wording(string):
    """Outside `texts`, most strings are the API's names, addresses and selectors."""
    return not re.fullmatch(r"[a-z0-9/#.][!-~]*", string)


def faults(texts):
    return [
        f"Say {word!r} in: {text}"
        for text in texts
        for banned, word in INSTEAD.items()
        if re.search(rf"(?<![\w.])({banned})\b", text, re.IGNORECASE)
    ]


def test_no_text_has_a_second_word_for_a_thing():
    shown = [
        string
        for path in SCRIPTS.rglob("*.js")
        for string in strings(path.read_text(encoding="utf-8"))
        if path.parent.name == "texts" or is_wording(string)
    ]
    assert {"Precincts file", "Archivo de comisarías", "Route choice"} <= set(shown)
    assert faults(shown) == []


@pytest.mark.parametrize(
    "source", ['label: "Station",', "`λ = ${amount(value)}`", '`${pair ? `${pair} y su cuartel` : "Nadie"}`']
)
def test_such_a_word_would_be_found(source):
    assert len(faults(filter(is_wording, strings(source)))) == 1
