from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import UTC, date, datetime, timedelta

import pytest

from assistant.db.backup import back_up
from assistant.db.database import sqlite_url
from assistant.db.restore import restore
from assistant.db.schema import open_database
from assistant.dialogue import load_assessor
from assistant.dialogue.events import Confirmation, Correction, EngineCount, Utterance
from assistant.review import fulltext, search
from assistant.review.audits import audit_pending_calls
from assistant.review.figures import figures, takers
from assistant.review.store import Opinion, save_review
from assistant.review.transcripts import excerpt
from tests.review.stories import ADDRESS, ARREST, DONE, FIRE, SHOOTING, START, found, imported, operator, taken

EVER = search.Period()


def test_words_whatever_their_accents(database):
    fire = taken(database, FIRE, ADDRESS, "rappelez au 06 12 34 56 78")
    arrest = imported(database, "Son cœur s’est arrêté, tél 0698765432, " + "x" * 5000)
    for words in ("erables", "ÉRABLES feu", "e\u0301rab", "0612345678", fire):
        assert found(database, words=words) == [fire], words
    for words in ("coeur arrete", "06.98.76.54.32", "x" * 100):
        assert found(database, words=words) == [arrest], words
    for words in ("feu coeur", "1", 'feu" OR "coeur', "feu | coeur", "rables"):
        assert found(database, words=words) == [], words
    assert found(database, words="NOT feu*") == []


WRITINGS = (
    *("0611223344", "06.11.22.33.44", "+33 6 11 22 33 44", "+33611223344", "+33 (0)6 11 22 33 44", "0033 611 223 344"),
    *("0611 223 344", "611223344", "0 6 1 1 2 2 3 3 4 4", "zéro six, onze, vingt-deux, trente-trois, quarante-quatre"),
    "zéro six cent onze deux cent vingt-trois 344",
)


def test_a_telephone_number_however_it_is_written(database):
    calls = {imported(database, f"rappelez au {number}, merci") for number in WRITINGS}
    in_pieces = imported(database, "Dupont, 06 11", operator("06 11, oui"), "euh 22 33 44")
    for other in ("06 44 33 22 11", "06 11 22 33 45, il a 44 ans", "06 11 22 33 440"):
        imported(database, other)
    for number in WRITINGS:
        assert set(found(database, words=number)) == calls | {in_pieces}, number
    assert found(database, words="dupont 0611223344") == [in_pieces]


@pytest.mark.parametrize(
    ("searched", "said"),
    [
        ("0422718097", "quatre, vingt-deux, soixante et onze, quatre-vingts, quatre-vingt-dix-sept"),
        ("0475 12 34 56", "0032475123456"),
        ("+32 2 123 45 67", "02/123.45.67"),
        ("02 123 45 97", "deux, cent vingt-trois, quarante-cinq, nonante-sept"),
        ("+44 7911 123456", "07911 123456"),
    ],
)
def test_the_excerpt_marks_the_number(searched, said):
    pieces = excerpt([Utterance(text=f"{FIRE} {FIRE}, rappelez au {said} merci")], searched)
    assert [text for text, marked in pieces if marked] == [said]


def test_a_word_of_many_calls(database, monkeypatch):
    monkeypatch.setattr(fulltext, "_FEW_MATCHES", 1)
    calls = [imported(database, text) for text in (FIRE, ARREST, FIRE, ARREST)]
    assert sorted(found(database, words="flamme")) == sorted(calls[::2])
    assert sorted(found(database, words="respire")) == sorted(calls[1::2])


def test_filters_and_order(database):
    late = datetime(2026, 3, 10, 23, 30, tzinfo=UTC)  # the 11th in Paris
    fire = taken(database, FIRE, ADDRESS, *DONE, at=late, taker="Zoé")
    arrest = taken(database, ARREST, ADDRESS, Confirmation(departure="NONE", reason="canular"))
    attack = imported(database, SHOOTING, at=START + timedelta(hours=1))
    assert found(database) == [arrest, attack, fire]
    assert found(database, order="date") == [fire, attack, arrest]
    assert found(database, since=date(2026, 3, 11)) == found(database, taker="Zoé") == [fire]
    assert found(database, until=date(2026, 3, 10)) == [arrest, attack]
    assert found(database, nature="C04.00.00") == [fire]
    assert found(database, departure="GRE") == found(database, attack=True) == [attack]
    assert found(database, departure="NONE") == found(database, overridden=True) == [arrest]
    assert found(database, vital=True, attack=False) == found(database, failed="vital_sign") == [arrest]
    assert found(database, failed="any") == [arrest]
    assert found(database, failed="%") == []
    assert takers(database) == ["operateur", "Zoé"]

    save_review(database, load_assessor().doctrine, arrest, "chef", Opinion("C02.05.01", "2110", True))
    assert found(database) == [attack, fire, arrest]
    assert found(database, reviewed=True) == [arrest]


