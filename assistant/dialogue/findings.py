"""A fact with its evidence, and which of two statements stands."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Value


class Span(NamedTuple):
    event: int
    start: int
    end: int


@dataclass(frozen=True, slots=True)
class Finding:
    value: Value
    evidence: str
    source: Literal["words", "model", "answer"]
    spans: tuple[Span, ...] = ()
    # An unsure fact is used, and still asked about.
    sure: bool = True


Findings = Mapping[str, Finding]


class Ledger:
    """Takes statements in, one after the other."""

    def __init__(self, doctrine: Doctrine) -> None:
        self._doctrine = doctrine
        self._contrary: dict[tuple[str, Value], list[tuple[str, Value]]] = {}
        for name, fact in doctrine.facts.items():
            own = (name, fact.vital_when is not False)
            for other in fact.contradicts.items():
                self._contrary.setdefault(own, []).append(other)
                self._contrary.setdefault(other, []).append(own)

    def alarming(self, fact: str, value: Value) -> bool:
        return self._doctrine.vital_signs.get(fact, self._doctrine.facts[fact].worst) is value

    def opposed(self, findings: Findings, fact: str, value: Value) -> list[str]:
        """The known facts that cannot hold if this one does."""
        names = [
            name
            for name, other in self._contrary.get((fact, value), ())
            if name in findings and findings[name].value is other
        ]
        return [*names, fact] if fact in findings and findings[fact].value != value else names

    def state(self, findings: dict[str, Finding], fact: str, new: Finding) -> None:
        """A later statement replaces an earlier one, but a passing mention does not undo a choice that was answered."""
        old = findings.get(fact)
        if old and old.source == "answer" and new.source != "answer":
            loses_number = fact == "address" and str(old.value)[0].isdigit() and not str(new.value)[0].isdigit()
            passing = loses_number or self._doctrine.facts[fact].kind == "choice"
            if old.value == new.value or passing:
                return
        if old and old.value == new.value and not new.spans:
            new = replace(new, spans=old.spans)
        for name in self.opposed(findings, fact, new.value):
            del findings[name]
        findings[fact] = new
