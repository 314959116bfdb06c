"""The plan in memory: a list of entries, with the same shape for role sheets, topics and abbreviations."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from assistant.novi_plan.vocabulary import Aspect, PlanVocabulary

DOCUMENT = "Plan ORSEC NOVI de l'Allier (SDIS 03)"


@dataclass(frozen=True)
class Section:
    """A heading of an entry, and its lines."""

    heading: str
    lines: tuple[str, ...]
    aspect: Aspect | None = None

    @property
    def numbered(self) -> bool:
        return self.lines[0].startswith("1. ")

    def __str__(self) -> str:
        if len(self.lines) == 1:
            return f"{self.heading} : {self.lines[0]}"
        dash = "" if self.numbered else "- "
        return "\n".join([f"{self.heading} :", *(dash + line for line in self.lines)])


@dataclass(frozen=True)
class PlanEntry:
    """One thing that can be asked about: a role, a topic or an abbreviation."""

    id: str
    kind: Literal["role", "topic", "term"]
    chapter: str
    title: str
    names: tuple[str, ...]
    source: str
    sections: tuple[Section, ...] = ()
    # The aspects that the plan gives for this entry.
    answers: frozenset[Aspect] = frozenset({"definition"})
    colour: str | None = None
    see: tuple[str, ...] = ()
    to_confirm: str | None = None


@dataclass(frozen=True, eq=False)
class Plan:
    """All the entries, and the word indexes used to search them."""

    entries: dict[str, PlanEntry]
    abbreviations: dict[str, str]
    wording: PlanVocabulary

    def chapters(self) -> dict[str, list[PlanEntry]]:
        chapters: dict[str, list[PlanEntry]] = {}
        for entry in self.entries.values():
            chapters.setdefault(entry.chapter, []).append(entry)
        return chapters

    @cached_property
    def names(self) -> dict[str, list[frozenset[str]]]:
        """For each entry, the words of each of its names."""
        return {
            entry.id: [self.wording.content_words(name) for name in (entry.title, *entry.names)]
            for entry in self.entries.values()
        }

    @cached_property
    def name_words(self) -> frozenset[str]:
        """Every word used in the name of an entry."""
        return _union(name for names in self.names.values() for name in names)

    @cached_property
    def abbreviation_words(self) -> frozenset[str]:
        return frozenset(self.wording.words(abbreviation)[0] for abbreviation in self.abbreviations)

    @cached_property
    def lines(self) -> list[tuple[PlanEntry, str, frozenset[str]]]:
        """Every line of the plan, with its entry and its words."""
        return [
            (entry, line, self.wording.content_words(line))
            for entry in self.entries.values()
            for section in entry.sections
            for line in section.lines
        ]

    @cached_property
    def vocabulary(self) -> frozenset[str]:
        """Every word that the plan or wording.yml uses."""
        return self.name_words | self.wording.vocabulary | _union(words for _, _, words in self.lines)


def _union(sets: Iterable[frozenset[str]]) -> frozenset[str]:
    return frozenset().union(*sets)
