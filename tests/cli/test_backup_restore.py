"""`cta backup` brings back all that a service stored, and `cta restore` undoes nothing in silence."""

import re
import shutil
import sqlite3
from contextlib import closing

import pytest
from sqlmodel import select

from assistant import paths
from assistant.accounts import access_log
from assistant.accounts.logins import Logins
from assistant.accounts.store import Accounts, Tokens
from assistant.calls.store import CallStore
from assistant.calls.tables import Call
from assistant.cli import backup, restore, serve
from assistant.clock import now
from assistant.db import in_use, service_files
from assistant.db.database import Database
from assistant.db.schema import open_database
from assistant.errors import CtaError
from assistant.handover.store import Outbox
from assistant.handover.tables import Delivery
from assistant.review import erasure
from tests.cli.test_administration import run
from tests.db.released.write import FOLDER
from tests.support.people import add_people

FILES = {
    "audio/kept/1-caller-a.wav": b"RIFF" * 16,
    "audio/kept/2-caller-b.wav": b"",
    "candidate-model/manifest.json": b"next",
    "checks.yml": b"checks",
    "doctrine/.git/HEAD": b"main",
    "doctrine/règles.yml": b"rules",
    "doctrine-history/0001.json": b"{}",
    "drills/gare.yml": b"drill",
    "earlier-models/1/manifest.json": b"earlier",
    "models/manifest.json": b"model",
    "places.sqlite3": bytes(range(100)),
    "words.yml": b"words",
}


@pytest.fixture(autouse=True)
def small_pieces(monkeypatch):
    monkeypatch.setattr(service_files, "_PIECE_BYTES", 16)


@pytest.fixture
def installed(database, database_url, monkeypatch):
    """The database that the commands use."""
    monkeypatch.setenv("CTA_DATABASE_URL", database_url)
    return database


@pytest.fixture
def sqlite(home):
    with closing(open_database()) as opened:
        yield opened


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def stored_files(folder):
    found = {str(path.relative_to(folder)): path for path in folder.rglob("*") if path.is_file()}
    return {name: path.read_bytes() for name, path in found.items() if name.split("/")[0] in service_files.NAMES}


def call_ids(database):
    with database.reading() as session:
        return set(session.exec(select(Call.id)))


def restored(database, *arguments):
    database.close()  # as a server that stops
    return run(restore, *map(str, arguments))


def test_all_that_is_put_in_the_data_folder_is_backed_up_or_known_to_be_left_out():
    source = "".join(file.read_text(encoding="utf-8") for file in paths.PACKAGE.rglob("*.py"))
    left_out = {"backups", "checkpoints", "speech", "cta.sqlite3", ".servers.lock"}
    assert set(re.findall(r'home\(\) / "([^"]+)"', source)) - left_out <= set(service_files.NAMES)
    assert {name.split("/")[0] for name in FILES} == set(service_files.NAMES)


def test_a_new_machine_gets_everything_back(installed, home, tmp_path, monkeypatch):
    add_people(installed)
    key = Tokens(installed).add("dispatch")
    write(home, FILES)
    file = run(backup, str(tmp_path)).strip()
    monkeypatch.setenv("CTA_HOME", str(new_home := tmp_path / "new"))
    monkeypatch.delenv("CTA_DATABASE_URL")
    open_database().close()  # a first start: that it lacks the token is no revocation

    said = run(restore, file)

    assert stored_files(new_home) == FILES
    assert (new_home / "audio/kept/1-caller-a.wav").stat().st_mode & 0o077 == 0
    assert "is back as it was" in said and "Tokens in force: dispatch." in said
    with closing(open_database()) as database:
        assert Tokens(database).holder(key) == "dispatch"
    assert b"RIFFRIFF" not in (new_home / "cta.sqlite3").read_bytes()


def test_the_files_that_a_restore_replaces_can_be_restored(sqlite, home, tmp_path):
    write(home, {"words.yml": b"old"})
    file = run(backup).strip()
    write(home, FILES)
    restored(sqlite, file)
    assert stored_files(home) == {"words.yml": b"old"}
    assert not (home / "models").exists()
    restored(sqlite, *home.glob("backups/before-restore-*"))
    assert stored_files(home) == FILES


def test_the_files_beside_a_damaged_database_are_kept(sqlite, home):
    file = run(backup).strip()
    sqlite.close()
    write(home, FILES | {"cta.sqlite3": b"ruined" * 999})
    assert "no readable database" in restored(sqlite, file)
    restored(sqlite, *home.glob("backups/before-restore-*"))
    assert stored_files(home) == FILES


