import pytest
from pyproj import Geod

from schemas.common.problem import InputError
from tests.support.arrests import imported, kept

ARICA = (-18.475, -70.308333)  # 18°28'30"S 70°18'30"W


def place(*cells, header=None, **options):
    header = header or ("lat\tlon" if len(cells) == 2 else "coordinates")
    [(_, lat, lon)] = kept(f"crime\t{header}\na\t" + "\t".join(cells), **options)
    return lat, lon


# fmt: off
SPELLINGS = [
    ("-18.475", "-70.308333"), ("-18,475", "-70,308333"), ("\u221218.475", "\u201370.308333"),
    ("-1.8475E1", "-7.0308333e+01"), ("-18.475°", "-70.308333°"), ("- 18.475", "'-70.308333"),
    ("18.475 S", "70.308333 W"), ("18,475°S", "70,308333°O"), ("S18.475", "W70.308333"),
    ("18°28'30\"S", "70°18'30\"W"), ("18º 28' 30'' S", "70º 18' 30'' O"), ("-18°28'30\"", "-70°18'30\""),
    ("18°28\u203230\u2033S", "70°18\u203230\u2033W"), ("18°28\u201930\u201dS", "70°18\u00b430\u00b4\u00b4W"),
    ("S 18°28'30,0\"", "W 070°18'30,0\""), ("18 28 30 S", "70 18 30 W"), ("18:28:30S", "70:18:30W"),
    ("18-28-30 s", "70-18-30 w"), ("18d28m30s S", "70d18m30s W"), ("-18d 28m 30s", "-70d 18m 30s"),
    ("18°28.5'S", "70°18.5'W"), ("18°28'30\" Sur", "70°18'30\" Oeste"), ("182830S", "0701830W"),
    ("-18°28'30\"S", "-70°18'30\"W"), ("70°18'30\"W", "18°28'30\"S"), ("S18 28.5", "W70 18.5"),
]
# fmt: on


@pytest.mark.parametrize(("lat", "lon"), [*SPELLINGS, ("(18.475)", "70.308333-")])
def test_spellings_in_two_cells(lat, lon):
    assert place(lat, lon) == ARICA


@pytest.mark.parametrize("between", [", ", " ", "; ", ",", " / "])
def test_spellings_in_one_cell(between):
    for pair in SPELLINGS:
        if not pair[1].startswith("'"):
            assert place(between.join(pair)) == ARICA, pair


@pytest.mark.parametrize(
    "cell",
    [
        "(-18.475, -70.308333)",
        "POINT (-70.308333 -18.475)",
        "Lat: -18.475 Long: -70.308333",
        "18°28'30\"S70°18'30\"W",
    ],
)
def test_pairs_as_programs_write_them(cell):
    assert place(cell) == ARICA


@pytest.mark.parametrize("cell", ["51.5 0.25", "51.5,0.25", "51,5 0,25", "51,5,0,25", "51°30'N 0°15' L"])
def test_pairs_without_signs(cell):
    assert place(cell, header="lat/lon") == (51.5, 0.25)


def test_a_quoted_cell_whose_seconds_mark_was_not_doubled():
    assert place('"18°28\'30"S"', '"70°18\'30" W"') == ARICA
    assert place('"18°28\'30"S 70°18\'30"W"') == ARICA


def test_the_sign_of_zero_degrees_is_kept():
    assert place("-0°30'", "0°15'W") == (-0.5, -0.25)


def test_the_header_gives_the_order_and_the_hemisphere():
    assert place("-70.308333, -18.475", header="Longitud, latitud") == ARICA
    assert place("-70.308333, -18.475", header="Coordenadas (X, Y)") == ARICA
    assert place("18.475", "70.308333", header="Latitud Sur\tLongitud (O)") == ARICA
    assert place("18.5", "70.5", header="Latitude N/S\tLongitude E/W") == (18.5, 70.5)


@pytest.mark.parametrize(
    ("lat", "lon", "code"),
    [
        ("", "-70", "no_coordinates"),
        ("NaN", "-70", "unreadable_coordinates"),
        ("18°75'S", "70°W", "unreadable_coordinates"),
        ("18°S", "70°N", "unreadable_coordinates"),
        ("-18°N", "70°W", "unreadable_coordinates"),
        ("-118.2", "33.9", "coordinates_out_of_range"),
        ("95°10'S", "70°W", "coordinates_out_of_range"),
        ("1e999", "-70", "coordinates_out_of_range"),
        ("0", "0,0", "zero_coordinates"),
        ("7956000", "361000", "projected_coordinates"),
    ],
)
def test_a_bad_position_is_skipped_with_its_reason(lat, lon, code):
    [skipped] = imported(f"crime;lat;lon\na;-18;-70\na;{lat};{lon}").incident_set.skipped
    assert (skipped.row, skipped.code) == (3, code)


# On the central meridian, 69 W, a northing is 10,000 km less 0.9996 of the arc from the equator.
@pytest.mark.parametrize(
    "cells",
    [
        ("8009814.5", "500000"),
        ("8.009.814,5", "500.000"),
        ("8,009,814.5", "500,000"),
        ("8 009 814,5", "500 000"),
        ("8009814.5 N", "500000 E"),
        ("500000, 8009814.5",),
        ("N 8009814.5 E 500000",),
        ("POINT(500000 8009814.5)",),
    ],
)
def test_utm(cells):
    lat, lon = place(*cells, crs="EPSG:32719")
    assert lon == -69
    assert lat < 0
    assert Geod(ellps="WGS84").inv(-69, 0, lon, lat)[2] * 0.9996 == pytest.approx(1e7 - 8009814.5, abs=0.2)


def test_utm_without_a_crs_asks_for_one():
    with pytest.raises(InputError, match="crs=") as raised:
        imported("delito;este;norte\na;361000;7956000")
    assert raised.value.problem.code == "crs_required"


def test_degrees_among_metres_are_read_as_degrees_with_a_warning():
    text = "delito;este;norte\na;500000;8009814\na;-70,308;-18,475"
    assert kept(text, crs="32719")[1] == ("a", -18.475, -70.308)
    assert [(w.code, w.count) for w in imported(text, crs="32719").incident_set.warnings] == [
        ("degrees_despite_crs", 1)
    ]


def test_an_older_datum_is_shifted():
    lat, lon = place("-18.475", "-70.308", crs="EPSG:4248")  # PSAD56 lies some 400 m from WGS 84 here
    assert 0.002 < -18.475 - lat < 0.005
    assert 0.001 < -70.308 - lon < 0.003
