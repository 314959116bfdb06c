import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import timedelta

import pytest

from assistant.clock import now
from assistant.db.database import Database
from assistant.errors import Conflict
from assistant.handover import store as outbox_module
from assistant.handover.store import CLAIM_DURATION, GIVE_UP_AFTER, Outbox
from assistant.handover.tables import Delivery


@pytest.fixture
def queue(store, database):
    def add(call_id, position=0):
        store.create("operateur", "console", call_id)
        with database.writing() as session:
            session.add(
                Delivery(
                    id=f"{call_id}-{position}",
                    call_id=call_id,
                    position=position,
                    body=json.dumps({"update": position > 3}),
                    created_at=now(),
                    due_at=now(),
                )
            )

    return add


@pytest.fixture
def wait(monkeypatch):
    def move_on(delay):
        later = outbox_module.now() + delay
        monkeypatch.setattr(outbox_module, "now", lambda: later)

    return move_on


def test_two_senders_never_claim_the_same_delivery(database, queue):
    for number in range(30):
        queue(f"call{number}")

    def drain(_):
        with closing(Database(database.url)) as own:  # no lock in common, as between processes
            return [delivery.id for delivery in iter(Outbox(own).claim, None)]

    with ThreadPoolExecutor(4) as senders:
        claimed = [delivery for found in senders.map(drain, range(4)) for delivery in found]
    assert sorted(claimed) == sorted(f"call{number}-0" for number in range(30))


def test_a_dead_senders_claim_runs_out(database, queue, wait):
    outbox = Outbox(database)
    queue("call")
    stale = outbox.claim()
    assert outbox.claim() is None
    wait(CLAIM_DURATION)
    outbox.delivered(outbox.claim())
    outbox.failed(stale, "too late")
    assert [delivery.state for delivery in outbox.of_call("call")] == ["delivered"]


def test_retries_back_off_end_and_can_be_started_again(database, queue, wait):
    outbox = Outbox(database)
    queue("call")
    wait(timedelta())
    with pytest.raises(Conflict, match="Rien à renvoyer"):
        outbox.send_again("call")
    for pause in (1, 2, 4):
        outbox.failed(outbox.claim(), "refused")
        wait(timedelta(seconds=pause - 0.1))
        assert outbox.claim() is None
        wait(timedelta(seconds=0.1))
    wait(GIVE_UP_AFTER)
    outbox.failed(outbox.claim(), "refused")
    assert [delivery.state for delivery in outbox.of_call("call")] == ["failed"]
    outbox.send_again("call")
    outbox.failed(outbox.claim(), "refused")
    assert [delivery.state for delivery in outbox.of_call("call")] == ["pending"]


def test_a_refused_delivery_holds_no_later_one_back_and_never_follows_it(database, queue, wait):
    outbox = Outbox(database)
    queue("call", 3)
    queue("call", 7)
    first = outbox.claim()
    assert (first.position, outbox.claim()) == (3, None)
    outbox.failed(first, "réponse HTTP 400")
    second = outbox.claim()
    assert json.loads(second.body)["update"] is False
    outbox.delivered(second)
    wait(timedelta(minutes=10))
    assert outbox.claim() is None
    assert [delivery.state for delivery in outbox.of_call("call")] == ["failed", "delivered"]
    assert outbox.undelivered("operateur") == []
