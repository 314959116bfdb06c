"""Restores a backup."""

import sqlite3
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from assistant.db import revisions
from assistant.db.backup import back_up, backup_path, copy_file
from assistant.db.copying import copy_records
from assistant.db.database import Database, sqlite_url
from assistant.db.schema import open_database
from assistant.errors import CtaError
from assistant.paths import home


def restore(file: Path, target: Database) -> Path | None:
    """Replaces all records with the backup's, in one transaction. Returns the file that keeps the old ones, if any."""
    _check_backup(file)
    home().mkdir(mode=0o700, parents=True, exist_ok=True)
    with TemporaryDirectory(dir=home()) as folder:
        # Upgrade a copy, so that an old backup is not modified.
        working_copy = Path(folder) / "restoring.sqlite3"
        copy_file(file, working_copy, journal="DELETE")
        with closing(Database(sqlite_url(working_copy))) as source:
            with source.writing() as session:
                if revisions.current(session.connection()) is None:
                    raise CtaError(f"{file} is not a backup of cta-assistant")
                revisions.upgrade(session.connection())
            kept = _save_current_records(target)
            if target.file:
                copy_file(working_copy, target.file, journal="WAL")
            else:
                open_database(target.url).close()
                copy_records(source, target, replace=True)
    return kept


def _check_backup(file: Path) -> None:
    if not file.is_file():
        raise CtaError(f"{file}: no such file")
    if fault := _integrity_fault(file):
        raise CtaError(f"{file} is damaged, or is not a backup ({fault}): nothing was changed")


def _integrity_fault(file: Path) -> str | None:
    """The first problem that SQLite finds in the file, or None if it is sound."""
    try:
        with closing(sqlite3.connect(file)) as connection:
            verdict: str = connection.execute("PRAGMA quick_check(1)").fetchone()[0]
    except sqlite3.OperationalError as error:  # locked or out of reach, which is not damaged
        raise CtaError(f"cannot read {file}: {error}") from error
    except sqlite3.DatabaseError as error:
        return str(error)
    return None if verdict == "ok" else verdict


def _save_current_records(target: Database) -> Path | None:
    """Backs up the database that is about to be replaced. Returns the file, or None if the database is empty."""
    kept = backup_path("before-restore")
    if target.file and _integrity_fault(target.file):
        # SQLite can neither copy nor overwrite it, but a specialist may still read it.
        kept = target.file.with_name(f"damaged-{kept.name}")
        for suffix in ("", "-wal", "-shm"):
            if (part := Path(f"{target.file}{suffix}")).exists():
                part.rename(f"{kept}{suffix}")
        target.file.touch(mode=0o600)
        return kept
    if not target.file:
        with target.reading() as session:
            if revisions.current(session.connection()) is None:
                return None
    elif target.file.stat().st_size == 0:
        return None
    back_up(target, kept)
    return kept