def test_sound_on_a_shared_disk_stays_there(sqlite, home, tmp_path):
    write(tmp_path, {"shared/call/1.wav": b"sound"})
    (home / "audio").symlink_to(tmp_path / "shared")
    file = run(backup).strip()
    shutil.rmtree(tmp_path / "shared/call")
    restored(sqlite, file)
    assert (tmp_path / "shared/call/1.wav").read_bytes() == b"sound"
    with pytest.raises(CtaError, match="among the files"):
        run(backup, str(tmp_path / "shared"))


def test_a_backup_of_the_database_alone_leaves_the_files(sqlite, home, tmp_path):
    file = run(backup, "--database-only").strip()
    write(home, FILES)
    for alone in (file, shutil.copy(FOLDER / "0.1.0.sqlite3", tmp_path)):
        assert "the database alone" in restored(sqlite, alone)
        assert stored_files(home) == FILES
    assert call_ids(sqlite) >= {"open", "closed"}


@pytest.mark.parametrize(
    ("change", "refusal"),
    [("content = x'00'", "damaged"), ("path = CAST('audio/../../x' AS BLOB)", "not a file of this version")],
)
def test_a_spoilt_file_in_a_backup_changes_nothing(sqlite, home, change, refusal):
    write(home, {"words.yml": b"old"})
    file = run(backup).strip()
    with closing(sqlite3.connect(file)) as connection, connection:
        connection.execute(f"UPDATE backup_files SET {change}")
    write(home, FILES)
    with pytest.raises(CtaError, match=refusal):
        restored(sqlite, file)
    assert stored_files(home) == FILES


def test_what_was_decided_since_the_backup_stands_unless_asked(installed, home):
    tokens, store = Tokens(installed), CallStore(installed, assessor=None)
    add_people(installed)
    revoked, session_key = tokens.add("ancien"), Logins(installed).open("operateur")
    for call_id in ("kept", "erased", "lost"):
        store.create("operateur", "console", call_id)
        write(home, {f"audio/{call_id}/1.wav": b"sound"})
    with installed.writing() as session:
        session.add(Delivery(id="d", call_id="kept", position=0, body="{}", created_at=now(), due_at=now()))
    file = run(backup).strip()
    tokens.revoke("ancien")
    added = tokens.add("nouveau")
    Accounts(installed).change("operateur", active=False)
    erasure.erase(installed, "erased", "admin")
    erasure.set_retention(installed, 30, "admin")
    Outbox(installed).delivered(Outbox(installed).claim())
    store.erase("lost")  # with no entry in the log, as by accident

    for _ in range(2 if installed.file else 1):  # the second finds the erasure in the log that the first kept
        said = restored(installed, file)
        assert call_ids(installed) == {folder.name for folder in (home / "audio").iterdir()} == {"kept", "lost"}
    assert (tokens.holder(revoked), tokens.holder(added)) == (None, "nouveau")
    assert Logins(installed).holder(session_key) is None
    assert not next(account for account in Accounts(installed).all() if account.name == "operateur").active
    assert (erasure.retention(installed).days, Outbox(installed).pending()) == (30, 0)
    assert [(entry.action, entry.call_id) for entry in access_log.entries(installed)] == [("erase", "erased")]
    for words in ("1 call(s) erased", "stay revoked: ancien.", "as they are: operateur.", "backup's was for ever"):
        assert words in said

    said = restored(installed, file, "--as-it-was")
    assert (call_ids(installed), tokens.holder(revoked)) == ({"kept", "erased", "lost"}, "ancien")
    assert "Tokens in force: ancien." in said and "kept for ever" in said


def test_the_only_token_stays_revoked(sqlite):
    key = Tokens(sqlite).add("dispatch")
    file = run(backup).strip()
    Tokens(sqlite).revoke("dispatch")
    assert "stay revoked: dispatch" in restored(sqlite, file)
    assert Tokens(sqlite).holder(key) is None


def test_a_database_that_is_open_elsewhere_is_not_restored(installed, monkeypatch):
    monkeypatch.setattr(in_use, "CLOSING_SECONDS", 0)
    file = run(backup).strip()
    key = Tokens(installed).add("dispatch")
    with pytest.raises(CtaError, match="stop it first"):
        run(restore, file, "--as-it-was")
    assert Tokens(installed).holder(key) == "dispatch"


def test_a_server_and_a_restore_keep_each_other_out(sqlite):
    file = run(backup).strip()
    with in_use.serving(), in_use.serving(), pytest.raises(CtaError, match="stop it first"):
        restored(sqlite, file)
    with in_use.without_servers(Database()), pytest.raises(CtaError, match="being restored"):
        run(serve, "--port", "0")
