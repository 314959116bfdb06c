"""Finished drills and casualty tables, for looking back."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from sqlmodel import col, select

from assistant.db.database import Database
from assistant.db.errors import NotFound
from assistant.drills.store import entries_of
from assistant.drills.tables import CasualtyEntry, CasualtyTable, DrillRun, Trainee

_TABLES_LISTED = 10


class Result(NamedTuple):
    id: str
    title: str
    started_at: datetime
    mark: int
    seconds_to_departure: float | None
    trainees: list[str]


def results(database: Database, since: datetime, trainee: str | None = None) -> list[Result]:
    """The drills that were marked, oldest first."""
    marked = col(DrillRun.mark).is_not(None), col(DrillRun.started_at) >= since
    teams: dict[str, list[str]] = defaultdict(list)
    with database.reading() as session:
        for member in session.exec(select(Trainee).join(DrillRun).where(*marked).order_by(Trainee.name)):
            teams[member.run_id].append(member.name)
        columns = (getattr(DrillRun, name) for name in Result._fields if name != "trainees")
        rows = session.exec(select(*columns).where(*marked).order_by(col(DrillRun.started_at)))
        found = [Result._make((*row, teams[row[0]])) for row in rows]
    return [result for result in found if trainee is None or trainee in result.trainees]


def finished_run(database: Database, run_id: str) -> tuple[DrillRun, Sequence[str]]:
    with database.reading() as session:
        run = session.get(DrillRun, run_id) if run_id.isalnum() else None
        if run is None or run.ended_at is None:
            raise NotFound("Ce résultat n’existe pas.")
        return run, session.exec(select(Trainee.name).where(Trainee.run_id == run_id).order_by(Trainee.name)).all()


def latest_tables(database: Database) -> Sequence[CasualtyTable]:
    with database.reading() as session:
        return session.exec(
            select(CasualtyTable).order_by(col(CasualtyTable.opened_at).desc()).limit(_TABLES_LISTED)
        ).all()


def table_entries(database: Database, table_id: str) -> Sequence[CasualtyEntry]:
    with database.reading() as session:
        entries = entries_of(session, table_id) if table_id.isalnum() else []
    if not entries:
        raise NotFound("Ce bilan n’existe pas.")
    return entries
