import re
import shutil
import sqlite3
from contextlib import closing
from datetime import timedelta
from pathlib import Path

import pytest
from typer.testing import CliRunner

import assistant
from assistant import paths
from assistant.calls.store import CallStore
from assistant.cli import doctor
from assistant.clock import now
from assistant.db.backup import back_up, backup_path
from assistant.db.schema import open_database
from assistant.dialogue import load_assessor
from assistant.doctrine.revisions import history_folder
from assistant.handover.tables import Delivery
from assistant.settings import VARIABLES
from tests.support.live import free_port
from tests.support.people import add_people


def examined():
    """The exit status, and the lines with single spaces."""
    result = CliRunner().invoke(doctor.app, catch_exceptions=False)
    return result.exit_code, [" ".join(line.split()) for line in result.stdout.splitlines()]


def the_fault():
    status, lines = examined()
    [fault] = [line for line in lines if line.startswith("FAULT")]
    assert (status, lines[-1]) == (1, "1 fault(s).")
    return fault


@pytest.fixture
def database(home):
    with closing(open_database()) as opened:
        yield opened


def test_a_new_installation_has_no_fault_and_is_left_as_it_was(home):
    status, lines = examined()
    assert (status, lines[-1]) == (0, "No fault.")
    notes = [line.split()[1] for line in lines if line.startswith("note")]
    assert notes == ["places", "speech", "database", "backups"]
    assert not home.exists()


def test_an_installation_in_use_is_described_without_its_secrets(database, monkeypatch):
    monkeypatch.setenv("CTA_WEBHOOK_URL", "http://127.0.0.1/a-private-path")
    monkeypatch.setenv("CTA_WEBHOOK_SECRET", "a-private-secret-of-some-length")
    monkeypatch.setenv("CTA_TIME_ZONE", "Europe/Brussels")
    assert any("no administrator" in line for line in examined()[1])
    add_people(database)
    CallStore(database, load_assessor).create("operateur", "console")
    back_up(database, backup_path("backup"))
    status, lines = examined()
    said = "\n".join(lines)
    assert status == 0
    for expected in ("1 call(s), kept for ever", "webhook on", "ok backups 1 in", "nearest setting is CTA_TIMEZONE"):
        assert expected in said
    assert "private" not in said and "administrator" not in said


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("CTA_TIMEZONE", "Paris"),
        ("CTA_LOG_LEVEL", "loud"),
        ("CTA_WEBHOOK_URL", "http://127.0.0.1/no-secret"),
        ("CTA_SPEECH_ENGINE", "other"),
    ],
)
def test_a_bad_setting_is_named(home, monkeypatch, name, value):
    monkeypatch.setenv(name, value)
    assert any(line.startswith("FAULT") and name in line for line in examined()[1])


def test_a_database_that_does_not_answer(home, monkeypatch):
    monkeypatch.setenv("CTA_DATABASE_URL", f"postgresql://cta:private@127.0.0.1:{free_port()}/cta")
    fault = the_fault()
    assert "database is unavailable" in fault and "private" not in fault


def test_a_database_of_a_newer_version(database):
    with closing(sqlite3.connect(database.file)) as connection, connection:
        connection.execute("UPDATE alembic_version SET version_num = '9999'")
    assert "newer version" in the_fault()


def test_a_damaged_database(database):
    database.close()
    with database.file.open("r+b") as file:
        file.seek(-4096, 2)
        file.write(b"\xff" * 4096)
    assert the_fault().startswith("FAULT database")


def test_confirmations_that_do_not_arrive(database):
    for due_at in (None, now() + timedelta(seconds=1)):
        call = CallStore(database, load_assessor).create("operateur", "console")
        refused = {"position": 0, "created_at": now(), "due_at": due_at, "last_error": "HTTP 500"}
        with database.writing() as session:
            session.add(Delivery(id=call.id, call_id=call.id, body="{}", **refused))
    assert "has not taken 1 confirmation" in the_fault()
    assert "note database 1 confirmation(s) never reached the webhook's receiver" in examined()[1]


@pytest.mark.parametrize(
    ("damaged", "said"),
    [
        (lambda: paths.home() / "models" / "manifest.json", "cta train --rollback"),
        (lambda: paths.home() / "speech" / "whisper-0001" / "model.bin", "cta speech install whisper"),
        (lambda: paths.home() / "checks.yml", "checks.yml"),
        (lambda: history_folder() / "0001.json", "révision 1"),
    ],
    ids=["model", "speech", "checks", "doctrine"],
)
def test_a_damaged_file(home, damaged, said):
    damaged().parent.mkdir(parents=True)
    damaged().write_text("[")
    assert said in the_fault()


def test_a_data_folder_that_is_a_file(home):
    home.write_text("")
    assert any(line.startswith("FAULT data folder") for line in examined()[1])


def test_a_full_disk(home, monkeypatch):
    usage = shutil.disk_usage(home.parent)._replace(free=10**6)
    monkeypatch.setattr(shutil, "disk_usage", lambda _: usage)
    assert "only 1 MB" in the_fault()


def test_it_knows_every_setting():
    sources = Path(assistant.__file__).parent.rglob("*.py")
    assert {name for file in sources for name in re.findall(r"CTA_[A-Z_]+", file.read_text("utf-8"))} <= set(VARIABLES)
