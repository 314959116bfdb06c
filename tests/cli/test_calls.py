import csv
import io
from contextlib import closing
from datetime import datetime, timedelta

import pytest
from openpyxl import load_workbook
from typer.testing import CliRunner

from assistant.accounts import access_log
from assistant.cli import calls
from assistant.clock import now
from assistant.db.schema import open_database
from assistant.errors import CtaError
from tests.review.stories import ADDRESS, ARREST, DONE, FIRE, found, taken

FORMULA = '=SOMME(1;2) "é"'


@pytest.fixture
def database(home):
    with closing(open_database()) as opened:
        yield opened


def run(*arguments, answer=None):
    return CliRunner().invoke(calls.app, list(map(str, arguments)), input=answer, catch_exceptions=False)


def test_csv_for_a_french_excel(database, tmp_path):
    call = taken(database, f"{FIRE};\nvite", ADDRESS, *DONE, taker=FORMULA)
    taken(database, ARREST)
    assert "1 call" in run("export", tmp_path / "a.csv", "--not-vital", "--since", "10/03/2026").stdout
    content = (tmp_path / "a.csv").read_bytes()
    assert content.startswith(b"\xef\xbb\xbfIdentifiant;Date;")
    [row] = csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline=""), delimiter=";")
    assert (row["Identifiant"], row["Date"], row["Opérateur"]) == (call, "10/03/2026 10:00:00", f"'{FORMULA}")
    assert (row["Adresse obtenue"], row["Délai de confirmation (s)"]) == ("Conforme", "20")
    assert row["Texte"].startswith(f"Appelant : {FIRE};\nvite\n")
    assert [(entry.action, entry.call_id) for entry in access_log.entries(database)] == [("export", call)]


def test_xlsx_keeps_text_as_text(database, tmp_path):
    taken(database, f"{FIRE}\x07\uffff", "et puis " * 2400, "et encore " * 1900, taker=FORMULA)
    run("export", tmp_path / "a.XLSX")
    heading, cells = load_workbook(io.BytesIO((tmp_path / "a.XLSX").read_bytes())).active.iter_rows()
    row = {title.value: cell for title, cell in zip(heading, cells, strict=True)}
    assert (row["Opérateur"].value, row["Opérateur"].data_type) == (FORMULA, "s")
    assert row["Date"].value == datetime(2026, 3, 10, 10)
    assert row["Texte"].value.endswith("[…]")


@pytest.mark.parametrize(("command", "name"), [("phrases", "a.yml"), ("export", "a.csv")])
def test_only_its_owner_reads_a_file_new_or_replaced(command, name, database, tmp_path):
    file = tmp_path / name
    for _ in range(2):
        run(command, file)
        assert file.stat().st_mode & 0o777 == 0o600
        file.chmod(0o644)


def test_erase_asks_first(database):
    call = taken(database, FIRE)
    assert run("erase", call, answer="n\n").exit_code == 1
    assert found(database) == [call]
    run("erase", call, "--yes")
    assert found(database) == []


def test_retention_says_what_it_will_erase(database):
    _, recent = (taken(database, FIRE, at=now() - timedelta(days)) for days in (40, 1))
    assert "erases 1 call" in run("retention", 30, answer="n\n").stdout
    assert "for ever" in run("retention").stdout
    assert "Erased 1" in run("retention", 30, answer="y\n").stdout
    assert found(database) == [recent]
    assert "for ever" in run("retention", "none").stdout


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["export", "a.pdf"], "csv or .xlsx"),
        (["export", "a.csv", "--nature", "feu"], "nature"),
        (["retention", "0"], "from 1"),
        (["erase", "..", "-y"], "n’existe pas"),
    ],
)
def test_refusals(home, arguments, cause):
    with pytest.raises(CtaError, match=cause):
        run(*arguments)
