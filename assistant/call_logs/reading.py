"""Detects a file's format, from its content first and its name second, and reads its calls."""

import shutil
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from dataclasses import replace
from itertools import chain, islice
from pathlib import Path

from assistant.call_logs import transcripts
from assistant.call_logs.entries import BadRow, LoggedCall, LoggedTurn, RowError, build_call
from assistant.call_logs.json_lines import json_calls
from assistant.call_logs.rows import find_header, find_separator, table_calls
from assistant.charsets import text_lines
from assistant.errors import CtaError, UnreadableFile
from assistant.french import SPEAKERS
from assistant.speech.recordings import Channel, is_audio, transcribe_recording
from assistant.spreadsheets.csv_rows import HEAD_ROWS, delimited_rows, non_blank_rows
from assistant.spreadsheets.xlsx_rows import is_workbook, read_sheets

Calls = Iterator[LoggedCall | BadRow]

STDIN = Path("-")
_SYSTEM_FILES = ("thumbs.db", "desktop.ini")


def read_calls(path: Path, column: str | Sequence[str] | None = None, caller_channel: Channel = "left") -> Calls:
    """The calls of a file, of a folder's files in name order, or of standard input for "-", one at a time.

    `column` names or numbers the column of the text; several are read in turn. A file that cannot be read at all
    raises a CtaError, except in a folder, where it is a BadRow.
    """
    chosen = [column] if isinstance(column, str) else list(column or ())
    if path != STDIN and path.is_dir():
        return _folder_calls(path, chosen, caller_channel)
    if path != STDIN and not path.exists():
        raise UnreadableFile(f"{path} : ce fichier n’existe pas.")
    return _file_or_pipe_calls(path, chosen, caller_channel)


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


def _file_or_pipe_calls(path: Path, chosen: list[str], caller_channel: Channel) -> Calls:
    name = "stdin" if path == STDIN else path.name
    try:
        if path != STDIN and path.is_file():
            yield from _file_calls(path, chosen, caller_channel)
            return
        # A pipe can be read only once, and telling its format takes a first look.
        with tempfile.TemporaryDirectory() as folder:
            copy = Path(folder, name)
            with nullcontext(sys.stdin.buffer) if path == STDIN else path.open("rb") as pipe, copy.open("wb") as file:
                shutil.copyfileobj(pipe, file)
            yield from _file_calls(copy, chosen, caller_channel)
    except UnreadableFile as error:
        error.args = (f"{name} : {error}",)
        raise


def _files(folder: Path) -> list[Path]:
    """A folder's files, without hidden ones or the lock that Excel keeps beside an open workbook."""
    visible = (path for path in sorted(folder.iterdir()) if not path.name.startswith((".", "~$")))
    return [path for path in visible if path.is_file() and path.name.lower() not in _SYSTEM_FILES]


def _folder_calls(folder: Path, chosen: list[str], caller_channel: Channel) -> Calls:
    files = _files(folder)
    if not files:
        raise UnreadableFile(f"{folder} : ce dossier ne contient aucun fichier.")
    for path in files:
        try:
            for call in _file_calls(path, chosen, caller_channel):
                if isinstance(call, LoggedCall) and not call.has_own_id and call.id != path.name:
                    call = replace(call, id=f"{path.name}:{call.id}")
                yield call
        except (CtaError, OSError) as error:
            yield BadRow(path.name, None, str(error).removeprefix(f"{path}: "))


def _file_calls(path: Path, chosen: list[str], caller_channel: Channel) -> Calls:
    if is_audio(path):
        calls = iter([_recording(path, caller_channel)])
    else:
        calls = _workbook_calls(path, chosen) if is_workbook(path) else _text_calls(path, chosen)
    if (first := next(calls, None)) is None:
        raise UnreadableFile("ce fichier ne contient aucun appel.")
    yield first
    yield from calls


def _recording(path: Path, caller_channel: Channel) -> LoggedCall | BadRow:
    turns = [LoggedTurn(line.speaker, line.text, line.start) for line in transcribe_recording(path, caller_channel)]
    two_sides = any(turn.speaker == "operator" for turn in turns)
    lines = [f"{SPEAKERS[turn.speaker]} : {turn.text}" if two_sides else turn.text for turn in turns]
    return _call(turns, path.name, path.name, None, "\n".join(lines))


def _workbook_calls(path: Path, chosen: list[str]) -> Calls:
    """The calls of every sheet with a known header; failing that, of the first sheet that is not empty."""
    scores = {
        name: find_header(head, chosen).score
        for name, rows in read_sheets(path)
        if (head := list(islice(non_blank_rows(rows), HEAD_ROWS)))
    }
    wanted = [name for name, score in scores.items() if score > max(scores.values()) / 2] or list(scores)[:1]
    for name, rows in read_sheets(path):
        if name in wanted:
            yield from table_calls(rows, f"{path.name} ({name})" if len(wanted) > 1 else path.name, chosen)


def _text_calls(path: Path, chosen: list[str]) -> Calls:
    name, suffix = path.name, path.suffix.lower()
    head = list(islice((line for line in text_lines(path) if line.strip()), HEAD_ROWS))
    if not head:
        return iter(())
    if suffix in (".json", ".jsonl", ".ndjson") or any(line.lstrip().startswith(('{"', '[{"')) for line in head[:2]):
        return json_calls(path, head[0], name, chosen)
    if suffix in (".srt", ".vtt") or transcripts.is_subtitles(head[:5]):
        return iter([_call(transcripts.subtitle_turns(text_lines(path)), name, name, None)])
    separator, header = find_separator(head, chosen)
    has_known_header = header.score > 2 or (header.score == 2 and header.row_index == 0)
    is_table = suffix in (".csv", ".tsv") or has_known_header
    if is_table or (chosen and header.width > 1):
        return table_calls(delimited_rows(text_lines(path), separator), name, chosen, separator)
    return _dialogue_calls(path) if transcripts.is_dialogue(head) else _line_calls(path)


def _dialogue_calls(path: Path) -> Calls:
    blocks = transcripts.dialogues(text_lines(path))
    first_two = list(islice(blocks, 2))
    for rank, (row, lines) in enumerate(chain(first_two, blocks), 1):
        yield _call(transcripts.dialogue_turns(lines), str(rank) if first_two[1:] else path.name, path.name, row)


def _line_calls(path: Path) -> Calls:
    lines = ((row, line) for row, line in enumerate(text_lines(path), 1) if line.strip())
    for rank, (row, line) in enumerate(lines, 1):
        yield _call([LoggedTurn("caller", line)], str(rank), path.name, row)


def _call(
    turns: list[LoggedTurn], call_id: str, source: str, row: int | None, transcript: str | None = None
) -> LoggedCall | BadRow:
    try:
        return build_call(turns, id=call_id, source=source, row=row, transcript=transcript)
    except RowError as error:
        return BadRow(source, row, str(error))
