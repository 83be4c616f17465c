"""The crime wins over flags, codes and kinds of stop. The people and arrests here are synthetic."""

import pytest

from schemas.common.problem import InputError
from tests.support.arrests import ARRESTS, arrest_table, extract, kept, warned


def table(header, row, arrests=ARRESTS):
    return arrest_table(f"fecha|lat|lon|{header}", "{day}|{lat}|{lon}|" + row, arrests)


@pytest.mark.parametrize(("header", "row"), [
    ("PD_CD|KY_CD|OFNS_DESC|LAW_CODE|LAW_CAT_CD", "10{n}|34{n}|{crime}|PL 12{n}|F"),
    ("CRM_ATPT_CPTD_CD|OFNS_DESC|PREM_TYP_DESC", "COMPLETED|{crime}|STREET"),
    ("Crm Cd|Crm Cd Desc|Premis Desc|Weapon Desc|Crm Cd 1", "62{n}|{crime}|STREET|FIREARM|62{n}"),
    ("Report Type|Arrest Type Code|Charge|Charge Description", "BOOKING|F|1137{n}HS|{crime}"),
    ("beat|crimedescr|ucr_ncic_code", "3C|{crime}|240{n}"), ("modalidad", "{crime}"),
    ("CrimeCode|Description|Weapon", "{n}E|{crime}|FIREARM"), ("P_MODALIDADES", "{crime}"),
    ("type|violation|arrest_made|contraband_found", "vehicular|{crime}|TRUE|FALSE"),
    ("type|outcome|reason_for_stop", "pedestrian|arrest|{crime}"),
    ("Type|Legislation|Object of search", "Person search|Act 1971 (section 23)|{crime}"),
    ("Delito flagrante|Tipo", "{yes}|{crime}"), ("Hate Crime|Category", "{y}|{crime}"),
    ("Delito|Motivo", "{yes}|{crime}"), ("IS_CRIME|OFFENSE_TYPE_ID|OFFENSE_ID", "1|{crime}|a{n}"),
    ("Violent offense|Offence", "{y}|{crime}"), ("Tipo de detención|Causa", "Orden {n}|{crime}"),
    ("tipo|presunta_flagrancia|presunta_infraccion", "DETENIDO|SI|{crime}"),
    ("Tipo de control|Tipo|Motivo", "Fijo|Móvil {n}|{crime}"),
    ("Crime Against Category|Offense", "SOCIETY|{crime}"),
    ("ucr_general|text_general_code", "{n}00|{crime}"), ("UC2_Literal", "{crime}"), ("TIPO_DELIT", "{crime}"),
    ("Delito|Glosa", "70{n}|{crime}"), ("Offense level|Offense", "Class {n}|{crime}"),
    ("OFFENSEDES", "{crime}"), ("Stop Type|Charge", "Roving patrol|{crime}"),
    ("Crime|Type", "Y|{crime}"), ("delito|categoria_delito", "{crime}|DELITO DE BAJO IMPACTO"),
])  # fmt: skip
def test_the_crime_is_found(header, row):
    assert kept(table(header, row)) == ARRESTS


@pytest.mark.parametrize(("header", "row"), [
    ("Delito flagrante", "{yes}"), ("Crime", "{y}"), ("type", "vehicular"), ("Nombre", "Ana Soto {n}"),
    ("Detalle", "Ana Soto {n} fue detenida por {crime}"), ("Observaciones", "{crime}"),
    ("Apellido", "Armas"), ("Calle", "Pasaje Los Robles"),
])  # fmt: skip
def test_nothing_else_is_taken_for_the_crime(header, row):
    with pytest.raises(InputError, match="No column of crime types"):
        extract(table(header, row))


def test_free_text_is_not_kept_under_any_name():
    story = "Ana Soto {n} fue detenida en el paso con su hermano por {crime}"
    assert extract(table("Delito|Tipo", story + "|{crime}", ARRESTS * 6)).columns.crime == "Tipo"


def test_rival_crimes_are_named_but_a_grouping_is_no_rival():
    notice = warned(table("Charge 1|Charge 2", "{crime}|Robo {day.month}"))["rival_columns"]
    assert (notice.pointer, notice.column, notice.rivals) == ("/crime_column", "Charge 1", ("Charge 2",))
    assert warned(table("Delito|Delito agrupado", "{crime} {n}|{crime}")) == {}
