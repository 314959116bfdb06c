"""The rows of a CSV file. A quote left open costs one row, not the rest of the file."""

import csv
from collections import deque
from collections.abc import Iterable, Iterator
from typing import NamedTuple

SEPARATORS = ";\t,|"
# A header is looked for among this many rows.
HEAD_ROWS = 50


class Row(NamedTuple):
    number: int
    cells: list[str]
    fault: str | None = None


def delimited_rows(lines: Iterable[str], separator: str) -> Iterator[Row]:
    """A row's number is that of its first line."""
    source = iter(lines)
    waiting: deque[str] = deque()
    taken: list[str] = []

    def feed() -> Iterator[str]:
        while (line := waiting.popleft() if waiting else next(source, None)) is not None:
            taken.append(line)
            yield line

    number = 1
    while True:
        taken.clear()
        try:
            yield Row(number, next(csv.reader(feed(), delimiter=separator, strict=True, skipinitialspace=True)))
        except StopIteration:
            return
        except csv.Error:
            waiting.extendleft(reversed(taken[1:]))
            del taken[1:]
            yield _alone(number, taken[0], separator)
        number += len(taken)


def _alone(number: int, line: str, separator: str) -> Row:
    """A line whose quotes break the rules, such as `"Au secours" dit-elle`."""
    if len(line) > csv.field_size_limit():
        return Row(number, [], "la ligne est trop longue")
    if line.count('"') % 2:
        return Row(number, [], "un guillemet n’est pas refermé")
    return Row(number, next(csv.reader([line], delimiter=separator, skipinitialspace=True)))


def filled(rows: Iterable[Row]) -> Iterator[Row]:
    return (row for row in rows if row.fault or any(cell.strip() for cell in row.cells))
