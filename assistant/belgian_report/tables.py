"""The saved reports."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON
from sqlmodel import Field, SQLModel

from assistant.belgian_report.report import Report


class SavedReport(SQLModel, table=True):
    """The last saved version of a call's report."""

    __tablename__ = "belgian_reports"

    call_id: str = Field(primary_key=True, foreign_key="calls.id", ondelete="CASCADE")
    # Goes up with each save, so that one officer cannot overwrite another's work without knowing.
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
