"""The access log: who read, exported or erased which call."""

from collections.abc import Collection, Sequence
from datetime import timedelta

from sqlalchemy import insert
from sqlmodel import Session, col, select

from assistant.accounts.tables import Access
from assistant.clock import now
from assistant.db.database import Database

ACTION_LABELS = {
    "read": "Lecture",
    "listen": "Écoute",
    "excerpt": "Extrait lu",
    "link": "Liaison à un autre appel",
    "review": "Relecture enregistrée",
    "export": "Export",
    "train": "Entraînement du modèle",
    "erase": "Effacement",
    "expire": "Fin de conservation",
}
PAGE_SIZE = 100
# Readings this close together are logged once: pages get reloaded, and the console polls.
_SAME_READING_WINDOW = timedelta(minutes=10)


def log_in_transaction(session: Session, person: str, action: str, call_ids: Collection[str]) -> None:
    """Logs the action on each call, in the given session's transaction."""
    at = now()
    if rows := [{"at": at, "person": person, "action": action, "call_id": call_id} for call_id in call_ids]:
        session.connection().execute(insert(Access), rows)


def log_action(database: Database, person: str, action: str, call_ids: Collection[str]) -> None:
    """Logs the action on each call, in a transaction of its own."""
    with database.writing() as session:
        log_in_transaction(session, person, action, call_ids)


def log_reading(database: Database, person: str, action: str, call_ids: Collection[str]) -> None:
    """Logs the action, except on the calls where this person did the same in the last few minutes."""
    with database.reading() as session:
        since = now() - _SAME_READING_WINDOW
        recent = session.exec(select(Access).where(col(Access.call_id).in_(call_ids), Access.at > since))
        noted = {entry.call_id for entry in recent if (entry.person, entry.action) == (person, action)}
    if new := [call_id for call_id in call_ids if call_id not in noted]:
        log_action(database, person, action, new)


def entries(database: Database, *, call_id: str = "", person: str = "", before: int | None = None) -> Sequence[Access]:
    """One page of the log, latest first. `before` is the id of the last entry of the previous page."""
    query = select(Access).order_by(col(Access.id).desc()).limit(PAGE_SIZE)
    if call_id:
        query = query.where(Access.call_id == call_id)
    if person:
        query = query.where(Access.person == person)
    if before:
        query = query.where(col(Access.id) < before)
    with database.reading() as session:
        return session.exec(query).all()
