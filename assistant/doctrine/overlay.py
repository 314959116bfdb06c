"""Laying a service's files over the shipped ones."""

from typing import Any

from assistant.doctrine.faults import located
from assistant.doctrine.yaml_file import DoctrineError

# Each file's content as YAML gives it, by the file's name without ".yml".
Sources = dict[str, Any]

# In these files the entries lie one level down.
_NESTED = ("attack", "rules", "mass_casualty")
# The model and the vocabulary name these entries, whatever the doctrine says.
_READ_FROM_CALLS = ("natures", "facts")
# An attack keeps its place above whatever a service adds, unless told otherwise with `before`.
_STAY_FIRST = {"rules": ("attack",), "instructions": ("flee", "hide", "after_attack")}


def overlay(shipped: Sources, own: Sources) -> Sources:
    """An entry of the service replaces the shipped one of that name, or removes it when empty. New ones go first."""
    merged = dict(shipped)
    for file, written in own.items():
        if written is not None and not isinstance(written, dict):
            raise DoctrineError(located(f"{file}.yml", "", "des entrées nommées sont attendues"))
        merged[file] = _overlay_entries(file, shipped[file], written or {}, nested=file in _NESTED)
    return merged


def _overlay_entries(file: str, shipped: dict[Any, Any], own: dict[Any, Any], nested: bool) -> dict[str, Any]:
    merged = {str(name): entry for name, entry in shipped.items()}
    first = [name for name in _STAY_FIRST.get(file, ()) if name in merged]
    added = [str(name) for name in own if str(name) not in merged]
    order = list(dict.fromkeys([*first, *added, *merged]))
    for name, entry in ((str(name), entry) for name, entry in own.items()):
        if entry is None and name not in merged:
            raise DoctrineError(located(f"{file}.yml", name, "entrée vide, et rien à retirer sous ce nom"))
        if entry is None and file in _READ_FROM_CALLS:
            raise DoctrineError(
                located(f"{file}.yml", name, "l’assistant lit cette entrée dans les appels : gardez-la")
            )
        if nested and isinstance(entry, dict) and isinstance(merged.get(name), dict):
            entry = _overlay_entries(file, merged[name], entry, nested=False)
        elif isinstance(entry, dict) and "before" in entry:
            entry = dict(entry)
            order.remove(name)
            if (follower := str(entry.pop("before"))) not in order:
                raise DoctrineError(located(f"{file}.yml", name, f"`before` nomme une entrée inconnue « {follower} »"))
            order.insert(order.index(follower), name)
        merged[name] = entry
    return {name: merged[name] for name in order if merged[name] is not None}
