"""How the page tells what it made of a file. The arrests here are synthetic."""

import pytest

from tests.support.arrests import ARRESTS, arrest_table
from tests.support.saved_files import shapefile_parts, zipped

pytestmark = pytest.mark.browser

IN_DOUBT = arrest_table(
    "fecha|delito|Lat|Lon|Punto", "{day}T01:30:00Z|{crime}|{lat}|{lon}|-19.{n}12, -69.{n}34"
).encode()
LAYER = [
    (f"POINT({lon} {lat})", {"delito": crime, "FECHA_NACI": "1980-01-30"}) for crime, lat, lon, _ in ARRESTS
]


def test_rivals_are_named_and_a_time_zone_is_chosen(planner):
    planner.load_region()
    planner.go("arrests")
    planner.choose_file("Choose an arrest file", IN_DOUBT)
    planner.shows("“Lat + Lon” was read, but the right column could also be “Punto”")
    planner.shows("The times are in UTC")
    planner.shows("14 Mar")
    planner.press("Correct the columns")
    planner.field("Time zone of the arrests").select_option("America/Santiago")
    planner.field("Latitude").select_option("Lat")
    planner.field("Longitude").select_option("Lon")
    planner.press("Read the file again")
    planner.shows("13 Mar")
    assert "UTC" not in planner.text()
    assert "Punto" not in planner.text()


def test_formats_and_warnings_in_spanish(visit, page_service):
    planner = visit(page_service)
    planner.load_region()
    planner.page.evaluate("localStorage.setItem('ronda.language', 'es')")
    planner.reload()
    planner.go("arrests")
    chooser = "Elegir un archivo de detenciones"
    assert ".zip" in planner.page.get_by_label(chooser).get_attribute("accept")
    planner.refusals = {422}
    planner.choose_file(chooser, b"%PDF-1.7", "parte.pdf")
    planner.shows("Ronda no lee este formato: PDF.", "footer")
    planner.choose_file(chooser, zipped(shapefile_parts("EPSG:32719", a=LAYER)), "capa.zip")
    planner.shows("4 de 4 filas aceptadas")
    planner.shows("como un nacimiento: “FECHA_NACI”")


def test_an_unclear_precinct_is_settled_before_any_pair_and_travel_is_limited(planner):
    precincts = "nombre,lat,lon\nRETEN CUYA (F),-18,-69.1\nRetén Tana,-18.2,-69.1\n"
    precincts += "Tenencia Tana,-18.4,-69.1\nOlca,-20.6,-69.1"
    posts = "paso,cuartel,lat,lon\nAlto,Cuya,-17.8,-69.1\nBajo,Tana,-18.3,-69.1\n"
    posts += "Seco,Tenencia Tana,-18.45,-69.1\nFrío,Olca,-20.5,-69.1"
    planner.go("region")
    planner.press("New region")
    planner.choose_file("Posts file", posts.encode())
    planner.choose_file("Precincts file", precincts.encode())
    planner.shows("Which precinct is “Tana”?")
    planner.shows("spelt in two ways: Cuya → RETEN CUYA (F)")
    planner.audit("region, from files")
    assert planner.page.locator("ul.pairings").count() == 0
    planner.press("Retén Tana", ".doubts")
    planner.shows("Tenencia Tana + Olca245 km in a straight line", "ul.pairings")
    planner.shows("these must go out every time: Tenencia Tana + Olca (245 km)")
    planner.shows("With 235 km, some pair can still reach every post.")
    planner.field("Farthest that a precinct travels to a post (km)").fill("40")
    planner.press("Set this limit")
    planner.shows("so they are never guarded: Alto, Frío")
    planner.shows("Alto: 45 km in a straight linetoo far", "ul.pairings")
    assert "must go out every time" not in planner.text()
    planner.go("patrols")
    planner.shows("> 40 km")
    assert planner.page.locator("[id='/patrols']").input_value() == "1"
    planner.go("region")
    planner.press("Remove the limit")
    planner.press("Español", "header")
    planner.shows("estas deben salir siempre: Tenencia Tana + Olca (245 km)")
