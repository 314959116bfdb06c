"""Events as clients send them: with the fields that make resending safe, and with typed text as one more type."""

from datetime import datetime, timedelta
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from assistant.clock import now
from assistant.dialogue import events
from assistant.dialogue.events import Event, Name, Text, parse_event

CallId = Annotated[str, Field(pattern=r"^[A-Za-z0-9_-]{1,64}$")]
_A_WEEK_MS = 7 * 24 * 3600 * 1000


class DelayableRequest(BaseModel):
    """A request that may be sent some time after what it reports."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    age_ms: int = Field(default=0, ge=0, le=_A_WEEK_MS, description="How long ago it happened, when it is sent late.")

    def happened_at(self) -> datetime:
        """When it happened, by the server's clock. Clients send an age because their clocks may be wrong."""
        return now() - timedelta(milliseconds=self.age_ms)


class SentEvent(DelayableRequest):
    """The fields that a client may add to any event."""

    client_id: Name | None = Field(default=None, description="Sent twice with the same one, an event is stored once.")

    def entry(self) -> Event | str:
        """What to give the store: the event without these fields, or the text if it was typed."""
        return parse_event(self.model_dump(exclude=set(SentEvent.model_fields)))


class Typed(SentEvent):
    """What the call taker typed: the answer to the open question if it is one ("2", "oui"), or else an utterance."""

    type: Literal["typed"]
    text: Text

    def entry(self) -> str:
        return self.text


class Utterance(SentEvent, events.Utterance):
    """Words of the call."""


class Answer(SentEvent, events.Answer):
    """The value of a choice, or free words. `null` is "je ne sais pas"."""


class Correction(SentEvent, events.Correction):
    """Overrules the nature, the departure, its engines, a fact or a misheard line."""


class Tick(SentEvent, events.Tick):
    """An instruction was given, or a step of the attack checklist was done."""


class Undo(SentEvent, events.Undo):
    """Withdraws the latest utterance, answer or correction that still stands."""


class Confirmation(SentEvent, events.Confirmation):
    """Sends the departure. A field left out is confirmed as proposed; a lighter departure needs a `reason`."""


class Closing(SentEvent, events.Closing):
    """Ends the call. Nothing can be added after it."""


Entry = Annotated[
    Utterance | Answer | Typed | Correction | Tick | Undo | Confirmation | Closing, Field(discriminator="type")
]
