"""Connections and transactions, alike on SQLite and PostgreSQL."""

import re
import sqlite3
import time
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from sqlalchemy import URL, exc, inspect, make_url
from sqlalchemy.dialects import postgresql, sqlite
from sqlmodel import Session, SQLModel

from assistant.db import waits
from assistant.db.sqlite import WritersLock, sqlite_engine
from assistant.errors import CtaError, DatabaseUnavailable
from assistant.paths import home
from assistant.settings import StorageSettings

# How long a failure is remembered. Longer than a wait and the pause before the next try, so that it leaves no gap.
FAILURE_MEMORY_SECONDS: float = 6
# What a live call reads or writes. A lock on any other table must not keep calls from being saved.
_CALL_TABLES = ("accounts", "logins", "tokens", "calls", "steps", "unaudited", "outbox")
_SEVERAL_HOSTS = re.compile(r"(postgres[\w+]*://(?:[^:/]*(?::[^@]*)?@)?+)([^/?@]*,[^/?@]*)([/?].*)?")
_HOST_AND_PORT = re.compile(r"(?:\[([^]]+)]|([^:]*))(?::(\d*))?")
_READ_ONLY, _NO_PRIVILEGE = "25006", "42501"


def sqlite_url(path: Path) -> URL:
    return URL.create("sqlite", database=str(path))


def database_url(given: str | URL | None = None) -> URL:
    """The address given, or else `CTA_DATABASE_URL`, or else the file in the data folder."""
    given = given or StorageSettings.current().database_url
    if not given:
        return sqlite_url(home() / "cta.sqlite3")
    try:
        url = _parse_url(given) if isinstance(given, str) else given
    except (exc.ArgumentError, ValueError):
        url = URL.create("unreadable")
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:"):
        return url
    raise CtaError("a database address is postgresql://USER:PASSWORD@HOST/NAME or sqlite:///FILE")


def _parse_url(address: str) -> URL:
    """Also reads libpq's `HOST:PORT,HOST:PORT`, which SQLAlchemy takes only as parameters."""
    if not (parts := _SEVERAL_HOSTS.fullmatch(address)):
        return make_url(address)
    url, hosts, ports = make_url(parts[1] + (parts[3] or "")), [], []
    for written in parts[2].split(","):
        if not (server := _HOST_AND_PORT.fullmatch(written)):
            raise ValueError(written)
        hosts.append(unquote(server[1] or server[2]))
        ports.append(server[3] or str(url.query.get("port", "")))
    # libpq would settle for the first that answers, even a standby.
    query = {"target_session_attrs": "read-write", **url.query, "host": ",".join(hosts), "port": ",".join(ports)}
    return url.set(query=query)


class _RecentFailure:
    """A failure that is raised again, with no wait, for a few seconds."""

    def __init__(self) -> None:
        self._cause, self._until = "", 0.0

    def remember(self, cause: str) -> None:
        self._cause, self._until = cause, time.monotonic() + FAILURE_MEMORY_SECONDS

    def raise_if_any(self) -> None:
        if time.monotonic() < self._until:
            raise DatabaseUnavailable(self._cause)

    @contextmanager
    def probing(self) -> Iterator[None]:
        """Remembers the block's failure if it was slow to come, and forgets the last one if the block succeeds."""
        start = time.monotonic()
        try:
            yield
        except DatabaseUnavailable as error:
            if time.monotonic() - start >= min(waits.CONNECT_SECONDS, waits.LOCK_SECONDS) / 2:
                self.remember(f"the database does not answer ({error})")
            raise
        self._until = 0.0


