"""The departure table as an XLSX or CSV file, out and back in."""

import csv
import io
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from assistant.charsets import text_lines
from assistant.doctrine import Doctrine, DoctrineError
from assistant.doctrine.active import in_effect
from assistant.doctrine_admin.changes import Change, change_to
from assistant.doctrine_admin.departure_table import CODE, ENGINES, HEADERS, TableRow, own_files_with, table_rows
from assistant.errors import UnreadableFile
from assistant.spreadsheets.csv_rows import HEAD_ROWS, SEPARATORS, Row, delimited_rows, filled
from assistant.spreadsheets.xlsx_rows import is_workbook, sheets
from assistant.text import clean, fold

MAX_DEPARTURES = 5000
_WIDTHS = (8, 55, 45, 50, 40, 9)
_FORMULA_SIGNS = ("=", "+", "-", "@")
_COLUMNS = {fold(header): header for header in HEADERS}


def departures_xlsx(doctrine: Doctrine) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Alignment, Font

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = "Départs", "B2"
    for number, row in enumerate([HEADERS, *table_rows(doctrine)], 1):
        for column, text in enumerate(row, 1):
            cell = sheet.cell(number, column, ILLEGAL_CHARACTERS_RE.sub(" ", text))
            cell.data_type, cell.number_format = "s", "@"  # text, even after "="
            cell.font, cell.alignment = Font(bold=number == 1), Alignment(wrap_text=True, vertical="top")
    for letter, width in zip("ABCDEF", _WIDTHS, strict=True):
        sheet.column_dimensions[letter].width = width
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def departures_csv(doctrine: Doctrine) -> bytes:
    """As a French Excel expects it."""
    text = io.StringIO()
    rows = ([f"'{cell}" if cell.startswith(_FORMULA_SIGNS) else cell for cell in row] for row in table_rows(doctrine))
    csv.writer(text, delimiter=";").writerows([HEADERS, *rows])
    return text.getvalue().encode("utf-8-sig")


def change_from_sheet(path: Path) -> Change:
    current = in_effect()
    try:
        own = own_files_with(_table(path), current.revision.own, current.doctrine, path.name)
    except UnreadableFile as error:
        raise DoctrineError(f"{path.name} : {error}") from error
    return change_to(own, f"Tableau {path.name}")


def _table(path: Path) -> Iterator[TableRow]:
    for rows in map(filled, _candidates(path)):
        for header in islice(rows, HEAD_ROWS):
            columns = {_COLUMNS[fold(cell)]: index for index, cell in enumerate(header.cells) if fold(cell) in _COLUMNS}
            if {CODE, ENGINES} <= set(columns):
                for count, row in enumerate(rows):
                    if count == MAX_DEPARTURES:
                        raise UnreadableFile(f"plus de {MAX_DEPARTURES} départs.")
                    yield row.number, _cells(row, columns, len(header.cells))
                return
    raise UnreadableFile(f"aucune ligne d’en-tête avec les colonnes « {CODE} » et « {ENGINES} ».")


def _candidates(path: Path) -> Iterator[Iterator[Row]]:
    if is_workbook(path):
        return (rows for _, rows in sheets(path))
    return (delimited_rows(text_lines(path), separator) for separator in SEPARATORS)


def _cells(row: Row, columns: dict[str, int], width: int) -> dict[str, str]:
    if row.fault or any(cell.strip() for cell in row.cells[width:]):
        raise UnreadableFile(f"ligne {row.number} : {row.fault or 'plus de cases que de colonnes'}.")
    cells = {name: clean(row.cells[index]) if index < len(row.cells) else "" for name, index in columns.items()}
    return {name: text[1:] if text[:1] == "'" and text[1:2] in _FORMULA_SIGNS else text for name, text in cells.items()}
