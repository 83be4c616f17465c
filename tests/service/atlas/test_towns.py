import pytest

from service.atlas.towns import find_towns, towns_in
from service.atlas.view import View

WORLD = View(-180, -85, 180, 85)
ARICA = View(-71, -19.5, -68.5, -17.3)


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("camina", "Camiña"),
        ("  PUTRE ", "Putre"),
        ("ta\u0301cna", "Tacna"),
        ("lodz", "Łódź"),
        ("ndjamena", "N'Djamena"),
        ("pedro de atacama", "San Pedro de Atacama"),
        ("Ciudad de México", "Mexico City"),
        ("Москва", "Moscow"),
    ],
)
def test_a_town_is_found_however_it_is_typed(typed, name):
    assert find_towns(typed, ARICA)[0].name == name


def test_of_towns_with_one_name_the_near_one_comes_first():
    assert find_towns("la paz", ARICA)[0].country == "BO"
    assert find_towns("la paz", View(-112, 23, -109, 25))[0].country == "MX"


@pytest.mark.parametrize("typed", ["", " ", ".*", "\n", "zzzzqqq", "a" * 8000])
def test_what_is_no_name_finds_nothing(typed):
    assert find_towns(typed, WORLD) == []


def test_a_view_has_its_villages_and_the_world_only_its_cities():
    near = towns_in(ARICA)
    assert [town.name for town in near[:2]] == ["Tacna", "Arica"]
    assert {"Putre", "Colchane"} <= {town.name for town in near}
    assert 100 < len(towns_in(WORLD)) < 400


def test_a_view_across_the_antimeridian_has_both_sides():
    longitudes = {town.name: town.lon for town in towns_in(View(170, -25, 195, -10))}
    assert longitudes["Apia"] == pytest.approx(188.2, abs=0.1)
    assert {town.country for town in towns_in(View(170, -25, 195, -10))} >= {"FJ", "TO"}
