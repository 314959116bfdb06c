"""Connections and transactions, alike on SQLite and PostgreSQL."""

import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event, exc, make_url
from sqlalchemy.dialects import postgresql, sqlite
from sqlmodel import Session, SQLModel

from assistant.errors import CtaError, DatabaseUnavailable
from assistant.paths import home
from assistant.settings import StorageSettings

# How long a writer waits for its turn before the database counts as unavailable.
WRITE_WAIT_SECONDS = 10
_CONNECT_SECONDS = 2
_FAIL_FAST_SECONDS = 5
# Parameters are hidden because an error's message would carry a caller's words into the logs.
_ENGINE_OPTIONS: dict[str, Any] = {"hide_parameters": True, "pool_size": 10, "max_overflow": 10, "pool_timeout": 10}


def sqlite_url(path: Path) -> URL:
    return URL.create("sqlite", database=str(path))


def database_url(given: str | URL | None = None) -> URL:
    """The address given, or else `CTA_DATABASE_URL`, or else the file in the data folder."""
    given = given or StorageSettings.current().database_url
    if not given:
        return sqlite_url(home() / "cta.sqlite3")
    try:
        url = make_url(given)
    except (exc.ArgumentError, ValueError):
        url = URL.create("unreadable")
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:"):
        return url
    raise CtaError("a database address is postgresql://USER:PASSWORD@HOST/NAME or sqlite:///FILE")


class Database:
    """A connection pool, with sessions for reading and writing.

    Get one from `schema.open_database`, which also brings the tables up to date.
    """

    def __init__(self, url: str | URL | None = None) -> None:
        self.url = database_url(url)
        self.file = Path(self.url.database or "") if self.url.get_backend_name() == "sqlite" else None
        self.engine = _sqlite_engine(self.url, self.file) if self.file else _postgresql_engine(self.url)
        self._writer = self.engine.execution_options(writing=True)
        self._write_lock = threading.Lock()
        self._fail_fast_until = 0.0

    def __str__(self) -> str:
        return str(self.file or self.url.set(drivername="postgresql", query={}).render_as_string(hide_password=True))

    @contextmanager
    def reading(self) -> Iterator[Session]:
        """A session for queries. An outage raises DatabaseUnavailable."""
        self._fail_fast()
        with _translate_outages(), Session(self.engine, expire_on_commit=False) as session:
            yield session

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """One transaction, on disk when the block ends. Keep it short, and never nest two: SQLite has one writer."""
        self._fail_fast()
        with (
            self._one_writer(),
            _translate_outages(),
            Session(self._writer, expire_on_commit=False) as session,
            session.begin(),
        ):
            yield session

    def ping(self) -> None:
        """Raises unless the database answers. After a slow failure, sessions fail at once for a few seconds."""
        start = time.monotonic()
        try:
            with _translate_outages(), self.engine.connect() as connection:
                connection.exec_driver_sql("SELECT version_num FROM alembic_version").all()
        except DatabaseUnavailable as error:
            was_slow = time.monotonic() - start >= _CONNECT_SECONDS / 2
            if was_slow and isinstance(error.__cause__, exc.DBAPIError):
                self._fail_fast_until = time.monotonic() + _FAIL_FAST_SECONDS
            raise
        self._fail_fast_until = 0.0

    def close(self) -> None:
        self.engine.dispose()

    def _fail_fast(self) -> None:
        if time.monotonic() < self._fail_fast_until:
            raise DatabaseUnavailable("the database does not answer")

    @contextmanager
    def _one_writer(self) -> Iterator[None]:
        """Queues this process's SQLite writers on a lock. SQLite's own sleep-and-retry starves some of them."""
        if self.file is None:
            yield
            return
        if not self._write_lock.acquire(timeout=WRITE_WAIT_SECONDS):
            raise DatabaseUnavailable("the database is busy")
        try:
            yield
        finally:
            self._write_lock.release()


def existing_database() -> Database:
    """The installation's database as it is: neither created nor upgraded."""
    url = database_url()
    if url.get_backend_name() == "sqlite" and not Path(url.database or "").is_file():
        raise CtaError(f"there is no database at {url.database}: check CTA_HOME and CTA_DATABASE_URL")
    return Database(url)


@contextmanager
def _translate_outages() -> Iterator[None]:
    """Raises DatabaseUnavailable in place of the errors that mean the database is down, locked or full."""
    try:
        yield
    except exc.TimeoutError as error:
        raise DatabaseUnavailable("the database is busy") from error
    except exc.DBAPIError as error:
        if not _is_outage(error):
            raise
        cause = str(error.orig).partition("\n")[0]
        raise DatabaseUnavailable(f"the database is unavailable: {cause}") from error


def _is_outage(error: exc.DBAPIError) -> bool:
    if isinstance(error.orig, sqlite3.Error):
        # SQLite calls a mistake in a query an operational error too, under its generic code.
        faulty_query = getattr(error.orig, "sqlite_errorcode", None) == sqlite3.SQLITE_ERROR
        return type(error) in (exc.OperationalError, exc.DatabaseError) and not faulty_query
    read_only = getattr(error.orig, "sqlstate", None) == "25006"
    return isinstance(error, exc.OperationalError | exc.InterfaceError) or error.connection_invalidated or read_only


def _postgresql_engine(url: URL) -> Engine:
    options = {"connect_timeout": _CONNECT_SECONDS, "tcp_user_timeout": 5000, "client_encoding": "utf8"}
    return create_engine(url, pool_pre_ping=True, connect_args=options, **_ENGINE_OPTIONS)


def _sqlite_engine(url: URL, file: Path) -> Engine:
    file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    if not file.exists():
        file.touch(mode=0o600)
    engine = create_engine(url, connect_args={"timeout": WRITE_WAIT_SECONDS}, **_ENGINE_OPTIONS)

    @event.listens_for(engine, "connect")
    def configure(connection: sqlite3.Connection, _: object) -> None:
        connection.isolation_level = None  # `begin` below opens the transactions, not the driver
        for pragma in ("synchronous = FULL", "foreign_keys = ON", "secure_delete = ON"):
            connection.execute(f"PRAGMA {pragma}")

    @event.listens_for(engine, "begin")
    def begin(connection: Connection) -> None:
        # Writers take the lock at BEGIN, where they can wait for it. Taken later, it may fail at once.
        connection.exec_driver_sql("BEGIN IMMEDIATE" if connection.get_execution_options().get("writing") else "BEGIN")

    return engine


def insert_if_absent(session: Session, row: SQLModel) -> None:
    """Inserts the row, unless one with the same key exists."""
    dialect = sqlite if session.get_bind().dialect.name == "sqlite" else postgresql
    session.exec(dialect.insert(type(row)).values(row.model_dump()).on_conflict_do_nothing())
