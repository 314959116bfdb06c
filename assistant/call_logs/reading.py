"""Detects a file's format, from its content first and its name second, and reads its calls."""

import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import nullcontext, suppress
from dataclasses import replace
from functools import cache, partial
from itertools import chain, islice
from pathlib import Path

from assistant.call_logs import transcripts
from assistant.call_logs.dates import has_two_orders, is_month_first, parse_moment
from assistant.call_logs.entries import BadRow, LoggedCall, LoggedTurn, RowError, Source, build_call
from assistant.call_logs.header_row import find_header, find_separator
from assistant.call_logs.json_lines import json_calls
from assistant.call_logs.rows import table_calls
from assistant.call_logs.subtitles import is_subtitles, subtitle_turns
from assistant.charsets import text_lines
from assistant.errors import CtaError, UnreadableFile
from assistant.french import SPEAKERS
from assistant.speech.recordings import Channel, is_audio, transcribe_recording
from assistant.spreadsheets.csv_rows import HEAD_ROWS, delimited_rows, non_blank_rows
from assistant.spreadsheets.notes import Notes, quoted
from assistant.spreadsheets.xlsx_rows import is_workbook, read_sheets

Calls = Iterator[LoggedCall | BadRow]

STDIN = Path("-")
_SYSTEM_FILES = ("thumbs.db", "desktop.ini")


def read_calls(
    path: Path, column: str | Sequence[str] | None = None, caller_channel: Channel = "left", notes: Notes | None = None
) -> Calls:
    """The calls of a file, of a folder's files in name order, or of standard input for "-", one at a time.

    `column` names or numbers the column of the text; several are read in turn. A file that cannot be read at all
    raises a CtaError, except in a folder, where it is a BadRow. What is left out or guessed goes to `notes`.
    """
    chosen = [column] if isinstance(column, str) else list(column or ())
    source = Source("stdin" if path == STDIN else path.name, chosen, notes or Notes())
    if path != STDIN and path.is_dir():
        return _folder_calls(path, source, caller_channel)
    if path != STDIN and not path.exists():
        raise UnreadableFile(f"{path} : ce fichier n’existe pas.")
    return _file_or_pipe_calls(path, source, caller_channel)


def estimate_calls(path: Path) -> int | None:
    """Roughly how many calls there are, for a progress bar. None where only reading them would tell."""
    if path.is_dir():
        counts = [estimate_calls(file) for file in _files(path)]
        return None if None in counts else sum(filter(None, counts))
    if is_audio(path) or path.suffix.lower() in (".srt", ".vtt"):
        return 1
    try:
        return sum(1 for line in text_lines(path) if line.strip()) if path.is_file() else None
    except (UnreadableFile, OSError):
        return None


def _file_or_pipe_calls(path: Path, source: Source, caller_channel: Channel) -> Calls:
    try:
        if path != STDIN and path.is_file():
            yield from _file_calls(path, source, caller_channel)
            return
        # A pipe can be read only once, and telling its format takes a first look.
        with tempfile.TemporaryDirectory() as folder:
            copy = Path(folder, source.name)
            with nullcontext(sys.stdin.buffer) if path == STDIN else path.open("rb") as pipe, copy.open("wb") as file:
                shutil.copyfileobj(pipe, file)
            yield from _file_calls(copy, source, caller_channel)
    except UnreadableFile as error:
        error.args = (f"{source.name} : {error}",)
        raise


def _files(folder: Path) -> list[Path]:
    """A folder's files, without hidden ones or the lock that Excel keeps beside an open workbook."""
    visible = (path for path in sorted(folder.iterdir()) if not path.name.startswith((".", "~$")))
    return [path for path in visible if path.is_file() and path.name.lower() not in _SYSTEM_FILES]


def _folder_calls(folder: Path, source: Source, caller_channel: Channel) -> Calls:
    files = _files(folder)
    if not files:
        raise UnreadableFile(f"{folder} : ce dossier ne contient aucun fichier.")
    for inner in sorted(path for path in folder.iterdir() if path.is_dir() and not path.name.startswith(".")):
        source.note("sous-dossiers non lus", quoted(inner.name))
    for path in files:
        try:
            for call in _file_calls(path, replace(source, name=path.name), caller_channel):
                if isinstance(call, LoggedCall) and not call.has_own_id and call.id != path.name:
                    call = replace(call, id=f"{path.name}:{call.id}")
                yield call
        except (CtaError, OSError) as error:
            yield BadRow(path.name, None, str(error).removeprefix(f"{path}: "))


def _file_calls(path: Path, source: Source, caller_channel: Channel) -> Calls:
    calls = iter([_recording(path, source, caller_channel)]) if is_audio(path) else _dated_calls(path, source)
    if (first := next(calls, None)) is None:
        raise UnreadableFile("ce fichier ne contient aucun appel.")
    for call in chain([first], calls):
        if isinstance(call, LoggedCall) and {event.speaker for event in call.events} == {"operator"}:
            source.note("appels où seul l’opérateur parle, donc sans rien à qualifier", quoted(call.id))
        yield call


