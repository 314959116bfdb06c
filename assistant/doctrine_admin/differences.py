"""The differences between two doctrines, entry by entry."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from assistant.doctrine.conditions import Condition
from assistant.doctrine.describing import FILE_TITLES, say_condition
from assistant.doctrine.entries import Entry, Nature, Remark
from assistant.doctrine.model import FILES, Doctrine
from assistant.doctrine.protocols import Protocol

_FIELD_TITLES = {
    "label": "libellé",
    "engines": "engins",
    "remarks": "remarques",
    "manual": "manuel",
    "when": "si",
    "add": "ajoute",
    "departure": "départ",
    "refer_to": "prévenir",
    "text": "texte",
    "to_confirm": "à confirmer",
    "printed": "imprimé",
    "then": "alors",
    "capacity": "capacité",
    "departures": "départs",
    "threshold": "seuil",
    "aliases": "autres noms",
    "ua": "UA",
    "ur": "UR",
    "ur_only": "UR sans UA",
    "kind": "type",
    "values": "valeurs",
    "vital_when": "vital si",
    "worst": "au pire",
    "contradicts": "contredit",
    "overrides": "prime",
    "fact": "fait",
    "choices": "choix",
    "first": "en premier",
    "always": "toujours",
    "opens": "hypothèse",
    "suspected": "suspecté",
    "ruled_out": "écarté",
    "checklist": "fiche",
    "low": "de",
    "high": "à",
    "first_echelon": "premier échelon",
    "first_echelon_capacity": "capacité du premier échelon",
    "reinforcement": "renfort",
    "essentials": "l’essentiel",
    "left_out": "omises",
    "to_victim": "à la victime",
    "to_child": "à un enfant",
    "sets_aside": "écarte",
    "asks": "demande",
    "recheck": "contrôle",
    "seconds": "secondes",
    "steps": "étapes",
    "variants": "variantes",
    "does": "gestes",
    "check": "vérifier",
    "essential": "essentielle",
    "before": "avant",
    "excludes": "exclut",
    "never_when": "jamais si",
    "needed_when": "toujours si",
}
_ABSENT = "—"


class Difference(NamedTuple):
    """An entry that changed, with what it said before and after, in French."""

    section: str
    name: str
    before: str
    after: str


def differences(old: Doctrine, new: Doctrine) -> list[Difference]:
    """The entries that were added, removed, changed or moved, file by file."""
    return [
        Difference(FILE_TITLES[file], name, before, after)
        for file in FILES
        for name, before, after in _compare("", dict(getattr(old, file)), dict(getattr(new, file)), old, new)
    ]


def _compare(
    prefix: str, before: dict[str, Any], after: dict[str, Any], old: Doctrine, new: Doctrine
) -> Iterator[tuple[str, str, str]]:
    for name in before | after:
        was, now = before.get(name), after.get(name)
        if isinstance(was, dict) and isinstance(now, dict):
            yield from _compare(f"{name}.", was, now, old, new)
        elif was != now and isinstance(was, Entry) and isinstance(now, Entry):
            changed = [field for field, value in was if getattr(now, field) != value]
            if isinstance(was, Protocol) and isinstance(now, Protocol) and "steps" in changed:
                changed.remove("steps")
                yield from _compare(f"{name}.", was.steps, now.steps, old, new)
            if changed:
                yield prefix + name, _say_fields(was, changed, old), _say_fields(now, changed, new)
        elif was != now:
            yield prefix + name, _say(was, old), _say(now, new)
    # The first entry that holds wins, so a change of order is a difference too.
    common_names = [[name for name in one if name in other] for one, other in ((before, after), (after, before))]
    if moved := next((pair for pair in zip(*common_names, strict=True) if pair[0] != pair[1]), None):
        yield f"{prefix}ordre", f"{moved[0]} avant {moved[1]}", f"{moved[1]} avant {moved[0]}"


def say_effect(entry: Entry, doctrine: Doctrine) -> str:
    """What an entry does, without its wording or the entries that it holds."""
    skipped = (
        "label",
        "text",
        "to_confirm",
        "remarks",
        "rules",
        "multipliers",
        "steps",
        "variants",
        "sets_aside",
        "kind",
        "asks",
        "recheck",
    )
    fields = [field for field, _ in entry if field in entry.model_fields_set and field not in skipped]
    return _say_fields(entry, fields, doctrine)


def _say_fields(entry: Entry, fields: list[str], doctrine: Doctrine) -> str:
    return " ; ".join(
        f"{_FIELD_TITLES.get(field, field)} : {_say(getattr(entry, field), doctrine)}" for field in fields
    )


def _say(value: Any, doctrine: Doctrine) -> str:
    match value:
        case None | ():
            return _ABSENT
        case bool():
            return "oui" if value else "non"
        case Condition():
            return say_condition(value, doctrine)
        case Nature():
            return value.full_label
        case Remark(when=None):
            return f"« {value.text} »"
        case Entry():
            written = [field for field, _ in value if field in value.model_fields_set]
            return _say_fields(value, written, doctrine) or "présent"
        case dict():
            return ", ".join(f"{name} = {_say(each, doctrine)}" for name, each in value.items())
        case tuple():
            return ", ".join(_say(each, doctrine) for each in value)
    return str(value)
