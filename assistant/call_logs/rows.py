"""Calls in a CSV file or a sheet: finding the header, then reading the rows under it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, dropwhile, groupby, islice
from typing import NamedTuple

from assistant.call_logs.dates import is_month_first
from assistant.call_logs.details import by_role, details_of
from assistant.call_logs.entries import MAX_TURNS, BadRow, LoggedCall, LoggedTurn, RowError, build_call
from assistant.call_logs.headers import role_of, speaker_of, text_columns
from assistant.call_logs.transcripts import turns_of_text
from assistant.spreadsheets.csv_rows import HEAD_ROWS, SEPARATORS, Row, delimited_rows, non_blank_rows
from assistant.text import clean, fold

_MONTH_FIRST_FAULT = {
    "time": None,
    "time_fault": "les dates de ce fichier commencent par le mois ; attendu : JJ/MM/AAAA",
}


class Header(NamedTuple):
    """The row that is most likely a table's header."""

    # Two points for each name that we know, one for a name that may be the text's.
    score: int
    width: int
    row_index: int


def find_header(head: Sequence[Row], chosen: Sequence[str]) -> Header:
    """The row with the most known names; or else the first that is as wide as most, since a title is narrower."""
    wanted = {fold(name) for name in chosen if not name.isdigit()}

    def points(cell: str) -> int:
        return 4 if wanted and fold(cell) in wanted else {None: 0, "maybe_text": 1}.get(role_of(cell), 2)

    widths = [sum(bool(cell.strip()) for cell in row.cells) for row in head]
    scores = [sum(map(points, set(row.cells))) for row in head]
    # A lone "motif inconnu" under the first row is a call, not a header.
    scores = [0 if index and (score, widths[index]) == (1, 1) else score for index, score in enumerate(scores)]
    if any(scores):
        best = scores.index(max(scores))
        return Header(scores[best], widths[best], best)
    usual = max(set(widths), key=lambda width: (widths.count(width), width), default=0)
    return Header(0, usual, next((index for index, width in enumerate(widths) if width >= usual), 0))


def find_separator(head: Sequence[str], chosen: Sequence[str]) -> tuple[str, Header]:
    """The separator that gives the likeliest header, and that header."""
    found = {each: find_header(list(non_blank_rows(delimited_rows(head, each))), chosen) for each in SEPARATORS}
    if not any(header.score for header in found.values()):
        # With no name to go by, a separator splits every line alike; commas in sentences do not.
        found = {
            each: header for each, header in found.items() if header.width <= 1 or _is_regular(head, each)
        } or found
    return max(found.items(), key=lambda pair: (pair[1].score, pair[1].width))


def _is_regular(head: Sequence[str], separator: str) -> bool:
    """Whether the separator splits most rows into the same number of cells, leading titles aside."""
    widths = [len(row.cells) for row in non_blank_rows(delimited_rows(head, separator)) if not row.fault]
    body = list(dropwhile(lambda width: width == 1, widths))
    return bool(body) and body.count(body[0]) > 0.8 * len(body)


def table_calls(
    rows: Iterable[Row], source: str, chosen: Sequence[str], separator: str | None = None
) -> Iterator[LoggedCall | BadRow]:
    """The calls in a table's rows. A table of one column needs no header."""
    rows = non_blank_rows(rows)
    if not (head := list(islice(rows, HEAD_ROWS))):
        return
    header = find_header(head, chosen)
    if not header.score and header.width <= 1:
        margin = next((index for row in head for index, cell in enumerate(row.cells) if cell.strip()), 0)
        names, start = [""] * margin + ["texte"], 0
    else:
        names, start = [clean(cell) for cell in head[header.row_index].cells], header.row_index + 1
    table = _Table(names, text_columns(names, chosen), separator)
    # A month-first file has all its dates refused, or its 03/04 would be read as 3 April.
    date_fault = (
        _MONTH_FIRST_FAULT if is_month_first(by_role(table.fields(row)).get("date", "") for row in head) else {}
    )
    # A long export may repeat its header on each page.
    body = (row for row in chain(head[start:], rows) if [clean(cell) for cell in row.cells] != names)
    for rank, (_, group) in enumerate(groupby(body, table.call_key), 1):
        call = list(islice(group, MAX_TURNS + 1))
        turns: list[LoggedTurn] = []
        for row in call:
            try:
                turns += table.turns(row)
            except RowError as error:
                yield BadRow(source, row.number, str(error))
        try:
            if turns:
                details = details_of(table.fields(call[0]), str(rank)) | date_fault
                yield build_call(turns, source=source, row=call[0].number, **details)
        except RowError as error:
            yield BadRow(source, call[0].number, str(error))


class _Table:
    """Reads the rows under a header. `texts` are the indexes of the text columns."""

    def __init__(self, names: list[str], texts: list[int], separator: str | None) -> None:
        self._names, self._texts, self._separator = names, texts, separator
        self._has_speakers = any(role_of(name) == "speaker" for name in names)

    def fields(self, row: Row) -> dict[str, str]:
        return {name: cell.strip() for name, cell in zip(self._names, row.cells, strict=False) if name}

    def call_key(self, row: Row) -> object:
        """A key that is the same for rows that are turns of one call."""
        given = by_role(self.fields(row)) if self._has_speakers else {}
        return given.get("id", "") if speaker_of(given.get("speaker", "")) else row.number

    def turns(self, row: Row) -> list[LoggedTurn]:
        if row.fault:
            raise RowError(row.fault)
        cells = self._without_extra_cells(row.cells)
        texts = [cells[index] for index in self._texts if index < len(cells) and cells[index].strip()]
        if not texts:
            raise RowError("le texte est vide")
        if self._has_speakers and (speaker := speaker_of(by_role(self.fields(row)).get("speaker", ""))):
            return [LoggedTurn(speaker, text) for text in texts]
        return [turn for text in texts for turn in turns_of_text(text)]

    def _without_extra_cells(self, cells: list[str]) -> list[str]:
        """The cells, with any extra ones joined to the last column. Raises RowError if that is not a text column."""
        last = len(self._names) - 1
        if not self._separator or not any(cell.strip() for cell in cells[last + 1 :]):
            return cells
        if last not in self._texts:
            raise RowError(f"{len(cells)} colonnes au lieu de {len(self._names)}")
        return [*cells[:last], f"{self._separator} ".join(filter(None, cells[last:]))]
