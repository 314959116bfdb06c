"""Reads and checks domain/plan/."""

from collections.abc import Iterator
from pathlib import Path

from assistant.doctrine import Doctrine, DoctrineError, load_doctrine
from assistant.doctrine.plan.entry import Entry, Plan
from assistant.doctrine.plan.files import LexiconFile, RolesFile, TopicsFile
from assistant.doctrine.plan.groups import group_entries
from assistant.doctrine.plan.indexes import dress_entries, lexicon_entry
from assistant.doctrine.plan.wording import Wording, WordingFile
from assistant.doctrine.typed_yaml import read_as
from assistant.paths import DOMAIN

_by_doctrine_version: dict[str, Plan] = {}


def load_plan(doctrine: Doctrine | None = None) -> Plan:
    """The shipped plan, with the groups and multipliers of `doctrine` (by default, the shipped one). Cached."""
    doctrine = doctrine or load_doctrine()
    if doctrine.version not in _by_doctrine_version:
        _by_doctrine_version[doctrine.version] = read_plan(DOMAIN / "plan", doctrine)
    return _by_doctrine_version[doctrine.version]


def read_plan(folder: Path, doctrine: Doctrine) -> Plan:
    topics = {path: read_as(TopicsFile, path) for path in sorted(folder.glob("topics/*.yml"))}
    roles = {path: read_as(RolesFile, path) for path in sorted(folder.glob("roles/*.yml"))}
    lexicon = read_as(LexiconFile, folder / "lexicon.yml")
    abbreviations = lexicon.terms | {code: group.label for code, group in doctrine.groups.items()}
    files: dict[Path, TopicsFile | RolesFile] = {**topics, **roles}
    written = [(path, entry) for path, file in files.items() for entry in file.entries()]
    derived = [
        *group_entries(doctrine),
        *dress_entries(roles.values()),
        lexicon_entry(abbreviations, lexicon.source),
        *lexicon.entries(),
    ]
    entries = {entry.id: entry for entry in [*(entry for _, entry in written), *derived]}
    if faults := [f"{path.name}: {entry.id}: {fault}" for path, entry in written for fault in _faults(entry, entries)]:
        raise DoctrineError("\n".join(faults))
    return Plan(entries, abbreviations, Wording(read_as(WordingFile, folder / "wording.yml")))


def _faults(entry: Entry, entries: dict[str, Entry]) -> Iterator[str]:
    if entries[entry.id] is not entry:
        yield "another entry has this name"
    yield from (f"`see` names an unknown entry {id!r}" for id in entry.see if id not in entries)
