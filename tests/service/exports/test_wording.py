import csv
import io
import json
from typing import get_args

import pytest
from python_calamine import CalamineWorkbook

from schemas.evaluation.models import RosterFileOptions
from schemas.game.models import DAYS
from schemas.report.models import Outcome, Reason
from service.exports.as_csv import write_csv, write_orders_csv
from service.exports.as_geojson import write_orders_geojson
from service.exports.as_xlsx import write_orders_xlsx, write_xlsx
from service.exports.excerpt import select_shifts
from service.exports.wording import WORDING
from service.uploads.reports import vocabulary
from service.uploads.roster.reading import read_roster
from tests.support.schedules import solved, stored, two_weeks


@pytest.mark.parametrize("write", [write_csv, write_xlsx])
@pytest.mark.parametrize("days", [DAYS, None])
@pytest.mark.parametrize("dated", [True, False])
def test_a_spanish_schedule_is_the_same_roster(write, days, dated):
    plan = " ".join(f"A1:{day}" for day in days) if days else "A1"
    names = {"A1": "Paso", "B1": "Paso"}  # so that only the id can tell them apart
    game, *rest = solved({"AB": 1}, {"AB": {plan: 1}}, days=days, names=names, idle=["B1"])
    start_date = two_weeks().options.start_date if dated else None
    excerpt = select_shifts(stored(game, *rest, periods=3, start_date=start_date))
    english, spanish = (b"".join(write(excerpt, language)) for language in ("en", "es"))
    rosters = [read_roster(io.BytesIO(each), game, RosterFileOptions()) for each in (english, spanish)]
    assert english != spanish
    assert rosters[0] == rosters[1]
    assert [len(period.patrols[0].shifts) for period in rosters[1].periods] == [len(days or "1")] * 3


def test_orders_in_spanish(orders):
    given = orders({"A": "Putre"}, nights=9)
    row = next(csv.DictReader(io.StringIO(b"".join(write_orders_csv(given, "es")).decode("utf-8-sig"))))
    expected = {"id_turno": "s0", "día": "lunes", "fecha": "2027-03-01", "comisaría_1_nombre": "Putre"}
    assert expected.items() <= row.items()
    feature = json.loads(b"".join(write_orders_geojson(given, "es")))["features"][0]
    assert expected.items() <= feature["properties"].items()
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(b"".join(write_orders_xlsx(given, "es"))))
    shifts, table = (workbook.get_sheet_by_name(name).to_python() for name in ("Turnos", "Órdenes"))
    assert [each[:3] for each in shifts[:2]] == [["Id turno", "Revisión", "Día"], ["s0", 7, "Lun"]]
    assert [[each[0], *each[2:]] for each in table] == [
        ["Semana", "Pareja / puesto", "A1", "C1"],
        [1, "Putre + B", "Lun 1, Mié 3, Vie 5, Dom 7", ""],
        [1, "C + D", "", "Mar 2, Jue 4, Sáb 6"],
        [2, "Putre + B", "Mar 9", ""],
        [2, "C + D", "", "Lun 8"],
    ]


@pytest.mark.parametrize("words", WORDING.values())
def test_every_choice_that_a_sheet_offers_is_understood_in_a_report(words):
    assert tuple(vocabulary.OUTCOMES[vocabulary.spelling(each)] for each in words.outcomes) == get_args(
        Outcome
    )
    assert tuple(vocabulary.REASONS[vocabulary.spelling(each)] for each in words.reasons) == get_args(Reason)
