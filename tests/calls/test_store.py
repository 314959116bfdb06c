from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from sqlmodel import select

from assistant.calls.finished import FinishedCall, add_finished_calls
from assistant.calls.incidents import attack_sites
from assistant.calls.tables import Step
from assistant.clock import local
from assistant.db import waits
from assistant.dialogue import load_assessor
from assistant.dialogue.events import Answer, Closing, Confirmation, Correction, Undo, Utterance
from assistant.errors import Conflict, CtaError, NotFound, ReasonRequired
from tests.support.sample import ATTACK, CRASH, FIRE, call_with, fact

START = datetime(2026, 3, 2, 9, tzinfo=UTC)


def test_a_call_keeps_what_was_shown_confirmed_and_by_whom(store):
    call = store.create("operateur", "console", at=START)
    shown = store.append(call.id, FIRE, "operateur", at=START + timedelta(seconds=5)).assessment
    store.append(call.id, fact("address", "3 rue de l’Été"), "operateur", at=START + timedelta(seconds=9))
    store.append(call.id, Confirmation(), "superviseur", at=START + timedelta(seconds=47))

    call = store.get(call.id)
    assert store.steps(call.id)[0].assessment == shown
    assert shown.doctrine_version == load_assessor().doctrine.version
    assert (call.proposed_nature, call.confirmed_nature) == (shown.nature.code, shown.nature.code)
    assert call.confirmed_departure == shown.departure.code
    assert (call.confirmed_by, call.seconds_to_confirm, call.overridden) == ("superviseur", 42, False)
    assert call.address == "3 rue de l’Été"
    assert call.words == "il y a le feu dans un appartement 3 rue de l ete"


def test_an_override_keeps_the_proposal_until_it_is_undone(store):
    call = call_with(store, FIRE, Correction(nature=CRASH))
    assert (call.proposed_nature[:3], call.nature, call.overridden) == ("C04", CRASH, True)
    store.append(call.id, Undo(), "operateur")
    assert not store.get(call.id).overridden


def test_a_lighter_departure_needs_a_reason(store):
    call = call_with(store, FIRE)
    with pytest.raises(ReasonRequired):
        store.append(call.id, Confirmation(departure="NONE"), "operateur")
    assert store.get(call.id).event_count == 1

    store.append(call.id, Confirmation(departure="NONE", reason="déjà engagé"), "operateur")
    call = store.get(call.id)
    assert (call.lighter, call.overridden, call.confirmed_departure) == (True, True, None)
    assert call.proposed_departure


def test_refused_events_leave_no_trace(store):
    call = call_with(store, FIRE)
    with pytest.raises(CtaError, match="inexistante"):
        store.append(call.id, Answer(question="inexistante", value=True), "operateur")
    closing = store.append(call.id, Closing(), "operateur", "last")
    with pytest.raises(Conflict, match="clos"):
        store.append(call.id, FIRE, "operateur")
    assert store.append(call.id, Closing(), "operateur", "last").position == closing.position == 1
    assert store.open_calls("operateur") == []


@pytest.mark.parametrize(("limit", "size"), [("MAX_EVENTS", 2), ("MAX_CALL_CHARACTERS", 70)])
def test_a_full_call_can_still_be_confirmed(store, monkeypatch, limit, size):
    monkeypatch.setattr(f"assistant.calls.store.{limit}", size)
    call = call_with(store, FIRE, FIRE)
    with pytest.raises(Conflict, match=f"au plus {size}"):
        store.append(call.id, FIRE, "operateur")
    assert store.append(call.id, Confirmation(), "operateur").assessment.confirmed


@pytest.fixture
def long_waits(monkeypatch):
    """On a busy machine, fifty threads in one process may wait longer than a live call is allowed to."""
    for bound in ("LOCK_SECONDS", "ANSWER_SECONDS"):
        monkeypatch.setattr(waits, bound, 120)


def test_fifty_writers_each_sending_twice(long_waits, store):
    shared = store.create("operateur", "console").id

    def write(number):
        own = store.create("operateur", "console", f"call-{number % 50}").id
        for call_id in (own, shared):
            store.append(call_id, Utterance(text=f"ligne {number % 50}"), "operateur", f"event-{number % 50}")

    with ThreadPoolExecutor(50) as writers:
        list(writers.map(write, sorted(range(100), key=lambda number: number % 50)))

    steps = store.steps(shared)
    assert [step.position for step in steps] == list(range(50))
    assert {step.event.text for step in steps} == {f"ligne {number}" for number in range(50)}
    assert {store.get(f"call-{number}").event_count for number in range(50)} == {1}


def test_order_holds_across_the_change_to_winter_time(store):
    paris = ZoneInfo("Europe/Paris")
    summer, winter = datetime(2026, 10, 25, 2, 59, tzinfo=paris), datetime(2026, 10, 25, 2, 1, tzinfo=paris, fold=1)
    second, first = call_with(store, at=winter), call_with(store, FIRE, at=summer)
    store.append(first.id, Confirmation(), "operateur", at=winter)

    assert [call.id for call in store.open_calls("operateur")] == [first.id, second.id]
    assert store.get(first.id).seconds_to_confirm == 120
    assert [f"{local(step.at):%H:%M%z}" for step in store.steps(first.id)] == ["02:59+0200", "02:01+0100"]


def test_an_id_belongs_to_whoever_took_it(store):
    store.create("operateur", "console", "mine")
    with pytest.raises(Conflict):
        store.create("operateur2", "console", "mine")


def test_erasing_a_call_takes_its_steps(store, database):
    erased, kept = call_with(store, FIRE), call_with(store, FIRE)
    store.erase(erased.id)
    with pytest.raises(NotFound):
        store.get(erased.id)
    with database.reading() as session:
        assert session.exec(select(Step.call_id)).all() == [kept.id]


def test_finished_calls_keep_their_times_come_once_and_raise_no_alert(store, database):
    start = datetime.now(UTC) - timedelta(minutes=2)
    events = [(start, Correction(nature=ATTACK)), (start, fact("address", "gare"))]
    events.append((start + timedelta(seconds=30), Confirmation()))
    calls = [FinishedCall(start, events, import_key=key) for key in ("a", "a", None)]

    first, twin, keyless = add_finished_calls(database, load_assessor(), calls)

    assert twin is None
    assert add_finished_calls(database, load_assessor(), calls[:1]) == [None]
    call = store.get(first)
    assert (call.origin, call.started_at, call.seconds_to_confirm, call.attack) == ("import", start, 30, "suspected")
    assert call.closed_at
    assert len(store.steps(keyless)) == 3
    assert attack_sites(database) == []
