"""Opens a database, and brings its tables up to date after a backup."""

import sqlite3
import time
from pathlib import Path

from sqlalchemy import URL, text

from assistant.db import revisions, waits
from assistant.db.backup import back_up, backup_path
from assistant.db.database import Database
from assistant.errors import DatabaseUnavailable

_MIGRATION_LOCK_KEY = 18_112


def open_database(url: str | URL | None = None) -> Database:
    """Opens and upgrades a database, by default the installation's. One from a newer version is refused, untouched."""
    database = Database(url)
    try:
        with database.reading() as session:
            revision = revisions.current(session.connection())
        if database.file:
            _use_write_ahead_log(database.file)
        if revision != revisions.latest():
            _migrate(database)
    except BaseException:
        database.close()
        raise
    return database


@waits.long_job()
def _migrate(database: Database) -> None:
    with database.writing() as session:
        connection = session.connection()
        if database.file is None:
            connection.execute(text("SELECT pg_advisory_xact_lock(:key)"), {"key": _MIGRATION_LOCK_KEY})
        # Another process may have done it while this one waited.
        revision = revisions.current(connection)
        if revision not in (None, revisions.latest()):
            back_up(database, backup_path(f"before-upgrade-{revision}"))
        revisions.upgrade(connection)


def _use_write_ahead_log(file: Path) -> None:
    """Switches the file to WAL mode. It retries: the switch waits for no lock, and two servers may start at once."""
    deadline = time.monotonic() + waits.LOCK_SECONDS
    while True:
        connection = sqlite3.connect(file, timeout=waits.LOCK_SECONDS)
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            return
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise DatabaseUnavailable(f"{file}: {error}") from error
            time.sleep(0.05)
        finally:
            connection.close()
