"""Word search: FTS5 on SQLite, a GIN index on PostgreSQL. Both hold folded words, under the audit's id."""

import time
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from sqlalchemy import ColumnElement, Executable, func, text, true
from sqlmodel import Session, col, select

from assistant.calls.tables import Call
from assistant.db.database import Database
from assistant.review.phone_numbers import PhoneNumber, split_phone_number
from assistant.review.tables import Audit
from assistant.text import fold

# The pause between two transactions of a long job. SQLite does not queue writers, so live calls need a gap.
WRITE_PAUSE_SECONDS = 0.03

_MOST_WORDS = 12
_LONGEST_WORD = 60
# A shorter word, or a number, must match whole: "12" is not "120".
_SHORTEST_PREFIX = 3
_FEW_MATCHES = 2000

# What a call must hold: of each list, one group, with all its terms.
_Needed = list[list[list[str]]]


class Search(NamedTuple):
    """What was typed in the search box: folded words, and maybe a telephone number."""

    terms: list[str]
    phone: PhoneNumber | None


@lru_cache(maxsize=8)  # each excerpt of a page asks again
def read_search(words: str) -> Search:
    phone, terms = split_phone_number(fold(words).split(), international="+" in words)
    return Search(list(dict.fromkeys(term[:_LONGEST_WORD] for term in terms))[:_MOST_WORDS], phone)


def is_prefix(term: str) -> bool:
    """Whether a term also matches the longer words that start with it."""
    return len(term) >= _SHORTEST_PREFIX and not term.isdigit()


def match_condition(session: Session, words: str) -> ColumnElement[bool]:
    """An SQL condition that keeps the audits whose call contains these words."""
    terms, phone = read_search(words)
    needed = ([[terms]] if terms else []) + (phone.needed_words() if phone else [])
    if not needed:
        return true()
    connection = session.connection()
    joined_ids = connection.scalar(_fts5_query(needed) if connection.dialect.name == "sqlite" else _gin_query(needed))
    ids = np.fromstring(joined_ids or "", dtype=np.int64, sep=",")
    if phone:
        # The index does not know the order of words, so each call that has the number's pieces is read.
        candidates = session.exec(select(Audit.id, Call.words).join(Call).where(_is_among(ids)))
        ids = np.array([audit_id for audit_id, said in candidates if phone.find_in(said.split())], dtype=np.int64)
    return _is_among(ids)


def _is_among(ids: NDArray[np.int64]) -> ColumnElement[bool]:
    """The matches are passed as ids or as a bitmap: with a join, both databases sort them all or look up every call."""
    if len(ids) <= _FEW_MATCHES:
        return col(Audit.id).in_(ids.tolist())
    bitmap = np.zeros(ids.max(), np.uint8)
    bitmap[ids - 1] = 1
    return func.substr(bitmap.tobytes(), col(Audit.id), 1) == b"\1"


# Both queries return the ids in one string, which is far quicker than a row each.
# Folded words are letters and digits, so none can be read as an operator.
def _fts5_query(needed: _Needed) -> Executable:
    query = _expression(needed, " AND ", " OR ", lambda term: f'"{term}"' + "*" * is_prefix(term))
    return text("SELECT group_concat(rowid) FROM call_words WHERE call_words MATCH :query").bindparams(query=query)


def _gin_query(needed: _Needed) -> Executable:
    query = _expression(needed, " & ", " | ", lambda term: term + ":*" * is_prefix(term))
    statement = "SELECT string_agg(CAST(id AS text), ',') FROM call_lexemes WHERE lexemes @@ CAST(:query AS tsquery)"
    return text(statement).bindparams(query=query)


def _expression(needed: _Needed, and_: str, or_: str, write: Callable[[str], str]) -> str:
    choices = (or_.join(f"({and_.join(map(write, group))})" for group in groups) for groups in needed)
    return and_.join(f"({choice})" for choice in choices)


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
    database.empty_log()
