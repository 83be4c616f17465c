import io

import pytest

from schemas.common.problem import InputError
from schemas.game.models import Target
from schemas.report.models import Account, Finding, ReportFileOptions
from schemas.sector.models import Named
from service.uploads.reports.reading import read_reports

A, B, C = (f"s2025010{n}-0123456789ab" for n in (6, 7, 8))
TARGETS = [Target(id="T1", precinct="P"), Target(id="T2", precinct="P", name="Paso Ñuble")]
CRIMES = [Named(id="drugs", name="Tráfico de drogas"), Named(id="illegal-entry")]
EXPECTED = [
    Account(shift_id=A, outcome="done", findings=(Finding("drugs", 2),)),
    Account(shift_id=B, outcome="moved", target="T2", reason="other_duty", hours=4.5, findings=()),
]


def read(text, encoding="utf-8"):
    return read_reports(io.BytesIO(text.encode(encoding)), ReportFileOptions(), TARGETS, CRIMES)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (
            "shift_id,target,outcome,moved_to,reason,hours,drugs,illegal-entry\n"
            f"{A},T1,done,,,,2,0\n"
            f"{B},T1,moved,T2,other_duty,4.5,0,0\n"
            f"{C},T1,,,,,,\n",
            "utf-8-sig",
        ),
        (
            "Parte de enero\n\n"
            "Id turno;Resultado;Trasladado a;Motivo;Horas;Tráfico de drogas;Hallazgos illegal entry\n"
            f"{A.upper()} ;HECHO;-;-;;2,0;\n"
            f"{B};Trasladado;paso ñuble;Otro servicio;4,5;;\n"
            f"{C};;;;;0;0\n"
            "Total;;;;4,5;2;0\n",
            "cp1252",
        ),
        (
            "id\ttarget\toutcome\ttarget\treason\thours\tfindings\n"
            f"{A}\tT1\tdone\t\t\t\tdrugs: 2\n"
            "id\ttarget\toutcome\ttarget\treason\thours\tfindings\n"
            f"{B}\tT1\tmoved\tT2\tother duty\t4:30\tnone\n"
            f"{C}\tT1\n",
            "utf-16",
        ),
        (
            "shift_id,target,outcome,reason,hours,found_drugs,found_illegal-entry\n"
            f"{A},T1,done,,,2\n"
            f"{B},T2,moved,other_duty,4.5 h\n"
            f"{C},T1\n",
            "utf-8",
        ),
    ],
)
def test_a_table_reads_the_same_however_it_is_written(text, encoding):
    found = read(text, encoding)
    assert (found.accounts, found.faults, found.warnings, found.blank) == (EXPECTED, [], [], 1)


@pytest.mark.parametrize(
    ("columns", "cells", "findings", "warnings"),
    [
        ("", "", None, ["nothing_counted"]),
        (",drugs,illegal-entry", ",?,", None, []),
        (",drugs,illegal-entry", ",,", (), ["nothing_seen"]),
        (",drugs,Officer", ",0,Pérez", (), ["column_not_read", "crime_without_column"]),
    ],
)
def test_not_counting_is_told_from_seeing_nothing(columns, cells, findings, warnings):
    found = read(f"shift_id,outcome{columns}\n{A},done{cells}\n")
    assert found.accounts == [Account(shift_id=A, outcome="done", findings=findings)]
    assert [warning.code for warning in found.warnings] == warnings


@pytest.mark.parametrize(
    ("header", "words"),
    [
        ("date,outcome", "No column is headed shift_id"),
        ("shift_id,date", "No column is headed outcome"),
        ("shift_id,outcome,resultado", "mean the same"),
        ("shift_id,outcome,drugs,Trafico de drogas", "mean the same"),
        ("shift_id,outcome,drug", "names no crime"),
        ("shift_id,outcome,crime,count", "names no crime"),
        ("shift_id,outcome,hour", "Did you mean 'hours'"),
    ],
)
def test_a_column_that_was_meant_to_be_read_is_never_passed_over(header, words):
    with pytest.raises(InputError, match=words):
        read(f"{header}\n{A},done\n")


@pytest.mark.parametrize(
    ("row", "column"),
    [
        ("yes,,,,,", "/outcome"),
        (",,,,1,", "/outcome"),
        ("moved,T3,,,,", "/moved_to"),
        ("missed,,tired,,,", "/reason"),
        ("done,,,26,,", "/hours"),
        ("done,,,0,,", "/hours"),
        ("done,,,,1.000,", "/drugs"),
        ("done,,,,-1,", "/drugs"),
        ("done,,,,?,1", "/drugs"),
        ("done,,,4,5,0,1", ""),
    ],
)
def test_a_faulty_cell_is_named(row, column):
    found = read(f"shift_id,outcome,moved_to,reason,hours,drugs,illegal-entry\n{B},done,,,,0,0\n{A},{row}\n")
    assert [fault.pointer for fault in found.faults] == [f"/rows/3{column}"]
    assert [account.shift_id for account in found.accounts] == [B]


@pytest.mark.parametrize("cell", ["1200", "1,200", "1.200", "1\N{NO-BREAK SPACE}200", "1200.0"])
def test_a_count_may_have_its_thousands_marked(cell):
    assert read(f"shift_id;outcome;drugs\n{A};done;{cell}\n").accounts[0].findings == (
        Finding("drugs", 1200),
    )
