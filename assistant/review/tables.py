"""The review's tables. Triggers, defined in the migration, fill `unaudited` and the full-text index."""

from datetime import date, datetime
from typing import Literal

from sqlalchemy import Column, ForeignKey, Index, Integer, String, Table
from sqlmodel import Field, SQLModel

PhraseState = Literal["pending", "approved", "discarded"]

# Each index holds every column that the list filters on, so the rarest filter costs one pass over an index.
_FILTER_COLUMNS = ("taker", "nature", "departure", "vital", "attack", "overridden", "failed")

# The queue of calls to audit, with a row for each change to a call.
# It has no primary key: copying a database inserts rows that the triggers have already written.
unaudited = Table(
    "unaudited",
    SQLModel.metadata,
    Column("call_id", String, ForeignKey("calls.id", ondelete="CASCADE"), nullable=False, index=True),
    Column("event_count", Integer, nullable=False),
)


class Audit(SQLModel, table=True):
    """A call's verdicts and codes, without its words: narrow enough to sort a million."""

    __tablename__ = "audits"
    __table_args__ = (
        Index("ix_audits_by_risk", "unreviewed", "risk", "started_at", "id", *_FILTER_COLUMNS),
        Index("ix_audits_by_date", "started_at", "id", "unreviewed", "risk", *_FILTER_COLUMNS),
    )

    id: int | None = Field(default=None, primary_key=True)
    # None from when the call is deleted until it is taken out of the tallies.
    call_id: str | None = Field(unique=True, foreign_key="calls.id", ondelete="SET NULL")
    event_count: int
    rules_version: str = Field(index=True)

    unreviewed: bool = True
    risk: int
    # The ids of the checks, each between spaces.
    passed: str
    failed: str
    unknown: str

    started_at: datetime
    # In local time.
    day: date
    hour: int
    taker: str
    nature: str | None
    departure: str | None
    proposed_nature: str | None
    proposed_departure: str | None
    vital: bool
    attack: str
    overridden: bool
    # None until the call is confirmed.
    seconds_to_confirm: int | None


class Tally(SQLModel, table=True):
    """How many calls of a day have this value of a measure. The dashboard reads nothing else."""

    __tablename__ = "tallies"

    measure: str = Field(primary_key=True)
    value: str = Field(primary_key=True)
    day: date = Field(primary_key=True)
    calls: int


class Review(SQLModel, table=True):
    """A supervisor's codes and comment for a call."""

    __tablename__ = "reviews"

    call_id: str = Field(primary_key=True, foreign_key="calls.id", ondelete="CASCADE")
    taker: str = Field(index=True)
    reviewer: str
    at: datetime = Field(index=True)
    # None is "no incident", and "no engine".
    nature: str | None
    departure: str | None
    vital: bool
    comment: str
    read_at: datetime | None = None
    # None when the assistant had proposed these codes, and so has nothing to learn.
    phrase_state: str | None = Field(default=None, index=True)
    # The masked words, once a supervisor has checked them.
    phrase: str | None = None


class Retention(SQLModel, table=True):
    """The retention period, in at most one row. It is in the database so that every server applies the same."""

    __tablename__ = "retention"

    days: int = Field(primary_key=True, sa_column_kwargs={"autoincrement": False})
    set_by: str
    set_at: datetime
