"""Confirmations waiting for the webhook. Any process may send; a claim keeps two from sending the same one."""

from collections.abc import Sequence
from datetime import timedelta

from sqlalchemy.orm import aliased
from sqlmodel import col, exists, func, select, update

from assistant.clock import now
from assistant.db.database import Database
from assistant.handover.tables import Delivery

# Longer than any attempt. If the sender dies, another takes over when the claim expires.
CLAIM_DURATION = timedelta(seconds=30)
LONGEST_PAUSE = timedelta(minutes=5)
GIVE_UP_AFTER = timedelta(hours=24)


class Outbox:
    """The queue of deliveries, in the database."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def claim(self) -> Delivery | None:
        """Reserves and returns the next delivery that is due. A call's confirmations are sent in order."""
        earlier = aliased(Delivery)
        earlier_is_pending = exists().where(
            col(earlier.call_id) == Delivery.call_id,
            col(earlier.position) < Delivery.position,
            col(earlier.due_at).is_not(None),
        )
        # Fresh ones first: a new departure does not queue behind the retries of old ones.
        due = select(Delivery).where(col(Delivery.due_at) <= now(), ~earlier_is_pending)
        due = due.order_by(col(Delivery.attempts), col(Delivery.due_at)).limit(1)
        with self._database.reading() as session:
            if session.exec(due).first() is None:
                return None
        with self._database.writing() as session:
            delivery = session.exec(due.with_for_update(skip_locked=True, of=Delivery)).first()
            if delivery:
                delivery.attempts += 1
                delivery.due_at = now() + CLAIM_DURATION
            return delivery

    def delivered(self, delivery: Delivery) -> None:
        """Records that the webhook accepted the delivery."""
        self._update_if_still_claimed(delivery, delivered_at=now(), due_at=None, last_error=None)

    def failed(self, delivery: Delivery, error: str) -> None:
        """Records a failed attempt, and schedules the next after a longer pause, or gives up."""
        pause = min(timedelta(seconds=2 ** min(delivery.attempts - 1, 20)), LONGEST_PAUSE)
        give_up = now() - delivery.created_at > GIVE_UP_AFTER
        self._update_if_still_claimed(delivery, due_at=None if give_up else now() + pause, last_error=error)

    def of_call(self, call_id: str) -> Sequence[Delivery]:
        with self._database.reading() as session:
            query = select(Delivery).where(Delivery.call_id == call_id)
            return session.exec(query.order_by(col(Delivery.position))).all()

    def pending(self) -> int:
        """The number of deliveries that are neither delivered nor given up."""
        with self._database.reading() as session:
            return session.exec(select(func.count()).where(col(Delivery.due_at).is_not(None))).one()

    def _update_if_still_claimed(self, delivery: Delivery, **values: object) -> None:
        still_claimed = (col(Delivery.id) == delivery.id) & (col(Delivery.attempts) == delivery.attempts)
        with self._database.writing() as session:
            session.exec(update(Delivery).where(still_claimed).values(**values))
