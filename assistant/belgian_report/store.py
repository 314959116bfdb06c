"""Saved reports: one for a call at most, erased with it."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON
from sqlmodel import Field, SQLModel, col, select

from assistant.belgian_report.prefill import prefill
from assistant.belgian_report.report import Report
from assistant.belgian_report.validation import is_complete
from assistant.calls.tables import Call, Step
from assistant.clock import now
from assistant.db.database import Database
from assistant.db.errors import Conflict, NotFound


class SavedReport(SQLModel, table=True):
    __tablename__ = "belgian_reports"

    call_id: str = Field(primary_key=True, foreign_key="calls.id", ondelete="CASCADE")
    # Counts the savings, so that one officer does not overwrite another unawares.
    version: int
    author: str
    saved_at: datetime
    # These two follow from the content, and are kept for the list.
    complete: bool
    special_report: bool
    report_json: dict[str, Any] = Field(sa_type=JSON)

    @property
    def report(self) -> Report:
        return Report.model_validate(self.report_json)


class Reports:
    def __init__(self, database: Database) -> None:
        self._database = database

    def saved(self, call_id: str) -> SavedReport | None:
        with self._database.reading() as session:
            return session.get(SavedReport, call_id)

    def draft(self, call: Call) -> Report:
        """What the call gives, before any officer has saved anything."""
        query = select(Step).where(Step.call_id == call.id).order_by(col(Step.position).desc()).limit(1)
        with self._database.reading() as session:
            last = session.exec(query).first()
        return prefill(call, last.assessment if last else None)

    def save(self, call_id: str, report: Report, author: str, over_version: int) -> SavedReport:
        """`over_version` is the version that the author started from, or 0."""
        with self._database.writing() as session:
            # The call's row is the lock: the report's may not exist yet.
            if session.get(Call, call_id, with_for_update=True) is None:
                raise NotFound("Cet appel n’existe pas.")
            before = session.get(SavedReport, call_id)
            if before and before.version != over_version:
                raise Conflict(f"{before.author} a enregistré ce rapport entre-temps.")
            saved = SavedReport(
                call_id=call_id,
                version=before.version + 1 if before else 1,
                author=author,
                saved_at=now(),
                complete=is_complete(report),
                special_report=report.needs_special_report,
                report_json=report.model_dump(mode="json"),
            )
            return session.merge(saved)
