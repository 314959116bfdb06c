"""Exports the departure table to an XLSX or CSV file, and imports an edited one."""

from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from assistant.charsets import text_lines
from assistant.doctrine import Doctrine, DoctrineError
from assistant.doctrine.active import in_effect
from assistant.doctrine_admin.changes import Change, change_to
from assistant.doctrine_admin.departure_table import CODE, ENGINES, HEADERS, TableRow, own_files_with, table_rows
from assistant.errors import UnreadableFile
from assistant.spreadsheets.csv_rows import HEAD_ROWS, SEPARATORS, Row, delimited_rows, non_blank_rows
from assistant.spreadsheets.writing import Format, unescaped, write_sheet
from assistant.spreadsheets.xlsx_rows import is_workbook, read_sheets
from assistant.text import clean, fold

MAX_DEPARTURES = 5000
_WIDTHS = (8, 55, 45, 50, 40, 9)
_COLUMNS = {fold(header): header for header in HEADERS}


def departures_sheet(doctrine: Doctrine, kind: Format) -> bytes:
    """The departure table as the bytes of a spreadsheet."""
    columns = dict(zip(HEADERS, _WIDTHS, strict=True))
    return b"".join(write_sheet(kind, "Départs", columns, table_rows(doctrine), wrap=True))


def change_from_sheet(path: Path) -> Change:
    """The change of doctrine that an edited departure table asks for."""
    current = in_effect()
    try:
        own = own_files_with(_read_table(path), current.revision.own, current.doctrine, path.name)
    except UnreadableFile as error:
        raise DoctrineError(f"{path.name} : {error}") from error
    return change_to(own, f"Tableau {path.name}")


def _read_table(path: Path) -> Iterator[TableRow]:
    """The rows under the first header that has a code column and an engines column."""
    for rows in map(non_blank_rows, _candidate_tables(path)):
        for header in islice(rows, HEAD_ROWS):
            columns = {_COLUMNS[fold(cell)]: index for index, cell in enumerate(header.cells) if fold(cell) in _COLUMNS}
            if {CODE, ENGINES} <= set(columns):
                for count, row in enumerate(rows):
                    if count == MAX_DEPARTURES:
                        raise UnreadableFile(f"plus de {MAX_DEPARTURES} départs.")
                    yield row.number, _cells(row, columns, len(header.cells))
                return
    raise UnreadableFile(f"aucune ligne d’en-tête avec les colonnes « {CODE} » et « {ENGINES} ».")


def _candidate_tables(path: Path) -> Iterator[Iterator[Row]]:
    """The rows of each sheet of a workbook, or of a text file split by each possible separator."""
    if is_workbook(path):
        return (rows for _, rows in read_sheets(path))
    return (delimited_rows(text_lines(path), separator) for separator in SEPARATORS)


def _cells(row: Row, columns: dict[str, int], width: int) -> dict[str, str]:
    if row.fault or any(cell.strip() for cell in row.cells[width:]):
        raise UnreadableFile(f"ligne {row.number} : {row.fault or 'plus de cases que de colonnes'}.")
    cells = {name: clean(row.cells[index]) if index < len(row.cells) else "" for name, index in columns.items()}
    return {name: unescaped(text) for name, text in cells.items()}
