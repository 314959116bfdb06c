"""Opens a database, and brings its tables up to date after a backup."""

import sqlite3
import time
from pathlib import Path

from sqlalchemy import URL, text

from assistant.db import revisions
from assistant.db.backup import back_up, backup_path
from assistant.db.database import PATIENCE_SECONDS, Database
from assistant.errors import DatabaseUnavailable

_MIGRATION_LOCK = 18_112


def open_database(url: str | URL | None = None) -> Database:
    """By default, the installation's own. One written by a newer version is refused, untouched."""
    database = Database(url)
    try:
        with database.reading() as session:
            found = revisions.current(session.connection())
        if database.file:
            _use_write_ahead_log(database.file)
        if found != revisions.latest():
            _migrate(database)
    except BaseException:
        database.close()
        raise
    return database


def _migrate(database: Database) -> None:
    with database.writing() as session:
        connection = session.connection()
        if database.file is None:
            connection.execute(text("SELECT pg_advisory_xact_lock(:key)"), {"key": _MIGRATION_LOCK})
        # Another process may have done it while this one waited.
        found = revisions.current(connection)
        if found not in (None, revisions.latest()):
            back_up(database, backup_path(f"before-upgrade-{found}"))
        revisions.upgrade(connection)


def _use_write_ahead_log(file: Path) -> None:
    """The switch does not wait for locks by itself, and two servers may start at once."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    while True:
        connection = sqlite3.connect(file)
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            return
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise DatabaseUnavailable(f"{file}: {error}") from error
            time.sleep(0.05)
        finally:
            connection.close()
