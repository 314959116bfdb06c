"""Word search: FTS5 on SQLite, a GIN index on PostgreSQL. Both hold folded words, under the audit's id."""

import re
import time

import numpy as np
from sqlalchemy import ColumnElement, Executable, func, text, true
from sqlmodel import Session, col

from assistant.db.database import Database
from assistant.review.tables import Audit
from assistant.text import fold

# The pause between two transactions of a long job. SQLite does not queue writers, so live calls need a gap.
WRITE_PAUSE_SECONDS = 0.03

_MOST_WORDS = 12
_LONGEST_WORD = 60
# A shorter word, or a number, must match whole: "12" is not "120".
_SHORTEST_PREFIX = 3
_FEW_MATCHES = 2000
_PHONE = re.compile(r"0\d{9}")


def spellings(words: str) -> list[list[str]]:
    """The ways to write a search, each a list of terms. A call matches if it has every term of one list.

    A phone number has two spellings: in one piece, and in pairs of digits.
    """
    terms = [word[:_LONGEST_WORD] for word in fold(words).split()]
    if _PHONE.fullmatch(digits := "".join(terms)):
        return [[digits], re.findall("..", digits)]
    return [list(dict.fromkeys(terms))[:_MOST_WORDS]] if terms else []


def is_prefix(term: str) -> bool:
    """Whether a term also matches the longer words that start with it."""
    return len(term) >= _SHORTEST_PREFIX and not term.isdigit()


def match_condition(session: Session, words: str) -> ColumnElement[bool]:
    """An SQL condition that keeps the audits whose call contains these words.

    The matches are passed as ids or as a bitmap: with a join, both databases sort every match or look up every call.
    """
    if not (alternatives := spellings(words)):
        return true()
    connection = session.connection()
    joined_ids = connection.scalar(
        _fts5_query(alternatives) if connection.dialect.name == "sqlite" else _gin_query(alternatives)
    )
    ids = np.fromstring(joined_ids or "", dtype=np.int64, sep=",")
    if len(ids) <= _FEW_MATCHES:
        return col(Audit.id).in_(ids.tolist())
    bitmap = np.zeros(ids.max(), np.uint8)
    bitmap[ids - 1] = 1
    return func.substr(bitmap.tobytes(), col(Audit.id), 1) == b"\1"


# Both queries return the ids in one string, which is far quicker than a row each.
# Folded words are letters and digits, so none can be read as an operator.
def _fts5_query(alternatives: list[list[str]]) -> Executable:
    quoted = (" ".join(f'"{term}"' + "*" * is_prefix(term) for term in terms) for terms in alternatives)
    query = " OR ".join(f"({terms})" for terms in quoted)
    return text("SELECT group_concat(rowid) FROM call_words WHERE call_words MATCH :query").bindparams(query=query)


def _gin_query(alternatives: list[list[str]]) -> Executable:
    query = " | ".join(" & ".join(term + ":*" * is_prefix(term) for term in terms) for terms in alternatives)
    statement = "SELECT string_agg(CAST(id AS text), ',') FROM call_lexemes WHERE lexemes @@ CAST(:query AS tsquery)"
    return text(statement).bindparams(query=query)


def scrub(database: Database) -> None:
    """Removes the last traces of deleted calls from SQLite's files.

    FTS5 keeps deleted words until its segments are merged, and the write-ahead log keeps old pages.
    """
    if database.file is None:
        return
    # A negative page count starts a full merge and a positive one continues it. Under two changes means it is done.
    pages, changes = -200, 2
    while changes >= 2:
        with database.writing() as session:
            connection = session.connection()
            before = connection.scalar(text("SELECT total_changes()"))
            connection.execute(text("INSERT INTO call_words (call_words, rank) VALUES ('merge', :n)"), {"n": pages})
            pages, changes = abs(pages), connection.scalar(text("SELECT total_changes()")) - before
        time.sleep(WRITE_PAUSE_SECONDS)
    with database.engine.connect() as connection:
        cursor = connection.connection.cursor()
        # Emptying the log holds up writers while it waits for readers, so it does not wait long.
        cursor.execute("PRAGMA busy_timeout = 200")
        cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)")
        connection.invalidate()
