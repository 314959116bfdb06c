"""Backups. A backup is one SQLite file, whichever database it comes from, and may carry the service's files."""

import sqlite3
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from assistant.clock import now
from assistant.db import service_files, waits
from assistant.db.copying import copy_records
from assistant.db.database import Database, sqlite_url
from assistant.errors import CtaError
from assistant.paths import home


def backup_path(occasion: str) -> Path:
    """The path for a new backup in the data folder, named after the occasion and the time."""
    return home() / "backups" / f"{occasion}-{now():%Y%m%dT%H%M%S.%fZ}.sqlite3"


def back_up(database: Database, file: Path, *, with_files: bool = False) -> None:
    """Writes a consistent copy to `file` while others go on writing. The file appears only once it is complete."""
    if file.exists():
        raise CtaError(f"{file} already exists: choose another name")
    if with_files and service_files.includes(file):
        raise CtaError(f"{file} is among the files to back up: choose another folder")
    file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    with TemporaryDirectory(prefix=".partial-", dir=file.parent) as folder:
        partial = Path(folder) / file.name
        partial.touch(mode=0o600)
        if database.file:
            copy_file(database.file, partial, journal="DELETE")
        else:
            with closing(Database(sqlite_url(partial))) as copy:
                copy_records(database, copy)
        if with_files:
            service_files.pack(partial)
        partial.replace(file)


def copy_file(source: Path, target: Path, *, journal: str) -> None:
    """Copies a SQLite database that may be in use, and sets the copy's journal mode."""
    try:
        with (
            closing(sqlite3.connect(source, timeout=waits.LOCK_SECONDS)) as reader,
            closing(sqlite3.connect(target, timeout=waits.LOCK_SECONDS)) as writer,
        ):
            reader.backup(writer, progress=_stop_if_locked)
            writer.execute(f"PRAGMA journal_mode = {journal}")
    except sqlite3.Error as error:
        raise CtaError(f"cannot copy {source} to {target}: {error}") from error


def _stop_if_locked(status: int, _remaining: int, _total: int) -> None:
    """Python would try again for ever."""
    if status in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):
        raise sqlite3.OperationalError("database is locked")
