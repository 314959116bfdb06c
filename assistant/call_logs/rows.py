"""Calls in a CSV file or a sheet, where a row is a call or one turn of a call."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, groupby, islice

from assistant.call_logs.details import details_of, filled_details
from assistant.call_logs.entries import BadRow, LoggedCall, LoggedTurn, RowError, Source, build_call
from assistant.call_logs.header_row import column_names
from assistant.call_logs.headers import TEXT_ROLES, TIMING_ROLES, detail_columns, names_a_call, role_of, text_columns
from assistant.call_logs.labels import CLOCK, seconds_of, speech_of
from assistant.call_logs.speakers import FIELD, Speech, is_conversation, sides
from assistant.call_logs.transcripts import MAX_LINES, turns_of, turns_of_text
from assistant.spreadsheets.csv_rows import HEAD_ROWS, Row, non_blank_rows
from assistant.text import clean

_OFFSET = re.compile(rf"{CLOCK}|\d{{1,8}}(?:[.,]\d+)?")
# A recording's first words come within this many seconds. A later start is a time of day.
_LATEST_FIRST_WORDS = 120


def table_calls(rows: Iterable[Row], source: Source, separator: str | None = None) -> Iterator[LoggedCall | BadRow]:
    """The calls in a table's rows."""
    rows = non_blank_rows(rows)
    if not (head := list(islice(rows, HEAD_ROWS))):
        return
    names, start = column_names(head, source)
    table = _Table(names, head[start:], source, separator)
    source.notes.skip_rows(source.name, head[: max(start - 1, 0)])
    # A long export may repeat its header on each page.
    body = (row for row in chain(head[start:], rows) if [clean(cell) for cell in row.cells] != names)
    for rank, (_, group) in enumerate(groupby(body, table.call_key), 1):
        call: list[Row] = []
        for row in islice(group, MAX_LINES + 1):
            try:
                call.append(table.checked(row))
            except RowError as error:
                yield BadRow(source.name, row.number, str(error))
        try:
            if call:
                yield table.call(call, str(rank))
        except RowError as error:
            yield BadRow(source.name, call[0].number, str(error))


