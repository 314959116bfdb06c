"""The entries marked `to_confirm`. Each is our reading (interpretation) of a source, for the service to accept."""

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from assistant import paths
from assistant.doctrine.model import FILES
from assistant.doctrine.overlay import Sources
from assistant.doctrine.revisions import Confirmed
from assistant.doctrine.yaml_file import read_yaml

_TITLE_FIELDS = ("label", "title", "text", "name")


@dataclass(frozen=True)
class ReadingToConfirm:
    """An entry marked `to_confirm`, with the reason and a fingerprint of its content."""

    # A path relative to domain/.
    file: str
    # The entry's dotted name. Empty when the whole file is marked.
    name: str
    title: str
    reason: str
    fingerprint: str

    @property
    def key(self) -> str:
        return f"{self.file}:{self.name}"

    def confirmation(self, confirmed: Mapping[str, Confirmed]) -> Confirmed | None:
        """The service's confirmation of this entry. None if there is none, or if the entry has changed since."""
        given = confirmed.get(self.key)
        return given if given and given.fingerprint == self.fingerprint else None


def readings(sources: Sources) -> list[ReadingToConfirm]:
    """Every entry to confirm: those of the doctrine `sources`, then those of the other files of domain/."""
    return [*(reading for reading, _ in _doctrine_marks(sources)), *_other_readings()]


def remove_confirmed_marks(sources: Sources, confirmed: Mapping[str, Confirmed]) -> list[str]:
    """Removes `to_confirm` from the confirmed entries of `sources`, and returns the keys of the valid confirmations."""
    valid_keys = [reading.key for reading in readings(sources) if reading.confirmation(confirmed)] if confirmed else []
    for reading, entry in _doctrine_marks(sources):
        if reading.key in valid_keys:
            entry.pop("to_confirm", None)
    return valid_keys


def _doctrine_marks(sources: Sources) -> list[tuple[ReadingToConfirm, dict[str, Any]]]:
    return [mark for file, content in sources.items() for mark in _marks_in(f"{file}.yml", (), content)]


@cache
def _other_readings() -> list[ReadingToConfirm]:
    names = {path.relative_to(paths.DOMAIN).as_posix(): path for path in sorted(paths.DOMAIN.rglob("*.yml"))}
    others = {name: path for name, path in names.items() if name.removesuffix(".yml") not in FILES}
    marked = {name: path for name, path in others.items() if b"to_confirm" in path.read_bytes()}
    return [reading for name, path in marked.items() for reading, _ in _marks_in(name, (), read_yaml(path))]


def _marks_in(file: str, name: tuple[str, ...], part: Any) -> Iterator[tuple[ReadingToConfirm, dict[str, Any]]]:
    if isinstance(part, dict) and (mark := part.get("to_confirm")):
        title = next((str(part[key]).strip() for key in _TITLE_FIELDS if key in part), "")
        fingerprint = hashlib.sha256(repr(_normalised(part)).encode()).hexdigest()[:16]
        # A file that is a plain table gives its reasons by code.
        reasons = {(*name, str(code)): why for code, why in mark.items()} if isinstance(mark, dict) else {name: mark}
        for path, reason in reasons.items():
            yield ReadingToConfirm(file, ".".join(path), title, str(reason).strip(), fingerprint), part
    if isinstance(part, dict | list):
        for key, child in part.items() if isinstance(part, dict) else enumerate(part, 1):
            yield from _marks_in(file, (*name, str(key)), child)


def _normalised(part: Any) -> Any:
    """YAML content with every scalar as text, so that 3310 and "3310" give the same fingerprint."""
    if isinstance(part, dict):
        return [(str(key), _normalised(child)) for key, child in part.items()]
    return [_normalised(child) for child in part] if isinstance(part, list) else str(part)
