"""Saving and reading supervisors' reviews."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any

from sqlmodel import col, select, update

from assistant.accounts import access_log
from assistant.calls.tables import Call
from assistant.clock import now
from assistant.db.database import Database
from assistant.doctrine import Doctrine
from assistant.errors import CtaError, NotFound
from assistant.review.audits import auditing
from assistant.review.search import PAGE_SIZE
from assistant.review.tables import Audit, Review

LONGEST_COMMENT = 5000


@dataclass(frozen=True)
class Opinion:
    """The codes and comment that a supervisor enters for a call."""

    nature: str | None
    departure: str | None
    vital: bool
    comment: str = ""


def save_review(database: Database, doctrine: Doctrine, call_id: str, reviewer: str, opinion: Opinion) -> Review:
    """Saves a supervisor's review, replacing any earlier review of the call."""
    comment = opinion.comment.replace("\0", " ").replace("\r\n", "\n").strip()
    if opinion.nature and opinion.nature not in doctrine.natures:
        raise CtaError(f"La nature « {opinion.nature[:40]} » n’existe pas.")
    if opinion.departure and opinion.departure not in doctrine.departures:
        raise CtaError(f"Le départ « {opinion.departure[:40]} » n’existe pas.")
    if len(comment) > LONGEST_COMMENT:
        raise CtaError(f"Le commentaire dépasse {LONGEST_COMMENT} caractères.")
    codes: dict[str, Any] = {"nature": opinion.nature, "departure": opinion.departure, "vital": opinion.vital}
    with auditing(database) as session:
        if (call := session.get(Call, call_id)) is None:
            raise NotFound("Cet appel n’existe pas.")
        review = Review(call_id=call_id, taker=call.taker, reviewer=reviewer, at=now(), comment=comment, **codes)
        corrects_assistant = tuple(codes.values()) != (call.proposed_nature, call.proposed_departure, call.vital)
        if corrects_assistant:
            # A phrase that a supervisor has already checked keeps its state when the codes change.
            earlier = session.get(Review, call_id) or review
            review.phrase_state, review.phrase = earlier.phrase_state or "pending", earlier.phrase
        session.merge(review)
        session.exec(update(Audit).where(col(Audit.call_id) == call_id).values(unreviewed=False))
        access_log.log_in_transaction(session, reviewer, "review", [call_id])
    return review


def reviews_of(database: Database, call_ids: Collection[str]) -> dict[str, Review]:
    """The reviews of these calls, by call id."""
    with database.reading() as session:
        return {
            review.call_id: review for review in session.exec(select(Review).where(col(Review.call_id).in_(call_ids)))
        }


def own_calls(database: Database, taker: str, page: int = 1, *, reviewed: bool) -> list[tuple[Call, Review | None]]:
    """A page of a call taker's calls, latest first. One extra row shows that there is a next page."""
    query = select(Call, Review).join(Review, isouter=not reviewed).where(Call.event_count > 0)
    query = query.where((Review.taker if reviewed else Call.taker) == taker).order_by(col(Call.started_at).desc())
    with database.reading() as session:
        rows = session.exec(query.offset((page - 1) * PAGE_SIZE).limit(PAGE_SIZE + 1))
        return [(call, review) for call, review in rows]


def unread(database: Database, taker: str) -> Sequence[tuple[Call, Review]]:
    """The reviews that a call taker has not read yet, latest first."""
    query = select(Call, Review).join(Review).where(Review.taker == taker, col(Review.read_at).is_(None))
    with database.reading() as session:
        return session.exec(query.order_by(col(Review.at).desc()).limit(PAGE_SIZE)).all()


def mark_read(database: Database, review: Review) -> None:
    """Marks a review as read by the call taker, unless it was rewritten meanwhile."""
    if review.read_at is None:
        same_review = col(Review.call_id) == review.call_id, col(Review.at) == review.at
        with database.writing() as session:
            session.exec(update(Review).where(*same_review).values(read_at=now()))
