"""Daily counts, kept in step with the audits so that the dashboard never reads a call."""

from collections import Counter
from collections.abc import Iterable, Iterator
from datetime import date

from sqlalchemy.dialects import postgresql, sqlite
from sqlmodel import Session, col, delete, tuple_

from assistant.calls.store import ATTACK_SIGNS
from assistant.review.tables import Audit, Tally

# Longer times are counted as this one.
LONGEST_SECONDS = 1800

Counts = Counter[tuple[str, str, date]]


def measures(audit: Audit) -> Iterator[tuple[str, str]]:
    """The (measure, value) pairs that one call is counted under.

    A value in several parts has a space between them, and "-" for a missing code.
    """
    yield "hour", f"{audit.hour} {(audit.nature or '-')[:3]}"
    yield "taker", audit.taker
    flags = {"vital": audit.vital, "attack": audit.attack in ATTACK_SIGNS}
    yield from (("flag", name) for name, raised in flags.items() if raised)
    for verdict in ("passed", "failed", "unknown"):
        yield from (("check", f"{check} {verdict}") for check in getattr(audit, verdict).split())
    if audit.seconds_to_confirm is None:
        return
    if audit.departure:
        yield "seconds", str(min(audit.seconds_to_confirm, LONGEST_SECONDS))
    yield "proposal", _outcome(audit)
    if audit.overridden and audit.departure != audit.proposed_departure:
        yield "override", f"departure {audit.proposed_departure or '-'} {audit.departure or '-'}"
    if audit.overridden and audit.nature != audit.proposed_nature:
        yield "override", f"nature {audit.proposed_nature or '-'} {audit.nature or '-'}"


def _outcome(audit: Audit) -> str:
    if not audit.overridden:
        return "accepted"
    if audit.nature != audit.proposed_nature:
        return "nature"
    return "departure" if audit.departure != audit.proposed_departure else "engines"


def count(audits: Iterable[Audit]) -> Counts:
    """Counts audits by measure, value and day."""
    return Counter((measure, value, audit.day) for audit in audits for measure, value in measures(audit))


def add_counts(session: Session, changes: Counts) -> None:
    """Adds these changes, which may be negative, to the tallies. A tally that falls to zero is deleted."""
    rows = [
        {"measure": measure, "value": value, "day": day, "calls": calls}
        for (measure, value, day), calls in changes.items()
        if calls
    ]
    if not rows:
        return
    connection = session.connection()
    insert = sqlite.insert(Tally) if connection.dialect.name == "sqlite" else postgresql.insert(Tally)
    key = col(Tally.measure), col(Tally.value), col(Tally.day)
    total = {"calls": col(Tally.calls) + insert.excluded.calls}
    connection.execute(insert.on_conflict_do_update(index_elements=key, set_=total), rows)
    for lowered in (cell for cell, calls in changes.items() if calls < 0):
        connection.execute(delete(Tally).where(tuple_(*key) == lowered, col(Tally.calls) == 0))
