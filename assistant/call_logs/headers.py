"""What a column or a JSON key stands for. The names are in headers.yml."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path

from assistant.call_logs.entries import ColumnNeeded
from assistant.doctrine.yaml_file import read_yaml
from assistant.text import fold

TEXT_ROLES = ("text", "maybe_text")
TIMING_ROLES = ("start", "end", "duration")

_FILLERS = {"d", "de", "du", "des", "l", "la", "le", "et"}
_MAX_HEADER_LENGTH = 60
_MAX_HEADER_WORDS = 6
_CAMEL_CASE = re.compile(r"(?<=[a-zé])(?=[A-Z])")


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
    if names_a_transcript(header):
        return "maybe_text"
    # A short header that starts with a known name, such as "Observations du stationnaire".
    return "maybe_text" if 0 < len(words) <= 4 and _meanings("columns").get(words[0]) == "text" else None


def names_a_transcript(header: str) -> bool:
    """Whether the header holds a word such as "transcription", and is not about it, as "Date de transcription" is."""
    return "transcript" in _text_words(header)


def _text_words(header: str) -> set[str]:
    """The keys of `text_words` in headers.yml that the header's words come under."""
    words = fold(_CAMEL_CASE.sub(" ", header)).split() if len(header) <= _MAX_HEADER_LENGTH else []
    found = {kind for word in words if (kind := _meanings("text_words").get(word))}
    return set() if "about" in found or len(words) > _MAX_HEADER_WORDS else found


def detail_columns(headers: Sequence[str]) -> dict[str, list[int]]:
    """For each role but the text's, the indexes of the columns that may fill it, the likeliest first."""
    found: dict[str, list[int]] = {}
    for find_role in (role_of, _likely_role):
        for index, header in enumerate(headers):
            role = find_role(header)
            if role and role not in TEXT_ROLES and index not in found.setdefault(role, []):
                found[role].append(index)
    return found


@lru_cache(maxsize=1024)
def _likely_role(header: str) -> str | None:
    """The role of a header that is not listed but holds a telling word: "Date d'alerte", "call_time"."""
    if role_of(header) or len(header) > _MAX_HEADER_LENGTH:
        return None
    roles = {_meanings("words").get(word) for word in fold(_CAMEL_CASE.sub(" ", header)).split()}
    return None if "other" in roles else next((role for role in ("date", "time") if role in roles), None)


def names_a_call(header: str) -> bool:
    """Whether, in a table of turns, the column tells which call each belongs to."""
    return _meanings("turns").get(_key(header)) == "call"


def holds_turns(key: str) -> bool:
    """Whether a JSON key is one under which tools list the turns of a call."""
    return _meanings("turns").get(_key(key)) == "list"


def text_columns(headers: Sequence[str], chosen: Sequence[str]) -> list[int]:
    """The indexes of the columns with the call's text: those chosen by name or number, or the only likely one."""
    named = [header for header in headers if header]
    if chosen:
        return [_column_index(headers, name) for name in chosen]
    roles = {index: role_of(header) or _likely_role(header) for index, header in enumerate(headers) if header}
    transcripts = [index for index in roles if names_a_transcript(headers[index])]
    unknown = [index for index in roles if roles[index] is None]
    likeliest_first = (
        [index for index in transcripts if roles[index] == "text"],
        transcripts,
        [index for index in roles if roles[index] == "text"],
        [index for index in roles if roles[index] == "maybe_text"],
        [index for index in unknown if _text_words(headers[index])],
    )
    found = next(filter(None, likeliest_first), [])
    if len(found) > 1:
        raise ColumnNeeded("plusieurs colonnes peuvent contenir le texte de l’appel.", named)
    if found or len(unknown) == 1:
        return found or unknown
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
