import io

import msgspec
import pytest

from schemas.common import limits
from schemas.common.problem import InputError
from schemas.estimate.checks import RegionOutline
from schemas.patrol_log.models import PatrolLogOptions
from service.uploads.patrol_logs.reading import read_log
from tests.support.saved_files import ods, xls

REGION = msgspec.convert(
    {
        "targets": [{"id": "7", "precinct": "P", "name": "Paso Ñandú"}, {"id": "T2", "precinct": "P"}],
        "crimes": [
            {"id": "drugs", "name": "Drogas", "labels": ["Tráfico"], "gain": 1, "capture_cost": 0},
            {"id": "arms", "gain": 1, "capture_cost": 0},
        ],
    },
    RegionOutline,
)
CLEAN = [
    ("7", "2024-03-13", 6, {"drugs": 2, "arms": 1}, 0),
    ("T2", "2024-03-14", 4.5, {"drugs": 0, "arms": 0}, 0),
]
TABLE = [
    ["post", "date", "hours", "drugs", "arms"],
    [7, "2024-03-13", 6, 2, 1],
    ["T2", "2024-03-14", 4.5, 0, 0],
]


def read(content, **options):
    content = content.encode() if isinstance(content, str) else content
    log, watches = read_log(io.BytesIO(content), PatrolLogOptions(region_id="r", **options), REGION)
    return log, [(w.target, str(w.date), w.hours, w.findings, w.unsorted) for w in watches]


def refusal(content):
    with pytest.raises(InputError) as refused:
        read(content)
    return refused.value.problem


@pytest.mark.parametrize(
    "content",
    [
        "post,date,hours,drugs,arms,findings\n7,2024-03-13,6,2,1,3\nT2,2024-03-14,4.5E+00,,,0\n,,10.5,2,1,3",
        "Libro\r\n\r\nFecha;Puesto;Horas;Hallazgos\r\n13/03/2024;PASO ÑANDU;6;drogas: 2, arms: 1\r\n"
        "14/03/2024;t2;4,5;Sin novedad\r\n".encode("cp1252"),
        "date,post,start,end,crime,count\n2024-03-13,7.0,22:00,04:00,Tráfico,2\n2024-03-13,7,22:00,04:00,arms,\n"
        "2024-03-14,T2,10:00 PM,2:30 AM,,",
        xls(Log=TABLE),
        ods(Log=TABLE),
    ],
    ids=["a column for each crime", "listed", "a row for each crime", "xls", "ods"],
)
def test_every_layout_reads_alike(content):
    log, watches = read(content)
    assert (watches, log.warnings, log.findings, log.posts) == (CLEAN, (), 3, 2)


def test_other_columns_and_unread_cells_are_not_kept():
    log, watches = read(
        "officer,post,date,hours,findings\nAna Rojas,7,2024-03-13,,3\nAna Rojas,Old gate,2024-03-14,6,0\n"
        "Ana Rojas,7,ask Rojas,6,0\nAna Rojas,7,2999-01-01,6,0\nAna Rojas,7,2024-03-15,Rojas,0\n"
        "Ana Rojas,7,2024-03-16,6,?\nAna Rojas,7,2024-03-17,0,0"
    )
    assert watches == [("7", "2024-03-13", None, {"drugs": 0, "arms": 0}, 3)]
    assert [(each.code, each.count, each.pointer) for each in log.warnings] == [
        ("log_post_unknown", 1, "/rows/3"),
        ("log_date_unread", 2, "/rows/4"),
        ("log_hours_unread", 1, "/rows/6"),
        ("log_not_counted", 2, "/rows/7"),
        ("log_without_hours", 1, None),
        ("log_crimes_unsorted", 3, None),
    ]
    assert (log.rows_skipped, "Rojas" in repr(log), "officer" in repr(log)) == (6, False, False)


def test_a_log_of_successes_or_of_one_crime_is_warned_of():
    log, watches = read(
        "post,date,hours,drugs\n" + "".join(f"7,2024-03-{day:02},6,1\n" for day in range(1, 25))
    )
    assert [each.code for each in log.warnings] == ["log_without_quiet_watches", "log_crime_uncounted"]
    assert watches[0][3] == {"drugs": 1}


def test_what_would_mislead_is_refused_with_its_place():
    unread = refusal("post,date,findings\n7,2024-03-13,0\n7,2024-03-14,two lorries")
    assert (unread.errors[0].pointer, "'two lorries'" in unread.detail) == ("/rows/3", True)
    assert [each.pointer for each in refusal("post,when,what\n7,1,1").errors] == [
        "/columns/date",
        "/columns/findings",
    ]
    assert "Unknown post 'X'" in refusal("post,date,findings\nX,2024-03-13,0").detail
    two_ways = "post,date,findings\n7,03/04/2024,0"
    assert refusal(two_ways).errors[0].pointer == "/date_order"
    assert read(two_ways, date_order="month_first")[1][0][1] == "2024-03-04"


def test_a_log_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "REPORTS", 2)
    assert refusal("post,date,findings\n" + "7,2024-03-13,0\n" * 3).code == "file_too_large"
