"""Tables 1 to 5: dotted codes in a tree, of which a report takes the leaves."""

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator
from rapidfuzz import fuzz

from assistant.text import fold

TableName = Literal["incidents", "buildings", "actions", "vehicles", "teams"]
Code = Annotated[str, Field(pattern=r"^\d+(\.\d+){0,2}$")]

_GENERAL = "Général"
_AMU = " + AMU"
_LEAST_SIMILARITY = 75
_MOST_WORDS = 8


def lineage(code: str) -> list[str]:
    """A code and those above it: 1, 1.4, 1.4.2."""
    parts = code.split(".")
    return [".".join(parts[:depth]) for depth in range(1, len(parts) + 1)]


class Table(BaseModel):
    """One table of codes, with their labels and search keywords."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    labels: dict[Code, str]
    keywords: dict[Code, str] = {}
    to_confirm: dict[Code, str] = {}

    @model_validator(mode="after")
    def _codes_are_known(self) -> Self:
        for code in (*self.labels, *self.keywords, *self.to_confirm):
            if missing := [ancestor for ancestor in lineage(code) if ancestor not in self.labels]:
                raise ValueError(f"{code} : {missing[0]} n’a pas de libellé")
        return self

    @cached_property
    def choices(self) -> dict[str, str]:
        """The codes that a report may hold, in order, each with a label that makes sense alone."""
        parents = {ancestor for code in self.labels for ancestor in lineage(code)[:-1]}
        return {code: self._full_label(code) for code in self.labels if code not in parents}

    def describe(self, code: str) -> str:
        """A code followed by its label. An unknown code is returned as it is."""
        return f"{code} — {self.choices[code]}" if code in self.choices else code

    def search(self, words: str, limit: int = 12) -> list[str]:
        """The codes that match the start of a code or some words, best first.

        Accents, typos and half-typed words do not matter.
        """
        start = words.strip().partition(" — ")[0].rstrip(".")
        if not start or start.replace(".", "").isdecimal():
            return [code for code in self.choices if not start or start in lineage(code)][:limit]
        typed = fold(words).split()[:_MOST_WORDS]
        typed = [word for word in typed if len(word) > 2] or typed
        scores = {code: _score(typed, known) for code, known in self._words.items()}
        found = [code for code, score in scores.items() if score]
        return sorted(found, key=lambda code: (-scores[code], self.choices[code].endswith(_AMU)))[:limit]

    def _full_label(self, code: str) -> str:
        path = [self.labels[ancestor] for ancestor in lineage(code)]
        parts = list(dict.fromkeys(label for label in path[-2:] if label != _GENERAL)) or path[:1]
        has_siblings = f"{code.rpartition('.')[0]}.2" in self.labels
        if path[-1] == _GENERAL and has_siblings:
            parts.append(_GENERAL)
        return " › ".join(label.removesuffix(_AMU) for label in parts) + (_AMU if path[0].endswith(_AMU) else "")

    @cached_property
    def _words(self) -> dict[str, set[str]]:
        return {
            code: {
                word
                for ancestor in lineage(code)
                for word in fold(f"{self.labels[ancestor]} {self.keywords.get(ancestor, '')}").split()
            }
            for code in self.choices
        }


def _score(typed: list[str], known: set[str]) -> float:
    """The mean similarity of each typed word to its closest known word, or 0 if one has no close word."""
    best = [
        max(100 if word == other else 92 if other.startswith(word) else fuzz.ratio(word, other) for other in known)
        for word in typed
    ]
    return sum(best) / len(best) if best and min(best) >= _LEAST_SIMILARITY else 0


class Mirror(BaseModel):
    """The group of incidents that a "+AMU" (with ambulance) group copies, and the last subgroup that it copies."""

    model_config = ConfigDict(extra="forbid")

    mirrors: Code
    stops_at: int | None = None


class IncidentsFile(Table):
    """The content of incidents.yml: table 1, before its "+AMU" groups are added."""

    with_ambulance: dict[Code, Mirror]
    fires: list[Code]

    @model_validator(mode="after")
    def _groups_are_known(self) -> Self:
        for code in (*self.fires, *(mirror.mirrors for mirror in self.with_ambulance.values())):
            if code not in self.labels:
                raise ValueError(f"groupe inconnu « {code} »")
        return self

    def twins(self) -> Iterator[tuple[str, str]]:
        """Each code that has a "+AMU" twin, and that twin."""
        for group, mirror in self.with_ambulance.items():
            for code in self.labels:
                first, *rest = code.split(".")
                if first == mirror.mirrors and not (rest and mirror.stops_at and int(rest[0]) > mirror.stops_at):
                    yield code, ".".join([group, *rest])

    def table(self) -> Table:
        """Table 1 in full, with the "+AMU" codes."""
        labels, keywords = dict(self.labels), dict(self.keywords)
        for code, twin in self.twins():
            labels[twin] = labels[code] + (_AMU if twin in self.with_ambulance else "")
            keywords[twin] = keywords.get(code, "")
        in_order = sorted(labels.items(), key=lambda pair: [int(part) for part in pair[0].split(".")])
        return Table(labels=dict(in_order), keywords=keywords, to_confirm=self.to_confirm)


class TablesFile(BaseModel):
    """The content of tables.yml: tables 2 to 5."""

    model_config = ConfigDict(extra="forbid")

    buildings: Table
    actions: Table
    vehicles: Table
    teams: Table
