import re
import shutil
import socket
import subprocess
import sys
from contextlib import closing
from importlib import import_module

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy.exc import DBAPIError
from sqlmodel import SQLModel

from assistant.accounts.store import Tokens
from assistant.db import revisions
from assistant.db.database import Database, sqlite_url
from assistant.db.schema import open_database
from assistant.errors import CtaError, DatabaseUnavailable


def test_revisions_are_numbered_in_one_line():
    files = sorted((revisions.FOLDER / "versions").glob("*.py"))
    for number, file in enumerate(files, start=1):
        source = file.read_text(encoding="utf-8")
        previous = f'"{number - 1:04}"' if number > 1 else "None"
        assert file.name.startswith(f"{number:04}_")
        assert re.search(rf'^revision.* = "{number:04}"$', source, re.MULTILINE), file.name
        assert re.search(rf"^down_revision.* = {previous}$", source, re.MULTILINE), file.name


def test_migrations_build_the_tables_that_the_models_describe(database):
    import_module("assistant.app")  # and with it, every table

    def is_modelled(_, name, kind, reflected, model):
        # A search index may exist in the migrations alone.
        return not (reflected and model is None and kind in ("table", "index"))

    with database.reading() as session:
        options = {"include_object": is_modelled, "compare_type": False}
        assert compare_metadata(MigrationContext.configure(session.connection(), opts=options), SQLModel.metadata) == []


@pytest.fixture
def add_revision(tmp_path, monkeypatch):
    """Makes this the next version of the product."""

    def add(statement):
        previous, number = revisions.latest(), f"{int(revisions.latest()) + 1:04}"
        folder = shutil.copytree(revisions.FOLDER, tmp_path / "migrations")
        (folder / "versions" / f"{number}_next.py").write_text(
            f"from alembic import op\nrevision, down_revision = {number!r}, {previous!r}\n"
            f"def upgrade():\n    op.execute('DELETE FROM tokens')\n    op.execute({statement!r})\n"
        )
        monkeypatch.setattr(revisions, "FOLDER", folder)

    return add


def test_an_upgrade_is_preceded_by_a_backup(database, home, add_revision):
    key, before = Tokens(database).add("cta"), revisions.latest()
    add_revision("CREATE TABLE later (id INTEGER)")
    open_database(database.url).close()

    assert Tokens(database).all() == []
    [file] = (home / "backups").iterdir()
    with closing(Database(sqlite_url(file))) as backup, backup.reading() as session:
        assert revisions.current(session.connection()) == before
        assert Tokens(backup).holder(key) == "cta"


def test_a_failed_upgrade_changes_nothing(database, add_revision):
    key = Tokens(database).add("cta")
    add_revision("CREATE TABLE calls (id INTEGER)")
    with pytest.raises(DBAPIError, match="already exists"):
        open_database(database.url)
    assert Tokens(database).holder(key) == "cta"


def test_a_newer_database_is_refused_untouched(database):
    with database.writing() as session:
        session.connection().exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    database.close()
    before = database.file and database.file.read_bytes()
    with pytest.raises(CtaError, match="newer version"):
        open_database(database.url)
    assert (database.file and database.file.read_bytes()) == before


def test_servers_may_start_together_on_an_empty_database(database_url):
    program = f"from assistant.db.schema import open_database; open_database({database_url!r}).ping()"
    starting = [subprocess.Popen([sys.executable, "-c", program]) for _ in range(2)]
    assert [process.wait() for process in starting] == [0, 0]


@pytest.mark.parametrize("address", ["mysql://cta:secret@127.0.0.1/cta", "secret", "sqlite://"])
def test_an_unusable_address_is_explained_but_not_repeated(address):
    with pytest.raises(CtaError, match="postgresql://USER") as refusal:
        open_database(address)
    assert "secret" not in str(refusal.value)


def test_a_silent_database_is_not_waited_for_twice():
    with socket.create_server(("127.0.0.1", 0)) as silent:
        database = Database(f"postgresql://cta@127.0.0.1:{silent.getsockname()[1]}/cta")
        with pytest.raises(DatabaseUnavailable, match="timeout"):
            database.ping()
        with pytest.raises(DatabaseUnavailable, match="does not answer"):
            Tokens(database).all()
