import pytest

from tests.support.arrests import imported, kept


def table(*cells):
    return "crime\tlat\tlon\tdate\n" + "".join(f"a\t-18\t-70\t{cell}\n" for cell in cells)


def dates(*cells, **options):
    return [row[3] if row[3:] else None for row in kept(table(*cells), **options)]


@pytest.mark.parametrize("cell", [
    "2024-03-20", "2024/3/20", "20240320", "2024-03-20T23:30:00-03:00", "2024-03-20 01:00:00.250Z",
    "20240320T233000Z", "20/03/2024", "20-03-24", "20.3.2024 22:15", "3/20/2024 10:15:00 PM", "20032024",
    "22:15 20/03/2024", "20/03/2024 22h15", "20/03/2024, 10:15 p. m.", "20/03/2024 22:15 hrs", "20 Mar 2024",
    "March 20th, 2024", "20-mar-24", "20MAR2024:22:15:00", "2024-Mar-20", "20 de marzo de 2024",
    "miércoles, 20 de marzo del 2024", "quarta-feira, 20 de março de 2024 às 22:15", "mié 20/03/2024",
    "Wed Mar 20 22:15:00 GMT-0300 2024", "Wed, 20 Mar 2024 22:15:00 +0000", "45371", "45371,93",
    "1710972900", "1710972900000",
])  # fmt: skip
def test_spellings(cell):
    assert dates(cell) == ["2024-03-20"]


@pytest.mark.parametrize(
    "cell", ["mar 16/01/2024", "mar 16/01/24", "mar., 16 ene. 2024", "martes 16 de enero 2024"]
)
def test_tuesday_is_not_march(cell):
    assert dates(cell) == ["2024-01-16"]


@pytest.mark.parametrize("cell", ["2024-09", "09/2024", "202409", "sept-24", "setembro de 2024", "Sep 2024"])
def test_a_month_is_its_first_day_but_no_weekday(cell):
    assert dates(cell) == ["2024-09-01"]
    assert not imported(table(cell)).incidents.records["exact_day"].any()


def test_the_whole_column_decides_the_order():
    early = ["03/04/2024"] * 3000
    assert dates(*early, "25/04/2024")[0] == "2024-04-03"
    assert dates(*early, "04/25/2024")[0] == "2024-03-04"


@pytest.mark.parametrize("others", [(), ("25/04/2024", "04/25/2024")])
def test_an_ambiguous_order_is_not_guessed(others):
    cells = ("03/04/2024", "05/05/2024", *others)
    assert dates(*cells)[:2] == [None, "2024-05-05"]
    [warning] = imported(table(*cells)).incident_set.warnings
    assert (warning.code, warning.count) == ("ambiguous_date_order", 1)
    assert "date_order=day_first" in warning.detail
    assert dates(*cells, date_order="month_first")[0] == "2024-03-04"


def test_one_slip_does_not_undo_the_order():
    assert dates(*["25/04/2024"] * 11, "04/25/2024", "03/04/2024")[-2:] == [None, "2024-04-03"]


@pytest.mark.parametrize("cell", ["31/02/2024", "1899-12-30", "pendiente", "20-mar", "1/1/" + "9" * 40])
def test_a_row_with_an_unreadable_date_is_kept_and_named(cell):
    result = imported(table("2024-03-20", cell, "")).incident_set
    assert (result.rows_accepted, str(result.first_date), str(result.last_date)) == (
        3,
        "2024-03-20",
        "2024-03-20",
    )
    [warning] = result.warnings
    assert (warning.code, warning.count) == ("unreadable_dates", 1)
    assert warning.detail.endswith(": 3.")