def _recording(path: Path, source: Source, caller_channel: Channel) -> LoggedCall | BadRow:
    turns = [LoggedTurn(line.speaker, line.text, line.start) for line in transcribe_recording(path, caller_channel)]
    two_sides = any(turn.speaker == "operator" for turn in turns)
    lines = [f"{SPEAKERS[turn.speaker]} : {turn.text}" if two_sides else turn.text for turn in turns]
    return _call(lambda: turns, path.name, source, None, "\n".join(lines))


def _dated_calls(path: Path, source: Source) -> Calls:
    """The calls of a written log, with their dates parsed in one order of day and month for the whole file."""
    read = _workbook_calls if is_workbook(path) else _text_calls

    def all_dates() -> Iterator[str]:
        with suppress(UnreadableFile):  # the reading proper reports it, after the calls that come before
            calls = read(path, replace(source, notes=Notes()))
            yield from (call.written_time for call in calls if isinstance(call, LoggedCall))

    file_is_month_first = cache(lambda: is_month_first(all_dates()))
    for call in read(path, source):
        if isinstance(call, LoggedCall) and call.written_time:
            if month_first := has_two_orders(call.written_time) and file_is_month_first():
                source.note("dates lues avec le mois en premier (MM/JJ/AAAA)")
            try:
                call = replace(call, time=parse_moment(call.written_time, month_first))
            except RowError as error:
                call = replace(call, time_fault=str(error))
        yield call


def _workbook_calls(path: Path, source: Source) -> Calls:
    """The calls of every sheet with a known header; failing that, of the first sheet that is not empty."""
    scores = {
        name: find_header(head, source.chosen).score
        for name, rows in read_sheets(path, source.notes)
        if (head := list(islice(non_blank_rows(rows), HEAD_ROWS)))
    }
    wanted = [name for name, score in scores.items() if score > max(scores.values()) / 2] or list(scores)[:1]
    for name, rows in read_sheets(path):
        if name in wanted:
            yield from table_calls(rows, replace(source, name=f"{path.name} ({name})") if wanted[1:] else source)
        elif name in scores:
            source.notes.skip_sheet(source.name, name)


def _text_calls(path: Path, source: Source) -> Calls:
    suffix = path.suffix.lower()
    head = list(islice((line for line in text_lines(path) if line.strip()), HEAD_ROWS))
    if not head:
        return iter(())
    starts_as_json = "".join("".join(head[:3])[:200].split()).startswith(('{"', '[{"'))
    if suffix in (".json", ".jsonl", ".ndjson") or starts_as_json or "".join(head[1:2]).startswith('{"'):
        return json_calls(path, head[0], source)
    if suffix in (".srt", ".vtt") or (suffix not in (".csv", ".tsv") and is_subtitles(head)):
        return iter([_call(partial(subtitle_turns, text_lines(path), source), path.name, source, None)])
    separator, header = find_separator(head, source.chosen)
    is_dialogue = transcripts.is_dialogue(head)
    # "Opérateur" alone on the first line may be a column, or who speaks.
    has_known_header = header.score > 2 or (header.score == 2 and header.row_index == 0 and not is_dialogue)
    if suffix in (".csv", ".tsv") or has_known_header or (source.chosen and header.width > 1):
        return table_calls(delimited_rows(text_lines(path), separator), source, separator)
    if is_dialogue:
        return _dialogue_calls(path, source, transcripts.is_in_dashes(head))
    if transcripts.is_unlabelled_call(head[0]):
        return iter([_call(partial(transcripts.unlabelled_turns, text_lines(path), source), path.name, source, None)])
    return _line_calls(path, source)


def _dialogue_calls(path: Path, source: Source, in_dashes: bool) -> Calls:
    blocks = transcripts.dialogues(text_lines(path), source, in_dashes=in_dashes)
    first_two = list(islice(blocks, 2))
    for rank, (row, speech) in enumerate(chain(first_two, blocks), 1):
        yield _call(
            partial(transcripts.turns_of, speech, source), str(rank) if first_two[1:] else path.name, source, row
        )


def _line_calls(path: Path, source: Source) -> Calls:
    lines = ((row, line) for row, line in enumerate(text_lines(path), 1) if line.strip())
    for rank, (row, line) in enumerate(lines, 1):
        yield _call(partial(list, [LoggedTurn("caller", line)]), str(rank), source, row)


def _call(
    read_turns: Callable[[], list[LoggedTurn]],
    call_id: str,
    source: Source,
    row: int | None,
    transcript: str | None = None,
) -> LoggedCall | BadRow:
    try:
        return build_call(read_turns(), id=call_id, source=source.name, row=row, transcript=transcript)
    except RowError as error:
        return BadRow(source.name, row, str(error))
