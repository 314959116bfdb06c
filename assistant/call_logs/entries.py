"""The results of reading a log: calls, and rows that cannot be read as calls."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from assistant.dialogue.events import MAX_TEXT_LENGTH, Speaker, Utterance
from assistant.errors import CtaError, UnreadableFile
from assistant.spreadsheets.notes import Notes
from assistant.text import clean

MAX_TURNS = 1000
MAX_CALL_LENGTH = 100_000
TOO_LONG = f"l’appel dépasse {MAX_TURNS} répliques ou {MAX_CALL_LENGTH} caractères"


@dataclass(frozen=True)
class Source:
    """The file or sheet being read, the text columns that the user chose, and the notes for the summary."""

    name: str
    chosen: Sequence[str] = ()
    notes: Notes = field(default_factory=Notes)

    def note(self, heading: str, item: str = "") -> None:
        self.notes.add(self.name, heading, item)


class ColumnNeeded(UnreadableFile):
    """The user must choose which of `columns` holds the call's text."""

    def __init__(self, cause: str, columns: Sequence[str]) -> None:
        self.cause, self.columns = cause, list(columns)
        listed = ", ".join(f"« {column} »" for column in columns)
        super().__init__(f"{cause} Colonnes : {listed}. Choisissez avec --column NOM.")


class RowError(CtaError):
    """This row cannot be read; the others may be."""


@dataclass(frozen=True)
class BadRow:
    """A row or file that cannot be read as a call, and why."""

    source: str
    # The line of a text file or the row of a sheet, from 1. None when a whole file of a folder is at fault.
    row: int | None
    reason: str

    def __str__(self) -> str:
        return f"{self.source}, ligne {self.row} : {self.reason}" if self.row else f"{self.source} : {self.reason}"


@dataclass(frozen=True)
class LoggedTurn:
    """One speaker's turn in a logged call."""

    speaker: Speaker
    text: str
    # From the start of the call, where the file tells.
    seconds: float = 0


@dataclass(frozen=True)
class LoggedCall:
    """A call read from a log."""

    # The log's own id, or else the call's rank in its file, or the file's name when it is one call.
    id: str
    events: tuple[Utterance, ...]
    # When each event came, from the start of the call.
    seconds: tuple[float, ...]
    source: str
    row: int | None = None
    # The JSON object, or the row under its headers.
    fields: Mapping[str, Any] = field(default_factory=dict)
    has_own_id: bool = False
    # The date and time as the log writes them. They are parsed once the order of day and month is known.
    written_time: str = ""
    # Local time unless the log gives an offset.
    time: datetime | None = None
    # Why the date that the log gives cannot be read. It matters only to those who store the call.
    time_fault: str | None = None
    taker: str = ""
    transcript: str | None = None


def build_call(turns: Iterable[LoggedTurn], **details: Any) -> LoggedCall:
    """Builds a call from its turns. Raises RowError if it is too long, or empty and not a recording."""
    said = [(turn, text) for turn in turns if (text := clean(turn.text))]
    if not said and details.get("transcript") is None:
        raise RowError("le texte est vide")
    if any(len(text) > MAX_TEXT_LENGTH for _, text in said):
        raise RowError(f"le texte dépasse {MAX_TEXT_LENGTH} caractères")
    if len(said) > MAX_TURNS or sum(len(text) for _, text in said) > MAX_CALL_LENGTH:
        raise RowError(TOO_LONG)
    events = tuple(Utterance(speaker=turn.speaker, text=text, recorded=len(said) > 1) for turn, text in said)
    return LoggedCall(events=events, seconds=tuple(turn.seconds for turn, _ in said), **details)
