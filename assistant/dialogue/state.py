"""What a call has established so far. Its size does not grow with the call."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from assistant.dialogue.assessment import ProposedDeparture, Sent
from assistant.dialogue.events import EngineCount
from assistant.dialogue.tracker import KnownFacts, Span
from assistant.places.reader import START, PlaceState
from assistant.understanding.memory import Memory
from assistant.understanding.reader import Ranking


class Quote(NamedTuple):
    text: str
    span: Span


class OtherReading(NamedTuple):
    departure: ProposedDeparture | None


@dataclass(frozen=True)
class CallState:
    known: KnownFacts = field(default_factory=KnownFacts)
    # What the reader keeps of the call; `None` before its first words.
    memory: Memory | None = None
    natures: Ranking = ()
    place: PlaceState = START
    # The clause that best tells the likeliest nature.
    nature_quote: Quote | None = None
    # The operator's latest words, while the caller has not answered them.
    asked: Quote | None = None
    operator_heard: bool = False
    # How many times each question was answered, be it with "je ne sais pas".
    answered: Mapping[str, int] = field(default_factory=dict)
    chosen_nature: str | None = None
    chosen_departure: str | None = None
    chosen_engines: tuple[EngineCount, ...] | None = None
    ticked: frozenset[str] = frozenset()
    sent: Sent | None = None
    # Where a later doctrine or model reads the confirmed call otherwise. While it says the same, `sent` is shown.
    other_reading: OtherReading | None = None
    closed: bool = False
