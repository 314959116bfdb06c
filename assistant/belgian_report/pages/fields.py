"""Converts between a report and the flat fields of its HTML form, named by dotted paths: "vehicles.0.station"."""

from collections.abc import Iterable, Iterator
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from assistant.belgian_report.circular import load_belgium
from assistant.belgian_report.export import TABLE_OF
from assistant.belgian_report.report import Report
from assistant.belgian_report.validation import Problem

Fields = dict[str, str]

_MAX_DEPTH = 3
# French error messages, by the start of pydantic's error type.
_ERROR_MESSAGES = {
    "int": "il faut un nombre entier",
    "greater": "la valeur est trop petite",
    "less": "la valeur est trop grande",
    "date": "il faut une date",
    "time": "il faut une heure, comme 14:05",
    "missing": "il manque le code",
    "string_too_long": "le texte est trop long",
    "too_long": "il y a trop de lignes",
}


def fields_of(report: Report) -> Fields:
    """A report's values as the form shows them, by dotted path."""
    fields = dict(_flattened(report.model_dump(mode="json", exclude_defaults=True)))
    for path, value in fields.items():
        if _holds_a_code(path):
            fields[path] = load_belgium().tables[TABLE_OF[path.partition(".")[0]]].describe(value)
        elif path.endswith((".time", "_left")):
            fields[path] = value.removesuffix(":00")
    return fields


def posted_fields(posted: Iterable[tuple[str, object]]) -> Fields:
    """The report's fields that are not blank, with rows renumbered to close the gaps."""
    filled = {
        path: value.strip()
        for path, value in posted
        if isinstance(value, str) and value.strip() and path.partition(".")[0] in Report.model_fields
    }
    return dict(_flattened(_nested(filled)))


def read_report(fields: Fields) -> Report | list[Problem]:
    """The report that these fields make, or the problems that prevent it."""
    codes = {path: value.partition(" — ")[0].rstrip(".") for path, value in fields.items() if _holds_a_code(path)}
    try:
        return Report.model_validate(_nested(fields | codes))
    except ValidationError as error:
        return [_problem(fault) for fault in error.errors()]


def _problem(fault: ErrorDetails) -> Problem:
    path = ".".join(map(str, fault["loc"]))
    if fault["type"] == "value_error":
        reason = str(fault["ctx"]["error"])
    else:
        reason = next(
            (text for kind, text in _ERROR_MESSAGES.items() if fault["type"].startswith(kind)), "valeur incorrecte"
        )
    return Problem("error", path, f"{load_belgium().form.label(path) or path} : {reason}.")


def _holds_a_code(path: str) -> bool:
    parts = path.split(".")
    return parts[0] in TABLE_OF and (len(parts) == 2 or parts[-1] == "code")


def _flattened(part: object, path: str = "") -> Iterator[tuple[str, str]]:
    if isinstance(part, dict | list):
        for key, child in part.items() if isinstance(part, dict) else enumerate(part):
            yield from _flattened(child, f"{path}.{key}" if path else str(key))
    else:
        yield path, str(part).lower() if isinstance(part, bool) else str(part)


def _nested(fields: Fields, depth: int = 1) -> Any:
    """Turns dotted paths into nested dictionaries. Numbered keys make a list, in the order of the form."""
    groups: dict[str, Fields] = {}
    for path, value in fields.items():
        key, _, rest = path.partition(".")
        groups.setdefault(key, {})[rest] = value
    tree = {
        key: next(iter(group.values())) if "" in group or depth == _MAX_DEPTH else _nested(group, depth + 1)
        for key, group in groups.items()
    }
    return list(tree.values()) if tree and all(key.isdecimal() for key in tree) else tree
