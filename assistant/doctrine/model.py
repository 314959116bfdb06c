"""The model of the whole doctrine."""

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field, PlainValidator, TypeAdapter

from assistant.doctrine import entries
from assistant.doctrine.conditions import lineage
from assistant.doctrine.entries import EngineRequirement, Entry, Fact, Id, Nature
from assistant.doctrine.protocols import Gesture, Instruction, PlacedStep, Protocol, Source, placed_steps
from assistant.doctrine.search import Hit, Index

# Worked out from the other facts; conditions may test them like any fact.
COMPUTED_FACTS = {
    "vital": Fact(label="Urgence vitale"),
    "reflex": Fact(label="Départ réflexe"),
    "attack": Fact(
        label="Attentat",
        values={"none": "non", "to_assess": "à évaluer", "suspected": "suspecté", "ruled_out": "écarté"},
    ),
}
# The dialogue asks these by itself: they have no `when`, and the first two give no fact.
WHAT, NATURE, ADDRESS = "what", "nature", "address"
# Questions that complete an address.
COMMUNE, STREET, WHICH_PLACE = "commune", "street", "which_place"
PHONE, KILOMETRE_POINT = "phone", "kilometre_point"
NO_DEPARTURE = "NONE"

_LABELS = TypeAdapter(dict[Annotated[str, Field(pattern=r"^C\d\d\.\d\d\.\d\d$")], str])


def _parse_natures(written: object) -> dict[str, Nature]:
    labels = _LABELS.validate_python(written)
    if orphans := [code for code in labels if not set(lineage(code)) <= set(labels)]:
        raise ValueError(f"{orphans[0]} n’a pas de groupe au-dessus de lui")
    return {code: Nature(code, label, tuple(labels[c] for c in lineage(code))) for code, label in labels.items()}


class Doctrine(BaseModel):
    """A service's natures, departures, rules, questions and protocols. Each is the file of that name in domain/."""

    model_config = ConfigDict(frozen=True, coerce_numbers_to_str=True)

    version: str
    # The readings that the service has accepted, as "file.yml:entry", in any folder of domain/.
    confirmed: frozenset[str] = frozenset()
    natures: Annotated[dict[str, Nature], PlainValidator(_parse_natures)]
    precedence: dict[Id, entries.Precedence]
    engines: dict[Id, entries.Engine]
    groups: dict[Id, entries.Group]
    departures: dict[Id, entries.Departure]
    reinforcements: dict[Id, entries.Reinforcement]
    facts: dict[Id, Fact]
    inferences: dict[Id, entries.Inference]
    attack: entries.AttackFlowchart
    reflex: dict[Id, entries.Case]
    rules: entries.DecisionTable
    questions: dict[Id, entries.Question]
    # A doctrine kept from release 0.1.0 has instructions alone.
    protocols: dict[Id, Protocol] = {}
    gestures: dict[Id, Gesture] = {}
    sources: dict[Id, Source] = {}
    instructions: dict[Id, Instruction]
    alerts: dict[Id, entries.Advice]
    mass_casualty: entries.MassCasualty

    @cached_property
    def vital_signs(self) -> dict[str, bool]:
        """Each fact that can put a life in danger, with the value that does."""
        return {name: fact.vital_when for name, fact in self.facts.items() if fact.vital_when is not None}

    @cached_property
    def steps(self) -> dict[str, PlacedStep]:
        """All that can be said to a witness, in order: the protocols' steps and the service's instructions."""
        return {step.name: step for step in placed_steps(self.protocols, self.instructions, self.gestures)}

    def fact_asked_by(self, question: str) -> str:
        """The name of the fact that a question's answer gives."""
        return self.questions[question].fact or question

    def engine_label(self, code: str) -> str | None:
        """The label of an engine or of a group."""
        return (self.groups.get(code) or self.engines[code]).label

    def weight(self, requirement: EngineRequirement) -> int:
        """How many vehicles a requirement stands for, counting each member of a group."""
        group = self.groups.get(requirement.code)
        return requirement.count * (sum(member.count for member in group.engines) if group else 1)

    def search(self, words: str, limit: int = 10) -> list[Hit]:
        """Natures, departures and engines by code, label, abbreviation or everyday words, even mistyped."""
        return self._index.search(words, limit)

    @cached_property
    def _index(self) -> Index:
        hits = [
            *(Hit("nature", code, " › ".join(nature.path)) for code, nature in self.natures.items()),
            *(Hit("departure", code, departure.label) for code, departure in self.departures.items()),
            *(Hit("engine", code, self.engine_label(code) or "") for code in (*self.groups, *self.engines)),
        ]
        return Index(hits, {code: engine.aliases for code, engine in self.engines.items()})

    def walk(self) -> Iterator[tuple[str, str, Entry]]:
        """Every entry, nested ones included, with its file and its dotted name."""
        for section in FILES:
            for name, entry in _walk((), getattr(self, section)):
                yield f"{section}.yml", ".".join(name), entry


FILES = tuple(name for name in Doctrine.model_fields if name not in ("version", "confirmed"))


def _walk(name: tuple[str, ...], part: object) -> Iterator[tuple[tuple[str, ...], Entry]]:
    if isinstance(part, Entry):
        yield name, part
        part = dict(part)
    if isinstance(part, dict | tuple):
        for key, child in part.items() if isinstance(part, dict) else enumerate(part, 1):
            yield from _walk((*name, str(key)), child)
