"""The files that a service keeps in its data folder, and the table in which a backup carries them."""

import os
import shutil
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing, suppress
from pathlib import Path

from assistant.errors import CtaError
from assistant.paths import home

AUDIO = "audio"
NAMES = (
    AUDIO,
    "candidate-model",
    "checks.yml",
    "doctrine",
    "doctrine-history",
    "drills",
    "earlier-models",
    "models",
    "places.sqlite3",
    "words.yml",
)
_TABLE = "backup_files"
# A file has a row for each piece, in order. A folder has one row, with no content.
_CREATE_TABLE = f"CREATE TABLE {_TABLE} (id INTEGER PRIMARY KEY, path BLOB NOT NULL, content BLOB, checksum INTEGER)"
_PIECE_BYTES = 4 * 2**20


def present(folder: Path) -> list[str]:
    """The names of the service's files and folders that are in this folder."""
    return [name for name in NAMES if (folder / name).exists()]


def includes(path: Path) -> bool:
    """Whether a backup would take what is at this path."""
    return any(path.resolve().is_relative_to((home() / name).resolve()) for name in NAMES)


def pack(backup: Path) -> None:
    """Adds the service's files to a backup."""
    rows = (row for name in present(home()) for row in _rows(Path(name)))
    try:
        with closing(sqlite3.connect(backup)) as connection, connection:
            connection.execute(f"DROP TABLE IF EXISTS {_TABLE}")  # a backup may have been put to use as it was
            connection.execute(_CREATE_TABLE)
            connection.executemany(f"INSERT INTO {_TABLE} (path, content, checksum) VALUES (?, ?, ?)", rows)
    except sqlite3.Error as error:
        raise CtaError(f"cannot add the service's files to the backup: {error}") from error


def _rows(relative: Path) -> Iterator[tuple[bytes, bytes | None, int | None]]:
    path = home() / relative
    with suppress(FileNotFoundError):  # a call was erased meanwhile
        if path.is_dir():
            yield bytes(relative), None, None
            for child in sorted(path.iterdir()):
                yield from _rows(relative / child.name)
        elif path.is_file():
            with path.open("rb") as file:
                while True:
                    piece = file.read(_PIECE_BYTES)
                    yield bytes(relative), piece, zlib.crc32(piece)
                    if len(piece) < _PIECE_BYTES:
                        break


def unpack(backup: Path, folder: Path) -> bool:
    """Moves a backup's files out of it, into a folder. Returns False if it is a backup of the database alone."""
    with closing(sqlite3.connect(backup)) as connection:
        if not connection.execute("SELECT 1 FROM sqlite_master WHERE name = ?", [_TABLE]).fetchone():
            return False
        for stored, content, checksum in connection.execute(
            f"SELECT path, content, checksum FROM {_TABLE} ORDER BY id"
        ):
            _write(folder, Path(os.fsdecode(stored)), content, checksum)
        connection.execute("PRAGMA secure_delete = OFF")  # no need: the pages are left behind
        connection.execute(f"DROP TABLE {_TABLE}")
        smaller = backup.with_suffix(".smaller")
        connection.execute("VACUUM INTO ?", [str(smaller)])
    smaller.replace(backup)
    return True


def _write(folder: Path, relative: Path, content: bytes | None, checksum: int | None) -> None:
    if not relative.parts or relative.parts[0] not in NAMES or ".." in relative.parts:
        raise CtaError(f"the backup holds {relative}, which is not a file of this version: nothing was changed")
    path = folder / relative
    if content is None:
        path.mkdir(mode=0o700)
        return
    if zlib.crc32(content) != checksum:
        raise CtaError(f"the backup's copy of {relative} is damaged: nothing was changed")
    path.touch(mode=0o600)
    with path.open("ab") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def replace_with(folder: Path) -> None:
    """Moves the folder's files into the data folder. The service's files that it lacks are deleted."""
    if os.geteuid() == 0:  # the server's user must be able to read what root restores
        owner = home().stat()
        for path in folder.rglob("*"):
            os.chown(path, owner.st_uid, owner.st_gid)
    for name in NAMES:
        old, new = home() / name, folder / name
        if old.is_dir() and (new.is_dir() or name == AUDIO):
            # The folder itself stays: it may be a mount point, or a link to a shared disk.
            for child in old.iterdir():
                _delete(child)
            for child in new.iterdir() if new.is_dir() else ():
                shutil.move(child, old / child.name)
        else:
            _delete(old)
            if new.exists():
                new.rename(old)


def _delete(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)
