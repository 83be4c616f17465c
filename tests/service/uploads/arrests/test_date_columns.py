"""The arrest's date wins, and a birth date is never kept. The people and arrests here are synthetic."""

import pytest

from tests.support.arrests import ARRESTS, arrest_table, extract, kept, warned


def table(header, row):
    return arrest_table(f"delito|lat|lon|{header}", "{crime}|{lat}|{lon}|" + row)


@pytest.mark.parametrize(("header", "row"), [
    ("FECHA_NACI|FECHA_DETE", "{born}|{day}"), ("FECHANACIM|FECHAHECHO", "{born}|{day}"),
    ("FECHA_DE_N|FECHA_DE_D", "{born}|{day}"), ("DATE_OF_BI|DATE_OF_AR", "{born}|{day}"),
    ("DT_NASCIME|DT_OCORREN", "{born}|{day}"), ("FEC_NAC|FEC_DET", "{born}|{day}"),
    ("Fecha|Fecha", "{born}|{day}"), ("Date|Date 2", "{born}|{day}"), ("BDATE|ADATE", "{born}|{day}"),
    ("Fecha|Cuándo", "{born}|{day}"), ("DATANASCIMENTO|DATAOCORRENCIA", "{born}|{day}"),
    ("Court Date|Date", "{later}|{day}"), ("COURT_DATE|ARR_DT", "{later}|{day}"),
    ("FECHA_AUDI|FECHA_PROC", "{later}|{day}"), ("Fecha de audiencia|F. detención", "{later}|{day}"),
    ("Release Date|Booking Date", "{later}|{day}"), ("Date Rptd|DATE OCC", "{later}|{day}"),
    ("RPT_DT|CMPLNT_FR_DT|CMPLNT_TO_DT", "{later}|{day}|{later}"), ("cdatetime", "{day:%m/%d/%y} 0:00"),
    ("REPORT_DAT|OCCURRED_O", "{later}|{day}"), ("Updated On|Date", "{later}|{day}"),
    ("_submission_time|fecha_evento", "{later}T10:00|{day}"), ("Fecha extracto|Fec", "2024-06-30|{day}"),
    ("YEAR|MONTH|DAY", "{day.year}|{day.month}|{day.day}"), ("Día|Mes|Año", "{day:%d|%b|%y}"),
    ("ANIO|MES|DIA", "{day.year}.0|{day.month}.0|{day.day}.0"), ("dd|mm|yyyy", "{day:%d|%m|%Y}"),
    ("OCC_YEAR|OCC_MONTH|OCC_DOW|OCC_DAY|REPORT_DATE", "{day:%Y|%B|%A|%d}|{later}"),
    ("Year|Month|Day of week|Day", "{day:%Y|%m|%u|%d}"), ("anio|mes|dia|fecha", "{day:%Y|%m|%A}|{day}"),
    ("birth_year|birth_month|birth_day|year|month|day", "{born:%Y|%m|%d}|{day:%Y|%m|%d}"),
    ("Fecha nacimiento|Año|Mes|Día", "{born}|{day:%Y|%m|%d}"), ("Month|Date", "{day:%Y-%m}|{day}"),
    ("Month|Day", "{day:%Y-%m|%d}"), ("ARREST_YR|ARREST_MO|ARREST_DY", "{day:%Y|%m|%d}"),
    ("iyear|imonth|iday", "{day:%Y|%m|%d}"), ("Fecha", "{day:%y%m%d}"), ("Fecha", "{day:%d%m%y}"),
    ("Offense Date|Arrest Date", "2023-0{day.month}-01|{day}"), ("Fecha1|Fecha2", "2009-01-1{n}|{day}"),
])  # fmt: skip
def test_the_date_of_the_arrest_is_found(header, row):
    assert kept(table(header, row)) == ARRESTS


@pytest.mark.parametrize(("header", "row"), [
    ("FECHA_NACI", "{born}"), ("FECHA_DE_N", "{born}"), ("FN", "{born}"), ("DOB", "{born}"),
    ("Fecha", "{born}"),
    ("Fecha del sujeto", "{born}"), ("Court date", "{later}"), ("Fecha nac.", "2012-01-1{n}"),
    ("Año nac|Mes nac|Día nac", "{born:%Y|%m|%d}"),
])  # fmt: skip
def test_another_date_is_not_kept_even_if_it_is_the_only_one(header, row):
    text = table(header, row)
    assert [row.date for row in extract(text).rows()] == [""] * 4
    assert warned(text)["no_dates"].rivals == (header.replace("|", " + "),)


def test_a_file_with_no_dates_says_so_unless_that_was_asked_for():
    text = table("Comuna", "Arica")
    assert "date_column" in warned(text)["no_dates"].detail
    assert warned(text, date_column="0") == {}


def test_rival_dates_are_named_and_the_earlier_is_read():
    text = table("Fecha A|Fecha B|Fecha C", "{later}|{day}|{day}")
    notice = warned(text)["rival_columns"]
    assert (kept(text), notice.pointer) == (ARRESTS, "/date_column")
    assert (notice.column, notice.rivals) == ("Fecha B", ("Fecha A",))
    assert warned(text, date_column="Fecha B") == {}


def test_dates_under_an_unknown_name_are_read_with_a_warning():
    text = table("Quando", "{day}")
    assert (kept(text), list(warned(text))) == (ARRESTS, ["doubtful_column"])


def test_naming_one_part_of_a_date_names_them_all():
    text = table("Fecha|Año|Mes|Día", "{later}|{day:%Y|%m|%d}")
    assert kept(text, date_column="Día") == ARRESTS
    assert extract(text, date_column="Año").columns.joined == ("Mes", "Día")


def test_a_year_and_a_month_are_the_first_of_it():
    assert [row[3] for row in kept(table("ANIO|MES", "{day:%Y|%m}"))][1:3] == ["2024-03-01", "2024-04-01"]
