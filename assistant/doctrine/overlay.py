"""Laying a service's files over the shipped ones."""

from typing import Any

from assistant.doctrine.faults import fault_line
from assistant.doctrine.yaml_file import DoctrineError

# Each file's content as YAML gives it, by the file's name without ".yml".
Sources = dict[str, Any]

# In these files the entries lie one level down.
_NESTED = ("attack", "rules", "mass_casualty")
# A service cannot remove the entries of these files: the model and the vocabulary refer to them.
_READ_FROM_CALLS = ("natures", "facts")
# The entries down to this one stay above those that a service adds, unless it places them with `before`.
_LAST_ATTACK_ENTRY = {"rules": "attack", "protocols": "attack", "instructions": "after_attack"}
# A placeholder for a protocol's step in the flat list of steps and instructions.
_STEP = object()


def overlay(shipped: Sources, own: Sources) -> Sources:
    """The shipped files merged with the service's.

    An entry of the service replaces the shipped one of that name, or removes it when empty. New entries go first.
    """
    merged = dict(shipped)
    for file, written in own.items():
        if written is not None and not isinstance(written, dict):
            raise DoctrineError(fault_line(f"{file}.yml", "", "des entrées nommées sont attendues"))
        if file != "instructions":
            merged[file] = _overlay_entries(file, shipped.get(file, {}), written or {}, nested=file in _NESTED)
    if own.get("instructions"):
        merged |= _with_instructions(merged, own["instructions"])
    if "protocols" in shipped:
        removed = {file: shipped[file].keys() - merged[file].keys() for file in ("questions", "protocols")}
        merged["protocols"] = {name: _without_references(each, **removed) for name, each in merged["protocols"].items()}
        merged["attack"] = _without_references(merged["attack"], **removed)
    return merged


def _with_instructions(sources: Sources, own: dict[Any, Any]) -> Sources:
    """The protocols and instructions once the service's instructions are laid over all the steps, as one flat list."""
    protocols = sources.get("protocols", {})
    steps = [str(name) for protocol in protocols.values() for name in _steps_of(protocol)]
    flat = _overlay_entries("instructions", dict.fromkeys(steps, _STEP) | sources["instructions"], own, nested=False)
    instructions, next_step = {}, None
    for name, entry in reversed(flat.items()):
        if entry is not _STEP:
            is_placed = isinstance(entry, dict) and name not in steps and next_step
            instructions[name] = entry | {"before": next_step} if is_placed else entry
        next_step = name if name in steps else next_step
    kept_protocols = {}
    for name, protocol in protocols.items():
        written = _steps_of(protocol)
        if kept := {step: entry for step, entry in written.items() if str(step) in flat}:
            kept_protocols[name] = protocol | {"steps": kept}
        elif not written:
            kept_protocols[name] = protocol
    return {"protocols": kept_protocols, "instructions": dict(reversed(instructions.items()))}


def _without_references(entry: Any, questions: set[str], protocols: set[str]) -> Any:
    """A copy of an entry without its references to these removed questions and protocols."""
    if not isinstance(entry, dict):
        return entry
    lists = {"asks": questions, "questions": questions, "left_out": questions, "sets_aside": protocols}
    kept = {}
    for field, value in entry.items():
        question = value.get("question") if isinstance(value, dict) else value
        if field in lists and isinstance(value, list):
            kept[field] = [name for name in value if str(name) not in lists[field]]
        elif field not in ("check", "recheck") or str(question) not in questions:
            kept[field] = _without_references(value, questions, protocols)
    return kept


def _steps_of(protocol: object) -> dict[Any, Any]:
    """A protocol's steps. Empty if it has the wrong shape, which validation reports later."""
    steps = protocol.get("steps") if isinstance(protocol, dict) else None
    return steps if isinstance(steps, dict) else {}


def _overlay_entries(file: str, shipped: dict[Any, Any], own: dict[Any, Any], nested: bool) -> dict[str, Any]:
    merged = {str(name): entry for name, entry in shipped.items()}
    names, last_attack_entry = list(merged), _LAST_ATTACK_ENTRY.get(file)
    pinned = names[: names.index(last_attack_entry) + 1] if last_attack_entry in names else []
    added = [str(name) for name in own if str(name) not in merged]
    order = list(dict.fromkeys([*pinned, *added, *merged]))
    for name, entry in ((str(name), entry) for name, entry in own.items()):
        if entry is None and name not in merged:
            raise DoctrineError(fault_line(f"{file}.yml", name, "entrée vide, et rien à retirer sous ce nom"))
        if entry is None and file in _READ_FROM_CALLS:
            raise DoctrineError(
                fault_line(f"{file}.yml", name, "l’assistant lit cette entrée dans les appels : gardez-la")
            )
        if nested and isinstance(entry, dict) and isinstance(merged.get(name), dict):
            entry = _overlay_entries(file, merged[name], entry, nested=False)
        elif isinstance(entry, dict) and "before" in entry:
            entry = dict(entry)
            order.remove(name)
            if (follower := str(entry.pop("before"))) not in order:
                raise DoctrineError(
                    fault_line(f"{file}.yml", name, f"`before` nomme une entrée inconnue « {follower} »")
                )
            order.insert(order.index(follower), name)
        merged[name] = entry
    return {name: merged[name] for name in order if merged[name] is not None}
