import io

import pytest
from openpyxl import Workbook, load_workbook

from assistant.doctrine import DoctrineError, load_doctrine
from assistant.doctrine.active import active_doctrine
from assistant.doctrine.describing import say_engines
from assistant.doctrine_admin import changes
from assistant.doctrine_admin.departure_sheet import change_from_sheet, departures_sheet


@pytest.fixture
def bring(home, tmp_path):
    def bring(content):
        (tmp_path / "departs").write_bytes(content if isinstance(content, bytes) else content.encode())
        return change_from_sheet(tmp_path / "departs")

    return bring


@pytest.mark.parametrize("kind", ["xlsx", "csv"])
def test_an_untouched_export_changes_nothing(bring, kind):
    assert bring(departures_sheet(load_doctrine(), kind)).is_empty


def test_an_edited_workbook_changes_its_rows_alone(bring):
    book = load_workbook(io.BytesIO(departures_sheet(load_doctrine(), "xlsx")))
    row = next(row for row in book.active if row[0].value == "2370")
    row[0].value, row[2].value = 2370, "2xvsab + vpi ou fpt"
    book.active.append(["6100", "Renfort", "VTU"])
    book.save(edited := io.BytesIO())
    change = bring(edited.getvalue())
    assert [difference.name for difference in change.differences] == ["2370", "6100"]
    departures = change.doctrine.departures
    assert say_engines(departures["2370"].engines) == "2 VSAV, VPI ou FPT"
    assert departures["2370"].remarks == load_doctrine().departures["2370"].remarks
    assert departures["6100"].manual


def test_a_second_partial_table_adds_to_the_first(bring):
    changes.apply_change(bring("Code;Engins\n1 140,00;2 VSAV\n"), "admin")
    second = bring("Nos départs\n\nCODE\tENGINS\na 210\tFPT et CDG\n\n".encode("utf-16"))
    departures = second.doctrine.departures
    assert [say_engines(departures[code].engines) for code in ("1140", "A210")] == ["2 VSAV", "FPT, CDG"]
    assert not departures["1140"].to_confirm


def test_every_sheet_is_read_or_named(bring):
    book = Workbook()
    book.active.append(["Mode d’emploi"])
    for name, row in {"INC": [3310, "FPT, EPA"], "SUAP": [1110, "2 VSAV"], "Ancien": [3320, "VTU"]}.items():
        book.create_sheet(name).append(["Code", "Engins"])
        book[name].append(row)
    book["Ancien"].sheet_state = "hidden"
    book.save(content := io.BytesIO())
    change = bring(content.getvalue())
    assert {difference.name for difference in change.differences} == {"3310", "1110"}
    assert change.left_out == (
        "departs : feuilles masquées, non lues : « Ancien »",
        "departs : feuilles non lues : « Sheet »",
    )


def test_every_column_is_read_or_named(bring):
    change = bring("Titre\nCode;Libellé du départ;Engins;Remarque;Renfort\n3310;Feu de conduit;FPT;Caméra;EPA\n")
    departure = change.doctrine.departures["3310"]
    assert (departure.label, departure.remarks[-1].text) == ("Feu de conduit", "Caméra")
    assert change.left_out == ("departs : lignes non lues : 1 « Titre »", "departs : colonnes non lues : « Renfort »")


@pytest.mark.parametrize("engines", ["VPI/FPT", "EPA, VPI / FPT", "VPI et/ou FPT"])
def test_a_slash_may_mean_one_or_both(bring, engines):
    with pytest.raises(DoctrineError, match=r"ligne 2 .* « VPI ou FPT » ou « VPI, FPT »"):
        bring(f"Code;Engins\n3310;{engines}\n")


def test_every_faulty_row_is_numbered(bring):
    rows = ["3310;;FTP", "3320;Feu;", "3330;Feu;FPT", "3330;Feu;FPT", ";Feu;FPT", "6100;;FPT"]
    with pytest.raises(DoctrineError) as raised:
        bring("Code;Libellé;Engins\n" + "\n".join(rows))
    causes = ["2 : engin inconnu « FTP »", "3 : la colonne « Engins »", "5 : le code « 3330 »", "6 :", "7 : la colonne"]
    for line, cause in zip(str(raised.value).splitlines(), causes, strict=True):
        assert f"ligne {cause}" in line


def test_a_conditional_remark_cannot_silently_lose_its_condition(bring):
    with pytest.raises(DoctrineError, match=r"departures\.yml"):
        bring("Code;Engins;Remarques appliquées\n2370;VSAV;EPA au-dessus de 6 m\n")


def test_another_spreadsheet_is_refused(bring):
    with pytest.raises(DoctrineError, match="« Code » et « Engins »"):
        bring("Date;Texte\n1;feu\n")


def test_a_formula_stays_text(bring):
    changes.apply_change(bring("Code;Libellé;Engins\n3310;=1+1;FPT\n"), "admin")
    sheet = load_workbook(io.BytesIO(departures_sheet(active_doctrine(), "xlsx"))).active
    assert [cell.data_type for cell in sheet["B"] if cell.value == "=1+1"] == ["s"]
    assert b"3310;'=1+1;" in departures_sheet(active_doctrine(), "csv")
    assert bring(departures_sheet(active_doctrine(), "csv")).is_empty
