"""The database tables of chat rooms, drills and casualty tables. No exercise is stored in the tables of calls."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON
from sqlmodel import Field, SQLModel


class Room(SQLModel, table=True):
    """A channel of Mattermost or Slack, a REST sender, a web room or a terminal. Its writers lock this row."""

    __tablename__ = "rooms"

    id: str = Field(primary_key=True)
    # The drill under way, and the latest casualty table.
    drill_id: str | None = None
    table_id: str | None = None
    post_count: int = 0


class Post(SQLModel, table=True):
    """A message of a web room."""

    __tablename__ = "room_posts"

    room_id: str = Field(primary_key=True)
    position: int = Field(primary_key=True)
    at: datetime
    # None for the assistant.
    author: str | None = None
    text: str
    buttons: list[dict[str, str]] = Field(sa_type=JSON)


class DrillRun(SQLModel, table=True):
    """One playing of a scenario. `state` is its `Drill`, as JSON."""

    __tablename__ = "drill_runs"

    id: str = Field(primary_key=True)
    room_id: str
    title: str
    started_at: datetime = Field(index=True)
    updated_at: datetime
    state: dict[str, Any] = Field(sa_type=JSON)
    # Set when it ends. The mark stays None if nothing was done.
    ended_at: datetime | None = None
    mark: int | None = None
    seconds_to_departure: float | None = None
    debrief: str | None = None


class Trainee(SQLModel, table=True):
    """Someone who took part in a drill."""

    __tablename__ = "drill_trainees"

    run_id: str = Field(primary_key=True, foreign_key="drill_runs.id", ondelete="CASCADE")
    name: str = Field(primary_key=True, index=True)


class CasualtyTable(SQLModel, table=True):
    """A room's casualty table. Its counts are the sum of its entries."""

    __tablename__ = "casualty_tables"

    id: str = Field(primary_key=True)
    room_id: str
    opened_at: datetime = Field(index=True)


class CasualtyEntry(SQLModel, table=True):
    """The moves of one message to a casualty table. Once undone, it stays in the log and no longer counts."""

    __tablename__ = "casualty_entries"

    table_id: str = Field(primary_key=True, foreign_key="casualty_tables.id", ondelete="CASCADE")
    position: int = Field(primary_key=True)
    at: datetime
    author: str
    moves: list[Any] = Field(sa_type=JSON)
    undone_at: datetime | None = None
