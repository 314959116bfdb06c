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
_BATCH = 50
_LOCK = 18_113

log = logging.getLogger(__name__)


@contextmanager
def auditing(database: Database) -> Iterator[Session]:
    """A transaction that may change audits and tallies. They take turns, on PostgreSQL too."""
    with database.writing() as session:
        if database.file is None:
            session.exec(select(func.pg_advisory_xact_lock(_LOCK)))
        yield session


def catch_up(database: Database, assessor: Assessor, seconds: float = float("inf")) -> bool:
    """Works for about that long. Returns whether every call is checked."""
    rules, deadline = load_checks(), time.monotonic() + seconds
    while _audit_batch(database, rules, assessor):
        if time.monotonic() > deadline:
            with database.reading() as session:
                return not _due(session, rules)
    return True


def drop_orphans(session: Session) -> None:
    """Takes deleted calls out of the figures."""
    _replace(session, session.exec(select(Audit).where(col(Audit.call_id).is_(None)).limit(10 * _BATCH)).all(), [])


def audit_of(call: Call, findings: Mapping[str, CheckResult], rules: CheckDefinitions) -> Audit:
    start = local(call.started_at)
    by_verdict: dict[str, Any] = {
        verdict: "".join(f" {name} " for name, finding in findings.items() if finding.verdict == verdict)
        for verdict in VERDICT_LABELS
    }
    copied = {"event_count", "started_at", "taker", "vital", "attack", "overridden"}
    return Audit(
        **call.model_dump(include=copied | {"nature", "departure", "proposed_nature", "proposed_departure"}),
        **by_verdict,
        call_id=call.id,
        rules_version=rules.version,
        risk=risk_of(call, findings, rules),
        day=start.date(),
        hour=start.hour,
        seconds_to_confirm=None if call.seconds_to_confirm is None else round(call.seconds_to_confirm),
    )


def _due(session: Session, rules: CheckDefinitions) -> set[str | None]:
    """Changed calls, else deleted ones (None) and those checked under other rules. Each query is one of an index."""
    if changed := set(session.exec(select(unaudited.c.call_id).distinct().limit(_BATCH))):
        return changed
    version = col(Audit.rules_version)
    for stale in (col(Audit.call_id).is_(None), or_(version < rules.version, version > rules.version)):
        if found := set(session.exec(select(Audit.call_id).where(stale).limit(_BATCH))):
            return found
    return set()


def _audit_batch(database: Database, rules: CheckDefinitions, assessor: Assessor) -> bool:
    with database.reading() as session:
        if not (due := _due(session, rules)):
            return False
        calls = session.exec(select(Call).where(col(Call.id).in_(due - {None}))).all()
        steps: dict[str, list[Step]] = defaultdict(list)
        for step in session.exec(select(Step).where(col(Step.call_id).in_(due - {None})).order_by(col(Step.position))):
            steps[step.call_id].append(step)
    audits = [audit_of(call, _findings(call, steps[call.id], rules, assessor), rules) for call in calls]
    with auditing(database) as session:
        drop_orphans(session)
        _store(session, audits)
    return True


def _findings(call: Call, steps: Sequence[Step], rules: CheckDefinitions, assessor: Assessor) -> dict[str, CheckResult]:
    try:
        return run_checks(call, steps[: call.event_count], rules, assessor)
    except ValidationError:
        log.warning("call %s has a step that cannot be read: it is listed, but not checked", call.id)
        return {name: CheckResult("unknown", "") for name in rules.checks}


def _store(session: Session, audits: Sequence[Audit]) -> None:
    """A call may have been erased, reviewed or checked further since it was read."""
    ids = [audit.call_id for audit in audits]
    present = set(session.exec(select(Call.id).where(col(Call.id).in_(ids)).with_for_update(read=True, key_share=True)))
    reviewed = set(session.exec(select(Review.call_id).where(col(Review.call_id).in_(ids))))
    old = {audit.call_id: audit for audit in session.exec(select(Audit).where(col(Audit.call_id).in_(ids)))}
    # A call without an event has nothing to review.
    new = [a for a in audits if a.call_id in present and 0 < old.get(a.call_id, a).event_count <= a.event_count]
    for audit in new:
        audit.unreviewed = audit.call_id not in reviewed
    _replace(session, [old[audit.call_id] for audit in new if audit.call_id in old], new)
    if audits:
        done = delete(unaudited).where(
            unaudited.c.call_id == bindparam("call"), unaudited.c.event_count <= bindparam("count")
        )
        session.connection().execute(done, [{"call": a.call_id, "count": a.event_count} for a in audits])


def _replace(session: Session, old: Sequence[Audit], new: Sequence[Audit]) -> None:
    changes = tallies.count(new)
    changes.subtract(tallies.count(old))
    tallies.add_counts(session, changes)
    connection = session.connection()
    if old:
        connection.execute(delete(Audit).where(col(Audit.id).in_([audit.id for audit in old])))
    if new:
        connection.execute(insert(Audit), [audit.model_dump(exclude={"id"}) for audit in new])
