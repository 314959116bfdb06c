"""Calls as JSON: an object a line, or one document that holds a call, a list of them, or a tool's transcript."""

import json
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import Any, NamedTuple

from assistant.call_logs.details import details_of, filled_details
from assistant.call_logs.entries import BadRow, ColumnNeeded, LoggedCall, LoggedTurn, RowError, Source, build_call
from assistant.call_logs.headers import TEXT_ROLES, TIMING_ROLES, detail_columns, holds_turns, role_of, text_columns
from assistant.call_logs.rows import table_calls
from assistant.call_logs.speakers import Speech
from assistant.call_logs.subtitles import is_json3, json3_turns
from assistant.call_logs.transcripts import turns_of, turns_of_text
from assistant.charsets import text_lines
from assistant.errors import UnreadableFile
from assistant.spreadsheets.csv_rows import HEAD_ROWS, Row
from assistant.spreadsheets.notes import quoted

MAX_DOCUMENT_BYTES = 20_000_000
_SECONDS_PER_DAY = 86_400
_KEYS_LEFT_OUT = "clés non lues"


class _Entry(NamedTuple):
    """A line's value, or an item of a document's list. `fault` says why a line has none."""

    row: int
    value: Any
    fault: str | None = None


def json_calls(path: Path, first_line: str, source: Source) -> Iterator[LoggedCall | BadRow]:
    """The calls of a JSON or JSON Lines file."""
    entries = _entries(path, first_line)
    head = list(islice(entries, HEAD_ROWS))
    objects = [entry.value for entry in head if isinstance(entry.value, dict)]
    if _are_turns(objects):
        yield from table_calls(_as_rows(chain(head, entries), objects, source), source)
        return
    for rank, entry in enumerate(chain(head, entries), 1):
        try:
            yield _call(entry, str(rank), source)
        except (RowError, ColumnNeeded) as error:
            yield BadRow(source.name, entry.row, str(error))


def _entries(path: Path, first_line: str) -> Iterator[_Entry]:
    # A first line that is a whole object starts JSON lines.
    if first_line.lstrip().startswith("[") or (first_line.lstrip().startswith("{") and _line(1, first_line).fault):
        try:
            objects = _document(path)
        except UnreadableFile:
            if path.suffix.lower() == ".json" and not first_line.rstrip().endswith("}"):
                raise
        else:
            yield from (_Entry(rank, each) for rank, each in enumerate(objects, 1))
            return
    yield from (_line(number, line) for number, line in enumerate(text_lines(path), 1) if line.strip())


def _line(number: int, line: str) -> _Entry:
    try:
        return _Entry(number, json.loads(line, strict=False))
    except (ValueError, RecursionError) as error:
        where = f" (caractère {error.pos + 1})" if isinstance(error, json.JSONDecodeError) else ""
        return _Entry(number, None, f"JSON illisible{where}")


def _document(path: Path) -> Iterable[Any]:
    if path.stat().st_size > MAX_DOCUMENT_BYTES:
        raise UnreadableFile(
            f"un document JSON tient en {MAX_DOCUMENT_BYTES // 1_000_000} Mo ; écrivez un appel par ligne."
        )
    try:
        written = json.loads("".join(text_lines(path)), strict=False)
    except (ValueError, RecursionError) as error:
        raise UnreadableFile(f"JSON illisible, ligne {getattr(error, 'lineno', 1)}.") from error
    return written if isinstance(written, list) else [written]


def _are_turns(objects: Sequence[dict[str, Any]]) -> bool:
    """Whether each object is a turn, not a call: it is timed, or it has a speaker and no id of its own."""
    if len(objects) < 2 or any(_turn_list(each) for each in objects):
        return False
    roles = [{role_of(key): value for key, value in each.items()} for each in objects]
    share_ids = len({str(each.get("id")) for each in roles}) < len(roles)
    return all(_is_segment(each) or ("speaker" in each and share_ids) for each in roles)


def _is_segment(by_role: dict[str | None, Any]) -> bool:
    """Whether an object has a start and an end, or a duration and a start that is not a date."""
    start = _as_cell(by_role.get("start"))
    is_offset = start.replace(".", "", 1).isdecimal() and float(start) < 1000 * _SECONDS_PER_DAY
    return {"start", "end"} <= set(by_role) or ("duration" in by_role and is_offset)


def _as_rows(entries: Iterable[_Entry], head: Sequence[dict[str, Any]], source: Source) -> Iterator[Row]:
    """The objects as a table, under a header made of the keys of the first ones."""
    keys = list(dict.fromkeys(key for each in head for key in each))
    yield Row(0, keys)
    for row, value, fault in entries:
        if not isinstance(value, dict):
            yield Row(row, [], fault or "un objet JSON est attendu")
            continue
        _note_keys(value, [key for key in keys if _as_cell(value.get(key))], source)
        yield Row(row, [_as_cell(value.get(key)) for key in keys])


def _as_cell(value: object) -> str:
    return str(value) if isinstance(value, str | int | float) else ""


