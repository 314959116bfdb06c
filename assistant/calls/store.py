"""The store of calls, and what an event must satisfy to join one. An event is on disk when `append` returns."""

from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from datetime import datetime
from uuid import uuid4

from sqlalchemy import bindparam
from sqlalchemy.exc import IntegrityError
from sqlmodel import Session, col, delete, select

from assistant.calls.summary import build_step, words_of
from assistant.calls.tables import Call, Origin, Step
from assistant.clock import now
from assistant.db.database import Database
from assistant.dialogue import Assessor
from assistant.dialogue.assessment import Assessment
from assistant.dialogue.events import Closing, Confirmation, Event, StoredConfirmation, parse_event
from assistant.errors import Conflict, NotFound, ReasonRequired

ATTACK_SIGNS = ("to_assess", "suspected")
MAX_OPEN_CALLS_LISTED = 50
MAX_EVENTS = 1000
MAX_CALL_CHARACTERS = 200_000
# A full call can still be confirmed and closed.
_EXTRA_EVENTS_TO_FINISH = 10

# Built once: they run at every event, and building them takes longer than running them.
_EVENTS_QUERY = select(Step.event_json).where(Step.call_id == bindparam("call_id")).order_by(col(Step.position))
_STEP_BY_CLIENT_ID_QUERY = select(Step).where(
    Step.call_id == bindparam("call_id"), Step.client_id == bindparam("client_id")
)


class CallStore:
    """Reads and writes calls and their events in the database.

    `assessor` is called at each event, so that a new doctrine applies at once.
    `hand_over` runs in the transaction that stores a confirmation, or any later event.
    """

    def __init__(
        self,
        database: Database,
        assessor: Callable[[], Assessor],
        hand_over: Callable[[Session, Call, Step], None] | None = None,
    ) -> None:
        self._database = database
        self._assessor = assessor
        self._hand_over = hand_over

    def create(self, taker: str, origin: Origin, call_id: str | None = None, at: datetime | None = None) -> Call:
        """Creates a call. If this call taker already has one with this id, returns it, so a client may resend."""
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
            _get_call(session, call_id)
            events = _read_events(session, call_id)
            if sent := _already_sent(session, call_id, client_id):
                return sent
        # Assessed before taking the lock, which on SQLite is the whole database's.
        event, shown = accept_entry(assessor, events, entry)
        with self._database.writing() as session:
            call = _get_call(session, call_id, lock=True)
            if call.event_count != len(events):
                if sent := _already_sent(session, call_id, client_id):
                    return sent
                events = _read_events(session, call_id)
                event, shown = accept_entry(assessor, events, entry)
            step = build_step(call, [*events, event], shown, at, author, client_id)
            if shown.attack in ATTACK_SIGNS:
                call.attack_at = call.attack_at or step.at
            session.add(step)
            if call.confirmed_at and self._hand_over and call.origin not in ("import", "demo"):
                self._hand_over(session, call, step)
        return step

    def get(self, call_id: str) -> Call:
        with self._database.reading() as session:
            return _get_call(session, call_id)

    def events(self, call_id: str) -> list[Event]:
        with self._database.reading() as session:
            return _read_events(session, call_id)

    def steps(self, call_id: str) -> Sequence[Step]:
        return steps_of(self._database, call_id)

    def last_shown(self, call_id: str) -> Assessment:
        """The assessment after the call's last event, as it was shown then."""
        query = select(Step).where(Step.call_id == call_id).order_by(col(Step.position).desc()).limit(1)
        with self._database.reading() as session:
            step = session.exec(query).first()
        return step.assessment if step else self._assessor().assess([])

    def open_calls(self, taker: str) -> list[Call]:
        """The call taker's latest calls that are not closed, oldest first."""
        query = select(Call).where(Call.taker == taker, col(Call.closed_at).is_(None), Call.origin != "import")
        newest_first = query.order_by(col(Call.started_at).desc()).limit(MAX_OPEN_CALLS_LISTED)
        with self._database.reading() as session:
            return list(session.exec(newest_first))[::-1]

    def erase(self, call_id: str) -> None:
        """Deletes the call, and every row that refers to it."""
        with self._database.writing() as session:
            _get_call(session, call_id)
            session.exec(delete(Call).where(col(Call.id) == call_id))


def as_stored(event: Event, step: Step) -> Event:
    """The step's event as later assessments must read it: a confirmation with what it sent."""
    return StoredConfirmation.of(event, step.assessment) if isinstance(event, Confirmation) else event


def last_confirmation(session: Session, call_id: str) -> Step | None:
    stored = list(session.exec(_EVENTS_QUERY, params={"call_id": call_id}))
    positions = [position for position, event in enumerate(stored) if event["type"] == "confirmation"]
    return session.get(Step, (call_id, positions[-1])) if positions else None


def steps_of(database: Database, call_id: str) -> Sequence[Step]:
    with database.reading() as session:
        return session.exec(select(Step).where(Step.call_id == call_id).order_by(col(Step.position))).all()


def events_of(database: Database, call_ids: Collection[str]) -> dict[str, list[Event]]:
    """The events of each call, in order, by call id."""
    query = select(Step.call_id, Step.event_json).where(col(Step.call_id).in_(call_ids)).order_by(col(Step.position))
    events: dict[str, list[Event]] = defaultdict(list)
    with database.reading() as session:
        for call_id, stored in session.exec(query):
            events[call_id].append(parse_event(stored))
    return events


def _get_call(session: Session, call_id: str, *, lock: bool = False) -> Call:
    call = session.get(Call, call_id, with_for_update=lock) if call_id.isprintable() else None
    if call is None:
        raise NotFound("Cet appel n’existe pas.")
    return call


def _read_events(session: Session, call_id: str) -> list[Event]:
    events = [parse_event(stored) for stored in session.exec(_EVENTS_QUERY, params={"call_id": call_id})]
    for position, event in enumerate(events):
        if isinstance(event, Confirmation) and (step := session.get(Step, (call_id, position))):
            events[position] = as_stored(event, step)
    return events


def _already_sent(session: Session, call_id: str, client_id: str | None) -> Step | None:
    if client_id is None:
        return None
    return session.exec(_STEP_BY_CLIENT_ID_QUERY, params={"call_id": call_id, "client_id": client_id}).first()


def accept_entry(assessor: Assessor, events: Sequence[Event], entry: Event | str) -> tuple[Event, Assessment]:
    """Checks that an entry may follow `events`, and returns it as an event, with the assessment after it.

    Typed text becomes an answer if it is one, or else an utterance.
    """
    if events and isinstance(events[-1], Closing):
        raise Conflict("Cet appel est clos.")
    event = assessor.interpret(events, entry) if isinstance(entry, str) else entry
    check_size([*events, event])
    assessor.check(events, event)
    shown = assessor.assess([*events, event])
    if isinstance(event, Confirmation) and shown.lighter_than_proposed and not event.reason:
        raise ReasonRequired("Ce départ est plus léger que la proposition : indiquez le motif (« reason »).")
    return event, shown


def check_size(events: Sequence[Event]) -> None:
    """Raises Conflict if the call has too many events or characters."""
    finishing = bool(events) and isinstance(events[-1], Confirmation | Closing)
    if len(events) > MAX_EVENTS + (_EXTRA_EVENTS_TO_FINISH if finishing else 0):
        raise Conflict(f"Un appel compte au plus {MAX_EVENTS} événements.")
    if not finishing and sum(len(words_of(event)) for event in events) > MAX_CALL_CHARACTERS:
        raise Conflict(f"Un appel compte au plus {MAX_CALL_CHARACTERS} caractères.")
