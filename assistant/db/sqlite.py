"""Connections to SQLite, and the lock on which its writers take turns."""

import fcntl
import os
import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event

from assistant.db import waits
from assistant.errors import DatabaseUnavailable

_RETRY_SECONDS = 0.005


def sqlite_engine(url: URL, file: Path, **pool_options: Any) -> Engine:
    file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    if not file.exists():
        file.touch(mode=0o600)
    engine = create_engine(url, connect_args={"timeout": waits.LOCK_SECONDS}, **pool_options)

    @event.listens_for(engine, "connect")
    def configure(connection: sqlite3.Connection, _: object) -> None:
        connection.isolation_level = None  # `begin` below opens the transactions, not the driver
        for pragma in ("synchronous = FULL", "foreign_keys = ON", "secure_delete = ON"):
            connection.execute(f"PRAGMA {pragma}")

    @event.listens_for(engine, "checkout")
    def bound_waits(connection: sqlite3.Connection, *_: object) -> None:
        connection.execute(f"PRAGMA busy_timeout = {waits.lock_seconds() * 1000:.0f}")

    @event.listens_for(engine, "begin")
    def begin(connection: Connection) -> None:
        # Writers take the lock at BEGIN, where they can wait for it. Taken later, it may fail at once.
        connection.exec_driver_sql("BEGIN IMMEDIATE" if connection.get_execution_options().get("writing") else "BEGIN")

    return engine


class WritersLock:
    """Lets one thread of one process write or checkpoint at a time.

    SQLite's own sleep-and-retry starves some writers. And before 3.51.3, a checkpoint that meets another
    connection's commit can corrupt the file (sqlite.org/wal.html#walresetbug); any commit may start a checkpoint.
    """

    def __init__(self, file: Path) -> None:
        # Not the file: closing a descriptor of it would drop SQLite's own locks.
        self._folder = file.resolve().parent
        self._threads = threading.Lock()

    @contextmanager
    def held(self) -> Iterator[None]:
        deadline = time.monotonic() + waits.lock_seconds()
        with ExitStack() as releases:
            if not self._threads.acquire(timeout=waits.lock_seconds()):
                raise DatabaseUnavailable("the database is busy")
            releases.callback(self._threads.release)
            try:
                folder = os.open(self._folder, os.O_RDONLY)
                releases.callback(os.close, folder)
                while not try_lock(folder, fcntl.LOCK_EX):
                    if time.monotonic() > deadline:
                        raise DatabaseUnavailable("the database is busy in another process")
                    time.sleep(_RETRY_SECONDS)
                releases.callback(fcntl.flock, folder, fcntl.LOCK_UN)  # a forked child may share the descriptor
            except OSError as error:
                raise DatabaseUnavailable(f"the database is unavailable: {error}") from error
            yield


def try_lock(descriptor: int, kind: int) -> bool:
    """Takes a `flock` of this kind, unless someone else's stands in the way."""
    try:
        fcntl.flock(descriptor, kind | fcntl.LOCK_NB)
    except BlockingIOError:
        return False
    return True
