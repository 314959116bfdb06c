import threading
from contextlib import closing

import pytest
from sqlalchemy import text
from sqlmodel import SQLModel

from assistant.accounts.store import Tokens
from assistant.calls.store import CallStore
from assistant.db.backup import back_up
from assistant.db.copying import copy_records
from assistant.db.database import Database, sqlite_url
from assistant.db.restore import restore
from assistant.db.schema import open_database
from assistant.errors import CtaError, NotFound
from tests.support.sample import FIRE, call_with


def contents(database, call_id):
    store = CallStore(database, assessor=None)
    return store.get(call_id).model_dump(), [step.model_dump() for step in store.steps(call_id)]


def test_restoring_brings_back_the_backup_and_keeps_what_it_replaces(store, database, tmp_path):
    early = call_with(store, FIRE).id
    before = contents(database, early)
    back_up(database, tmp_path / "copy")
    store.erase(early)
    late = call_with(store, FIRE).id

    [kept] = restore(tmp_path / "copy", database).kept

    assert contents(database, early) == before
    with pytest.raises(NotFound):
        store.get(late)
    with closing(open_database(sqlite_url(kept))) as replaced:
        assert contents(replaced, late)[1]
    assert (tmp_path / "copy").stat().st_mode & 0o077 == 0


def test_a_backup_taken_during_writes_is_consistent(store, database, tmp_path):
    call_id, done = call_with(store, FIRE).id, threading.Event()

    def write():
        while not done.is_set():
            call_with(store, FIRE, FIRE)

    writer = threading.Thread(target=write)
    writer.start()
    try:
        back_up(database, tmp_path / "copy")
    finally:
        done.set()
        writer.join()
    with closing(open_database(sqlite_url(tmp_path / "copy"))) as copy, copy.reading() as session:
        counts = text("SELECT (SELECT sum(event_count) FROM calls), (SELECT count(*) FROM steps)")
        expected, steps = session.connection().execute(counts).one()
        assert expected == steps
        assert contents(copy, call_id) == contents(database, call_id)


@pytest.mark.parametrize("spoil", [lambda whole: b"", lambda whole: b"du texte" * 99, lambda whole: whole[:9000]])
def test_a_bad_backup_changes_nothing(home, tmp_path, spoil):
    with closing(open_database()) as database:
        key, file = Tokens(database).add("cta"), tmp_path / "copy"
        back_up(database, file)
        file.write_bytes(spoil(file.read_bytes()))
        with pytest.raises(CtaError, match="not a backup"):
            restore(file, database)
        assert Tokens(database).holder(key) == "cta"


def test_a_damaged_database_can_be_restored(home, tmp_path):
    with closing(open_database()) as database:
        key = Tokens(database).add("cta")
        back_up(database, tmp_path / "copy")
    database.file.write_bytes(b"ruined" * 999)

    assert restore(tmp_path / "copy", Database()).kept[0].read_bytes() == b"ruined" * 999
    with closing(open_database()) as restored:
        assert Tokens(restored).holder(key) == "cta"


def test_a_move_copies_every_table_once(store, database, postgresql):
    call_id = call_with(store, FIRE, FIRE).id
    Tokens(database).add("cta")
    with closing(Database(postgresql.new_database())) as target:
        copied = copy_records(database, target)
        assert set(copied) >= set(SQLModel.metadata.tables)
        assert (copied["calls"], copied["steps"], copied["tokens"]) == (1, 2, 1)
        assert contents(target, call_id) == contents(database, call_id)
        with pytest.raises(CtaError, match="already holds records"):
            copy_records(database, target)


def test_numbering_goes_on_after_a_move(home, postgresql):
    with closing(open_database()) as source, closing(open_database(postgresql.new_database())) as target:
        with source.writing() as session:
            session.connection().exec_driver_sql("CREATE TABLE notes (id INTEGER PRIMARY KEY)")
            session.connection().exec_driver_sql("INSERT INTO notes VALUES (41)")
        with target.writing() as session:
            session.connection().exec_driver_sql("CREATE TABLE notes (id SERIAL PRIMARY KEY)")
        copy_records(source, target)
        with target.writing() as session:
            assert session.connection().scalar(text("INSERT INTO notes DEFAULT VALUES RETURNING id")) == 42