def test_the_index_and_the_figures_follow_a_call(database, store):
    store.create("operateur", "console")
    call = taken(database, "Ma chaudière fume")
    assert found(database, words="chaudiere") == [call]
    store.append(call, Correction(utterance=0, text=ARREST), "operateur")
    assert found(database, words="chaudiere") == []
    assert found(database, words="respire", vital=True) == [call]
    assert figures(database, EVER).by_hour == {(10, "C02.00.00"): 1}

    save_review(database, load_assessor().doctrine, call, "chef", Opinion(None, None, False))
    store.append(call, Utterance(text="vite"), "operateur")
    assert found(database, words="vite", reviewed=True) == [call]

    store.erase(call)
    assert found(database) == []
    assert (figures(database, EVER).calls, takers(database)) == (0, [])


def test_figures(database):
    for pace in range(10, 101, 10):
        taken(database, ARREST, Confirmation(), pace=pace)
    other_day = START + timedelta(days=1, hours=3)
    for _ in range(2):
        taken(database, ARREST, Confirmation(departure="2126"), at=other_day)
    taken(database, ARREST, Confirmation(engines=(EngineCount(code="VSAV"),), reason="seul"), at=other_day)
    imported(database, FIRE, at=other_day)
    audit_pending_calls(database, load_assessor())

    first = figures(database, search.Period(until=date(2026, 3, 10)))
    assert (first.calls, first.percentile(50), first.percentile(90)) == (10, 50, 90)
    assert first.checks["in_time"] == {"passed": 6, "failed": 4}
    second = figures(database, search.Period(since=date(2026, 3, 11)))
    assert second.by_hour == {(13, "C02.00.00"): 3, (13, "C04.00.00"): 1}
    assert second.outcomes == {"departure": 2, "engines": 1}
    assert [(o.kind, o.proposed, o.confirmed, o.calls) for o in second.overrides] == [("departure", "2110", "2126", 2)]


def test_pages_and_several_checkers_at_once(database, monkeypatch):
    monkeypatch.setattr(search, "PAGE_SIZE", 2)
    monkeypatch.setattr(search, "MOST_COUNTED", 4)
    calls = [imported(database, FIRE) for _ in range(5)]
    with ThreadPoolExecutor(3) as pool:
        assert all(pool.map(lambda _: audit_pending_calls(database, load_assessor()), range(3)))
    pages = [search.find(database, search.Filters(), page) for page in (1, 2, 3)]
    assert sorted(call.id for page in pages for _, call in page.rows) == sorted(calls)
    assert [(page.count, page.more) for page in pages] == [(4, True), (4, True), (5, False)]
    assert figures(database, EVER).calls == 5


def test_new_checks_apply_to_old_calls(sqlite, home):
    call = taken(sqlite, FIRE, Confirmation(), pace=30)
    assert found(sqlite, failed="in_time") == []
    (home / "checks.yml").write_text("checks: {in_time: {label: a, failure: b, test: in_time, seconds: 20, weight: 5}}")
    assert found(sqlite, failed="in_time") == [call]
    assert figures(sqlite, EVER).checks["in_time"] == {"failed": 1}


def test_a_backup_is_searchable_and_counts_each_call_once(database, tmp_path):
    checked = taken(database, FIRE)
    audit_pending_calls(database, load_assessor())
    waiting = taken(database, ARREST)
    back_up(database, tmp_path / "copy.sqlite3")
    restore(tmp_path / "copy.sqlite3", database)
    with closing(open_database(sqlite_url(tmp_path / "copy.sqlite3"))) as copy:
        for records in (copy, database):
            assert (found(records, words="flammes"), found(records, words="respire")) == ([checked], [waiting])
            assert figures(records, EVER).calls == 2
