"""The rows of an XLSX file. Every size is limited, since a small ZIP can expand enormously."""

import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import datetime, time
from itertools import islice
from pathlib import Path
from typing import Any

from assistant.errors import UnreadableFile
from assistant.spreadsheets.csv_rows import Row, non_blank_rows
from assistant.spreadsheets.notes import Notes, quoted

MAX_ROWS = 1_048_576
MAX_COLUMNS = 256
MAX_SHEETS = 100
# In MB once unzipped. Sheets are streamed; the texts and the other parts are held in memory.
MAX_UNZIPPED, MAX_TEXTS, MAX_OTHER_PART = 200, 50, 5
# Real sheets shrink some 10 to 30 times.
MAX_RATIO = 200


def is_workbook(path: Path) -> bool:
    """Whether the file is a ZIP, as XLSX is. Raises UnreadableFile for an old or password-protected workbook."""
    with path.open("rb") as file:
        head = file.read(4)
    if head == b"\xd0\xcf\x11\xe0":
        raise UnreadableFile("classeur XLS ancien, ou protégé par un mot de passe : enregistrez-le en XLSX ou en CSV.")
    return head == b"PK\3\4"


def read_sheets(path: Path, notes: Notes | None = None) -> Iterator[tuple[str, Iterator[Row]]]:
    """The name and rows of each visible sheet. A formula gives its last computed value.

    Hidden sheets that hold something, and comments on cells, are named in `notes`.
    """
    from openpyxl import load_workbook

    with path.open("rb") as file:
        with _as_unreadable_file():
            _check_size(path)
            book = load_workbook(file, read_only=True, data_only=True, keep_links=False)
        with closing(book):
            if len(book.worksheets) > MAX_SHEETS:
                raise UnreadableFile(f"ce classeur a plus de {MAX_SHEETS} feuilles.")
            if notes is not None and _has_comments(path):
                notes.add(path.name, "les commentaires attachés aux cellules ne sont pas lus")
            for sheet in book.worksheets:
                if sheet.sheet_state == "visible":
                    yield sheet.title, _rows(sheet)
                elif notes is not None and any(non_blank_rows(_rows(sheet))):
                    notes.add(path.name, "feuilles masquées, non lues", quoted(sheet.title))


def _has_comments(path: Path) -> bool:
    with zipfile.ZipFile(path) as archive:
        return any(name.startswith("xl/comments") for name in archive.namelist())


def _check_size(path: Path) -> None:
    # zipfile never reads a part past the size that it declares.
    with zipfile.ZipFile(path) as archive:
        sizes = {part.filename: part.file_size / 1e6 for part in archive.infolist() if "/media/" not in part.filename}
        unzipped = sum(part.file_size for part in archive.infolist()) / 1e6
    too_large = unzipped > min(MAX_UNZIPPED, 1 + MAX_RATIO * path.stat().st_size / 1e6)
    if too_large or any(size > _max_megabytes(name) for name, size in sizes.items()):
        raise UnreadableFile("ce classeur est trop volumineux une fois décompressé : enregistrez-le en CSV.")


def _max_megabytes(part: str) -> int:
    if "/worksheets/" in part or "calcChain" in part or "/pivotCache/" in part:
        return MAX_UNZIPPED
    return MAX_TEXTS if "sharedStrings" in part else MAX_OTHER_PART


def _rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # Some programs declare a wrong size.
    numbered = enumerate(islice(sheet.iter_rows(values_only=True), MAX_ROWS + 1), 1)
    # A style on the sheet's last row puts a million empty ones before it: they are passed over in one step.
    rows = ((number, values) for number, values in numbered if values or number > MAX_ROWS)
    while True:
        with _as_unreadable_file():
            number, values = next(rows, (0, ()))
        if number > MAX_ROWS:
            raise UnreadableFile(f"une feuille dépasse {MAX_ROWS} lignes.")
        if not number:
            return
        cells = [_as_text(value) for value in values[:MAX_COLUMNS]]
        # What lies further right makes one more cell, so that a reader can tell that it is there.
        beyond = " ".join(map(_as_text, filter(None, values[MAX_COLUMNS:])))
        yield Row(number, [*cells, beyond] if beyond else cells)


def _as_text(value: object) -> str:
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None else str(value).replace("_x000D_", "")


@contextmanager
def _as_unreadable_file() -> Iterator[None]:
    """Turns any error of openpyxl into UnreadableFile."""
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions that we do not read
            yield
    except UnreadableFile:
        raise
    except Exception as error:  # openpyxl lets through whatever its ZIP and XML readers raise
        raise UnreadableFile(
            "ce fichier n’est pas un classeur XLSX lisible : enregistrez-le en XLSX ou en CSV."
        ) from error
