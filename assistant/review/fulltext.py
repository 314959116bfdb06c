"""Word search: FTS5 on SQLite, a GIN index on PostgreSQL. Both hold folded words, under the audit's id."""

import re
import time

import numpy as np
from sqlalchemy import ColumnElement, Executable, func, text, true
from sqlmodel import Session, col

from assistant.db.database import Database
from assistant.review.tables import Audit
from assistant.text import fold

# Between two transactions of a long job: SQLite keeps no queue, and a live call must get its turn.
TURN_FOR_OTHERS_SECONDS = 0.03

_MOST_WORDS = 12
_LONGEST_WORD = 60
# A shorter word, or a number, must match whole: "12" is not "120".
_SHORTEST_PREFIX = 3
_FEW_MATCHES = 2000
_PHONE = re.compile(r"0\d{9}")


def spellings(words: str) -> list[list[str]]:
    """The lists of words of which a call must hold one whole. A phone number is written in one piece or in pairs."""
    terms = [word[:_LONGEST_WORD] for word in fold(words).split()]
    if _PHONE.fullmatch(digits := "".join(terms)):
        return [[digits], re.findall("..", digits)]
    return [list(dict.fromkeys(terms))[:_MOST_WORDS]] if terms else []


def is_prefix(term: str) -> bool:
    return len(term) >= _SHORTEST_PREFIX and not term.isdigit()


def holds(session: Session, words: str) -> ColumnElement[bool]:
    """A condition on audits.

    Left to join them, both databases fetch and sort every match, or look up every call. Walking the list's own index
    past a bitmap of the matches takes one pass at worst.
    """
    if not (ways := spellings(words)):
        return true()
    connection = session.connection()
    listed = connection.scalar(_in_fts5(ways) if connection.dialect.name == "sqlite" else _in_gin(ways))
    ids = np.fromstring(listed or "", dtype=np.int64, sep=",")
    if len(ids) <= _FEW_MATCHES:
        return col(Audit.id).in_(ids.tolist())
    bitmap = np.zeros(ids.max(), np.uint8)
    bitmap[ids - 1] = 1
    return func.substr(bitmap.tobytes(), col(Audit.id), 1) == b"\1"


# Each gives the ids in one string, which is far quicker than a row each.
# Folded words are letters and digits, so none can be read as an operator.
def _in_fts5(ways: list[list[str]]) -> Executable:
    quoted = (" ".join(f'"{term}"' + "*" * is_prefix(term) for term in way) for way in ways)
    query = " OR ".join(f"({way})" for way in quoted)
    return text("SELECT group_concat(rowid) FROM call_words WHERE call_words MATCH :query").bindparams(query=query)


def _in_gin(ways: list[list[str]]) -> Executable:
    query = " | ".join(" & ".join(term + ":*" * is_prefix(term) for term in way) for way in ways)
    listing = "SELECT string_agg(CAST(id AS text), ',') FROM call_lexemes WHERE lexemes @@ CAST(:query AS tsquery)"
    return text(listing).bindparams(query=query)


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
        time.sleep(TURN_FOR_OTHERS_SECONDS)
    with database.engine.connect() as connection:
        cursor = connection.connection.cursor()
        # Emptying the log holds up writers while it waits for readers, so it does not wait long.
        cursor.execute("PRAGMA busy_timeout = 200")
        cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)")
        connection.invalidate()
