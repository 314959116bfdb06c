"""Keeps a restore and the servers apart: a server would write the calls that it holds over the restored ones."""

import fcntl
import sqlite3
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from sqlalchemy import text

from assistant.db.database import Database
from assistant.db.sqlite import try_lock
from assistant.errors import CtaError
from assistant.paths import home

# A connection that has just been closed may be listed a moment longer.
CLOSING_SECONDS: float = 2
_OTHER_CONNECTIONS = text(
    """SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND usename = current_user
    AND backend_type = 'client backend' AND pid <> pg_backend_pid()"""
)


@contextmanager
def serving() -> Iterator[None]:
    """Marks the data folder as in use by a server, until the block or the process ends."""
    with ExitStack() as held:
        with suppress(OSError):  # on PostgreSQL, a server can do without a folder that it may write
            if not try_lock(held.enter_context(_lock_file()).fileno(), fcntl.LOCK_SH):
                raise CtaError(f"a backup is being restored to {home()}: start the server once that is done")
        yield


@contextmanager
def without_servers(database: Database) -> Iterator[None]:
    """Raises if the data folder or the database is in use. No server starts on this folder until the block ends."""
    with _lock_file() as file:
        if not try_lock(file.fileno(), fcntl.LOCK_EX):
            raise CtaError(f"a server or another restore is using {home()}: stop it first. Nothing was changed")
        # A server may have another data folder, or be of a version that takes no lock.
        database.close()
        deadline = time.monotonic() + CLOSING_SECONDS
        while _has_other_connections(database):
            if time.monotonic() > deadline:
                raise CtaError(f"a server or another program is using {database}: stop it first. Nothing was changed")
            time.sleep(0.05)
        yield


def _lock_file() -> BinaryIO:
    home().mkdir(mode=0o700, parents=True, exist_ok=True)
    return (home() / ".servers.lock").open("a+b")


def _has_other_connections(database: Database) -> bool:
    if database.file:
        return _is_open_elsewhere(database.file)
    with database.reading() as session:
        return bool(session.connection().scalar(_OTHER_CONNECTIONS))


def _is_open_elsewhere(file: Path) -> bool:
    """In WAL mode, even an idle connection stands in the way of an exclusive one."""
    try:
        with closing(sqlite3.connect(file, timeout=0)) as connection:
            connection.execute("PRAGMA locking_mode = EXCLUSIVE")
            connection.execute("BEGIN EXCLUSIVE")
    except sqlite3.DatabaseError as error:  # any other error is that of a damaged file, which may be replaced
        return error.sqlite_errorcode == sqlite3.SQLITE_BUSY
    return False