def _call(entry: _Entry, default_id: str, source: Source) -> LoggedCall:
    written = entry.value
    if not isinstance(written, dict):
        raise RowError(entry.fault or "un objet JSON avec « text » ou « turns » est attendu")
    keys, cells = list(written), [_as_cell(value) for value in written.values()]
    # Some services put their transcript one level down, under "results".
    holder = next((key for key in keys if isinstance(written[key], dict) and _turn_list(written[key])), None)
    if is_json3(written.get("events")):
        texts, turns = ["events"], json3_turns(written["events"], source)
    elif holder and not source.chosen and not any(role_of(key) == "text" for key in keys):
        texts, turns = [holder], _read_texts(written[holder], source)[1]
        _note_keys(written[holder], _text_keys(written[holder], ()), source)
    else:
        texts, turns = _read_texts(written, source)
    columns = {role: found for role, found in detail_columns(keys).items() if role not in ("speaker", *TIMING_ROLES)}
    _note_keys(written, [*texts, *(keys[index] for index in filled_details(columns, cells).values())], source)
    details = details_of(columns, cells, default_id)
    return build_call(turns, source=source.name, row=entry.row, fields=written, **details)


def _read_texts(written: dict[str, Any], source: Source) -> tuple[list[str], list[LoggedTurn]]:
    """The keys that hold the call's words, and its turns."""
    keys = _text_keys(written, source.chosen)
    turns = [turn for key in keys for turn in _turns(key, written[key], source)]
    # Tools give the whole text again beside its segments.
    whole = written.get("text")
    is_copy = "text" not in keys and isinstance(whole, str) and whole.split() == " ".join(t.text for t in turns).split()
    return [*keys, "text"] if is_copy else keys, turns


def _note_keys(written: dict[str, Any], read: Sequence[str], source: Source) -> None:
    for key, value in written.items():
        if key not in read and value and isinstance(value, str | list | dict):
            source.note(_KEYS_LEFT_OUT, quoted(key))


def _turn_list(written: dict[str, Any]) -> str | None:
    """The key under which an object lists its turns."""
    lists = [key for key, value in written.items() if value and isinstance(value, list) and holds_turns(key)]
    return "turns" if "turns" in lists else next((key for key in lists if _is_turn(written[key][0])), None)


def _is_turn(item: object) -> bool:
    """Whether an item of a list has a speaker or a place in a recording. One that has neither may be a whole call."""
    if not isinstance(item, dict):
        return False
    is_timed = isinstance(item.get("offsets") or item.get("timestamp"), dict | list)
    return is_timed or any(role_of(key) in ("speaker", "start") for key in item)


def _text_keys(written: dict[str, Any], chosen: Sequence[str]) -> list[str]:
    keys = list(written)
    if chosen:
        return [keys[index] for index in text_columns(keys, chosen)]
    listed = _turn_list(written)
    if listed and (listed == "turns" or not written.get("text") or _has_text(written[listed][0])):
        return [listed]
    if usual := [key for key in ("turns", "text") if key in written]:
        return [next((key for key in usual if written[key]), usual[-1])]
    if not any(role_of(key) in TEXT_ROLES for key in keys):
        raise RowError("il manque « text » ou « turns »")
    main = keys[text_columns(keys, ())[0]]
    return [
        main,
        *(key for key in keys if key != main and role_of(key) in TEXT_ROLES and isinstance(written[key], str)),
    ]


def _has_text(turn: dict[str, Any]) -> bool:
    return any(role_of(key) in TEXT_ROLES for key in turn)


def _turns(key: str, written: Any, source: Source) -> list[LoggedTurn]:
    if written is None or isinstance(written, str):
        return turns_of_text(written or "", source)
    if not isinstance(written, list) or key == "text":
        raise RowError(f"« {key} » n’est pas {'une liste de répliques' if key == 'turns' else 'un texte'}")
    speech = [_speech(each, rank, source) for rank, each in enumerate(written, 1)]
    if key == "turns":  # ours: each is whole, and timed in seconds
        return turns_of([line._replace(seconds=_within_a_day(line.seconds)) for line in speech], source)
    starts = [line.seconds for line in speech if line.seconds is not None]
    in_milliseconds = all(isinstance(start, int) for start in starts) and sum(starts[-1:]) >= 200 * len(starts)
    unit = 1000 if in_milliseconds else 1
    speech = [line._replace(seconds=_within_a_day((line.seconds or 0) // unit)) for line in speech]
    return turns_of(speech, source, cut_anywhere=bool(starts))


def _speech(written: Any, rank: int, source: Source) -> Speech:
    turn = written if isinstance(written, dict) else {}
    keys = {role_of(key): key for key in reversed(turn)}
    text_key = keys.get("text") or keys.get("maybe_text")
    if not isinstance(text := turn.get(text_key), str):
        raise RowError(f"la réplique {rank} n’a pas de « text »")
    # Lists and objects in a turn are the times and scores of its words.
    others = {
        key: value for key, value in turn.items() if isinstance(value, str) and role_of(key) in (None, *TEXT_ROLES)
    }
    _note_keys(others, [str(text_key)], source)
    offsets = turn.get("offsets")  # whisper.cpp
    start = offsets.get("from") if isinstance(offsets, dict) else turn.get(keys.get("start"))
    if isinstance(start, str):
        start = float(start) if start.replace(".", "", 1).isdecimal() else 0
    label = _as_cell(turn.get(keys.get("speaker"))).strip() or "caller"
    return Speech(label, text.strip(), start if isinstance(start, int | float) else None)


def _within_a_day(seconds: float | None) -> float:
    return seconds if seconds and 0 < seconds < _SECONDS_PER_DAY else 0
