"""Erasing one call on request, and all those past the retention period."""

import shutil
import time
from collections.abc import Sequence
from datetime import timedelta

from sqlalchemy import func
from sqlmodel import col, delete, select

from assistant.accounts import access_log
from assistant.accounts.tables import Access
from assistant.calls.tables import Call
from assistant.clock import now
from assistant.db.database import Database
from assistant.errors import CtaError, NotFound
from assistant.review import fulltext
from assistant.review.audits import auditing, drop_orphans
from assistant.review.tables import Retention
from assistant.voice.audio_store import audio_root

LONGEST_RETENTION_DAYS = 36_500
_BATCH_SIZE = 100


def erase(database: Database, call_id: str, person: str) -> None:
    """Erases a call with its events, audio, review, training phrase and every other row that refers to it."""
    with database.reading() as session:
        if not call_id.isprintable() or session.get(Call, call_id) is None:
            raise NotFound("Cet appel n’existe pas.")
    _erase(database, [call_id], person, "erase")
    fulltext.scrub(database)


def retention(database: Database) -> Retention | None:
    """The retention period, or None if calls are kept for ever."""
    with database.reading() as session:
        return session.exec(select(Retention)).first()


def set_retention(database: Database, days: int | None, person: str) -> None:
    """Sets the retention period. None keeps calls for ever."""
    if days is not None and not 1 <= days <= LONGEST_RETENTION_DAYS:
        raise CtaError(f"La durée de conservation va de 1 à {LONGEST_RETENTION_DAYS} jours.")
    with auditing(database) as session:
        session.exec(delete(Retention))
        if days:
            session.add(Retention(days=days, set_by=person, set_at=now()))


def count_older(database: Database, days: int) -> int:
    """How many calls started more than `days` days ago."""
    with database.reading() as session:
        return session.exec(select(func.count()).where(Call.started_at < now() - timedelta(days))).one()


def expire_some(database: Database) -> int:
    """Erases one batch of the calls and log entries past the period. Returns how many calls and entries."""
    if (period := retention(database)) is None:
        return 0
    cutoff = now() - timedelta(period.days)
    with database.reading() as session:
        calls = session.exec(select(Call.id).where(Call.started_at < cutoff).limit(_BATCH_SIZE)).all()
        entries = session.exec(select(Access.id).where(Access.at < cutoff).limit(10 * _BATCH_SIZE)).all()
    if calls:
        _erase(database, calls, period.set_by, "expire")
    if entries:
        with database.writing() as session:
            session.exec(delete(Access).where(col(Access.id).in_(entries)))
    return len(calls) + len(entries)


def expire(database: Database) -> None:
    """Erases every call and log entry past the retention period."""
    if expire_some(database):
        while expire_some(database):
            time.sleep(fulltext.WRITE_PAUSE_SECONDS)
        fulltext.scrub(database)


def _erase(database: Database, call_ids: Sequence[str], person: str, action: str) -> None:
    # The audio is deleted first: if that fails, the call is still there to try again.
    audio = audio_root()
    for folder in (audio / call_id for call_id in call_ids):
        if folder.is_dir() and folder.resolve().parent == audio.resolve():
            shutil.rmtree(folder)
    with auditing(database) as session:
        erased = session.connection().scalars(delete(Call).where(col(Call.id).in_(call_ids)).returning(col(Call.id)))
        access_log.log_in_transaction(session, person, action, erased.all())
        drop_orphans(session)
