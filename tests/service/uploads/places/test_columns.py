"""The event's own place is found, however it is split or crowded. The arrests here are synthetic."""

import pytest
import shapely
from pyproj import Transformer

from tests.support.arrests import ARRESTS, arrest_table, extract, imported, kept, warned

ARIZONA = [("Weapons", 32.342, -110.951, "2024-03-14"), ("Theft", 32.523, -111.624, "2024-03-15")]
BRAZIL = [("Furto", -25.5163, -54.5854, "2024-03-14"), ("Roubo", -22.5361, -55.7256, "2024-03-15")]
TWO_ZONES = [("Robo", -18.3315, -70.252, "2024-03-14"), ("Robo", -36.827, -73.05, "2024-03-15")]


def table(header, row, arrests=ARRESTS):
    header = "\n".join(f"{'||' if n else 'fecha|delito|'}{line}" for n, line in enumerate(header.split("\n")))
    return arrest_table(header, lambda **f: "{day}|{crime}|" + (row(**f) if callable(row) else row), arrests)


def near(arrests):
    return [
        (c, pytest.approx(lat, abs=2e-5), pytest.approx(lon, abs=2e-5), day) for c, lat, lon, day in arrests
    ]


def sexagesimal(template):
    def parts(degrees):
        minutes, seconds = divmod(round(abs(degrees) * 3600, 2), 60)
        return int(minutes // 60), int(minutes % 60), round(seconds, 2), round(minutes % 60 + seconds / 60, 4)

    return lambda lat, lon, **_: template.format(*parts(lat), *parts(lon))


def projected(template, first=32700):
    def row(lat, lon, **_):
        zone = int(lon + 186) // 6
        east, north = Transformer.from_crs(4326, first + zone, always_xy=True).transform(lon, lat)
        return template.format(e=round(east, 1), n=round(north, 1), z=zone, code=first + zone)

    return row


@pytest.mark.parametrize(("header", "row"), [
    ("Latitud cuartel|Longitud cuartel|Coordenadas", "-18.47|-70.3|{lat}, {lon}"),
    ("county_lat|county_lon|y|x", "-18.4{n}|-70.3|{lat}|{lon}"),
    ("LAT_COMISA|LON_COMISA|LAT_DETENC|LON_DETENC", "-18.4{n}|-70.3|{lat}|{lon}"),
    ("Station Lat|Stop Lat|Station Long|Stop Long", "-18.47|{lat}|-70.3|{lon}"),
    ("Lat domicilio|Lon domicilio|GPS", "-33.4{n}1|-70.6{n}2|{lat} {lon}"),
    ("Latitude|Longitude|Location", "||({lat}, {lon})"),
    ("Latitude|Longitude|Location", "0|0|({lat}, {lon})"),
    ("X_COORD_CD|Y_COORD_CD|Latitude|Longitude|Lon_Lat", "10{n}123|2{n}345|{lat}|{lon}|POINT ({lon} {lat})"),
    ("_gps_latitude|_gps_longitude|_gps_altitude|_gps_precision", "{lat}|{lon}|3500.5|4.9"),
    ("YCOORDINATE|XCOORDINATE", "{lat}|{lon}"), ("geolat|geolong", "{lat}|{lon}"),
    ("Lat grados|Lat minutos|Lat segundos|Lon grados|Lon minutos|Lon segundos",
     sexagesimal("-{0}|{1}|{2}|-{4}|{5}|{6}")),
    ("LAT_G|LAT_M|LAT_S|LAT_H|LON_G|LON_M|LON_S|LON_H", sexagesimal("{0}|{1}|{2}|S|{4}|{5}|{6}|O")),
    ("LatDeg|LonDeg|LatMin|LonMin|LatSec|LonSec|NS|EW", sexagesimal("{0}|{4}|{1}|{5}|{2}|{6}|S|W")),
    ("latd|latm|lats|longd|longm|longs", sexagesimal("-{0}|{1}|{2}|-{4}|{5}|{6}")),
    ("Latitud Sur|||Longitud Oeste||\nG|M|S|G|M|S", sexagesimal("{0}°|{1}'|{2}\"|{4}°|{5}'|{6}\"")),
    ("Latitud|Min|Seg|Longitud|Min|Seg", sexagesimal("-{0}|{1}|{2}|-{4}|{5}|{6}")),
    ("Grados S|Minutos S|Segundos S|Grados W|Minutos W|Segundos W", sexagesimal("{0}|{1}|{2}|{4}|{5}|{6}")),
    ("Lat deg|Lat min|Lon deg|Lon min", sexagesimal("-{0}|{3}|-{4}|{7}")),
    ("Lat|N/S|Lon|E/W", lambda lat, lon, **_: f"{-lat}|S|{-lon}|W"),
    ("GPSLatitudeRef|GPSLatitude|GPSLongitudeRef|GPSLongitude", lambda lat, lon, **_: f"S|{-lat}|W|{-lon}"),
    ("Latitud|Longitud|Hemisferio lat|Hemisferio lon", lambda lat, lon, **_: f"{-lat}|{-lon}|Sur|Oeste"),
    ("Lat|Flagrante|Lon|Rumbo", "{lat}|N|{lon}|E"),
    ("Este|Norte|Huso", projected("{e}|{n}|{z}K")), ("Zona UTM|X|Y", projected("{z}S|{e}|{n}")),
    ("Easting|Northing|Zone|Hemisphere", projected("{e}|{n}|{z}|S")),
    ("X|Y|EPSG", projected("{e}|{n}|{code}")),
    ("X UTM 19S|Y UTM 19S", projected("{e}|{n}")),
    ("Este|Norte|Huso|Datum", projected("{e}|{n}|{z} Sur|PSAD 56", 24860)),
    ("UTM", projected("{z}K {e} {n}")), ("Coordenadas", projected("{e} E, {n} N (huso {z}S)")),
    ("geom", projected("SRID={code};POINT({e} {n})")),
    ("Location 1", "100 N 1200 W\nSoto, AZ 85001\n({lat}, {lon})"),
    ("Lugar", "Ruta Soto km 12.5, {lat}, {lon}"),
    ("Incident Address", "12 Soto St ({lat}°, {lon}°)"), ("Sitio", "Soto 12 POINT ({lon} {lat})"),
    ("geopoint", "{lat} {lon} 3512.400146 4.9"), ("GPS", "{lat}, {lon}, 3500 m"), ("GPS", "{lat} {lon} 0 0"),
    ("GPS", "{lat}, {lon} (±5 m)"), ("GPS", "geo:{lat},{lon};u=35"), ("GPS", "Long: {lon} Lat: {lat}"),
    ("Mapa", "https://maps.example/Soto/@{lat},{lon},17z"), ("wkt", "POINT ZM ({lon} {lat} 3500 0)"),
    ("GPS", lambda lat, lon, **_: f"{lat} {lon} 3500,5 4".replace(".", ",")),
    ("GPS", sexagesimal("Hito Soto 12, {0}°{1}'{2}\"S {4}°{5}'{6}\"O, 3500 msnm")),
    ("Location", "{{'longitude': '{lon}', 'human_address': 'Soto 1', 'latitude': '{lat}'}}"),
    ("geometry", '{{"type": "Point", "coordinates": [{lon}, {lat}]}}'), ("LongLat", "{lon} {lat}"),
    ("the_geom", lambda lat, lon, **_: shapely.to_wkb(shapely.Point(lon, lat), hex=True)),
    ("LAT1|LAT2|LAT3|LON1|LON2|LON3", sexagesimal("-{0}|{1}|{2}|-{4}|{5}|{6}")),
    ("LATITUD_GR|LATITUD_MI|LATITUD_SE|LONGITUD_G|LONGITUD_M|LONGITUD_S",
     sexagesimal("-{0}|{1}|{2}|-{4}|{5}|{6}")),
    ("lat|NS|lon|EW", sexagesimal("{0}{3:07.4f}|S|0{4}{7:07.4f}|W")), ("lat||lon", "{lat}|N|{lon}"),
    ("lat|Sentido lat|lon|Sentido lon", lambda lat, lon, **_: f"{-lat}|S|{-lon}|W"),
    ("Location", "12 N Soto St\nArica 85621\n{lat}, {lon}"),
])  # fmt: skip
def test_the_place_is_read_with_no_doubt(header, row):
    found = extract(table(header, row))
    assert kept(found) == near(ARRESTS)
    assert warned(found) == {}
    assert "Soto" not in str(list(found.rows()))


def test_a_position_that_repeats_loses_whatever_it_is_called():
    text = table("Latitud|Longitud|Lat2|Lon2", "-18.47|-70.3|{lat}|{lon}")
    notice = warned(text)["rival_columns"]
    assert (kept(text), notice.column, notice.rivals) == (ARRESTS, "Lat2 + Lon2", ("Latitud + Longitud",))


def test_rival_places_are_named():
    text = table("Lat|Lon|Punto", "{lat}|{lon}|-19.{n}12, -69.{n}34")
    assert (kept(text), warned(text)["rival_columns"].rivals) == (ARRESTS, ("Punto",))
    assert warned(text, location_column="Punto") == {}


def test_a_place_named_for_the_event_wins_over_a_plain_one():
    text = table("Lat|Lon|Incident location", "-19.{n}12|-69.{n}34|{lat}, {lon}")
    assert (kept(text), warned(text)["rival_columns"].rivals) == (ARRESTS, ("Lat + Lon",))


def test_degrees_that_lost_their_signs_are_at_sea():
    assert list(warned(table("Lat|Lon", lambda lat, lon, **_: f"{-lat}|{-lon}"))) == ["far_from_land"]


def test_a_station_alone_is_read_with_a_warning():
    assert list(warned(table("Lat cuartel|Lon cuartel", "{lat}|{lon}"))) == ["doubtful_column"]


def test_zones_may_differ_between_rows_and_overrule_the_crs():
    text = table("Este|Norte|Zona", projected("{e}|{n}|{z}"), TWO_ZONES)
    assert kept(text, crs="UTM 19S") == near(TWO_ZONES)


def test_a_zone_that_could_be_north_or_south_is_read_with_a_warning():
    text = table("Este|Norte|Huso", projected("{e}|{n}|{z}"))
    assert kept(text) == near(ARRESTS)
    assert "19S" in warned(text)["assumed_hemisphere"].detail


def test_band_s_is_north_where_the_south_is_sea():
    assert kept(table("Easting|Northing|Zone", projected("{e}|{n}|{z}S", 32600), ARIZONA)) == near(ARIZONA)


def test_a_police_zone_is_no_utm_zone():
    text = table("Este|Norte|Zona", lambda n, **f: projected(f"{{e}}|{{n}}|{n + 1}")(**f))
    assert kept(text, crs="UTM 19S") == near(ARRESTS)


def test_a_row_that_lacks_a_part_is_skipped():
    text = "delito;Lat g;Lat m;Lat h;Lon g;Lon m\nRobo;18;30;S;-70;15\nRobo;18;;S;-70;15\nRobo;18;30;;-70;15"
    assert kept(text) == [("Robo", -18.5, -70.25)]
    assert [row.code for row in imported(text).incident_set.skipped] == ["unreadable_coordinates"] * 2


@pytest.mark.parametrize("arrests", [ARRESTS, ARIZONA, BRAZIL])
@pytest.mark.parametrize(
    ("header", "row"), [("Coordenadas", "{lon}, {lat}"), ("coords", "{lon},{lat},0"), ("X|Y", "{lat}|{lon}")]
)
def test_a_longitude_that_comes_first_is_told_by_the_map(header, row, arrests):
    text = table(header, row, arrests)
    assert (kept(text), list(warned(text))) == (arrests, ["swapped_coordinates"])


def test_a_latitude_at_sea_is_believed_and_an_impossible_one_is_not():
    boats = [("Drugs", 15.2, 62.1, "2024-03-14"), ("Drugs", 15.4, 62.3, "2024-03-15")]
    text = table("lat|lon", "{lat}|{lon}", boats)
    assert (kept(text), list(warned(text))) == (boats, ["far_from_land"])
    assert kept(table("lat|lon", "{lon}|{lat}", ARIZONA)) == ARIZONA


def test_an_order_that_the_map_cannot_tell_is_said_to_be_so():
    madrid = [("Robo", 40.4168, -3.7038, "2024-03-14")]
    assert list(warned(table("coordinates", "[{lon}, {lat}]", madrid))) == ["ambiguous_coordinate_order"]
