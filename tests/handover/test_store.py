from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import timedelta

import pytest

from assistant.clock import now
from assistant.db.database import Database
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
                    body="{}",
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


def test_retries_back_off_keep_a_calls_order_and_end(database, queue, wait):
    outbox = Outbox(database)
    queue("call", 3)
    queue("call", 7)
    wait(timedelta())
    for pause in (1, 2, 4):
        delivery = outbox.claim()
        assert delivery.position == 3
        outbox.failed(delivery, "refused")
        wait(timedelta(seconds=pause - 0.1))
        assert outbox.claim() is None
        wait(timedelta(seconds=0.1))
    wait(GIVE_UP_AFTER)
    outbox.failed(outbox.claim(), "refused")
    assert [delivery.state for delivery in outbox.of_call("call")] == ["failed", "pending"]
    assert outbox.claim().position == 7
