"""What an event must satisfy to join a live call."""

from collections.abc import Sequence

from assistant.calls.summary import words_of
from assistant.db.errors import Conflict, ReasonRequired
from assistant.dialogue import Assessor
from assistant.dialogue.assessment import Assessment
from assistant.dialogue.events import Closing, Confirmation, Event

MAX_EVENTS = 1000
MAX_CALL_CHARACTERS = 200_000
# A full call can still be confirmed and closed.
_ROOM_TO_FINISH = 10


def admit(assessor: Assessor, events: Sequence[Event], entry: Event | str) -> tuple[Event, Assessment]:
    """The event and the assessment after it. Typed text is read as an answer where it is one."""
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
    finishing = bool(events) and isinstance(events[-1], Confirmation | Closing)
    if len(events) > MAX_EVENTS + (_ROOM_TO_FINISH if finishing else 0):
        raise Conflict(f"Un appel compte au plus {MAX_EVENTS} événements.")
    if not finishing and sum(len(words_of(event)) for event in events) > MAX_CALL_CHARACTERS:
        raise Conflict(f"Un appel compte au plus {MAX_CALL_CHARACTERS} caractères.")
