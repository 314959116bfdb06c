"""Events as clients send them: with what makes resending safe, and with typed text as a kind of its own."""

from datetime import datetime, timedelta
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from assistant.clock import now
from assistant.dialogue import events
from assistant.dialogue.events import Event, Name, Text, parse_event

CallId = Annotated[str, Field(pattern=r"^[A-Za-z0-9_-]{1,64}$")]
_A_WEEK_MS = 7 * 24 * 3600 * 1000


class Delayed(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    age_ms: int = Field(default=0, ge=0, le=_A_WEEK_MS, description="How long ago it happened, when it is sent late.")

    def happened_at(self) -> datetime:
        """An age needs no agreement between the client's clock and ours."""
        return now() - timedelta(milliseconds=self.age_ms)


class Sent(Delayed):
    client_id: Name | None = Field(default=None, description="Sent twice with the same one, an event is stored once.")

    def entry(self) -> Event | str:
        return parse_event(self.model_dump(exclude=set(Sent.model_fields)))


class Typed(Sent):
    """What the call taker typed: the answer to the open question if it is one ("2", "oui"), or else an utterance."""

    type: Literal["typed"]
    text: Text

    def entry(self) -> str:
        return self.text


class Utterance(Sent, events.Utterance):
    """Words of the call."""


class Answer(Sent, events.Answer):
    """The value of a choice, or free words. `null` is "je ne sais pas"."""


class Correction(Sent, events.Correction):
    """Overrules the nature, the departure, its engines, a fact or a misheard line."""


class Tick(Sent, events.Tick):
    """An instruction was given, or a step of the attack checklist was done."""


class Undo(Sent, events.Undo):
    """Withdraws the latest utterance, answer or correction that still stands."""


class Confirmation(Sent, events.Confirmation):
    """Sends the departure. A field left out is confirmed as proposed; a lighter departure needs a `reason`."""


class Closing(Sent, events.Closing):
    """Ends the call. Nothing can be added after it."""


Entry = Annotated[
    Utterance | Answer | Typed | Correction | Tick | Undo | Confirmation | Closing, Field(discriminator="type")
]
