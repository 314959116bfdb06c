"""Searching the audited calls by words and filters."""

from dataclasses import dataclass
from datetime import date, timedelta
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BaseModel, Field, model_validator
from sqlalchemy import ColumnElement
from sqlmodel import col, select

from assistant.calls.store import ATTACK_SIGNS
from assistant.calls.tables import Call
from assistant.clock import midnight
from assistant.db.database import Database
from assistant.review import fulltext
from assistant.review.tables import Audit

PAGE_SIZE = 50
# Counting stops here: nobody reads further, and an exact count would read every match.
MOST_COUNTED = 1000

Day = Annotated[date, Field(ge=date(1900, 1, 1), le=date(2999, 12, 31))]
Words = Annotated[str, Field(max_length=200), AfterValidator(lambda text: text.replace("\0", " ").strip())]


class Period(BaseModel):
    """A range of local days, both ends included."""

    since: Day | None = None
    until: Day | None = None

    @model_validator(mode="before")
    @classmethod
    def _blank_is_unset(cls, given: Any) -> Any:
        return {name: value for name, value in given.items() if value not in ("", None)}

    @model_validator(mode="after")
    def _swap_if_reversed(self) -> Self:
        if self.since and self.until and self.since > self.until:
            self.since, self.until = self.until, self.since
        return self


class Filters(Period):
    """What the list of calls is narrowed to, and its order."""

    words: Words = ""
    taker: Words | None = None
    # A group's code covers the codes under it. "NONE" is no incident, and no engine.
    nature: Annotated[str, Field(pattern=r"^(C\d\d(\.\d\d){0,2}|NONE)$")] | None = None
    departure: Words | None = None
    vital: bool | None = None
    attack: bool | None = None
    overridden: bool | None = None
    reviewed: bool | None = None
    # The id of a check, or "any".
    failed: Words | None = None
    order: Literal["risk", "date"] = "risk"


@dataclass(frozen=True)
class SearchResults:
    """One page of search results, with the number of matches."""

    rows: list[tuple[Audit, Call]]
    count: int
    # Whether there are more than `count`.
    more: bool


def find(database: Database, filters: Filters, page: int = 1) -> SearchResults:
    """One page of the calls that match the filters."""
    start = (page - 1) * PAGE_SIZE
    limit = max(MOST_COUNTED, start + PAGE_SIZE)
    ids = matching_audit_ids(database, filters, limit + 1)
    return SearchResults(load(database, ids[start : start + PAGE_SIZE]), min(len(ids), limit), len(ids) > limit)


def matching_audit_ids(database: Database, filters: Filters, limit: int | None = None) -> list[int]:
    """The ids of the matching audits, in order. Searching for a call's id finds that call alone.

    In the order by risk, the calls that nobody has reviewed come first.
    """
    keys = (Audit.unreviewed, Audit.risk) if filters.order == "risk" else ()
    order = [col(key).desc() for key in (*keys, Audit.started_at, Audit.id)]
    with database.reading() as session:
        if filters.words and (audit_id := session.exec(select(Audit.id).where(Audit.call_id == filters.words)).first()):
            return [audit_id]
        query = select(Audit.id).where(fulltext.match_condition(session, filters.words), *_conditions(filters))
        return list(session.connection().scalars(query.order_by(*order).limit(limit)))


def load(database: Database, ids: list[int]) -> list[tuple[Audit, Call]]:
    """The audits with these ids and their calls, in the same order. Erased calls are left out."""
    with database.reading() as session:
        rows = session.exec(select(Audit, Call).join(Call).where(col(Audit.id).in_(ids)))
        by_id = {audit.id: (audit, call) for audit, call in rows}
    return [by_id[wanted] for wanted in ids if wanted in by_id]


def _conditions(filters: Filters) -> list[ColumnElement[bool]]:
    conditions = []
    if filters.since:
        conditions.append(col(Audit.started_at) >= midnight(filters.since))
    if filters.until:
        conditions.append(col(Audit.started_at) < midnight(filters.until + timedelta(days=1)))
    if filters.taker:
        conditions.append(col(Audit.taker) == filters.taker)
    if filters.nature == "NONE":
        conditions.append(col(Audit.nature).is_(None))
    elif filters.nature:
        conditions.append(col(Audit.nature).like(filters.nature.removesuffix(".00").removesuffix(".00") + "%"))
    if filters.departure:
        conditions.append(col(Audit.departure) == (None if filters.departure == "NONE" else filters.departure))
    if filters.failed == "any":
        conditions.append(col(Audit.failed) != "")
    elif filters.failed:
        conditions.append(col(Audit.failed).contains(f" {filters.failed} ", autoescape=True))
    if filters.attack is not None:
        has_attack_signs = col(Audit.attack).in_(ATTACK_SIGNS)
        conditions.append(has_attack_signs if filters.attack else ~has_attack_signs)
    unreviewed = None if filters.reviewed is None else not filters.reviewed
    flags = (Audit.vital, filters.vital), (Audit.overridden, filters.overridden), (Audit.unreviewed, unreviewed)
    return conditions + [col(flag) == wanted for flag, wanted in flags if wanted is not None]
