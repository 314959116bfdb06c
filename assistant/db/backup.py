"""Backups. A backup is one SQLite file, whichever database it comes from."""

import os
import sqlite3
from contextlib import closing
from pathlib import Path

from assistant.clock import now
from assistant.db.copying import copy_records
from assistant.db.database import Database, sqlite_url
from assistant.errors import CtaError
from assistant.paths import home


def backup_path(occasion: str) -> Path:
    """The path for a new backup in the data folder, named after the occasion and the time."""
    return home() / "backups" / f"{occasion}-{now():%Y%m%dT%H%M%S.%fZ}.sqlite3"


def back_up(database: Database, file: Path) -> None:
    """Writes a consistent copy to `file` while others go on writing. The file appears only once it is complete."""
    if file.exists():
        raise CtaError(f"{file} already exists: choose another name")
    file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    partial = file.with_name(f".{file.name}.{os.getpid()}.partial")
    try:
        partial.touch(mode=0o600)
        if database.file:
            copy_file(database.file, partial, journal="DELETE")
        else:
            with closing(Database(sqlite_url(partial))) as copy:
                copy_records(database, copy)
        partial.replace(file)
    finally:
        partial.unlink(missing_ok=True)


def copy_file(source: Path, target: Path, *, journal: str) -> None:
    """Copies a SQLite database that may be in use, and sets the copy's journal mode."""
    try:
        with closing(sqlite3.connect(source)) as reader, closing(sqlite3.connect(target)) as writer:
            reader.backup(writer)
            writer.execute(f"PRAGMA journal_mode = {journal}")
    except sqlite3.Error as error:
        raise CtaError(f"cannot copy {source} to {target}: {error}") from error
