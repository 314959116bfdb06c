"""Reads and checks domain/plan/."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from assistant.doctrine import Doctrine, DoctrineError
from assistant.doctrine.active import active_doctrine
from assistant.doctrine.faults import fault_line
from assistant.doctrine.typed_yaml import read_as
from assistant.novi_plan.derived_entries import dress_entries, group_entries, lexicon_entry
from assistant.novi_plan.file_schemas import LexiconFile, RolesFile, TopicsFile
from assistant.novi_plan.model import Plan, PlanEntry
from assistant.novi_plan.vocabulary import PlanVocabulary, WordingFile
from assistant.paths import DOMAIN

_by_doctrine_version: dict[str, Plan] = {}


def load_plan(doctrine: Doctrine | None = None) -> Plan:
    """The shipped plan, with the groups, multipliers and confirmations of `doctrine` (by default, the active one)."""
    doctrine = doctrine or active_doctrine()
    if doctrine.version not in _by_doctrine_version:
        _by_doctrine_version[doctrine.version] = read_plan(DOMAIN / "plan", doctrine)
    return _by_doctrine_version[doctrine.version]


def read_plan(folder: Path, doctrine: Doctrine) -> Plan:
    """Reads the plan in `folder`, with no cache. Raises DoctrineError if a file is faulty."""
    topics = {path: read_as(TopicsFile, path) for path in sorted(folder.glob("topics/*.yml"))}
    roles = {path: read_as(RolesFile, path) for path in sorted(folder.glob("roles/*.yml"))}
    lexicon = read_as(LexiconFile, folder / "lexicon.yml")
    abbreviations = lexicon.terms | {code: group.label for code, group in doctrine.groups.items()}
    files: dict[Path, TopicsFile | RolesFile] = {**topics, **roles}
    written = [(path, _as_confirmed(entry, path, doctrine)) for path, file in files.items() for entry in file.entries()]
    derived = [
        *group_entries(doctrine),
        *dress_entries(roles.values()),
        lexicon_entry(abbreviations, lexicon.source),
        *lexicon.entries(),
    ]
    entries = {entry.id: entry for entry in [*(entry for _, entry in written), *derived]}
    if faults := [
        fault_line(path.name, entry.id, fault) for path, entry in written for fault in _faults(entry, entries)
    ]:
        raise DoctrineError("\n".join(faults))
    return Plan(entries, abbreviations, PlanVocabulary(read_as(WordingFile, folder / "wording.yml")))


def _as_confirmed(entry: PlanEntry, path: Path, doctrine: Doctrine) -> PlanEntry:
    """The entry without its « à confirmer » note, if the service has confirmed it."""
    section = path.parent.name
    is_confirmed = f"plan/{section}/{path.name}:{section}.{entry.id}" in doctrine.confirmed
    return replace(entry, to_confirm=None) if is_confirmed else entry


def _faults(entry: PlanEntry, entries: dict[str, PlanEntry]) -> Iterator[str]:
    if entries[entry.id] is not entry:
        yield "une autre entrée porte ce nom"
    yield from (f"`see` nomme une entrée inconnue « {id} »" for id in entry.see if id not in entries)
