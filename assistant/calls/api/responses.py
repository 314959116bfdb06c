"""What the API answers, beyond the assessment itself."""

from datetime import datetime
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from assistant.dialogue.assessment import Assessment
from assistant.dialogue.events import Event


class CallLine(BaseModel):
    """A call in a list."""

    model_config = ConfigDict(from_attributes=True)

    id: str
    taker: str
    started_at: datetime
    first_word_at: datetime | None
    confirmed_at: datetime | None
    nature: str | None
    departure: str | None
    address: str | None
    place: str | None = Field(default=None, description="The address as the base has it, once it is found there.")
    lat: float | None = None
    lon: float | None = None
    landmark: str | None
    summary: str
    vital: bool
    attack: str
    incident_id: str | None


class Appended(Assessment):
    """The assessment after an event."""

    saved: bool = Field(description="False, with status 202, while the database is unavailable: send it again.")
    event: Event = Field(description="As it was understood.")
    position: int
    at: datetime


class StoredEvent(BaseModel):
    """A stored event: the fields of its type, plus those listed here."""

    model_config = ConfigDict(extra="allow")

    type: str
    position: int
    at: datetime
    author: str
    client_id: str | None


class Handover(BaseModel):
    """The state of a confirmation's delivery to the webhook."""

    model_config = ConfigDict(from_attributes=True)

    position: int
    state: Literal["pending", "delivered", "failed"]
    attempts: int
    due_at: datetime | None
    delivered_at: datetime | None
    last_error: str | None


class WholeCall(CallLine):
    """A call with its events, its last assessment and its deliveries."""

    events: list[StoredEvent]
    assessment: Assessment = Field(description="As it was shown after the last event.")
    outbox: list[Handover]
    now: datetime = Field(description="The server's clock.")
