"""A call and its events."""

from datetime import datetime
from typing import Any, Literal

from sqlalchemy import JSON, Index, UniqueConstraint
from sqlmodel import Field, SQLModel

from assistant.dialogue.assessment import Assessment
from assistant.dialogue.events import Event, parse_event

Origin = Literal["console", "api", "chat", "import", "demo"]
_FILTER_COLUMNS = ("taker", "origin", "nature", "departure", "vital", "attack", "overridden", "lighter")


class Call(SQLModel, table=True):
    """A call's summary, derived from its events so that lists and figures need not read them."""

    __tablename__ = "calls"
    __table_args__ = (
        *(Index(f"ix_calls_{name}", name, "started_at") for name in _FILTER_COLUMNS),
        Index("ix_calls_open", "taker", "closed_at", "started_at"),
    )

    id: str = Field(primary_key=True)
    origin: str
    # An account's name, "api:NAME" for a token, or whatever a channel or an imported log calls the person.
    taker: str
    import_key: str | None = Field(default=None, unique=True)
    # Shared by the calls that were linked as one incident.
    incident_id: str | None = Field(default=None, index=True)

    started_at: datetime = Field(index=True)
    updated_at: datetime = Field(index=True)
    first_word_at: datetime | None = None
    confirmed_at: datetime | None = None
    closed_at: datetime | None = None
    # When a live call first showed a sign of attack.
    attack_at: datetime | None = Field(default=None, index=True)
    seconds_to_confirm: float | None = None
    event_count: int = 0

    # What was on screen before the call taker changed or confirmed anything.
    proposed_nature: str | None = None
    proposed_departure: str | None = None
    confirmed_nature: str | None = None
    confirmed_departure: str | None = None
    confirmed_by: str | None = None
    # The confirmed codes, or the current ones until there is a confirmation.
    nature: str | None = None
    departure: str | None = None

    vital: bool = False
    attack: str = "none"
    overridden: bool = False
    lighter: bool = False
    # In the caller's words; then as the address base has it, once it is found there.
    address: str | None = None
    place: str | None = None
    lat: float | None = None
    lon: float | None = None
    # A named place, such as "gare de Vichy": those who flee an attack seldom give an address.
    landmark: str | None = None
    summary: str = ""
    # All that was said or typed, through `assistant.text.fold`, for searching.
    words: str = ""


class Step(SQLModel, table=True):
    """One event, and what the call taker saw after it, doctrine and model versions included."""

    __tablename__ = "steps"
    __table_args__ = (UniqueConstraint("call_id", "client_id"),)

    call_id: str = Field(primary_key=True, foreign_key="calls.id", ondelete="CASCADE")
    position: int = Field(primary_key=True)
    client_id: str | None = None
    at: datetime
    author: str
    event_json: dict[str, Any] = Field(sa_type=JSON)
    assessment_json: dict[str, Any] = Field(sa_type=JSON)

    @property
    def event(self) -> Event:
        return parse_event(self.event_json)

    @property
    def assessment(self) -> Assessment:
        return Assessment.model_validate(self.assessment_json)
