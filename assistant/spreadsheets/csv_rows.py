"""The rows of a CSV file. A quote left open costs one row, not the rest of the file."""

import csv
from collections import deque
from collections.abc import Iterable, Iterator
from typing import NamedTuple

SEPARATORS = ";\t,|"
# A header is looked for among this many rows.
HEAD_ROWS = 50


class Row(NamedTuple):
    """A row of a CSV file or a sheet. `fault` says, in French, why it cannot be read."""

    number: int
    cells: list[str]
    fault: str | None = None


def delimited_rows(lines: Iterable[str], separator: str) -> Iterator[Row]:
    """The rows of CSV lines, each numbered by its first line."""
    source = iter(lines)
    to_reread: deque[str] = deque()
    row_lines: list[str] = []

    def feed() -> Iterator[str]:
        while (line := to_reread.popleft() if to_reread else next(source, None)) is not None:
            row_lines.append(line)
            yield line

    number = 1
    while True:
        row_lines.clear()
        try:
            yield Row(number, next(csv.reader(feed(), delimiter=separator, strict=True, skipinitialspace=True)))
        except StopIteration:
            return
        except csv.Error:
            to_reread.extendleft(reversed(row_lines[1:]))
            del row_lines[1:]
            yield _misquoted_row(number, row_lines[0], separator)
        number += len(row_lines)


def _misquoted_row(number: int, line: str, separator: str) -> Row:
    """Reads by itself a line whose quotes break the rules, such as `"Au secours" dit-elle`."""
    if len(line) > csv.field_size_limit():
        return Row(number, [], "la ligne est trop longue")
    if line.count('"') % 2:
        return Row(number, [], "un guillemet n’est pas refermé")
    return Row(number, next(csv.reader([line], delimiter=separator, skipinitialspace=True)))


def non_blank_rows(rows: Iterable[Row]) -> Iterator[Row]:
    """The rows that are not blank."""
    return (row for row in rows if row.fault or any(cell.strip() for cell in row.cells))
