"""Reading a YAML file that a person may have edited."""

import re
from pathlib import Path
from typing import Any

import yaml

from assistant.charsets import decode_text
from assistant.errors import CtaError

MAX_YAML_BYTES = 2_000_000
MAX_YAML_DEPTH = 20


class DoctrineError(CtaError):
    """Faults in the doctrine, one a line, each with its file and entry. In French: a fire officer reads it."""


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    """A safe YAML loader that refuses duplicate keys."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        # YAML would silently keep the last of two entries with one name.
        names = set()
        for key, _ in node.value:
            if str(key.value) in names:
                raise yaml.MarkedYAMLError(problem=f"« {key.value} » est écrit deux fois", problem_mark=key.start_mark)
            names.add(str(key.value))
        return super().construct_mapping(node, deep)


def read_yaml(path: Path) -> Any:
    return parse_yaml(_read(path), path.name)


def read_text(path: Path) -> str:
    """A YAML file's decoded text, not parsed."""
    return decode_yaml(_read(path), path.name)


def _read(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(MAX_YAML_BYTES + 1)
    except OSError as error:
        raise DoctrineError(f"{path}: {error.strerror}") from error


def parse_yaml(content: bytes, name: str) -> Any:
    """The parsed content of a YAML file. Raises a DoctrineError that cites `name` and, if known, the line."""
    text = decode_yaml(content, name)
    try:
        _refuse_aliases_and_deep_nesting(text)
        return yaml.load(text, _Loader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise DoctrineError(
            f"{name}, ligne {line} : YAML illisible : {_whitespace_hint(text, line) or error.problem}"
        ) from error
    except (yaml.YAMLError, ValueError) as error:
        raise DoctrineError(f"{name} : ce n’est pas un texte YAML ({error})") from error


def decode_yaml(content: bytes, name: str) -> str:
    """A YAML file's bytes as text, without a byte order mark. A file that is too large is refused."""
    if len(content) > MAX_YAML_BYTES:
        raise DoctrineError(f"{name} : dépasse {MAX_YAML_BYTES // 1_000_000} Mo")
    return decode_text(content).removeprefix("\ufeff")


def _whitespace_hint(text: str, line: int) -> str | None:
    """Advice if a tab or a non-breaking space is on the line at fault, or on the one before."""
    near = "\n".join(text.splitlines()[max(line - 2, 0) : line])
    if re.search(r"^ *\t", near, re.MULTILINE):
        return "indentez avec des espaces, pas des tabulations"
    return "remplacez l’espace insécable par une espace" if re.search(r"(^ *|:)\xa0", near, re.MULTILINE) else None


def _refuse_aliases_and_deep_nesting(text: str) -> None:
    """Refuses deep nesting, which overflows the stack, and aliases, which let a small file expand without bound."""
    depth = 0
    for event in yaml.parse(text, _Loader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > MAX_YAML_DEPTH or isinstance(event, yaml.AliasEvent):
            problem = f"plus de {MAX_YAML_DEPTH} niveaux" if depth > MAX_YAML_DEPTH else "les alias (*) ne sont pas lus"
            raise yaml.MarkedYAMLError(problem=problem, problem_mark=event.start_mark)  # type: ignore[arg-type]
