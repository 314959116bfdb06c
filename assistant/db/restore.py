"""Restores a backup."""

import shutil
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from assistant.db import revisions, service_files, waits
from assistant.db.backup import back_up, backup_path, copy_file
from assistant.db.copying import copy_records
from assistant.db.database import Database, sqlite_url
from assistant.db.in_use import without_servers
from assistant.db.schema import open_database
from assistant.errors import CtaError, DatabaseUnavailable
from assistant.paths import home


@dataclass(frozen=True)
class Draft:
    """A backup that is ready to be put in place, and may still be changed."""

    records: Database
    # The folder of its files. It is empty for a backup of the database alone.
    files: Path
    # What it will replace. None if that is empty, damaged or of a newer version.
    current: Database | None


@dataclass(frozen=True)
class Restored:
    """What a restore did."""

    # The names of the service's files that came back. None for a backup of the database alone.
    files: list[str] | None
    # The files that keep what was replaced.
    kept: list[Path]


@waits.long_job()
def restore(file: Path, target: Database, amend: Callable[[Draft], None] | None = None) -> Restored:
    """Replaces all records with the backup's, in one transaction, then the service's files if it carries them."""
    _check_backup(file)
    with without_servers(target), TemporaryDirectory(prefix=".restoring-", dir=home()) as folder:
        # Work on a copy, so that the backup is not modified.
        copy, files = Path(folder) / "records.sqlite3", Path(folder) / "files"
        files.mkdir()
        copy_file(file, copy, journal="DELETE")
        try:
            has_files = service_files.unpack(copy, files)
        except sqlite3.Error as error:
            raise CtaError(f"cannot unpack {file} into {home()} ({error}): nothing was changed") from error
        with closing(Database(sqlite_url(copy))) as records:
            with records.writing() as session:
                if revisions.current(session.connection()) is None:
                    raise CtaError(f"{file} is not a backup of cta-assistant")
                revisions.upgrade(session.connection())
            is_damaged = bool(target.file and _integrity_fault(target.file))
            has_records = not is_damaged and _has_records(target)
            if amend:
                with _opened_if_known(target, has_records) as current:
                    amend(Draft(records, files, current))
            kept = _keep_current(target, has_records, with_files=has_files)
            if target.file and is_damaged:
                kept.append(_set_aside(target.file))
            if target.file:
                copy_file(copy, target.file, journal="WAL")
            else:
                open_database(target.url).close()
                copy_records(records, target, replace=True)
        if not has_files:
            return Restored(None, kept)
        restored = Restored(service_files.present(files), kept)
        try:
            service_files.replace_with(files)
        except (OSError, shutil.Error) as error:
            raise CtaError(f"the records are restored, but not all the files ({error}): restore again") from error
        return restored


def _check_backup(file: Path) -> None:
    if not file.is_file():
        raise CtaError(f"{file}: no such file")
    if fault := _integrity_fault(file):
        raise CtaError(f"{file} is damaged, or is not a backup ({fault}): nothing was changed")


def _integrity_fault(file: Path) -> str | None:
    """The first problem that SQLite finds in the file, or None if it is sound."""
    try:
        with closing(sqlite3.connect(file, timeout=waits.LOCK_SECONDS)) as connection:
            verdict: str = connection.execute("PRAGMA quick_check(1)").fetchone()[0]
    except sqlite3.OperationalError as error:  # locked or out of reach, which is not damaged
        raise CtaError(f"cannot read {file}: {error}") from error
    except sqlite3.DatabaseError as error:
        return str(error)
    return None if verdict == "ok" else verdict


def _has_records(database: Database) -> bool:
    if database.file:  # even of a newer version, which a file can be copied over
        return database.file.stat().st_size > 0
    with database.reading() as session:
        return revisions.current(session.connection()) is not None


@contextmanager
def _opened_if_known(database: Database, has_records: bool) -> Iterator[Database | None]:
    """The database, upgraded. None if it has no records that this version can read."""
    try:
        opened = open_database(database.url) if has_records else None
    except DatabaseUnavailable:
        raise
    except CtaError:  # of a newer version
        opened = None
    try:
        yield opened
    finally:
        if opened:
            opened.close()


def _keep_current(target: Database, has_records: bool, *, with_files: bool) -> list[Path]:
    """Backs up what is about to be replaced, if there is anything."""
    kept = backup_path("before-restore")
    if has_records:
        back_up(target, kept, with_files=with_files)
    elif with_files and service_files.present(home()):
        with (
            TemporaryDirectory(dir=home()) as folder,
            closing(open_database(sqlite_url(Path(folder) / "empty.sqlite3"))) as empty,
        ):
            back_up(empty, kept, with_files=True)
    else:
        return []
    return [kept]


def _set_aside(damaged: Path) -> Path:
    """SQLite can neither copy nor overwrite a damaged file, but a specialist may still read it."""
    kept = damaged.with_name(f"damaged-{backup_path('before-restore').name}")
    for suffix in ("", "-wal", "-shm"):
        if (part := Path(f"{damaged}{suffix}")).exists():
            part.rename(f"{kept}{suffix}")
    damaged.touch(mode=0o600)
    return kept
