import csv
import io

import pytest

from assistant.belgian_report.export import as_json, as_row
from assistant.belgian_report.report import Report
from assistant.spreadsheets.writing import to_csv
from tests.belgian_report.example import report


def test_json_spells_out_codes_and_times():
    exported = as_json("c1", report())
    assert exported["found"] == [{"code": "7.4.2", "count": 1, "label": "Incendie bâtiment › Max R+2 + AMU"}]
    assert exported["actions"][0] == {"code": "2", "label": "Extinction"}
    assert exported["times"]["available"] == "2026-01-01T02:15:00+01:00"
    assert (exported["complete"], exported["special_report"], exported["problems"]) == (True, False, [])


def test_a_row_reads_in_french_and_keeps_its_columns():
    row = as_row("c1", report(found=[{"code": "3.14.3", "count": 4}], victims={"dead": {"crew": 2}}))
    assert row["E Incident constaté"] == "3.14.3 — Animal dangereux › Destruction de nids de guêpes (× 4)"
    assert row["G Véhicules"] == "1 — Autopompe semi-lourde (P12, Centre)"
    assert row["F Arrivée"] == "01/01/2026 00:06"
    assert row["D Signalement"] == "Via le 100/112"
    assert row["H Décédés sur place, Service d'incendie"] == 2
    assert list(row) == list(as_row("", Report()))


def test_a_zone_in_reinforcement_exports_no_victims():
    helping = report(reinforcement="given", victims={"dead": {"crew": 1}}, rescued=3)
    assert (as_json("c1", helping)["victims"], as_json("c1", helping)["rescued"]) == (None, None)
    assert {cell for heading, cell in as_row("c1", helping).items() if heading[:2] in ("H ", "I ")} == {None}


@pytest.mark.parametrize(
    ("cell", "written"),
    [
        ("=1+1", "'=1+1"),
        (" @SUM(A1)", "' @SUM(A1)"),
        ("+32 2 000 00 00", "'+32 2 000 00 00"),
        ("0400000000", "'0400000000"),
        ("7000", "7000"),
        ('é ; "a"\nb', 'é ; "a"\nb'),
    ],
)
def test_text_stays_text_in_a_spreadsheet(cell, written):
    content = to_csv(["A", "B"], [[cell, 3]])
    assert content.startswith(b"\xef\xbb\xbfA;B\r\n")
    assert list(csv.reader(io.StringIO(content.decode("utf-8-sig")), delimiter=";"))[1] == [written, "3"]
