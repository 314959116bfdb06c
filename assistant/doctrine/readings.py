"""The entries marked `to_confirm`: our readings, which a service accepts one by one."""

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

_TITLES = ("label", "title", "text", "name")


@dataclass(frozen=True)
class ReadingToConfirm:
    # Within domain/.
    file: str
    # Dotted, and empty when the whole file is concerned.
    name: str
    title: str
    reason: str
    fingerprint: str

    @property
    def key(self) -> str:
        return f"{self.file}:{self.name}"

    def confirmation(self, confirmed: Mapping[str, Confirmed]) -> Confirmed | None:
        """None once the entry has changed."""
        given = confirmed.get(self.key)
        return given if given and given.fingerprint == self.fingerprint else None


def readings(sources: Sources) -> list[ReadingToConfirm]:
    """Those of the doctrine `sources`, then those of the other files of domain/."""
    return [*(reading for reading, _ in _marks(sources)), *_other_readings()]


def remove_confirmed_marks(sources: Sources, confirmed: Mapping[str, Confirmed]) -> list[str]:
    """Returns the keys of the confirmations that still hold."""
    holding = [reading.key for reading in readings(sources) if reading.confirmation(confirmed)] if confirmed else []
    for reading, entry in _marks(sources):
        if reading.key in holding:
            entry.pop("to_confirm", None)
    return holding


def _marks(sources: Sources) -> list[tuple[ReadingToConfirm, dict[str, Any]]]:
    return [mark for file, content in sources.items() for mark in _marked(f"{file}.yml", (), content)]


@cache
def _other_readings() -> list[ReadingToConfirm]:
    names = {path.relative_to(paths.DOMAIN).as_posix(): path for path in sorted(paths.DOMAIN.rglob("*.yml"))}
    others = {name: path for name, path in names.items() if name.removesuffix(".yml") not in FILES}
    marked = {name: path for name, path in others.items() if b"to_confirm" in path.read_bytes()}
    return [reading for name, path in marked.items() for reading, _ in _marked(name, (), read_yaml(path))]


def _marked(file: str, name: tuple[str, ...], part: Any) -> Iterator[tuple[ReadingToConfirm, dict[str, Any]]]:
    if isinstance(part, dict) and (mark := part.get("to_confirm")):
        title = next((str(part[key]).strip() for key in _TITLES if key in part), "")
        fingerprint = hashlib.sha256(repr(_plain(part)).encode()).hexdigest()[:16]
        # A file that is a plain table gives its reasons by code.
        reasons = {(*name, str(code)): why for code, why in mark.items()} if isinstance(mark, dict) else {name: mark}
        for path, reason in reasons.items():
            yield ReadingToConfirm(file, ".".join(path), title, str(reason).strip(), fingerprint), part
    if isinstance(part, dict | list):
        for key, child in part.items() if isinstance(part, dict) else enumerate(part, 1):
            yield from _marked(file, (*name, str(key)), child)


def _plain(part: Any) -> Any:
    """The same whether YAML read a code as a number or as a text."""
    if isinstance(part, dict):
        return [(str(key), _plain(child)) for key, child in part.items()]
    return [_plain(child) for child in part] if isinstance(part, list) else str(part)
