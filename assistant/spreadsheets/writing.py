"""Writes tables of any length as CSV or XLSX, for a French Excel. A text is never read as a formula or a number."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from itertools import chain, islice
from typing import Literal

from assistant.clock import local

Format = Literal["csv", "xlsx"]
Cell = str | int | bool | datetime | None
Cells = Sequence[Cell]
# Each heading, with its width in characters.
Columns = Mapping[str, int]

MEDIA_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_MAX_CELL_LENGTH = 32_000  # Excel's limit is 32,767
_BATCH_ROWS = 200
# What Excel would run as a formula, or would change by reading it as a number: 0612345678, 17 digits, 12e5.
_MISREAD = re.compile(r"\s*[=+\-@]|[\t\r]|0\d+$|\d{12,}$|\d+[eE]\d+$")


def write_sheet(
    kind: Format, title: str, columns: Columns, rows: Iterable[Cells], *, wrap: bool = False
) -> Iterator[bytes]:
    """The file, piece by piece. With `wrap`, a workbook shows long texts on several lines."""
    plain = ([_plain(cell) for cell in row] for row in rows)
    return _csv(columns, plain) if kind == "csv" else _xlsx(title, columns, plain, wrap)


def to_csv(headings: Iterable[str], rows: Iterable[Cells]) -> bytes:
    return b"".join(write_sheet("csv", "", dict.fromkeys(headings, 0), rows))


def unescaped(cell: str) -> str:
    """A text of one of our CSV files, without the apostrophe that kept Excel from misreading it."""
    return cell[1:] if cell.startswith("'") and _MISREAD.match(cell[1:]) else cell


def _plain(cell: Cell) -> str | int | datetime | None:
    if isinstance(cell, bool):
        return "oui" if cell else "non"
    if isinstance(cell, datetime):
        return local(cell).replace(tzinfo=None, microsecond=0)
    if isinstance(cell, str) and len(cell) > _MAX_CELL_LENGTH:
        return cell[:_MAX_CELL_LENGTH] + " […]"
    return cell


def _csv(columns: Columns, rows: Iterator[Cells]) -> Iterator[bytes]:
    yield codecs.BOM_UTF8
    lines = chain([list(columns)], rows)
    while batch := list(islice(lines, _BATCH_ROWS)):
        text = io.StringIO()
        csv.writer(text, delimiter=";").writerows(map(_csv_cell, row) for row in batch)
        yield text.getvalue().encode()


def _csv_cell(cell: Cell) -> Cell:
    if isinstance(cell, datetime):
        return f"{cell:%d/%m/%Y %H:%M:%S}"
    return f"'{cell}" if isinstance(cell, str) and _MISREAD.match(cell) else cell


def _xlsx(title: str, columns: Columns, rows: Iterator[Cells], wrap: bool) -> Iterator[bytes]:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet(title)
    sheet.freeze_panes = "A2"
    for number, width in enumerate(columns.values(), 1):
        sheet.column_dimensions[get_column_letter(number)].width = width

    def workbook_cell(value: Cell, font: Font | None = None) -> object:
        if isinstance(value, str):
            # XML does not allow U+FFFE or U+FFFF, and Excel would refuse the file.
            cell = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub(" ", value).translate({0xFFFE: " ", 0xFFFF: " "}))
            cell.data_type, cell.number_format = "s", "@"
            if wrap:
                cell.alignment = Alignment(wrap_text=True, vertical="top")
        else:
            cell = WriteOnlyCell(sheet, value)
        if isinstance(value, datetime):
            cell.number_format = "dd/mm/yyyy hh:mm:ss"
        if font:
            cell.font = font
        return cell

    sheet.append([workbook_cell(heading, Font(bold=True)) for heading in columns])
    for row in rows:
        sheet.append([workbook_cell(value) for value in row])
    content = io.BytesIO()
    book.save(content)
    yield content.getvalue()
