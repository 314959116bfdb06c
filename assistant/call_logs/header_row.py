"""Finds the header of a table among its first rows, and the separator of a CSV file."""

from collections.abc import Sequence
from itertools import dropwhile
from typing import NamedTuple

from assistant.call_logs.entries import Source
from assistant.call_logs.headers import TEXT_ROLES, TIMING_ROLES, names_a_transcript, role_of
from assistant.call_logs.speakers import is_voice, side_of
from assistant.spreadsheets.csv_rows import SEPARATORS, Row, delimited_rows, non_blank_rows
from assistant.spreadsheets.notes import quoted
from assistant.text import clean, fold


class Header(NamedTuple):
    """The row that is most likely a table's header."""

    # Two points for each name that we know, one for a name that is less telling.
    score: int
    width: int
    row_index: int


def find_header(head: Sequence[Row], chosen: Sequence[str]) -> Header:
    """The row with the most known names; or else the first that is as wide as most, since a title is narrower."""
    wanted = {fold(name) for name in chosen if not name.isdigit()}

    def points(cell: str) -> int:
        if wanted and fold(cell) in wanted:
            return 4
        role = role_of(cell)
        return 0 if role is None else 1 if role in ("maybe_text", *TIMING_ROLES) else 2

    widths = [sum(bool(cell.strip()) for cell in row.cells) for row in head]
    scores = [sum(map(points, set(row.cells))) for row in head]
    # A lone "motif inconnu" under the first row is a call, not a header.
    scores = [0 if index and (score, widths[index]) == (1, 1) else score for index, score in enumerate(scores)]
    if scores and (scores[0], widths[0]) == (1, 1) and _is_title("".join(head[0].cells), any(scores[1:])):
        scores[0] = 0
    if any(scores):
        best = scores.index(max(scores))
        return Header(scores[best], widths[best], best)
    usual = max(set(widths), key=lambda width: (widths.count(width), width), default=0)
    return Header(0, usual, next((index for index, width in enumerate(widths) if width >= usual), 0))


def _is_title(cell: str, has_header_below: bool) -> bool:
    """Whether a lone cell that mentions a transcript is a title: "Export des transcriptions", not "TXT_VERBATIM"."""
    return names_a_transcript(cell) and (has_header_below or not names_a_transcript(cell.split()[0]))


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


def column_names(head: Sequence[Row], source: Source) -> tuple[list[str], int]:
    """The columns' names, and the index of the first row under them. Texts, or speakers and texts, need no header."""
    header = find_header(head, source.chosen)
    margin = next((index for row in head for index, cell in enumerate(row.cells) if cell.strip()), 0)
    if not header.score and header.width <= 1:
        return [""] * margin + ["texte"], 0
    names = [clean(cell) for cell in head[header.row_index].cells]
    if header.width == 2 and not source.chosen and not any(role_of(name) in TEXT_ROLES for name in names):
        labels = [row.cells[margin] for row in head if len(row.cells) > margin]
        if len(labels) > 1 and all(side_of(label) or is_voice(label) for label in labels):
            return [""] * margin + ["locuteur", "texte"], 0
    if header.score < 2:
        row = head[header.row_index]
        source.note("ligne prise pour l’en-tête", f"{row.number} {quoted(' '.join(row.cells))}")
    return names, header.row_index + 1
