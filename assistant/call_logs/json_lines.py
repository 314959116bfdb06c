"""Calls as JSON: an object a line, or one document that holds a call or a list of them."""

import json
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from assistant.call_logs.details import details_of
from assistant.call_logs.entries import BadRow, ColumnNeeded, LoggedCall, LoggedTurn, RowError, build_call
from assistant.call_logs.headers import role_of, speaker_of, text_columns
from assistant.call_logs.transcripts import turns_of_text
from assistant.charsets import text_lines
from assistant.errors import UnreadableFile
from assistant.text import fold

MAX_DOCUMENT_BYTES = 20_000_000
_SECONDS_PER_DAY = 86_400


def json_calls(path: Path, first_line: str, source: str, chosen: Sequence[str]) -> Iterator[LoggedCall | BadRow]:
    """The calls of a JSON or JSON Lines file. `chosen` names the keys that hold the text."""
    if first_line.strip() == "{" or first_line.lstrip().startswith("["):
        try:
            objects = _document(path)
        except UnreadableFile:
            if path.suffix.lower() == ".json":
                raise
        else:
            yield from (_call(each, source, rank, rank, chosen) for rank, each in enumerate(objects, 1))
            return
    lines = ((number, line) for number, line in enumerate(text_lines(path), 1) if line.strip())
    for rank, (number, line) in enumerate(lines, 1):
        try:
            written = json.loads(line, strict=False)
        except (ValueError, RecursionError) as error:
            where = f" (caractère {error.pos + 1})" if isinstance(error, json.JSONDecodeError) else ""
            yield BadRow(source, number, f"JSON illisible{where}")
        else:
            yield _call(written, source, number, rank, chosen)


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


def _call(written: Any, source: str, row: int, rank: int, chosen: Sequence[str]) -> LoggedCall | BadRow:
    try:
        if not isinstance(written, dict):
            raise RowError("un objet JSON avec « text » ou « turns » est attendu")
        turns = [turn for key in _text_keys(written, chosen) for turn in _turns(key, written[key])]
        return build_call(turns, source=source, row=row, **details_of(written, str(rank)))
    except (RowError, ColumnNeeded) as error:
        return BadRow(source, row, str(error))


def _text_keys(written: dict[str, Any], chosen: Sequence[str]) -> list[str]:
    keys = list(written)
    if not chosen:
        if usual := [key for key in ("turns", "text") if key in written]:
            return [next((key for key in usual if written[key]), usual[-1])]
        if not any(role_of(key) in ("text", "maybe_text") for key in keys):
            raise RowError("il manque « text » ou « turns »")
    return [keys[index] for index in text_columns(keys, chosen)]


def _turns(key: str, written: Any) -> list[LoggedTurn]:
    if isinstance(written, list) and key != "text":
        return [_turn(each, rank) for rank, each in enumerate(written, 1)]
    if written is None or isinstance(written, str):
        return turns_of_text(written or "")
    raise RowError(f"« {key} » n’est pas {'une liste de répliques' if key == 'turns' else 'un texte'}")


def _turn(written: Any, rank: int) -> LoggedTurn:
    parts = {fold(key): value for key, value in written.items()} if isinstance(written, dict) else {}
    text, label, start = parts.get("text"), str(parts.get("speaker", "caller")), parts.get("start")
    if not isinstance(text, str):
        raise RowError(f"la réplique {rank} n’a pas de « text »")
    if not (speaker := speaker_of(label)):
        raise RowError(f"réplique {rank} : « speaker » vaut caller ou operator, pas « {label[:30]} »")
    return LoggedTurn(speaker, text, start if isinstance(start, int | float) and 0 <= start < _SECONDS_PER_DAY else 0)
