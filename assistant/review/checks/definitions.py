"""The definitions of the checks, read from domain/checks.yml and from the service's own checks.yml."""

import hashlib
import re
from collections.abc import Iterator
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from assistant import paths
from assistant.clock import local_zone
from assistant.dialogue.operator_lines import subjects_named
from assistant.doctrine import Doctrine, load_doctrine
from assistant.doctrine.entries import Entry, Id, When
from assistant.doctrine.faults import fault_line
from assistant.doctrine.typed_yaml import validate_as
from assistant.doctrine.validation import condition_faults
from assistant.doctrine.yaml_file import DoctrineError, read_yaml
from assistant.text import fold

FILE = "checks.yml"
_SPEECH_ACTS = ("advises", "sends", "refuses")
_REQUIRED_FIELD = {"obtained": "facts", "asked": "facts", "told": "instructions", "vital_covered": "engines"}


class Check(Entry):
    """One check: the test that it runs, the calls that it applies to, and its weight in the risk score."""

    label: str
    # How the list names a call that fails it.
    failure: str
    test: Literal["obtained", "asked", "told", "guided", "in_time", "not_lighter", "vital_covered"]
    weight: int = Field(ge=0, le=1000)
    when: When | None = None
    facts: tuple[str, ...] = ()
    at_least: int = Field(default=1, ge=1)
    instructions: tuple[str, ...] = ()
    engines: tuple[str, ...] = ()
    seconds: int = Field(default=60, ge=1)

    @model_validator(mode="after")
    def _has_required_field(self) -> Self:
        if self.test in _REQUIRED_FIELD and not getattr(self, _REQUIRED_FIELD[self.test]):
            raise ValueError(f"le test {self.test} demande `{_REQUIRED_FIELD[self.test]}`")
        return self


class RiskWeights(Entry):
    """The points that a call's flags add to its risk score, and the share of its weight that an unknown check adds."""

    vital: int
    attack: int
    overridden: int
    unknown_percent: int


class CheckDefinitions(BaseModel):
    """The content of checks.yml."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    # Calls that were checked under another version are checked again.
    version: str
    checks: dict[Id, Check]
    risk: RiskWeights
    operator_says: dict[str, tuple[re.Pattern[str], ...]]

    def faults(self, doctrine: Doctrine) -> Iterator[str]:
        """A message for each name that the doctrine lacks. A check with such a name still runs on the others."""
        # A shipped check may name a step that the service has removed.
        steps = doctrine.steps | load_doctrine().steps
        for name, check in self.checks.items():
            names = (
                ("fait inconnu", check.facts, doctrine.facts),
                ("consigne inconnue", check.instructions, steps),
                ("engin inconnu", check.engines, doctrine.engines | doctrine.groups),
            )
            faults = [f"{kind} « {each} »" for kind, listed, known in names for each in listed if each not in known]
            faults += condition_faults(doctrine, check.when) if check.when else ()
            yield from (fault_line(FILE, f"checks.{name}", fault) for fault in faults)
        for name in sorted(self.operator_says.keys() - {*doctrine.facts, *steps, *_SPEECH_ACTS}):
            yield fault_line(FILE, f"operator_says.{name}", "ce n’est ni un fait, ni une consigne")

    def recognise(self, words: str) -> set[str]:
        """The facts, instructions and speech acts that an operator's words ask about or say.

        An entry of `operator_says` replaces the usual wordings of its name.
        """
        folded, usual = fold(words), set(subjects_named(words)) - self.operator_says.keys()
        return usual | {name for name, pattern in self._patterns.items() if pattern.search(folded)}

    @cached_property
    def _patterns(self) -> dict[str, re.Pattern[str]]:
        listed = {
            name: "|".join(wording.pattern for wording in wordings)
            for name, wordings in self.operator_says.items()
            if wordings
        }
        return {name: re.compile(rf"\b(?:{wordings})") for name, wordings in listed.items()}


def load_checks() -> CheckDefinitions:
    """The shipped checks, overridden by the service's own. Cached until the service's file changes."""
    own = paths.home() / FILE
    return _load(own, own.stat().st_mtime_ns if own.exists() else None, local_zone().key)


@lru_cache(maxsize=2)
def _load(own: Path, modified_ns: int | None, zone: str) -> CheckDefinitions:
    content = read_yaml(paths.DOMAIN / FILE)
    if modified_ns is not None:
        content = _overlay(content, read_yaml(own) or {})
    # The time zone decides on which day a call is counted.
    version = hashlib.sha256(repr((content, zone)).encode()).hexdigest()[:8]
    return validate_as(CheckDefinitions, content | {"version": version}, FILE)


def _overlay(shipped: dict[str, Any], own: Any) -> dict[str, Any]:
    """Merges the service's entries over the shipped ones. A null entry removes the shipped one."""
    if not isinstance(own, dict) or not all(isinstance(entries, dict) for entries in own.values()):
        raise DoctrineError(
            fault_line(FILE, "", "des entrées nommées sont attendues sous checks, risk ou operator_says")
        )
    merged = shipped | {section: shipped.get(section, {}) | entries for section, entries in own.items()}
    return {
        section: {name: entry for name, entry in entries.items() if entry is not None}
        for section, entries in merged.items()
    }
