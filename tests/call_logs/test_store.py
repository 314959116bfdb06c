from datetime import UTC, datetime

import pytest
from sqlmodel import col, select

from assistant.call_logs import read_calls
from assistant.call_logs.store import ImportCounts, import_calls
from assistant.calls.tables import Call
from assistant.dialogue import load_assessor
from assistant.errors import UnreadableFile

LOG = "N°;Date;Opérateur;Texte\n1;04/03/2026 14:05;Noël;feu de cheminée\n2;04/07/2026 09:30;Noël;il ne respire plus\n"


@pytest.fixture
def bring(database, tmp_path):
    def bring(content, name="log.csv", encoding="utf-8"):
        (tmp_path / name).write_text(content, encoding)
        tally = ImportCounts()
        batches = import_calls(database, load_assessor(), read_calls(tmp_path / name), tally)
        rows = [row.row for batch in batches for row in batch]
        return tally, rows

    return bring


def stored(database):
    with database.reading() as session:
        return session.exec(select(Call).order_by(col(Call.started_at))).all()


def test_calls_are_assessed_and_dated_in_local_time(bring, database):
    assert bring(LOG) == (ImportCounts(added=2), [])
    assert [(call.started_at, call.taker, call.origin, call.departure) for call in stored(database)] == [
        (datetime(2026, 3, 4, 13, 5, tzinfo=UTC), "Noël", "import", "3310"),
        (datetime(2026, 7, 4, 7, 30, tzinfo=UTC), "Noël", "import", "2110"),
    ]


def test_the_same_calls_saved_otherwise_double_nothing(bring):
    bring(LOG)
    again = "Titre\n" + LOG.replace(";", "\t") + "3\t05/07/2026\tNoël\tfuite de gaz\n"
    assert bring(again, "copie.txt", "utf-16")[0] == ImportCounts(added=1, known=2)


def test_a_mended_row_is_the_only_one_added(bring):
    assert bring(LOG.replace("04/03", "34/03")) == (ImportCounts(added=1, refused=1), [2])
    assert bring(LOG)[0] == ImportCounts(added=1, known=1)


def test_two_like_lines_are_two_calls(bring):
    assert bring("feu de cheminée\n" * 2, "log.txt")[0] == ImportCounts(added=2, undated=2)
    assert bring("feu de cheminée\n" * 2, "log.txt")[0] == ImportCounts(known=2)


def test_what_was_read_before_a_file_broke_off_is_kept(database, tmp_path):
    def breaking():
        (tmp_path / "log.csv").write_text(LOG)
        yield from read_calls(tmp_path / "log.csv")
        raise UnreadableFile("abîmé")

    with pytest.raises(UnreadableFile):
        list(import_calls(database, load_assessor(), breaking(), ImportCounts()))
    assert len(stored(database)) == 2
