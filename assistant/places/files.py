"""Address files as they are published or saved: which kind each is, and its rows under our own column names."""

import gzip
import re
import shutil
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from itertools import chain, islice
from pathlib import Path
from tempfile import TemporaryDirectory

from pydantic import BaseModel, ConfigDict

from assistant.charsets import text_lines
from assistant.doctrine.yaml_file import read_yaml
from assistant.errors import UnreadableFile
from assistant.places.vocabulary import FOLDER
from assistant.spreadsheets.csv_rows import HEAD_ROWS, SEPARATORS, Row, delimited_rows, non_blank_rows
from assistant.spreadsheets.xlsx_rows import is_workbook, read_sheets
from assistant.text import fold

_BANO_ID = re.compile(r"\d[\dAB]\d{3}\w+-")


class FileKind(BaseModel):
    """An entry of nlu/places/columns.yml."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    title: str
    required: dict[str, list[str]]
    optional: dict[str, list[str]] = {}
    without_header: list[str] = []


@dataclass(frozen=True)
class Table:
    """A CSV file, or one sheet of a workbook. `kind` is None for a sheet that holds no addresses."""

    name: str
    kind: str | None
    # The position of each of our columns that it has.
    columns: dict[str, int]
    rows: Iterator[Row]
    # None where the rows cannot be counted beforehand.
    size: int | None = None
    width: int = 0


@cache
def file_kinds() -> dict[str, FileKind]:
    return {name: FileKind.model_validate(kind) for name, kind in read_yaml(FOLDER / "columns.yml").items()}


def read_tables(path: Path) -> Iterator[Table]:
    """Raises UnreadableFile unless at least one is of a known kind."""
    with _unzipped(path) as plain:
        if not is_workbook(plain):
            yield _csv_table(plain, path.name)
            return
        found = False
        for title, rows in read_sheets(plain):
            rows = non_blank_rows(rows)
            if head := list(islice(rows, HEAD_ROWS)):
                name = f"{path.name}, sheet {title!r}"
                table = _table(name, head, rows)
                found = found or table is not None
                yield table or Table(name, None, {}, iter(()))
        if not found:
            raise _unknown_kind()


@contextmanager
def _unzipped(path: Path) -> Iterator[Path]:
    with path.open("rb") as file:
        is_gzip = file.read(2) == b"\x1f\x8b"
    if not is_gzip:
        yield path
        return
    with TemporaryDirectory(prefix="cta-places-") as folder:
        plain = Path(folder) / "unzipped"
        try:
            with gzip.open(path) as source, plain.open("wb") as target:
                shutil.copyfileobj(source, target)
        except (EOFError, gzip.BadGzipFile, zlib.error) as error:
            raise UnreadableFile(f"this gzip file is cut short or damaged ({error})") from error
        yield plain


def _csv_table(path: Path, name: str) -> Table:
    with path.open("rb") as file:
        lines = sum(block.count(b"\n") for block in iter(lambda: file.read(2**20), b""))
    for separator in SEPARATORS:
        rows = non_blank_rows(delimited_rows(text_lines(path), separator))
        if table := _table(name, list(islice(rows, HEAD_ROWS)), rows, lines):
            return table
    raise _unknown_kind()


def _table(name: str, head: Sequence[Row], rest: Iterator[Row], size: int | None = None) -> Table | None:
    for position, row in enumerate(head):
        for kind_name, kind in file_kinds().items():
            is_first_of_its_rows = len(row.cells) == len(kind.without_header) > 0 and _BANO_ID.match(row.cells[0])
            headers = kind.without_header if is_first_of_its_rows else row.cells
            if columns := _columns(kind, headers):
                rows = chain(head[position + (not is_first_of_its_rows) :], rest)
                return Table(name, kind_name, columns, rows, size, len(headers))
    return None


def _columns(kind: FileKind, headers: Sequence[str]) -> dict[str, int] | None:
    positions = {fold(header): position for position, header in reversed(list(enumerate(headers)))}
    columns = {
        column: found[0]
        for column, names in (kind.required | kind.optional).items()
        if (found := [positions[fold(name)] for name in names if fold(name) in positions])
    }
    # In a service's list, a "N°" that does not stand right before the street counts the rows, or is a telephone's.
    if "number" in kind.optional and columns.get("number", 0) + 1 != columns.get("street"):
        columns.pop("number", None)
    return columns if columns.keys() >= kind.required.keys() else None


def _unknown_kind() -> UnreadableFile:
    expected = (
        f"  {kind.title}: {', '.join(names[0] for names in kind.required.values())}" for kind in file_kinds().values()
    )
    return UnreadableFile(
        "\n".join(["this is no kind of address file that is known. The columns expected are those of", *expected])
    )
