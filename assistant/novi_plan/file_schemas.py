"""The schemas of the files in domain/plan/, and their conversion to entries."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from assistant.novi_plan.model import PlanEntry, Section
from assistant.novi_plan.vocabulary import Aspect

NOT_APPLICABLE = "sans objet"

Sentence = Annotated[str, Field(min_length=2)]


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid")


class _Sheet(_Strict):
    """The fields that role sheets and topics share."""

    title: Sentence
    names: list[Sentence] = []
    source: Sentence
    see: list[str] = []
    to_confirm: Sentence | None = None


class Dress(_Strict):
    """The garment that identifies a role."""

    item: Literal["chasuble", "brassard", "gilet haute visibilité"]
    colour: Sentence | None = None
    marking: Sentence | None = None

    @property
    def garment(self) -> str:
        return f"{self.item} {self.colour}" if self.colour else self.item

    def __str__(self) -> str:
        return f"{self.garment}, inscription « {self.marking} »" if self.marking else self.garment


class Radio(_Strict):
    """A role's call sign, and the channels that it monitors up and down the chain of command."""

    call_sign: Sentence = NOT_APPLICABLE
    up: Sentence = NOT_APPLICABLE
    down: Sentence = NOT_APPLICABLE

    def __str__(self) -> str:
        return f"indicatif : {self.call_sign} ; veille amont : {self.up} ; veille aval : {self.down}"


class RoleSheet(_Sheet):
    """The sheet of one role: who holds it, under whom, and with what missions."""

    who: list[Sentence]
    under: Sentence | None = None
    wears: Dress | Literal["none"] | None = None
    radio: Radio | Literal["none"] | None = None
    means: list[Sentence] = []
    missions: list[Sentence] = Field(min_length=1)
    orders: list[Sentence] = []

    def sections(self) -> Iterator[Section]:
        parts: list[tuple[Aspect, str, list[str]]] = [
            ("wears", "Tenue", _one_line(self.wears)),
            ("who", "Qui", _one_line(". ".join(self.who))),
            ("under", "Supérieur", _one_line(self.under)),
            ("missions", "Missions", self.missions),
            ("orders", "Consignes", self.orders),
            ("radio", "Radio", _one_line(self.radio)),
            ("means", "Moyens", _one_line(". ".join(self.means))),
        ]
        return (Section(heading, tuple(lines), aspect) for aspect, heading, lines in parts if lines)


def _one_line(value: object) -> list[str]:
    if not value:
        return []
    return [NOT_APPLICABLE if value == "none" else str(value)]


class RolesFile(_Strict):
    """A file of domain/plan/roles/."""

    chapter: Sentence
    roles: dict[str, RoleSheet]

    def entries(self) -> Iterator[PlanEntry]:
        for id, role in self.roles.items():
            sections = tuple(role.sections())
            yield PlanEntry(
                id=id,
                kind="role",
                chapter=self.chapter,
                title=role.title,
                names=tuple(role.names),
                source=role.source,
                sections=sections,
                answers=frozenset(section.aspect for section in sections if section.aspect) | {"definition"},
                colour=role.wears.colour if isinstance(role.wears, Dress) else None,
                see=tuple(role.see),
                to_confirm=role.to_confirm,
            )


class Topic(_Sheet):
    """A subject of the plan other than a role, in free sections."""

    sections: dict[Sentence, Annotated[list[Sentence], Field(min_length=1)]]
    answers: list[Aspect] = Field(default=[], description="What it answers besides what it is and what it is for.")


class TopicsFile(_Strict):
    """A file of domain/plan/topics/."""

    chapter: Sentence
    topics: dict[str, Topic]

    def entries(self) -> Iterator[PlanEntry]:
        for id, topic in self.topics.items():
            yield PlanEntry(
                id=id,
                kind="topic",
                chapter=self.chapter,
                title=topic.title,
                names=tuple(topic.names),
                source=topic.source,
                sections=tuple(Section(heading, tuple(lines)) for heading, lines in topic.sections.items()),
                answers=frozenset(topic.answers) | {"definition", "missions"},
                see=tuple(topic.see),
                to_confirm=topic.to_confirm,
            )


class LexiconFile(_Strict):
    """The contents of domain/plan/lexicon.yml: abbreviations and their meanings."""

    source: Sentence
    terms: dict[Sentence, Sentence]
    notes: dict[Sentence, Sentence] = {}

    def entries(self) -> Iterator[PlanEntry]:
        for abbreviation, meaning in sorted(self.terms.items()):
            note = self.notes.get(abbreviation)
            yield PlanEntry(
                id=f"term_{abbreviation.lower().replace(' ', '_')}",
                kind="term",
                chapter="Lexique",
                title=f"{abbreviation} : {meaning}",
                names=(abbreviation.split()[0], abbreviation, meaning),
                source=self.source,
                sections=(Section("Usage", (note,)),) if note else (),
                answers=frozenset({"definition", "who", "missions"} if note else {"definition", "who"}),
            )
