"""The entries marked `to_confirm`: our readings, which a service accepts one by one."""

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from assistant.doctrine.revisions import Confirmed

_TITLES = ("label", "title", "text", "name")


@dataclass(frozen=True)
class Reading:
    file: str
    name: str
    title: str
    reason: str
    fingerprint: str

    @property
    def key(self) -> str:
        return f"{self.file}:{self.name}"


def readings(sources: Mapping[str, Any]) -> list[Reading]:
    """`sources` holds each file's content under its name without ".yml"."""
    return [reading for file, content in sources.items() for reading, _ in _marked(f"{file}.yml", (), content)]


def remove_confirmed_marks(sources: Mapping[str, Any], confirmed: Mapping[str, Confirmed]) -> None:
    for file, content in sources.items():
        for reading, entry in list(_marked(f"{file}.yml", (), content)):
            if reading.key in confirmed and confirmed[reading.key].fingerprint == reading.fingerprint:
                del entry["to_confirm"]


def _marked(file: str, name: tuple[str, ...], part: Any) -> Iterator[tuple[Reading, dict[str, Any]]]:
    if isinstance(part, dict) and isinstance(part.get("to_confirm"), str):
        title = next((str(part[key]) for key in _TITLES if key in part), "")
        fingerprint = hashlib.sha256(repr(_plain(part)).encode()).hexdigest()[:16]
        yield Reading(file, ".".join(name), title.strip(), part["to_confirm"].strip(), fingerprint), part
    if isinstance(part, dict | list):
        for key, child in part.items() if isinstance(part, dict) else enumerate(part, 1):
            named = child.get("id", key) if isinstance(part, list) and isinstance(child, dict) else key
            yield from _marked(file, (*name, str(named)), child)


def _plain(part: Any) -> Any:
    """The same whether YAML read a code as a number or as a text."""
    if isinstance(part, dict):
        return [(str(key), _plain(child)) for key, child in part.items()]
    return [_plain(child) for child in part] if isinstance(part, list) else str(part)
