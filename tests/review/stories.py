"""Calls for the review's tests, stored the way the console and the importer store them."""

from datetime import UTC, datetime, timedelta

from assistant.calls.finished import FinishedCall, add_finished_calls
from assistant.calls.store import CallStore
from assistant.dialogue import load_assessor
from assistant.dialogue.events import Answer, Closing, Confirmation, Utterance
from assistant.review import search
from assistant.review.audits import audit_pending_calls

# 10:00 in Paris.
START = datetime(2026, 3, 10, 9, tzinfo=UTC)

ARREST = "Mon père est inconscient, il ne respire plus"
FIRE = "Il y a le feu dans ma cuisine, des flammes partout"
SHOOTING = "Un homme tire en rafale à la kalachnikov dans la gare"
ADDRESS = Answer(question="address", value="12 rue des Érables à Moulins")
DONE = (Confirmation(), Closing())


def operator(text):
    return Utterance(speaker="operator", text=text)


def timed(events, at, pace):
    said = [Utterance(text=event) if isinstance(event, str) else event for event in events]
    return [(at + timedelta(seconds=pace * position), event) for position, event in enumerate(said)]


def taken(database, *events, taker="operateur", origin="console", at=START, pace=10):
    """Returns the call's id. A string is what the caller says; events are `pace` seconds apart."""
    store = CallStore(database, load_assessor)
    call = store.create(taker, origin, at=at)
    for moment, event in timed(events, at, pace):
        store.append(call.id, event, taker, at=moment)
    return call.id


def imported(database, *events, at=START, pace=0):
    return add_finished_calls(database, load_assessor(), [FinishedCall(at, timed(events, at, pace))])[0]


def found(database, **filters):
    """The ids that the list shows, in order."""
    audit_pending_calls(database, load_assessor())
    return [call.id for _, call in search.find(database, search.Filters(**filters)).rows]
