"""From YAML files to a validated doctrine."""

import hashlib
from collections.abc import Collection, Mapping
from copy import deepcopy
from functools import cache, lru_cache
from pathlib import Path

from pydantic import ValidationError

from assistant import paths
from assistant.doctrine.faults import fault_line, shape_faults
from assistant.doctrine.model import FILES, Doctrine
from assistant.doctrine.overlay import Sources, overlay
from assistant.doctrine.validation import find_faults
from assistant.doctrine.yaml_file import DoctrineError, parse_yaml, read_text


def load_doctrine(overrides: Path | None = None) -> Doctrine:
    """The shipped doctrine, with a service's own files from the folder `overrides` laid over it."""
    if overrides is None or not overrides.is_dir():
        return _shipped_doctrine()
    return build_doctrine(merged_sources(read_texts(overrides)))


@cache
def _shipped_doctrine() -> Doctrine:
    return build_doctrine(merged_sources({}))


@cache
def shipped_texts() -> Mapping[str, str]:
    """The text of each shipped doctrine file, by its name without ".yml"."""
    return {name: read_text(paths.DOMAIN / f"{name}.yml") for name in FILES}


def read_texts(folder: Path) -> dict[str, str]:
    """The text of each YAML file of a folder, by section. An unknown name is refused rather than silently ignored."""
    written = [path for path in sorted(folder.glob("[!.]*")) if path.suffix.lower() in (".yml", ".yaml")]
    return {section_of(path.name): read_text(path) for path in written}


def section_of(file_name: str) -> str:
    """A doctrine file's name without ".yml". Raises DoctrineError for any other name."""
    if file_name not in (expected := [f"{name}.yml" for name in FILES]):
        raise DoctrineError(fault_line(file_name, "", f"nom de fichier inconnu ; attendu : {', '.join(expected)}"))
    return file_name.removesuffix(".yml")


def merged_sources(own: Mapping[str, str], shipped: Mapping[str, str] | None = None) -> Sources:
    """The parsed shipped files, with the service's files `own` laid over them. Both are given as texts."""
    sources = overlay(_parse(shipped or shipped_texts()), _parse(own))
    threshold = sources["mass_casualty"].get("threshold")
    if isinstance(threshold, int):  # Anything else is refused when the doctrine is built.
        _substitute_threshold(sources, threshold)
    return sources


def _substitute_threshold(written: object, threshold: int) -> None:
    """Replaces `min: novi` and `below: novi` with the NOVI threshold, at any depth."""
    if isinstance(written, dict):
        if written.get("min") == "novi":
            written["min"] = threshold
        if written.get("below") == "novi":
            del written["below"]
            written["max"] = threshold - 1
    if isinstance(written, dict | list):
        for part in written.values() if isinstance(written, dict) else written:
            _substitute_threshold(part, threshold)


def _parse(texts: Mapping[str, str]) -> Sources:
    return {section_of(f"{name}.yml"): deepcopy(_parse_file(name, text)) for name, text in texts.items()}


@lru_cache(maxsize=2 * len(FILES))
def _parse_file(name: str, text: str) -> object:
    return parse_yaml(text.encode(), f"{name}.yml")


def build_doctrine(sources: Sources, confirmed: Collection[str] = ()) -> Doctrine:
    """The validated doctrine of these parsed files. Raises a DoctrineError that lists the faults."""
    version = hashlib.sha256(repr((sources, sorted(confirmed))).encode()).hexdigest()[:12]
    try:
        doctrine = Doctrine(version=version, confirmed=frozenset(confirmed), **sources)
    except ValidationError as error:
        faults = list(shape_faults(error))
    else:
        faults = find_faults(doctrine)
    if faults:
        raise DoctrineError("\n".join(dict.fromkeys(faults)))
    return doctrine
