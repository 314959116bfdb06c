"""What the assistant proposes at one moment of a call. Its JSON form is the public contract."""

from typing import Literal, Self

from pydantic import BaseModel, Field

from assistant.places.location import Location

AttackState = Literal["none", "to_assess", "suspected", "ruled_out"]


class RankedNature(BaseModel):
    code: str
    label: str = Field(description="With its parent's label wherever the leaf alone would be ambiguous.")
    path: list[str] = Field(description="Labels from the family down to this code.")
    confidence: float


class ProposedEngine(BaseModel):
    code: str
    count: int
    label: str | None = Field(default=None, description="Spelt out, when a source does so.")
    alternatives: list[str] = Field(default=[], description="Engines that may go in its place.")


class ProposedDeparture(BaseModel):
    code: str
    label: str
    engines: list[ProposedEngine]
    notes: list[str]
    rule: str = Field(description="The entry of the decision table that chose it.")
    reason: str = Field(description="That rule in French, with the words behind it.")
    to_confirm: list[str] = Field(description="What in this proposal is our reading and not a source's.")


class KnownFact(BaseModel):
    value: bool | int | str
    evidence: str
    label: str = Field(description='The fact and its value in French: "Étage : 3".')
    source: Literal["words", "model", "answer"]


class Choice(BaseModel):
    value: bool | int | str | None
    label: str


class OpenQuestion(BaseModel):
    id: str
    text: str
    choices: list[Choice]
    kind: Literal["yes_no", "choice", "number", "text"]


class Notice(BaseModel):
    """An instruction, an alert or a step of a checklist."""

    id: str
    text: str
    to_confirm: bool = False
    done: bool = False


class Recheck(BaseModel):
    """A question to put again until the crew arrives. It may be answered at any time, and any number of times."""

    question: OpenQuestion
    seconds: int


class LeadingProtocol(BaseModel):
    id: str
    label: str
    steps: list[str] = Field(description="Which of `instructions` are its own, by id.")
    step: Notice | None = Field(description="The step to give now: the first not ticked. Null once all are.")
    check: OpenQuestion | None = Field(description="What to ask once that step is given.")
    recheck: Recheck | None = Field(description="That of the most urgent protocol that has one.")


class Highlight(BaseModel):
    """Words that led to the proposal: characters (code points) `start` to `end` of the event at position `event`."""

    event: int
    start: int
    end: int
    reason: str = Field(description='"nature", or the name of a fact.')


class Sent(BaseModel):
    """What the call taker last confirmed. Only another confirmation changes it."""

    nature: RankedNature | None
    departure: ProposedDeparture | None
    refer_to: list[str]
    summary: str = Field(description="These codes, with the place and the facts as they now stand.")


class Assessment(BaseModel):
    nature: RankedNature | None
    alternatives: list[RankedNature]
    departure: ProposedDeparture | None
    proposed_departure: ProposedDeparture | None = Field(
        default=None, description="What doctrine proposes, when the call taker has changed the departure or engines."
    )
    lighter_than_proposed: bool = False
    refer_to: list[str]
    vital: bool
    reflex: bool = Field(description="A « départ réflexe »: send before asking more.")
    attack: AttackState
    facts: dict[str, KnownFact]
    location: Location = Field(default=Location(), description="`facts.address` stays the caller's own words.")
    question: OpenQuestion | None
    instructions: list[Notice] = Field(description="All that there is to tell the witness now, in order.")
    protocol: LeadingProtocol | None = None
    alerts: list[Notice]
    checklist: list[Notice] = Field(description="The steps to take when an attack is suspected.")
    highlights: list[Highlight]
    summary: str = Field(description="One line for the dispatch software.")
    confirmed: bool
    sent: Sent | None = None
    closed: bool
    doctrine_version: str
    model_version: str

    @property
    def needs_new_confirmation(self) -> bool:
        """Whether the departure on screen is no longer the one that was confirmed."""
        return self.sent is not None and engines_key(self.departure) != engines_key(self.sent.departure)

    def as_sent(self) -> Self:
        """With the confirmed codes in place of the proposal: what dispatch is to be told."""
        return self.model_copy(update=dict(self.sent)) if self.sent else self


def engines_key(departure: ProposedDeparture | None) -> object:
    """Equal for two departures of the same code and engines."""
    return departure and (departure.code, {engine.code: engine.count for engine in departure.engines})


def sent_by(confirmed: Assessment) -> Sent:
    """What confirming this assessment sends."""
    return Sent(**{name: getattr(confirmed, name) for name in Sent.model_fields})
