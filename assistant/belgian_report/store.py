"""Saving and listing reports: one for a call at most, erased with it."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Literal

from sqlalchemy import ColumnElement
from sqlmodel import col, select

from assistant.belgian_report.prefill import prefill
from assistant.belgian_report.report import Report
from assistant.belgian_report.tables import SavedReport
from assistant.belgian_report.validation import is_complete
from assistant.calls.tables import Call, Step
from assistant.clock import midnight, now
from assistant.db.database import Database
from assistant.errors import Conflict, NotFound
from assistant.text import fold


class ReportStore:
    """Reads, drafts and saves the report of a call."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def saved(self, call_id: str) -> SavedReport | None:
        with self._database.reading() as session:
            return session.get(SavedReport, call_id)

    def draft(self, call: Call) -> Report:
        """A report prefilled from the call, for when no officer has saved one yet."""
        query = select(Step).where(Step.call_id == call.id).order_by(col(Step.position).desc()).limit(1)
        with self._database.reading() as session:
            last = session.exec(query).first()
        return prefill(call, last.assessment if last else None)

    def save(self, call_id: str, report: Report, author: str, over_version: int) -> SavedReport:
        """Saves a report, or raises Conflict if someone else saved it meanwhile.

        `over_version` is the version that the author started from, or 0.
        """
        with self._database.writing() as session:
            # Lock the call's row, since the report's row may not exist yet.
            if session.get(Call, call_id, with_for_update=True) is None:
                raise NotFound("Cet appel n’existe pas.")
            previous = session.get(SavedReport, call_id)
            if previous and previous.version != over_version:
                raise Conflict(f"{previous.author} a enregistré ce rapport entre-temps.")
            saved = SavedReport(
                call_id=call_id,
                version=previous.version + 1 if previous else 1,
                author=author,
                saved_at=now(),
                complete=is_complete(report),
                special_report=report.needs_special_report,
                report_json=report.model_dump(mode="json"),
            )
            return session.merge(saved)


State = Literal["", "to_write", "draft", "complete", "special"]

_MOST_WORDS = 8


@dataclass(frozen=True)
class ReportFilters:
    """The filters of the list of reports."""

    state: State = ""
    first_day: date | None = None
    last_day: date | None = None
    words: str = ""

    def conditions(self) -> list[ColumnElement[bool]]:
        """These filters as SQL conditions."""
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
    database: Database, selection: ReportFilters, limit: int, offset: int = 0
) -> Sequence[tuple[Call, SavedReport | None]]:
    """The selected calls, each with its saved report if it has one, latest first."""
    query = select(Call, SavedReport).outerjoin(SavedReport).where(*selection.conditions())
    with database.reading() as session:
        return session.exec(query.order_by(col(Call.started_at).desc(), Call.id).limit(limit).offset(offset)).all()


def list_saved(database: Database, selection: ReportFilters) -> Sequence[SavedReport]:
    """The saved reports of the selected calls, oldest first."""
    query = select(SavedReport).join(Call).where(*selection.conditions()).order_by(col(Call.started_at), Call.id)
    with database.reading() as session:
        return session.exec(query).all()
