"""A locked, frozen or full database: calls go on, and /health says so."""

import shutil
import sqlite3
from contextlib import closing, contextmanager

import psycopg
import pytest
from fastapi.testclient import TestClient
from sqlalchemy import event

from assistant.accounts.store import Tokens
from assistant.app import create_app
from assistant.calls.buffered_store import BufferedCallStore
from assistant.clock import now
from assistant.db import database as database_module
from assistant.db import waits
from assistant.db.backup import copy_file
from assistant.db.database import Database
from assistant.db.schema import open_database
from assistant.dialogue import load_assessor
from assistant.errors import CtaError, DatabaseUnavailable
from assistant.review.fulltext import scrub
from tests.support.live import wait_until
from tests.support.sample import FIRE

ARREST = {"type": "utterance", "text": "il est inconscient et ne respire plus"}


@pytest.fixture(autouse=True)
def short_bounds(monkeypatch, request):
    if "api" not in request.fixturenames:  # there, nothing is locked, and every request must succeed on a slow machine
        monkeypatch.setattr(waits, "LOCK_SECONDS", 0.2)


@pytest.fixture
def short_memory(monkeypatch):
    monkeypatch.setattr(database_module, "FAILURE_MEMORY_SECONDS", 0.6)


@contextmanager
def locked(url, statement="LOCK TABLE steps"):
    """Another program holds a lock: this one on PostgreSQL, the whole file's on SQLite."""
    is_sqlite = url.startswith("sqlite")
    with closing(sqlite3.connect(url.removeprefix("sqlite:///")) if is_sqlite else psycopg.connect(url)) as other:
        other.execute("BEGIN IMMEDIATE" if is_sqlite else statement)
        yield


def assert_a_call_goes_on(url, fault):
    app = create_app(url)
    with TestClient(app, headers={"Authorization": f"Bearer {Tokens(app.state.services.database).add('cta')}"}) as api:
        api.post("/api/v1/calls", json={"id": "one"})
        api.post("/api/v1/calls/one/events", json=ARREST)
        with fault:
            assert api.get("/health").status_code == 503
            answer = api.post("/api/v1/calls/one/events", json={"type": "confirmation"})
            assert (answer.status_code, answer.json()["saved"], answer.json()["vital"]) == (202, False, True)
            assert "cta_database_up 0.0" in api.get("/metrics").text
        wait_until(lambda: api.get("/health").is_success and not app.state.calls.buffered.waiting(), "the saving")
        stored = api.get("/api/v1/calls/one").json()["events"]
        assert [each["type"] for each in stored] == ["utterance", "confirmation"]


def test_a_call_goes_on_under_a_lock(database_url, short_memory):
    assert_a_call_goes_on(database_url, locked(database_url))


def test_a_call_goes_on_while_postgresql_is_frozen(home, postgresql, monkeypatch):
    @contextmanager
    def frozen():
        with monkeypatch.context() as patch, postgresql.frozen():
            patch.setattr(waits, "ANSWER_SECONDS", 0.2)
            yield

    assert_a_call_goes_on(postgresql.new_database(), frozen())


def test_a_silent_query_is_given_up_unless_it_is_a_long_job(postgresql, monkeypatch):
    with closing(Database(postgresql.new_database())) as database:
        with pytest.raises(DatabaseUnavailable, match="no answer"), database.reading() as session:
            connection = session.connection()
            monkeypatch.setattr(waits, "ANSWER_SECONDS", 0.05)
            connection.exec_driver_sql("SELECT pg_sleep(5)")
        with waits.long_job(), database.reading() as session:
            slow = "SELECT current_setting('lock_timeout'), pg_sleep(0.3)"
            assert session.connection().exec_driver_sql(slow).scalar() == "10min"
        monkeypatch.setattr(waits, "ANSWER_SECONDS", 5)
        with database.reading() as session:
            assert session.connection().exec_driver_sql("SHOW lock_timeout").scalar() == "200ms"


def test_a_lock_is_not_waited_for_again_until_it_is_gone(database, database_url):
    with locked(database_url, "LOCK TABLE tokens IN SHARE MODE"):
        with pytest.raises(DatabaseUnavailable, match="lock"):
            database.ping()
        with pytest.raises(DatabaseUnavailable, match="does not answer"):
            Tokens(database).add("cta")
        assert Tokens(database).all() == []
    database.ping()
    assert Tokens(database).add("cta")


def test_a_lock_on_another_table_is_unhealthy_but_stops_no_call(home, postgresql):
    url = postgresql.new_database()
    with closing(open_database(url)) as database, locked(url, "LOCK TABLE reviews"):
        with pytest.raises(DatabaseUnavailable, match="lock timeout"):
            database.check_health()
        database.ping()
        assert Tokens(database).add("cta")


@pytest.mark.parametrize("database_url", ["postgresql"], indirect=True)
def test_one_locked_call_does_not_hold_back_the_others(store, database, database_url):
    buffered = BufferedCallStore(store, load_assessor)
    for call_id in ("stuck", "free"):
        buffered.create("operateur", "console", call_id, now())
    with locked(database_url, "SELECT * FROM calls WHERE id = 'stuck' FOR UPDATE"):
        with locked(database_url):
            assert not any(buffered.append(each, FIRE, "operateur", None, now())[1] for each in ("stuck", "free"))
        for _ in range(2):
            with pytest.raises(DatabaseUnavailable):
                buffered.save()
        assert (store.events("stuck"), store.events("free")) == ([], [FIRE])
        with pytest.raises(DatabaseUnavailable, match="lock timeout"):
            database.check_health()


def test_a_read_only_database_is_unhealthy(home, postgresql):
    url = postgresql.new_database()
    open_database(url).close()
    read_only = Database(f"{url}?options=-c default_transaction_read_only=on")
    with closing(read_only), pytest.raises(DatabaseUnavailable, match="read-only"):
        read_only.check_health()


def test_a_full_disk_is_unhealthy(api, services, monkeypatch):
    assert api.get("/health").json() == {"status": "ok"}
    with monkeypatch.context() as patch:
        usage = shutil.disk_usage("/")._replace(free=4096)
        patch.setattr(shutil, "disk_usage", lambda _: usage)
        answer = api.get("/health")
    assert (answer.status_code, answer.json()["detail"]) == (503, "Le disque du serveur est plein.")

    api.post("/api/v1/calls", json={"id": "one"})
    # SQLite then refuses to grow, with the error that a full disk gives.
    event.listen(services.database.engine, "checkout", lambda raw, *_: raw.execute("PRAGMA max_page_count = 1"))
    assert api.post("/api/v1/calls/one/events", json=ARREST | {"text": "au".ljust(15_000) + "feu"}).status_code == 202
    assert api.get("/health").status_code == 503


def test_a_copy_onto_a_locked_file_ends(home, tmp_path):
    for url in (None, f"sqlite:///{tmp_path}/other"):
        open_database(url).close()
    with locked(url), pytest.raises(CtaError, match="locked"):
        copy_file(home / "cta.sqlite3", tmp_path / "other", journal="WAL")


def test_a_checkpoint_waits_for_the_writers_of_every_process(home):
    # Two Database objects have no more in common than two processes.
    with closing(open_database()) as server, closing(Database()) as command:
        Tokens(server).add("cta")
        with server.writing():
            for database in (server, command):
                with pytest.raises(DatabaseUnavailable, match="busy"):
                    database.empty_log()
        log = home / "cta.sqlite3-wal"
        assert log.stat().st_size > 0
        scrub(command)
        assert log.stat().st_size == 0
