"""The people and arrests here are synthetic."""

import io

import pytest

from schemas.common.problem import InputError
from schemas.incidents.models import Columns, ImportOptions
from service.uploads.arrests.extraction import preview_file
from tests.support.arrests import extract, kept

LAT, LON, DATE, CRIME, PAIR = "-18.4781", "-70.3126", "2024-03-20", "Robo", "-18.4781, -70.3126"
ROLES = {LAT: "lat", LON: "lon", DATE: "date", CRIME: "crime", PAIR: "location"}
HEADERLESS = "Ana Soto;20-03-2024;Robo;-18,47;-70,31\nLuis Paz;21-03-2024;Hurto;-18,2;-69,5\n"


@pytest.mark.parametrize("columns", [
    {"LONGITUD": LON, "LATITUD": LAT, "FECHA DETENCIÓN": DATE, "TIPO DE DELITO": CRIME},
    {"Fecha de nacimiento": "1990-01-30", "Fecha y hora": DATE, "Código delito": "702", "Delito": CRIME,
     "Latitud domicilio": "-18.1", "Longitud domicilio": "-70.1", "Latitud (WGS84)": LAT, "Long.": LON},
    {"id": "571789", "data_inversa": DATE, "dia_semana": "quarta-feira", "causa_acidente": "Sono",
     "tipo_acidente": CRIME, "classificacao_acidente": "Leve", "tipo_pista": "Dupla", "latitude": LAT,
     "longitude": LON},
    {"Crime ID": "32a9", "Month": DATE, "Longitude": LON, "Latitude": LAT, "Location": "On or near Star Yard",
     "Crime type": CRIME, "Last outcome category": "None"},
    {"arrestDate": DATE, "DOB": "1990-01-30", "offenseType": CRIME, "gpsLat": LAT, "gpsLng": LON},
    {"ARRESTDATE": DATE, "BIRTHDATE": "1990-01-30", "CRIMEID": "a1", "CRIMETYPE": CRIME, "X": LON, "Y": LAT},
    {"Fecha y hora": DATE, "Coordenada Y UTM WGS84": LAT, "Coordenada X UTM WGS84": LON, "Ilícito": CRIME},
    {"Data da ocorrência": DATE, "Natureza": CRIME, "Local": "Rua 7, 12", "Coordenadas": PAIR},
    {"Tipo de documento": "DNI", "Tipo": CRIME, "Latitud / Longitud": PAIR},
    {"Updated date": "2024-05-30", "Date": DATE, "Location Type": "Street", "Primary Type": CRIME,
     "Location": PAIR},
    {"Descrição da ocorrência": "Ana fugiu", "Ocorrência": CRIME, "lat_dd": LAT, "lon_dd": LON},
    {"UTM E": LON, "UTM N": LAT, "N° parte": "17", "Infracción": CRIME},
])  # fmt: skip
def test_columns_are_found(columns):
    text = ";".join(columns) + "\n" + ";".join(columns.values())
    assert extract(text).columns == Columns(
        **{ROLES[cell]: name for name, cell in columns.items() if cell in ROLES}
    )


def test_a_crs_prefers_the_projected_columns():
    text = "lat;lon;Este;Norte;delito\n-18,4;-70,3;361000;7956000;Robo"
    assert (extract(text).columns.lat, extract(text, crs="UTM 19S").columns.lat) == ("lat", "Norte")


def test_columns_can_be_named_in_any_case_or_by_position():
    text = "Informe\nAquí;Allá;Qué;Cuándo;Fecha\n-18,4;-70,3;Robo;20/03/2024;21/03/2024"
    options = {"lat_column": "aqui", "lon_column": "ALLÁ", "crime_column": "3", "date_column": "Cuándo"}
    assert kept(text, **options) == [("Robo", -18.4, -70.3, "2024-03-20")]
    assert kept(text, **options | {"date_column": "0"}) == [("Robo", -18.4, -70.3)]


def test_crime_types_every_row_or_fills_a_named_column():
    text = "delito,lat,lon\nRobo,-18,-70\n,-19,-70"
    assert [row[0] for row in kept(text, crime="drugs")] == ["drugs", "drugs"]
    assert [row[0] for row in kept(text, crime="drugs", crime_column="delito")] == ["Robo", "drugs"]


@pytest.mark.parametrize(
    ("text", "options", "code", "pointers"),
    [
        ("Nombre,Delito,Comuna\nAna Soto,Robo,Arica", {}, "no_coordinates", ["/lat_column", "/lon_column"]),
        ("Nombre,lat,lon\nAna Soto,-18.1,-70.1", {}, "no_crime_column", ["/crime_column"]),
        ("Nombre,lat,lon\nAna Soto,-18.1,-70.1", {"date_column": "Día"}, "unknown_column", ["/date_column"]),
    ],
)
def test_a_missing_column_is_refused_with_the_header(text, options, code, pointers):
    with pytest.raises(InputError) as raised:
        extract(text, **options)
    problem = raised.value.problem
    assert (problem.code, [fault.pointer for fault in problem.errors]) == (code, pointers)
    assert "'Nombre'" in problem.detail
    assert "Soto" not in problem.detail


@pytest.mark.parametrize(
    "first",
    [
        "",
        "Eva Soto;;Robo;;\n",
        "Eva Soto;s/d;Delito menor;s/d;s/d\n",
        "Nombre Soto;s/d;Delito menor;s/d;s/d\n",
    ],
)
def test_the_first_row_of_a_headerless_file_is_never_shown(first):
    with pytest.raises(InputError, match="by position, from 1 to 5") as raised:
        extract(first + HEADERLESS)
    assert "Soto" not in raised.value.problem.detail
    layout = preview_file(io.BytesIO((first + HEADERLESS).encode()), ImportOptions()).file
    assert (layout.header_row, layout.header) == (None, ("1", "2", "3", "4", "5"))


def test_a_headerless_file_is_read_by_position_from_its_first_row():
    rows = kept(HEADERLESS, date_column="2", crime_column="3", lat_column="4", lon_column="5")
    assert rows == [("Robo", -18.47, -70.31, "2024-03-20"), ("Hurto", -18.2, -69.5, "2024-03-21")]


def test_columns_of_one_name_can_be_told_apart():
    text = "delito,delito,lat,lon\nRobo,Hurto,-18,-70"
    assert extract(text).file.header == ("delito", "delito (2)", "lat", "lon")
    assert kept(text, crime_column="delito (2)") == [("Hurto", -18, -70)]
