"""Confirmations waiting for the webhook. Any process may send; a claim keeps two from sending the same one."""

import json
from collections.abc import Sequence
from datetime import timedelta

from sqlalchemy import ColumnElement
from sqlalchemy.orm import aliased
from sqlmodel import col, exists, func, select, update

from assistant.calls.tables import Call
from assistant.clock import now
from assistant.db.database import Database
from assistant.errors import Conflict
from assistant.handover.tables import Delivery

# Longer than any attempt. If the sender dies, another takes over when the claim expires.
CLAIM_DURATION = timedelta(seconds=30)
LONGEST_PAUSE = timedelta(minutes=5)
GIVE_UP_AFTER = timedelta(hours=24)
# After this long, a call taker is no longer told of a call that did not get through.
_SHOWN_FOR = timedelta(hours=1)


class Outbox:
    """The queue of deliveries, in the database."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def claim(self) -> Delivery | None:
        """Reserves and returns the next delivery that is due.

        A call's deliveries leave in order. One that has failed holds no later one back: that one replaces it.
        """
        earlier = aliased(Delivery)
        earlier_is_pending = exists().where(
            col(earlier.call_id) == Delivery.call_id,
            col(earlier.position) < Delivery.position,
            col(earlier.due_at).is_not(None),
            (col(earlier.attempts) == 0) | (col(earlier.claimed_until) > now()),
        )
        is_replaced = (col(Delivery.attempts) > 0) & _has_a_later_one()
        # Fresh ones first: a new departure does not queue behind the retries of old ones.
        due = select(Delivery).where(col(Delivery.due_at) <= now(), ~earlier_is_pending, ~is_replaced)
        due = due.order_by(col(Delivery.attempts), col(Delivery.due_at)).limit(1)
        with self._database.reading() as session:
            if session.exec(due).first() is None:
                return None
        with self._database.writing() as session:
            delivery = session.exec(due.with_for_update(skip_locked=True, of=Delivery)).first()
            if delivery:
                delivery.attempts += 1
                delivery.due_at = delivery.claimed_until = now() + CLAIM_DURATION
                replaced = (col(Delivery.call_id) == delivery.call_id) & (col(Delivery.position) < delivery.position)
                if delivery.attempts == 1:
                    last = select(Delivery).where(replaced).order_by(col(Delivery.position).desc()).limit(1)
                    _stand_in_for(session.exec(last).first(), delivery)
                session.exec(update(Delivery).where(replaced).values(due_at=None))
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

    def undelivered(self, taker: str) -> Sequence[tuple[Delivery, Call]]:
        """For each of the call taker's calls, its latest delivery if that is recent and has met an error."""
        is_recent = col(Delivery.created_at) > now() - _SHOWN_FOR
        # The call's date is indexed, and keeps this from reading every delivery.
        of_taker = (col(Call.taker) == taker) & (col(Call.started_at) > now() - GIVE_UP_AFTER)
        query = select(Delivery, Call).join(Call).where(of_taker, is_recent, is_failing())
        with self._database.reading() as session:
            return session.exec(query.order_by(col(Call.started_at))).all()

    def send_again(self, call_id: str) -> None:
        """Makes the call's latest delivery due at once, with a whole day of retries. Raises Conflict if none failed."""
        is_free = col(Delivery.claimed_until).is_(None) | (col(Delivery.claimed_until) <= now())
        with self._database.writing() as session:
            if session.exec(select(Delivery.id).where(Delivery.call_id == call_id, is_failing())).first() is None:
                raise Conflict("Rien à renvoyer : aucune transmission de cet appel n’a échoué.")
            failing = update(Delivery).where(col(Delivery.call_id) == call_id, is_failing(), is_free)
            session.exec(failing.values(due_at=now(), created_at=now()))

    def pending(self) -> int:
        """The number of deliveries that are neither delivered nor given up."""
        with self._database.reading() as session:
            return session.exec(select(func.count()).where(col(Delivery.due_at).is_not(None))).one()

    def _update_if_still_claimed(self, delivery: Delivery, **values: object) -> None:
        still_claimed = (col(Delivery.id) == delivery.id) & (col(Delivery.attempts) == delivery.attempts)
        still_claimed &= col(Delivery.due_at).is_not(None)
        with self._database.writing() as session:
            session.exec(update(Delivery).where(still_claimed).values(**values, claimed_until=None))


def _stand_in_for(previous: Delivery | None, delivery: Delivery) -> None:
    """An update of a confirmation that never arrived is that confirmation: its engines are news to the receiver."""
    if previous and not previous.delivered_at and not json.loads(previous.body).get("update"):
        delivery.body = json.dumps(json.loads(delivery.body) | {"update": False}, ensure_ascii=False)


def is_failing() -> ColumnElement[bool]:
    """Whether a delivery is its call's latest, and its last attempt failed."""
    return col(Delivery.last_error).is_not(None) & ~_has_a_later_one()


def _has_a_later_one() -> ColumnElement[bool]:
    later = aliased(Delivery)
    return exists().where(col(later.call_id) == Delivery.call_id, col(later.position) > Delivery.position)
