"""Word search: FTS5 on SQLite, a GIN index on PostgreSQL. Both hold folded words, under the audit's id."""

import re

import numpy as np
from sqlalchemy import ColumnElement, cast, column, func, select, table, text, true
from sqlalchemy.dialects.postgresql import TSQUERY
from sqlmodel import Session, col

from assistant.records.database import Database
from assistant.records.review.tables import Audit
from assistant.text import fold

_MOST_WORDS = 12
_LONGEST_WORD = 60
# A shorter word, or a number, must match whole: "12" is not "120".
_SHORTEST_PREFIX = 3
_FEW_MATCHES = 20_000
_PHONE = re.compile(r"0\d{9}")

_FTS5 = table("call_words", column("rowid"), column("call_words"))
_LEXEMES = table("call_lexemes", column("id"), column("lexemes"))


def spellings(words: str) -> list[list[str]]:
    """The lists of words of which a call must hold one whole. A phone number is written in one piece or in pairs."""
    terms = [word[:_LONGEST_WORD] for word in fold(words).split()]
    if _PHONE.fullmatch(digits := "".join(terms)):
        return [[digits], re.findall("..", digits)]
    return [list(dict.fromkeys(terms))[:_MOST_WORDS]] if terms else []


def is_prefix(term: str) -> bool:
    return len(term) >= _SHORTEST_PREFIX and not term.isdigit()


def holds(session: Session, words: str) -> ColumnElement[bool]:
    """A condition on audits. Folded words are letters and digits, so none can be read as an operator."""
    if not (ways := spellings(words)):
        return true()
    if session.connection().dialect.name == "sqlite":
        quoted = (" ".join(f'"{term}"' + "*" * is_prefix(term) for term in way) for way in ways)
        return _in_fts5(session, " OR ".join(f"({way})" for way in quoted))
    query = " | ".join(" & ".join(term + ":*" * is_prefix(term) for term in way) for way in ways)
    return col(Audit.id).in_(select(_LEXEMES.c.id).where(_LEXEMES.c.lexemes.op("@@")(cast(query, TSQUERY))))


def _in_fts5(session: Session, query: str) -> ColumnElement[bool]:
    """SQLite would fetch and sort every match. With many, it is quicker to walk the list's index past a bitmap."""
    matches = _FTS5.c.call_words.op("MATCH")(query)
    listed = session.connection().scalar(select(func.group_concat(_FTS5.c.rowid)).where(matches))
    ids = np.fromstring(listed or "", dtype=np.int64, sep=",")
    if len(ids) <= _FEW_MATCHES:
        return col(Audit.id).in_(select(_FTS5.c.rowid).where(matches))
    bitmap = np.zeros(ids.max(), np.uint8)
    bitmap[ids - 1] = 1
    return func.substr(bitmap.tobytes(), col(Audit.id), 1) == b"\1"


def scrub(database: Database) -> None:
    """FTS5 keeps a deleted call's words until its segments are merged, and SQLite its old pages in the log."""
    if database.file is None:
        return
    # A negative size starts a merge of everything, and a positive one goes on with it, a short turn at a time.
    pages, changes = -200, 2
    while changes >= 2:
        with database.writing() as session:
            connection = session.connection()
            before = connection.scalar(text("SELECT total_changes()"))
            connection.execute(text("INSERT INTO call_words (call_words, rank) VALUES ('merge', :n)"), {"n": pages})
            pages, changes = abs(pages), connection.scalar(text("SELECT total_changes()")) - before
    with database.engine.connect() as connection:
        cursor = connection.connection.cursor()
        # Emptying the log holds up writers while it waits for readers, so it does not wait long.
        cursor.execute("PRAGMA busy_timeout = 200")
        cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)")
        connection.invalidate()
