"""Stores calls that took place elsewhere or earlier. They reach neither the webhook nor the alerts."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import islice
from typing import Literal
from uuid import uuid4

from sqlalchemy.exc import IntegrityError
from sqlmodel import Session, col, select

from assistant.calls.store import check_size
from assistant.calls.summary import build_step
from assistant.calls.tables import Call, Step
from assistant.db.database import Database
from assistant.dialogue import Assessor
from assistant.dialogue.events import Event

# Small enough for live calls to get their turn between two batches.
_BATCH_SIZE = 100

_CallRows = tuple[Call, list[Step]]


@dataclass(frozen=True)
class FinishedCall:
    """An imported or example call, with the time of each event."""

    started_at: datetime
    events: Sequence[tuple[datetime, Event]]
    taker: str = ""
    origin: Literal["import", "demo"] = "import"
    import_key: str | None = None


def add_finished_calls(database: Database, assessor: Assessor, calls: Iterable[FinishedCall]) -> list[str | None]:
    """Stores the calls. Returns the id of each, in order, or None where its import key was already stored."""
    ids: list[str | None] = []
    remaining = iter(calls)
    while batch := list(islice(remaining, _BATCH_SIZE)):
        with database.reading() as session:
            known = _stored_import_keys(session, [call.import_key for call in batch])
        rows = [None if call.import_key in known else _replay(assessor, call) for call in batch]
        try:
            ids += _insert(database, rows)
        except IntegrityError:  # the same file is being imported by someone else
            ids += _insert(database, rows)
    return ids


def _replay(assessor: Assessor, finished: FinishedCall) -> _CallRows:
    """The rows of a call, with the assessment after each of its events."""
    start = finished.started_at.astimezone(UTC)
    call = Call(
        id=uuid4().hex,
        origin=finished.origin,
        taker=finished.taker,
        import_key=finished.import_key,
        started_at=start,
        updated_at=start,
    )
    events = [event for _, event in finished.events]
    check_size(events)
    steps = [
        build_step(call, events[:count], assessor.assess(events[:count]), at.astimezone(UTC), finished.taker)
        for count, (at, _) in enumerate(finished.events, start=1)
    ]
    call.closed_at = call.updated_at
    return call, steps


def _insert(database: Database, batch: Sequence[_CallRows | None]) -> list[str | None]:
    new: dict[str, _CallRows] = {}
    with database.writing() as session:
        known = _stored_import_keys(session, [rows[0].import_key for rows in batch if rows])
        for call, steps in filter(None, batch):
            if call.import_key is None or call.import_key not in known:
                known.add(call.import_key)
                new[call.id] = call, steps
        session.add_all(call for call, _ in new.values())
        session.flush()
        session.add_all(step for _, steps in new.values() for step in steps)
    return [rows[0].id if rows and rows[0].id in new else None for rows in batch]


def _stored_import_keys(session: Session, keys: Sequence[str | None]) -> set[str | None]:
    return set(session.exec(select(Call.import_key).where(col(Call.import_key).in_([key for key in keys if key]))))
