"""One station under two spellings, and one territory in several pieces. All places are synthetic."""

import pytest

from schemas.common.problem import InputError
from schemas.proposal.models import Answer
from tests.support.proposals import at, box, homes, pairs, proposed, warned


def named(written, *listed, **request):
    """A post that names the first station, though it lies beside the last."""
    stations = [at(name, index / 10) for index, name in enumerate([*listed, "Otro"])]
    posts = [at("p", 0.01, precinct=written), at("q", len(listed) / 10, precinct="Otro")]
    return proposed(request=request, posts=posts, stations=stations)


@pytest.mark.parametrize(
    ("written", "listed"),
    [
        ("Quebrada Honda", ["RETEN QUEBRADA HONDA (F)"]),
        ("Subcomisaría Aguas Blancas", ["SUB-COM. AGUAS BLANCAS"]),
        ("2ª Comisaría de Pozo Hondo", ["2DA. COM. POZO HONDO (F)"]),
        ("Segunda Comisaría", ["2A COMISARIA POZO HONDO", "3A COMISARIA POZO HONDO"]),
        ("Tenencia El Molle", ["Tcia. Molle", "Retén El Molle"]),
        ("Comisaría N°12", ["12"]),
        ("7.0", ["007"]),
        ("Precinct 14", ["14th Precinct", "41st Precinct"]),
        ("Ajo", ["Ajo Border Patrol Station"]),
    ],
)
def test_a_clear_spelling_finds_its_station_without_a_question(written, listed):
    proposal = named(written, *listed)
    assert (homes(proposal)["p"], proposal.questions) == (listed[0], ())
    assert written not in {each.id for each in proposal.region.precincts}
    assert warned(proposal).get("stations_matched") == (
        (f"{written} → {listed[0]}",) if written != "7.0" else None
    )


@pytest.mark.parametrize(
    ("written", "listed"),
    [
        ("Molle", ["Retén El Molle", "Tenencia El Molle"]),
        ("Qebrada Honda", ["Retén Quebrada Honda"]),
        ("Q. Honda", ["Retén Quebrada Honda"]),
        ("Retén Cuya", ["Tenencia Cuya"]),
        ("Norte", ["Norte 2"]),
    ],
)
def test_an_unclear_one_is_asked_about_and_meanwhile_pairs_with_nothing_of_itself(written, listed):
    proposal = named(written, *listed)
    [question] = proposal.questions
    assert (question.written, [each.id for each in question.candidates]) == (written, listed)
    assert question.taken_for == homes(proposal)["p"] == listed[0]
    assert "unclear_stations" in warned(proposal)
    for station, home in ((listed[-1], listed[-1]), (None, written)):
        answered = named(written, *listed, answers=(Answer(written=written, station=station),))
        assert (homes(answered)["p"], answered.questions) == (home, ())


def test_a_strange_name_beside_a_station_that_nobody_names_is_asked_about_but_not_taken_for_it():
    proposal = named("Cuartel Viejo", "Tenencia Cuya")
    assert [(each.candidates[0].id, each.taken_for) for each in proposal.questions] == [
        ("Tenencia Cuya", None)
    ]
    assert warned(proposal)["unknown_stations"] == ("Cuartel Viejo",)
    with pytest.raises(InputError) as refusal:
        named("Cuartel Viejo", "Tenencia Cuya", answers=(Answer(written="Cuartel Viejo", station="Cuyo"),))
    assert refusal.value.problem.errors[0].pointer == "/answers/0/station"


def test_a_column_alone_joins_its_own_spellings_and_keeps_different_stations_apart():
    apart = [
        "Sector A",
        "Sector B",
        "Norte",
        "Norte 2",
        "Pampa Alta",
        "Pampa Baja",
        "Retén Sur",
        "Tenencia Sur",
    ]
    written = ["Cuya", "TENENCIA CUYA (F)", *apart]
    proposal = proposed(posts=[at(f"p{n}", n / 10, precinct=name) for n, name in enumerate(written)])
    assert list(homes(proposal).values()) == [written[1], *written[1:]]
    assert ([each.id for each in proposal.region.precincts], proposal.questions) == (written[1:], ())


def test_a_list_that_has_a_station_twice_gives_one_precinct():
    stations = [at("Retén Cuya", 0), at("CUYA (F)", 0.001), at("Tana", 0.2), at("RETEN TANA", 0.6)]
    proposal = proposed(posts=[at(f"p{n}", n / 5) for n in range(4)], stations=stations)
    assert [each.id for each in proposal.region.precincts] == ["Retén Cuya", "Tana", "RETEN TANA"]
    assert warned(proposal) == {"stations_matched": ("CUYA (F) → Retén Cuya",)}


@pytest.mark.parametrize(
    ("ids", "gap", "home"),
    [
        (("w", "w"), 0.1, "A"),
        (("W-1", "W-2"), 0, "A"),
        (("1", "2"), 0.1, "A"),
        (("E0501", "E0777"), 0.1, "B"),
    ],
    ids=["one id", "touching", "serial numbers", "namesakes with codes"],
)
def test_a_piece_without_a_station_is_that_of_its_territory(ids, gap, home):
    pieces = [box("West", 0, 0.3, id=ids[0]), box("West", 0.3 + gap, 0.6, id=ids[1]), box("East", 0.6, 1)]
    stations = [at("A", 0.1, id="A"), at("B", 0.65, id="B")]
    proposal = proposed(
        posts=[at("p", 0.55), at("q", 0.9), at("r", 0.1)], stations=stations, territories=pieces
    )
    assert homes(proposal) == {"p": home, "q": "B", "r": "A"}


def test_without_stations_namesakes_are_precincts_of_their_own():
    wards = [box("Abbey", 0, 1, id="E01"), box("Mill", 1, 2, id="E02"), box("Abbey", 2, 3, id="E03")]
    proposal = proposed(posts=[at(f"p{n}", n + 0.5) for n in range(3)], territories=wards)
    assert (list(homes(proposal).values()), pairs(proposal)) == (["E01", "E02", "E03"], {"E01E02", "E02E03"})


def test_a_pieces_number_is_not_taken_for_that_of_a_station_elsewhere():
    pieces = [box("West", 0, 1, id="1"), box("East", 1, 2, id="2")]
    stations = [at("Far", 1.5, id="1"), at("Near", 0.5, id="2")]
    assert homes(proposed(posts=[at("p", 0.4), at("q", 1.4)], stations=stations, territories=pieces)) == {
        "p": "2",
        "q": "1",
    }
