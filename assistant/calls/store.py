"""The call store. An event is on disk when `append` returns."""

from collections.abc import Callable, Sequence
from datetime import datetime
from uuid import uuid4

from sqlalchemy import bindparam
from sqlalchemy.exc import IntegrityError
from sqlmodel import Session, col, delete, select

from assistant.calls.admission import admit
from assistant.calls.summary import take_step
from assistant.calls.tables import Call, Delivery, Origin, Step
from assistant.clock import now
from assistant.db.database import Database
from assistant.db.errors import Conflict, NotFound
from assistant.dialogue import Assessor
from assistant.dialogue.events import Confirmation, Event, parse_event

ATTACK_SIGNS = ("to_assess", "suspected")
MOST_OPEN_CALLS = 50

# Asked at every event, and building them takes longer than running them.
_EVENTS = select(Step.event_json).where(Step.call_id == bindparam("call_id")).order_by(col(Step.position))
_SENT = select(Step).where(Step.call_id == bindparam("call_id"), Step.client_id == bindparam("client_id"))


class CallStore:
    def __init__(
        self,
        database: Database,
        assessor: Callable[[], Assessor],
        hand_over: Callable[[Call, Step], Delivery] | None = None,
    ) -> None:
        """`assessor` is asked at each event, to follow a new doctrine. `hand_over` words a confirmation."""
        self._database = database
        self._assessor = assessor
        self._hand_over = hand_over

    def create(self, taker: str, origin: Origin, call_id: str | None = None, at: datetime | None = None) -> Call:
        """Creating one's own call a second time returns it, so a client may resend."""
        at = at or now()
        call = Call(id=call_id or uuid4().hex, origin=origin, taker=taker, started_at=at, updated_at=at)
        try:
            with self._database.writing() as session:
                session.add(call)
        except IntegrityError:
            call = self.get(call.id)
            if call.taker != taker:
                raise Conflict("Cet identifiant d’appel est déjà pris.") from None
        return call

    def append(
        self, call_id: str, entry: Event | str, author: str, client_id: str | None = None, at: datetime | None = None
    ) -> Step:
        """Adds an event, or typed text. A `client_id` that the call already has returns its step, and adds nothing."""
        assessor, at = self._assessor(), at or now()
        with self._database.reading() as session:
            _call(session, call_id)
            events = _events(session, call_id)
            if sent := _already_sent(session, call_id, client_id):
                return sent
        # Assessed before taking the lock, which on SQLite is the whole database's.
        event, shown = admit(assessor, events, entry)
        with self._database.writing() as session:
            call = _call(session, call_id, lock=True)
            if call.event_count != len(events):
                if sent := _already_sent(session, call_id, client_id):
                    return sent
                events = _events(session, call_id)
                event, shown = admit(assessor, events, entry)
            step = take_step(call, [*events, event], shown, at, author, client_id)
            if shown.attack in ATTACK_SIGNS:
                call.attack_at = call.attack_at or step.at
            session.add(step)
            if isinstance(event, Confirmation) and self._hand_over and call.origin not in ("import", "demo"):
                session.add(self._hand_over(call, step))
        return step

    def get(self, call_id: str) -> Call:
        with self._database.reading() as session:
            return _call(session, call_id)

    def events(self, call_id: str) -> list[Event]:
        with self._database.reading() as session:
            return _events(session, call_id)

    def steps(self, call_id: str) -> Sequence[Step]:
        with self._database.reading() as session:
            return session.exec(select(Step).where(Step.call_id == call_id).order_by(col(Step.position))).all()

    def open_calls(self, taker: str) -> list[Call]:
        """Oldest first."""
        query = select(Call).where(Call.taker == taker, col(Call.closed_at).is_(None), Call.origin != "import")
        with self._database.reading() as session:
            return list(session.exec(query.order_by(col(Call.started_at).desc()).limit(MOST_OPEN_CALLS)))[::-1]

    def erase(self, call_id: str) -> None:
        """The call, and every row that refers to it."""
        with self._database.writing() as session:
            _call(session, call_id)
            session.exec(delete(Call).where(col(Call.id) == call_id))


def _call(session: Session, call_id: str, *, lock: bool = False) -> Call:
    call = session.get(Call, call_id, with_for_update=lock) if call_id.isprintable() else None
    if call is None:
        raise NotFound("Cet appel n’existe pas.")
    return call


def _events(session: Session, call_id: str) -> list[Event]:
    return [parse_event(stored) for stored in session.exec(_EVENTS, params={"call_id": call_id})]


def _already_sent(session: Session, call_id: str, client_id: str | None) -> Step | None:
    if client_id is None:
        return None
    return session.exec(_SENT, params={"call_id": call_id, "client_id": client_id}).first()
