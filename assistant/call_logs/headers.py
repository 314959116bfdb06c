"""What a column, a JSON key or a speaker's label stands for. The names are in headers.yml."""

from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path

from assistant.call_logs.entries import ColumnNeeded
from assistant.dialogue.events import Speaker
from assistant.doctrine.yaml_file import read_yaml
from assistant.text import fold

_FILLERS = {"d", "de", "du", "des", "l", "la", "le", "et"}
_MAX_HEADER_LENGTH = 60


@cache
def _meanings(section: str) -> dict[str, str]:
    written = read_yaml(Path(__file__).with_name("headers.yml"))[section]
    return {_key(name): meaning for meaning, names in written.items() for name in names}


def _key(name: str) -> str:
    return "".join(word for word in fold(name).split() if word not in _FILLERS)


def role_of(header: str) -> str | None:
    """The role of a column, as a key of `columns` in headers.yml, or None."""
    return _role_of(header.strip()) if len(header.strip()) <= _MAX_HEADER_LENGTH else None


@lru_cache(maxsize=1024)
def _role_of(header: str) -> str | None:
    words = fold(header).split()
    if role := _meanings("columns").get(_key(header)):
        return role
    # A short header that starts with a known name, such as "Observations du stationnaire".
    return "maybe_text" if 0 < len(words) <= 4 and _meanings("columns").get(words[0]) == "text" else None


def speaker_of(label: str) -> Speaker | None:
    """The speaker that a label names, or None. A final number is ignored: "Opérateur 2"."""
    meaning = _meanings("speakers").get(_key(label[:_MAX_HEADER_LENGTH]).rstrip("0123456789"))
    return None if meaning is None else "caller" if meaning == "caller" else "operator"


def text_columns(headers: Sequence[str], chosen: Sequence[str]) -> list[int]:
    """The indexes of the columns with the call's text: those chosen by name or number, or the only likely one."""
    named = [header for header in headers if header]
    if chosen:
        return [_column_index(headers, name) for name in chosen]
    for role in ("text", "maybe_text", None):
        found = [index for index, header in enumerate(headers) if header and role_of(header) == role]
        if len(found) == 1:
            return found
        if found and role:
            raise ColumnNeeded("plusieurs colonnes peuvent contenir le texte de l’appel.", named)
    raise ColumnNeeded("aucune colonne n’est reconnue comme le texte de l’appel.", named)


def _column_index(headers: Sequence[str], name: str) -> int:
    folded = [fold(header) for header in headers]
    if name in headers:
        return headers.index(name)
    if fold(name) and fold(name) in folded:
        return folded.index(fold(name))
    if name in (numbers := [str(number) for number in range(1, len(headers) + 1)]):
        return numbers.index(name)
    raise ColumnNeeded(f"il n’y a pas de colonne « {name} ».", [header for header in headers if header])
