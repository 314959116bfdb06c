from datetime import timedelta

import pytest

from assistant.accounts import access_log
from assistant.clock import now
from assistant.doctrine import load_doctrine
from assistant.errors import NotFound
from assistant.review import erasure
from assistant.review.figures import figures
from assistant.review.search import Period
from assistant.review.store import Opinion, save_review
from tests.review.stories import FIRE, found, taken


def with_sound(home, call_id):
    (home / "audio" / call_id).mkdir(parents=True)
    (home / "audio" / call_id / "1-caller-a.wav").write_bytes(b"RIFF")
    return call_id


def test_erasing_leaves_only_a_line_in_the_log(database, home):
    gone, kept = (with_sound(home, taken(database, f"{FIRE} chez {name}")) for name in ("zygomar", "quenotte"))
    save_review(database, load_doctrine(), gone, "chef", Opinion(None, None, False, "zygomar ment"))
    assert found(database, words="zygomar") == [gone]
    erasure.erase(database, gone, "chef")

    assert figures(database, Period()).calls == 1
    assert (found(database, words="zygomar"), found(database, words="quenotte")) == ([], [kept])
    assert [folder.name for folder in (home / "audio").iterdir()] == [kept]
    assert [entry.action for entry in access_log.entries(database, call_id=gone)] == ["erase", "review"]
    if database.file:
        on_disk = b"".join(file.read_bytes() for file in home.glob("cta.sqlite3*") if not file.name.endswith("shm"))
        assert b"uenotte" in on_disk
        assert b"ygomar" not in on_disk
    with pytest.raises(NotFound):
        erasure.erase(database, gone, "chef")


def test_retention(database, home, monkeypatch):
    old, recent = (with_sound(home, taken(database, FIRE, at=now() - timedelta(days))) for days in (31, 29))
    with monkeypatch.context() as past:
        past.setattr(access_log, "now", lambda: now() - timedelta(31))
        access_log.log_action(database, "chef", "read", [old])
    erasure.expire(database)
    assert len(found(database)) == 2

    erasure.set_retention(database, 30, "admin")
    assert erasure.count_older(database, 30) == 1
    erasure.expire(database)
    assert found(database) == [folder.name for folder in (home / "audio").iterdir()] == [recent]
    assert [(e.person, e.action, e.call_id) for e in access_log.entries(database)] == [("admin", "expire", old)]

    erasure.set_retention(database, None, "admin")
    assert erasure.retention(database) is None