class _Table:
    """Reads the rows under a header. The first of them, `head`, tell whether a row is a call or a turn of one."""

    def __init__(self, names: list[str], head: Sequence[Row], source: Source, separator: str | None) -> None:
        self._names, self._source, self._separator = names, source, separator
        self._texts = text_columns(names, source.chosen)
        self._details = detail_columns(names)
        self._last_id = ""
        self._units_per_second = self._time_unit(head)
        self._row_is_turn = bool(self._units_per_second) or self._holds_turns(head)
        if self._row_is_turn:
            self._find_call_column(head)
            return
        for role in ("speaker", *TIMING_ROLES):
            self._details.pop(role, None)
        if not source.chosen:
            comments = [index for index, name in enumerate(names) if role_of(name) in TEXT_ROLES]
            self._texts += [index for index in comments if index not in self._texts and not _holds_numbers(head, index)]

    def _time_unit(self, head: Sequence[Row]) -> int | None:
        """1 or 1000 if the rows are a recording's segments, timed in seconds or milliseconds; else None."""
        rows = [row for row in head if not row.fault]
        starts, ends, durations = ([self._detail(row, role) for row in rows] for role in TIMING_ROLES)
        # Beside a duration, "01:30" is the time of day of a call.
        by_duration = not any(ends) and not any(":" in start for start in starts)
        ends = durations if by_duration else ends
        if not starts or "date" in self._details or not all(map(_OFFSET.fullmatch, starts + ends)):
            return None
        first_length = seconds_of(ends[0]) - (0 if by_duration else seconds_of(starts[0]))
        unit = 1000 if all(map(str.isdigit, ends)) and first_length >= 200 else 1
        return unit if seconds_of(starts[0]) / unit <= _LATEST_FIRST_WORDS else None

    def _holds_turns(self, head: Sequence[Row]) -> bool:
        ids = [self._detail(row, "id") for row in head]
        by_row = [self._speech(row) for row in head]
        speech = list(chain.from_iterable(by_row))
        ids_repeat = len(set(ids)) < len(ids) or "" in ids
        if "speaker" in self._details:
            id_on_first_turn = bool(ids and ids[0]) and ids.count("") >= len(ids) / 2
            return is_conversation(speech) or (all(ids) and ids_repeat) or id_on_first_turn
        # A transcript pasted into a column, a line in each row.
        labels = [line.label for line in speech if line.label not in (None, FIELD)]
        is_pasted = all(len(each) <= 1 for each in by_row) and len(labels) > len(speech) / 2 and len(set(labels)) > 1
        return ids_repeat and is_pasted and is_conversation(speech) and "operator" in sides(speech).values()

    def _find_call_column(self, head: Sequence[Row]) -> None:
        ids = [self._detail(row, "id") for row in head]
        if self._units_per_second and len(set(ids)) == len(ids):
            self._details.pop("id", None)  # they number the segments
        columns = [index for index, name in enumerate(self._names) if names_a_call(name) and index not in self._texts]
        self._details.setdefault("id", columns)

    def _detail(self, row: Row, role: str) -> str:
        return next(filter(None, (_cell(row, index) for index in self._details.get(role, ()))), "")

    def _speech(self, row: Row) -> list[Speech]:
        texts = [text for index in self._texts if (text := _cell(row, index))]
        start = self._detail(row, "start")
        is_timed = self._units_per_second and _OFFSET.fullmatch(start)
        seconds = seconds_of(start) / (self._units_per_second or 1) if is_timed else None
        if label := self._detail(row, "speaker"):
            return [Speech(label, " ".join(text.split()), seconds) for text in texts]
        return speech_of((line, seconds) for text in texts for line in text.splitlines())

    def call_key(self, row: Row) -> object:
        """A key that is the same for rows that are turns of one call. An id may be on the first of them only.

        Without ids, a new day starts a new call.
        """
        if not self._row_is_turn:
            return row.number
        day = "" if self._details["id"] or ":" in self._detail(row, "date") else self._detail(row, "date")
        self._last_id = self._detail(row, "id") or day or self._last_id
        return self._last_id

    def checked(self, row: Row) -> Row:
        """The row, ready to be read; its other columns go to the notes. Raises RowError."""
        if row.fault:
            raise RowError(row.fault)
        row = row._replace(cells=self._without_extra_cells(row.cells))
        read = {*self._texts, *filled_details(self._details, row.cells).values()}
        self._source.notes.skip_cells(self._source.name, self._names, row.cells, read)
        if not any(_cell(row, index) for index in self._texts):
            raise RowError("le texte est vide")
        return row

    def call(self, rows: Sequence[Row], default_id: str) -> LoggedCall:
        """The call in some checked rows. Raises RowError."""
        first = rows[0]
        turns: list[LoggedTurn]
        if self._row_is_turn:
            speech = [line for row in rows for line in self._speech(row)]
            turns = turns_of(speech, self._source, cut_anywhere=bool(self._units_per_second))
        else:
            turns = [turn for index in self._texts for turn in turns_of_text(_cell(first, index), self._source)]
        fields = {name: cell.strip() for name, cell in zip(self._names, first.cells, strict=False) if name}
        details = details_of(self._details, first.cells, default_id)
        return build_call(turns, source=self._source.name, row=first.number, fields=fields, **details)

    def _without_extra_cells(self, cells: list[str]) -> list[str]:
        """The cells, with any extra ones joined to the last column. Raises RowError if that is not a text column."""
        last = len(self._names) - 1
        if not self._separator or not any(cell.strip() for cell in cells[last + 1 :]):
            return cells
        if last not in self._texts:
            raise RowError(f"{len(cells)} colonnes au lieu de {len(self._names)}")
        return [*cells[:last], f"{self._separator} ".join(filter(None, cells[last:]))]


def _cell(row: Row, index: int) -> str:
    return row.cells[index].strip() if index < len(row.cells) else ""


def _holds_numbers(head: Sequence[Row], index: int) -> bool:
    """Whether a column has something, but no letter: "Appel" may be the call's number, and "Note" a mark."""
    written = "".join(_cell(row, index) for row in head)
    return bool(written) and not any(map(str.isalpha, written))
