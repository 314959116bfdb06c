import json
import time
from pathlib import Path

from openpyxl import Workbook
from openpyxl.comments import Comment

from assistant.call_logs import read_calls
from assistant.spreadsheets.notes import Notes

FILES = Path(__file__).with_name("files")


def read(path, **options):
    """The texts of each call, and the notes."""
    notes = Notes()
    return [[event.text for event in call.events] for call in read_calls(path, notes=notes, **options)], list(notes)


def test_titles_and_other_columns_are_named(tmp_path):
    (tmp_path / "a.csv").write_text("Mars\nId;Commune;Vide;;Texte\n" + "1;;;;feu\n" * 60 + "2;Vichy;;urgent;chute\n")
    assert read(tmp_path / "a.csv")[1] == [
        "a.csv : lignes non lues : 1 « Mars »",
        "a.csv : colonnes non lues : « Commune », n° 4 (sans titre)",
    ]


def test_a_comment_is_read_unless_columns_are_chosen():
    assert read(FILES / "motif-comment.csv") == ([["Malaise", "il ne respire plus"]], [])
    assert read(FILES / "motif-comment.csv", column="Motif")[1] == [
        "motif-comment.csv : colonnes non lues : « Commentaire »"
    ]


def test_a_first_row_taken_for_the_header_is_named(tmp_path):
    (tmp_path / "a.csv").write_text("1;feu de cave\n2;chute\n")
    assert "a.csv : ligne prise pour l’en-tête : 1 « 1 feu de cave »" in read(tmp_path / "a.csv", column="2")[1]


def test_sheets_with_different_headers_are_all_read():
    assert read(FILES / "log-second-sheet.xlsx") == ([["feu de cave"], ["il ne respire plus"]], [])


def test_all_that_a_workbook_holds_besides_its_calls_is_named(tmp_path):
    book = Workbook()
    book.active.append(["Id", "Texte"])
    book.active.append([1, "feu"])
    book.active.cell(2, 300, "loin")
    book.active["B2"].comment = Comment("il ne respire plus", "Paul")
    book.create_sheet("Agents").append(["Paul", "Anne"])
    book.create_sheet("Vide")
    book.create_sheet("Avril").append(["Id", "Texte"])
    book["Avril"].sheet_state = "hidden"
    book.save(tmp_path / "a.xlsx")
    assert read(tmp_path / "a.xlsx")[1] == [
        "a.xlsx : les commentaires attachés aux cellules ne sont pas lus",
        "a.xlsx : feuilles masquées, non lues : « Avril »",
        "a.xlsx : colonnes non lues : n° 257 (sans titre)",
        "a.xlsx : feuilles non lues : « Agents »",
    ]


def test_a_style_on_the_last_row_costs_little():
    start = time.process_time()
    assert read(FILES / "last-row-styled.xlsx") == ([["feu de cave"]], [])
    assert time.process_time() - start < 5


def test_json_keys_and_sub_folders_are_named(tmp_path):
    (tmp_path / "logs/avril").mkdir(parents=True)
    (tmp_path / "logs/a.jsonl").write_text('{"id": "a", "text": "feu", "suite": "une victime", "vide": ""}\n')
    assert read(tmp_path / "logs")[1] == [
        "logs : sous-dossiers non lus : « avril »",
        "a.jsonl : clés non lues : « suite »",
    ]


def test_the_page_is_told(supervisor):
    lines = supervisor.post("/import", files={"file": ("a.csv", "Commune;Texte\nVichy;feu\n")}).text.splitlines()
    assert json.loads(lines[-1])["notes"] == ["a.csv : colonnes non lues : « Commune »"]
