"""Finished drills and casualty tables, and their results summed up by month, trainee and scenario."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from datetime import datetime
from statistics import mean, median
from typing import NamedTuple

from sqlmodel import col, select

from assistant.clock import local
from assistant.db.database import Database
from assistant.drills.random_scenarios import DRAWN_TITLE
from assistant.drills.scenario import KINDS
from assistant.drills.store import entries_of
from assistant.drills.tables import CasualtyEntry, CasualtyTable, DrillRun, Trainee
from assistant.errors import NotFound

_TABLES_LISTED = 10


class DrillResult(NamedTuple):
    """A marked drill, and who played it."""

    id: str
    title: str
    started_at: datetime
    mark: int
    seconds_to_departure: float | None
    trainees: list[str]


def results(database: Database, since: datetime, trainee: str | None = None) -> list[DrillResult]:
    """The drills that were marked, oldest first."""
    conditions = col(DrillRun.mark).is_not(None), col(DrillRun.started_at) >= since
    teams: dict[str, list[str]] = defaultdict(list)
    with database.reading() as session:
        for member in session.exec(select(Trainee).join(DrillRun).where(*conditions).order_by(Trainee.name)):
            teams[member.run_id].append(member.name)
        columns = (getattr(DrillRun, name) for name in DrillResult._fields if name != "trainees")
        rows = session.exec(select(*columns).where(*conditions).order_by(col(DrillRun.started_at)))
        found = [DrillResult._make((*row, teams[row[0]])) for row in rows]
    return [result for result in found if trainee is None or trainee in result.trainees]


def finished_run(database: Database, run_id: str) -> tuple[DrillRun, Sequence[str]]:
    """A drill that has ended, and its trainees' names. Raises NotFound otherwise."""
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


_LAST_MARKS = 5


class ResultSummary(NamedTuple):
    """The results of one month, trainee or scenario."""

    name: str
    drills: int
    mean_mark: int
    median_seconds: float | None
    last_marks: list[int]


def by_month(results: Sequence[DrillResult]) -> list[ResultSummary]:
    return _summaries(results, lambda result: [f"{local(result.started_at):%m/%Y}"])


def by_trainee(results: Sequence[DrillResult]) -> list[ResultSummary]:
    return sorted(_summaries(results, lambda result: result.trainees))


def by_scenario(results: Sequence[DrillResult]) -> list[ResultSummary]:
    """A summary for each scenario, the lowest mean mark first. Drawn scenarios count as one."""
    summaries = _summaries(
        results, lambda result: [KINDS["drawn"] if result.title.startswith(DRAWN_TITLE) else result.title]
    )
    return sorted(summaries, key=lambda summary: summary.mean_mark)


def _summaries(results: Sequence[DrillResult], names: Callable[[DrillResult], Iterable[str]]) -> list[ResultSummary]:
    groups = defaultdict(list)
    for result in results:
        for name in names(result):
            groups[name].append(result)
    return [_summary(name, group) for name, group in groups.items()]


def _summary(name: str, results: list[DrillResult]) -> ResultSummary:
    marks = [result.mark for result in results]
    times = [result.seconds_to_departure for result in results if result.seconds_to_departure is not None]
    return ResultSummary(name, len(marks), round(mean(marks)), median(times) if times else None, marks[-_LAST_MARKS:])