class Database:
    """A connection pool, with sessions for reading and writing. Every wait has a bound, from `waits`.

    Get one from `schema.open_database`, which also brings the tables up to date.
    """

    def __init__(self, url: str | URL | None = None) -> None:
        self.url = database_url(url)
        self.file = Path(self.url.database or "") if self.url.get_backend_name() == "sqlite" else None
        # Parameters are hidden because an error's message would carry a caller's words into the logs.
        options: dict[str, Any] = {"hide_parameters": True, "pool_size": 10, "max_overflow": 10}
        if self.file:
            self.engine = sqlite_engine(self.url, self.file, pool_timeout=waits.LOCK_SECONDS, **options)
        else:
            from assistant.db.postgresql import postgresql_engine  # psycopg is slow to import

            self.engine = postgresql_engine(self.url, pool_timeout=waits.LOCK_SECONDS, **options)
        self._writer = self.engine.execution_options(writing=True)
        self._writers_lock = WritersLock(self.file) if self.file else None
        self._stuck_reads, self._stuck_writes, self._refused_write = (_RecentFailure() for _ in range(3))

    def __str__(self) -> str:
        if self.file:
            return str(self.file)
        servers = {name: value for name, value in self.url.query.items() if name in ("host", "port")}
        return unquote(self.url.set(drivername="postgresql", query=servers).render_as_string(hide_password=True))

    @contextmanager
    def reading(self) -> Iterator[Session]:
        """A session for queries. An outage raises DatabaseUnavailable."""
        self._stuck_reads.raise_if_any()
        with _translate_outages(), Session(self.engine, expire_on_commit=False) as session:
            yield session

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """One transaction, on disk when the block ends. Keep it short, and never nest two: SQLite has one writer."""
        self._stuck_reads.raise_if_any()
        self._stuck_writes.raise_if_any()
        try:
            with (
                self._one_writer(),
                _translate_outages(),
                Session(self._writer, expire_on_commit=False) as session,
                session.begin(),
            ):
                yield session
        except DatabaseUnavailable as error:
            self._refused_write.remember(str(error))
            raise

    def ping(self) -> None:
        """Raises unless calls can be read and written. The server repeats it.

        After a slow failure, sessions fail at once until a ping succeeds, so that requests do not each wait in turn.
        """
        with self._stuck_reads.probing(), _translate_outages(), self.engine.connect() as connection:
            probe = "SELECT version_num FROM alembic_version" if self.file else _lock(_CALL_TABLES, "ACCESS SHARE")
            connection.exec_driver_sql(probe).close()
        with self._stuck_writes.probing():
            self._try_write_locks(_CALL_TABLES)

    def check_health(self) -> None:
        """Raises if the database is down, locked anywhere or read-only, or has just refused a write."""
        for failure in (self._stuck_reads, self._stuck_writes, self._refused_write):
            failure.raise_if_any()
        with self.reading() as session:
            connection = session.connection()
            tables = inspect(connection).get_table_names()
            if not self.file and connection.exec_driver_sql("SHOW transaction_read_only").scalar() == "on":
                raise DatabaseUnavailable("the database is read-only")
        self._try_write_locks([name for name in tables if name in SQLModel.metadata.tables] or _CALL_TABLES)

    def empty_log(self) -> None:
        """Empties SQLite's write-ahead log, unless a reader is using it."""
        with self._one_writer(), _translate_outages(), self.engine.connect() as connection:
            cursor = connection.connection.cursor()  # the driver's own: a checkpoint cannot be in a transaction
            try:
                # It holds up writers while it waits for readers, so it does not wait long.
                cursor.execute("PRAGMA busy_timeout = 200")
                cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)")
            except sqlite3.OperationalError as error:
                raise DatabaseUnavailable(f"the database is unavailable: {error}") from error
            finally:
                cursor.close()

    def close(self) -> None:
        self.engine.dispose()

    def _one_writer(self) -> AbstractContextManager[None]:
        return self._writers_lock.held() if self._writers_lock else nullcontext()

    def _try_write_locks(self, tables: Sequence[str]) -> None:
        """Takes the locks that a write to these tables would, and writes nothing."""
        with self._one_writer(), _translate_outages(), self._writer.connect() as connection:
            connection.begin()
            if not self.file:
                connection.exec_driver_sql(_lock(tables, "ROW EXCLUSIVE"))


def _lock(tables: Sequence[str], mode: str) -> str:
    return f"LOCK TABLE {', '.join(tables)} IN {mode} MODE"


def existing_database() -> Database:
    """The installation's database as it is: neither created nor upgraded."""
    url = database_url()
    if url.get_backend_name() == "sqlite" and not Path(url.database or "").is_file():
        raise CtaError(f"there is no database at {url.database}: check CTA_HOME and CTA_DATABASE_URL")
    return Database(url)


@contextmanager
def _translate_outages() -> Iterator[None]:
    """Raises DatabaseUnavailable in place of the errors that mean the database is down, locked, full or forbidden."""
    try:
        yield
    except exc.TimeoutError as error:
        raise DatabaseUnavailable("the database is busy") from error
    except exc.DBAPIError as error:
        if not _is_outage(error):
            raise
        advice = ". Its role must own it and its tables" if _sqlstate(error) == _NO_PRIVILEGE else ""
        raise DatabaseUnavailable(f"the database is unavailable: {cause_of(error)}{advice}") from error


def cause_of(error: exc.DBAPIError) -> str:
    """The first line of the driver's message. The others may quote a row."""
    return str(error.orig).partition("\n")[0]


def _sqlstate(error: exc.DBAPIError) -> str | None:
    return getattr(error.orig, "sqlstate", None)


def _is_outage(error: exc.DBAPIError) -> bool:
    if isinstance(error.orig, sqlite3.Error):
        # SQLite calls a mistake in a query an operational error too, under its generic code.
        faulty_query = getattr(error.orig, "sqlite_errorcode", None) == sqlite3.SQLITE_ERROR
        return type(error) in (exc.OperationalError, exc.DatabaseError) and not faulty_query
    is_forbidden = _sqlstate(error) in (_READ_ONLY, _NO_PRIVILEGE)
    return isinstance(error, exc.OperationalError | exc.InterfaceError) or error.connection_invalidated or is_forbidden


def insert_if_absent(session: Session, row: SQLModel) -> None:
    """Inserts the row, unless one with the same key exists."""
    dialect = sqlite if session.get_bind().dialect.name == "sqlite" else postgresql
    session.exec(dialect.insert(type(row)).values(row.model_dump()).on_conflict_do_nothing())
