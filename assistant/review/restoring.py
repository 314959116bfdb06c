"""Keeps a restore from undoing what was decided since the backup: erasures, the retention period, who has access."""

import shutil
from collections.abc import Iterator, Sequence
from itertools import islice

from sqlalchemy import func, insert
from sqlmodel import Session, SQLModel, col, delete, select

from assistant.accounts.tables import Access, Account, Login, SetupLink, Token
from assistant.calls.tables import Call
from assistant.db.database import Database
from assistant.db.restore import Draft
from assistant.db.service_files import AUDIO
from assistant.handover.tables import Delivery
from assistant.review import fulltext
from assistant.review.audits import drop_orphans
from assistant.review.tables import Retention

_BATCH_SIZE = 500
_IS_ERASURE = col(Access.action).in_(("erase", "expire"))


def keep_later_decisions(draft: Draft) -> list[str] | None:
    """Carries them from the current database into the draft. Returns a sentence for each that changed it.

    None if there is nothing to compare with: no readable database, or that of another installation.
    """
    if draft.current is None:
        return None
    with draft.current.reading() as current, draft.records.writing() as backup:
        erased = _erase_again(current, backup)
        if not (erased or _is_same_installation(current, backup)):
            return None
        notes = [f"{len(erased)} call(s) erased or expired since the backup stay erased."] if erased else []
        notes += [*_keep_tokens(current, backup), *_keep_accounts(current, backup), *_keep_retention(current, backup)]
        _keep_deliveries(current, backup)
        _keep_access_log(current, backup)
    if erased:
        fulltext.scrub(draft.records)
    for folder in (draft.files / AUDIO).glob("*"):
        if folder.name in erased:
            shutil.rmtree(folder)
    return notes


def describe_access(database: Database) -> str:
    """Names the tokens and accounts that give access."""
    with database.reading() as session:
        tokens = session.exec(select(Token.name).order_by(Token.name)).all()
        accounts = session.exec(select(Account.name).where(col(Account.active)).order_by(Account.name)).all()
    return f"Tokens in force: {', '.join(tokens) or 'none'}. Active accounts: {', '.join(accounts) or 'none'}."


def _is_same_installation(current: Session, backup: Session) -> bool:
    """False for a new database, whose lack of a token does not mean that it was revoked."""
    for key in (col(Account.created_at), col(Token.key_hash)):
        if set(current.exec(select(key))) & set(backup.exec(select(key))):
            return True
    latest_calls = backup.exec(select(Call.id).order_by(col(Call.started_at).desc()).limit(_BATCH_SIZE)).all()
    if current.exec(select(Call.id).where(col(Call.id).in_(latest_calls))).first():
        return True
    # A backup of tokens alone gives no way to tell, and reviving one is the worse mistake.
    return not latest_calls and backup.exec(select(Account)).first() is None


def _erase_again(current: Session, backup: Session) -> set[str]:
    """Deletes the backup's calls that the current access log shows as erased. Returns their ids."""
    # A client may have used an erased call's id again.
    query = select(Access.call_id).where(_IS_ERASURE, ~select(Call.id).where(Call.id == Access.call_id).exists())
    erased: set[str] = set()
    for ids in _batches(iter(current.exec(query))):
        erased.update(backup.connection().scalars(delete(Call).where(col(Call.id).in_(ids)).returning(col(Call.id))))
        drop_orphans(backup)
    return erased


def _batches(ids: Iterator[str]) -> Iterator[list[str]]:
    while batch := list(islice(ids, _BATCH_SIZE)):
        yield batch


def _keep_tokens(current: Session, backup: Session) -> list[str]:
    tokens = current.exec(select(Token)).all()
    is_revoked = col(Token.key_hash).not_in([token.key_hash for token in tokens])
    revoked = backup.exec(select(Token.name).where(is_revoked).order_by(Token.name)).all()
    _replace_rows(backup, Token, tokens)
    return [f"Tokens revoked since the backup stay revoked: {', '.join(revoked)}."] if revoked else []


def _keep_accounts(current: Session, backup: Session) -> list[str]:
    """An account that only the backup has comes back: none is ever deleted on purpose."""
    changed = []
    for account in current.exec(select(Account).order_by(Account.name)):
        old = backup.get(Account, account.name)
        if old is None or old.model_dump() != account.model_dump():
            changed.append(account.name)
            backup.merge(Account(**account.model_dump()))
    backup.flush()
    for table in (Login, SetupLink):
        _replace_rows(backup, table, current.exec(select(table)).all())
    return [f"Accounts added or changed since the backup stay as they are: {', '.join(changed)}."] if changed else []


def _keep_retention(current: Session, backup: Session) -> list[str]:
    old, periods = backup.exec(select(Retention.days)).all(), current.exec(select(Retention)).all()
    _replace_rows(backup, Retention, periods)
    if list(old) == [period.days for period in periods]:
        return []
    return [f"The retention period stays as it is; the backup's was {f'{old[0]} day(s)' if old else 'for ever'}."]


def _keep_deliveries(current: Session, backup: Session) -> None:
    """A confirmation that was waiting then, and was sent since, must not reach dispatch again."""
    for waiting in backup.exec(select(Delivery).where(col(Delivery.due_at).is_not(None))).all():
        if delivery := current.get(Delivery, waiting.id):
            waiting.sqlmodel_update(delivery.model_dump())


def _keep_access_log(current: Session, backup: Session) -> None:
    """Adds the later entries. The next restore needs their erasures."""
    last = backup.exec(select(func.max(Access.at))).one()
    later = select(Access).where(Access.at > last) if last else select(Access)
    for entries in current.exec(later.order_by(col(Access.id)).execution_options(yield_per=_BATCH_SIZE)).partitions():
        backup.connection().execute(insert(Access), [entry.model_dump(exclude={"id"}) for entry in entries])


def _replace_rows(session: Session, table: type[SQLModel], rows: Sequence[SQLModel]) -> None:
    session.connection().execute(delete(table))
    if rows:
        session.connection().execute(insert(table), [row.model_dump() for row in rows])
