"""Calls with their reports, for the list and the export of a period."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Literal

from sqlalchemy import ColumnElement
from sqlmodel import col, select

from assistant.belgian_report.store import SavedReport
from assistant.calls.tables import Call
from assistant.clock import midnight
from assistant.db.database import Database
from assistant.text import fold

State = Literal["", "to_write", "draft", "complete", "special"]

_MOST_WORDS = 8


@dataclass(frozen=True)
class Selection:
    state: State = ""
    first_day: date | None = None
    last_day: date | None = None
    words: str = ""

    def conditions(self) -> list[ColumnElement[bool]]:
        by_state: dict[State, ColumnElement[bool]] = {
            "": col(Call.event_count) > 0,
            "to_write": col(SavedReport.call_id).is_(None) & col(Call.departure).is_not(None),
            "draft": col(SavedReport.complete).is_(False),
            "complete": col(SavedReport.complete).is_(True),
            "special": col(SavedReport.special_report).is_(True),
        }
        conditions = [by_state[self.state]]
        if self.first_day:
            conditions.append(col(Call.started_at) >= midnight(self.first_day))
        if self.last_day:
            conditions.append(col(Call.started_at) < midnight(self.last_day + timedelta(days=1)))
        return conditions + [col(Call.words).contains(word) for word in fold(self.words).split()[:_MOST_WORDS]]


def list_calls(
    database: Database, selection: Selection, limit: int, offset: int = 0
) -> Sequence[tuple[Call, SavedReport | None]]:
    """Latest first."""
    query = select(Call, SavedReport).outerjoin(SavedReport).where(*selection.conditions())
    with database.reading() as session:
        return session.exec(query.order_by(col(Call.started_at).desc(), Call.id).limit(limit).offset(offset)).all()


def list_saved(database: Database, selection: Selection) -> Sequence[SavedReport]:
    """Oldest first."""
    query = select(SavedReport).join(Call).where(*selection.conditions()).order_by(col(Call.started_at), Call.id)
    with database.reading() as session:
        return session.exec(query).all()
