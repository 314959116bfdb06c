"""From YAML files to a validated doctrine."""

import hashlib
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from assistant import paths
from assistant.doctrine.model import FILES, Doctrine
from assistant.doctrine.validation import find_faults
from assistant.doctrine.yaml_file import DoctrineError, parse_yaml, read_text

# Each file's content as YAML gives it, by the file's name without ".yml".
Sources = dict[str, Any]


def load_doctrine(overrides: Path | None = None) -> Doctrine:
    """The shipped doctrine, with a service's own files from the folder `overrides` laid over it."""
    if overrides is None or not overrides.is_dir():
        return _shipped_doctrine()
    return build_doctrine(overlay(read_sources(paths.DOMAIN), read_sources(overrides)))


@cache
def _shipped_doctrine() -> Doctrine:
    return build_doctrine(read_sources(paths.DOMAIN))


def read_sources(folder: Path) -> Sources:
    return parse_sources(read_texts(folder))


def read_texts(folder: Path) -> dict[str, str]:
    return {name: read_text(folder / f"{name}.yml") for name in FILES if (folder / f"{name}.yml").exists()}


def parse_sources(texts: Mapping[str, str]) -> Sources:
    return {name: parse_yaml(text.encode(), f"{name}.yml") for name, text in texts.items()}


def overlay(shipped: Sources, own: Sources) -> Sources:
    """An entry of the service replaces the shipped one of that name, or removes it when empty. New ones go first."""
    merged = dict(shipped)
    for name, written in own.items():
        if written is not None and not isinstance(written, dict):
            raise DoctrineError(f"{name}.yml: expected named entries")
        nested = name in ("attack", "rules", "mass_casualty")
        merged[name] = _overlay_entries(shipped[name], written or {}, nested)
    return merged


def _overlay_entries(shipped: dict[Any, Any], own: dict[Any, Any], nested: bool) -> dict[str, Any]:
    before = {str(key): entry for key, entry in shipped.items()}
    merged = {str(key): None for key in own if str(key) not in before} | before
    for key, entry in own.items():
        old = before.get(str(key))
        deeper = nested and isinstance(old, dict) and isinstance(entry, dict)
        merged[str(key)] = _overlay_entries(old or {}, entry, nested=False) if deeper else entry
    return {key: entry for key, entry in merged.items() if entry is not None}


def build_doctrine(sources: Sources) -> Doctrine:
    version = hashlib.sha256(repr(sources).encode()).hexdigest()[:12]
    try:
        doctrine = Doctrine(version=version, **sources)
    except ValidationError as error:
        faults = [
            f"{fault['loc'][0]}.yml: {'.'.join(map(str, fault['loc'][1:])) or 'top'}: {fault['msg']}"
            for fault in error.errors()
        ]
    else:
        faults = find_faults(doctrine)
    if faults:
        raise DoctrineError("\n".join(dict.fromkeys(faults)))
    return doctrine
