"""Checks and indexes the calls that have changed. Any number of processes may do so at once."""

from __future__ import annotations

import logging
import time
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from pydantic import ValidationError
from sqlalchemy import bindparam, func, insert
from sqlmodel import Session, col, delete, or_, select

from assistant.calls.tables import Call, Step
from assistant.clock import local
from assistant.db.database import Database
from assistant.review import tallies
from assistant.review.checks.definitions import CheckDefinitions, load_checks
from assistant.review.checks.results import VERDICT_LABELS, CheckResult
from assistant.review.checks.runner import risk_of, run_checks
from assistant.review.tables import Audit, Review, unaudited

if TYPE_CHECKING:
    from assistant.dialogue import Assessor

# Small enough for live calls to get their turn between two batches.
_BATCH_SIZE = 50
_ADVISORY_LOCK_ID = 18_113

log = logging.getLogger(__name__)


@contextmanager
def auditing(database: Database) -> Iterator[Session]:
    """Opens a transaction that may change audits and tallies. Only one runs at a time, on PostgreSQL too."""
    with database.writing() as session:
        if database.file is None:
            session.exec(select(func.pg_advisory_xact_lock(_ADVISORY_LOCK_ID)))
        yield session


def audit_pending_calls(database: Database, assessor: Assessor, seconds: float = float("inf")) -> bool:
    """Checks the calls that are due, for about `seconds`. Returns whether every call is checked."""
    definitions, deadline = load_checks(), time.monotonic() + seconds
    while _audit_batch(database, definitions, assessor):
        if time.monotonic() > deadline:
            with database.reading() as session:
                return not _due_call_ids(session, definitions)
    return True


def drop_orphans(session: Session) -> None:
    """Deletes a batch of the audits whose call was erased, and subtracts them from the tallies."""
    _replace(session, session.exec(select(Audit).where(col(Audit.call_id).is_(None)).limit(10 * _BATCH_SIZE)).all(), [])


def audit_of(call: Call, results: Mapping[str, CheckResult], definitions: CheckDefinitions) -> Audit:
    """Builds a call's audit from its check results."""
    start = local(call.started_at)
    by_verdict: dict[str, Any] = {
        verdict: "".join(f" {name} " for name, result in results.items() if result.verdict == verdict)
        for verdict in VERDICT_LABELS
    }
    copied = {"event_count", "started_at", "taker", "vital", "attack", "overridden"}
    return Audit(
        **call.model_dump(include=copied | {"nature", "departure", "proposed_nature", "proposed_departure"}),
        **by_verdict,
        call_id=call.id,
        rules_version=definitions.version,
        risk=risk_of(call, results, definitions),
        day=start.date(),
        hour=start.hour,
        seconds_to_confirm=None if call.seconds_to_confirm is None else round(call.seconds_to_confirm),
    )


def _due_call_ids(session: Session, definitions: CheckDefinitions) -> set[str | None]:
    """The ids of the next calls to audit: changed ones, else deleted ones (None), else those with outdated checks.

    The three queries are separate so that each can use an index.
    """
    if changed := set(session.exec(select(unaudited.c.call_id).distinct().limit(_BATCH_SIZE))):
        return changed
    version = col(Audit.rules_version)
    for stale in (col(Audit.call_id).is_(None), or_(version < definitions.version, version > definitions.version)):
        if found := set(session.exec(select(Audit.call_id).where(stale).limit(_BATCH_SIZE))):
            return found
    return set()


def _audit_batch(database: Database, definitions: CheckDefinitions, assessor: Assessor) -> bool:
    """Audits one batch of calls. Returns False if none was due."""
    with database.reading() as session:
        if not (due := _due_call_ids(session, definitions)):
            return False
        calls = session.exec(select(Call).where(col(Call.id).in_(due - {None}))).all()
        steps: dict[str, list[Step]] = defaultdict(list)
        for step in session.exec(select(Step).where(col(Step.call_id).in_(due - {None})).order_by(col(Step.position))):
            steps[step.call_id].append(step)
    audits = [
        audit_of(call, _check_results(call, steps[call.id], definitions, assessor), definitions) for call in calls
    ]
    with auditing(database) as session:
        drop_orphans(session)
        _store(session, audits)
    return True


def _check_results(
    call: Call, steps: Sequence[Step], definitions: CheckDefinitions, assessor: Assessor
) -> dict[str, CheckResult]:
    try:
        return run_checks(call, steps[: call.event_count], definitions, assessor)
    except ValidationError:
        log.warning("call %s has a step that cannot be read: it is listed, but not checked", call.id)
        return {name: CheckResult("unknown", "") for name in definitions.checks}


def _store(session: Session, audits: Sequence[Audit]) -> None:
    """Saves the audits, allowing for calls that were erased, reviewed or audited again since they were read."""
    ids = [audit.call_id for audit in audits]
    present = set(session.exec(select(Call.id).where(col(Call.id).in_(ids)).with_for_update(read=True, key_share=True)))
    reviewed = set(session.exec(select(Review.call_id).where(col(Review.call_id).in_(ids))))
    old = {audit.call_id: audit for audit in session.exec(select(Audit).where(col(Audit.call_id).in_(ids)))}
    new = []
    for audit in audits:
        stored_count = old.get(audit.call_id, audit).event_count
        is_outdated = audit.event_count < stored_count
        # A call without an event has nothing to review.
        if audit.call_id in present and stored_count > 0 and not is_outdated:
            new.append(audit)
    for audit in new:
        audit.unreviewed = audit.call_id not in reviewed
    _replace(session, [old[audit.call_id] for audit in new if audit.call_id in old], new)
    if audits:
        dequeue = delete(unaudited).where(
            unaudited.c.call_id == bindparam("call"), unaudited.c.event_count <= bindparam("count")
        )
        session.connection().execute(dequeue, [{"call": a.call_id, "count": a.event_count} for a in audits])


def _replace(session: Session, old: Sequence[Audit], new: Sequence[Audit]) -> None:
    """Replaces the old audits with the new ones, and updates the tallies to match."""
    changes = tallies.count(new)
    changes.subtract(tallies.count(old))
    tallies.add_counts(session, changes)
    connection = session.connection()
    if old:
        connection.execute(delete(Audit).where(col(Audit.id).in_([audit.id for audit in old])))
    if new:
        connection.execute(insert(Audit), [audit.model_dump(exclude={"id"}) for audit in new])
