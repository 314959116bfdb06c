"""Exports the departure table to an XLSX or CSV file, and imports an edited one."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import islice
from pathlib import Path

from assistant.charsets import text_lines
from assistant.doctrine import Doctrine, DoctrineError
from assistant.doctrine.active import in_effect
from assistant.doctrine.yaml_file import read_yaml
from assistant.doctrine_admin.changes import Change, change_to
from assistant.doctrine_admin.departure_table import CODE, ENGINES, HEADERS, TableRow, own_files_with, table_rows
from assistant.errors import UnreadableFile
from assistant.spreadsheets.csv_rows import HEAD_ROWS, SEPARATORS, Row, delimited_rows, non_blank_rows
from assistant.spreadsheets.notes import Notes
from assistant.spreadsheets.writing import Format, unescaped, write_sheet
from assistant.spreadsheets.xlsx_rows import is_workbook, read_sheets
from assistant.text import clean, fold

MAX_DEPARTURES = 5000
_WIDTHS = (8, 55, 45, 50, 40, 9)


def departures_sheet(doctrine: Doctrine, kind: Format) -> bytes:
    """The departure table as the bytes of a spreadsheet."""
    columns = dict(zip(HEADERS, _WIDTHS, strict=True))
    return b"".join(write_sheet(kind, "Départs", columns, table_rows(doctrine), wrap=True))


def change_from_sheet(path: Path) -> Change:
    """The change of doctrine that an edited departure table asks for, with what was left out of the file."""
    current, notes = in_effect(), Notes()
    try:
        rows = list(islice(_read_file(path, notes), MAX_DEPARTURES + 1))
        if len(rows) > MAX_DEPARTURES:
            raise UnreadableFile(f"plus de {MAX_DEPARTURES} départs.")
    except UnreadableFile as error:
        raise DoctrineError(f"{path.name} : {error}") from error
    own = own_files_with(rows, current.revision.own, current.doctrine)
    return replace(change_to(own, f"Tableau {path.name}"), left_out=tuple(notes))


def _read_file(path: Path, notes: Notes) -> Iterator[TableRow]:
    """The rows of every sheet that has a code column and an engines column."""
    if is_workbook(path):
        is_table = {name: _has_header(head) for name, rows in read_sheets(path, notes) if (head := _head(rows))}
        if any(is_table.values()):
            for name, rows in read_sheets(path):
                if is_table.get(name):
                    yield from _read_table(rows, f"{path.name} ({name})" if len(is_table) > 1 else path.name, notes)
                elif name in is_table:
                    notes.skip_sheet(path.name, name)
            return
    else:
        for separator in SEPARATORS:
            if _has_header(_head(delimited_rows(text_lines(path), separator))):
                yield from _read_table(delimited_rows(text_lines(path), separator), path.name, notes)
                return
    raise UnreadableFile(f"aucune ligne d’en-tête avec les colonnes « {CODE} » et « {ENGINES} ».")


def _head(rows: Iterator[Row]) -> list[Row]:
    return list(islice(non_blank_rows(rows), HEAD_ROWS))


def _has_header(head: list[Row]) -> bool:
    return any(map(_columns, head))


def _columns(row: Row) -> dict[str, int]:
    """The index of each column, if the row is a header. A column's own name wins over its other names."""
    names = [fold(cell) for cell in row.cells]
    columns = {
        header: found[0]
        for header, known in _header_names().items()
        if (found := [names.index(name) for name in known if name in names])
    }
    return columns if {CODE, ENGINES} <= set(columns) else {}


@cache
def _header_names() -> dict[str, list[str]]:
    others = read_yaml(Path(__file__).with_name("departure_headers.yml"))
    return {header: [fold(name) for name in (header, *others[header])] for header in HEADERS}


def _read_table(rows: Iterator[Row], source: str, notes: Notes) -> Iterator[TableRow]:
    """The rows under a header, which may come again further down."""
    names: list[str] = []
    columns: dict[str, int] = {}
    for row in non_blank_rows(rows):
        if found := _columns(row):
            names, columns = row.cells, found
        elif not columns:
            notes.skip_rows(source, [row])
        else:
            notes.skip_cells(source, names, row.cells, set(columns.values()))
            yield f"{source}, ligne {row.number}", _cells(row, columns, len(names))


def _cells(row: Row, columns: dict[str, int], width: int) -> dict[str, str]:
    if row.fault or any(cell.strip() for cell in row.cells[width:]):
        raise UnreadableFile(f"ligne {row.number} : {row.fault or 'plus de cases que de colonnes'}.")
    cells = {name: clean(row.cells[index]) if index < len(row.cells) else "" for name, index in columns.items()}
    return {name: unescaped(text) for name, text in cells.items()}
