"""A full disk, a stopped database, a killed server."""

import json
import logging
from concurrent.futures import ThreadPoolExecutor
from itertools import count

import httpx
import pytest
from fastapi.testclient import TestClient
from sqlalchemy import event

from assistant.accounts.store import Tokens
from assistant.app import create_app
from assistant.web.logs import JsonFormatter
from tests.support.live import LiveServer, wait_until
from tests.support.postgresql import PostgreSQL

FALL = {"type": "utterance", "text": "mon mari est tombé dans la cuisine", "client_id": "fall"}
ARREST = {"type": "utterance", "text": "il est inconscient et ne respire plus", "client_id": "arrest"}


@pytest.fixture(scope="module")
def postgresql():
    with PostgreSQL() as running:
        yield running


def stored_ids(client, call_id):
    return [stored["client_id"] for stored in client.get(f"/api/v1/calls/{call_id}").json().get("events", [])]


def test_calls_go_on_while_the_database_is_down_and_are_saved_after(home, postgresql):
    app = create_app(postgresql.new_database())
    with TestClient(app, headers={"Authorization": f"Bearer {Tokens(app.state.services.database).add('cta')}"}) as api:
        api.post("/api/v1/calls", json={"id": "before"})
        api.post("/api/v1/calls/before/events", json=FALL)
        postgresql.stop()
        try:
            assert api.get("/health").status_code == api.get("/api/v1/calls/before").status_code == 503
            assert api.post("/api/v1/calls", json={"id": "during"}).status_code == 202
            for call_id, position in (("before", 1), ("during", 0), ("during", 0)):
                response = api.post(f"/api/v1/calls/{call_id}/events", json=ARREST)
                shown = response.json()
                assert (response.status_code, shown["saved"], shown["position"]) == (202, False, position)
                assert shown["vital"] and shown["departure"] and shown["instructions"]
            assert api.post("/api/v1/preview", json={"events": [FALL, ARREST]}).json()["vital"]
            assert "cta_events_held 2.0" in api.get("/metrics").text
            assert api.get("/api/v1/engines", headers={"Authorization": "Bearer unknown"}).status_code == 503
        finally:
            postgresql.start()
        wait_until(lambda: "cta_events_held 0.0" in api.get("/metrics").text, "the held events to be saved")
        assert api.post("/api/v1/calls/before/events", json=ARREST).status_code == 200
        assert (stored_ids(api, "before"), stored_ids(api, "during")) == (["fall", "arrest"], ["arrest"])


def test_a_full_disk_delays_saving_and_nothing_else(api, services):
    api.post("/api/v1/calls", json={"id": "one"})
    pages = 1  # SQLite then refuses to grow, with the error that a full disk gives

    @event.listens_for(services.database.engine, "checkout")
    def limit_size(connection, *_):
        connection.execute(f"PRAGMA max_page_count = {pages}")

    long = ARREST | {"text": ARREST["text"] + ", venez vite" * 1000}
    for sent in (long, FALL):
        shown = api.post("/api/v1/calls/one/events", json=sent).json()
        assert (shown["saved"], shown["vital"]) == (False, True)
    pages = 10**9
    wait_until(lambda: stored_ids(api, "one") == ["arrest", "fall"], "the held events to be saved")


def write_until(stop, clients, call_id, acknowledged):
    """As a console does: resends until some server acknowledges."""
    for attempt in count():
        if stop():
            return
        client, client_id = clients[attempt % len(clients)], f"e{len(acknowledged)}"
        try:
            client.post("/api/v1/calls", json={"id": call_id})
            response = client.post(f"/api/v1/calls/{call_id}/events", json=FALL | {"client_id": client_id})
        except httpx.TransportError:
            continue
        assert response.status_code == 200, response.text
        acknowledged.append(client_id)


def kill_under_load(victim, clients, goes_on):
    acknowledged, stopping = {f"call{number}": [] for number in range(4)}, []

    def progress():
        target = sum(map(len, acknowledged.values())) + 12
        wait_until(lambda: any(w.done() for w in writing) or sum(map(len, acknowledged.values())) >= target)

    with ThreadPoolExecutor(4) as pool:
        writing = [pool.submit(write_until, lambda: stopping, clients, *call) for call in acknowledged.items()]
        try:
            progress()
            victim.kill()
            if goes_on:
                progress()
        finally:
            stopping.append(True)
    for writer in writing:
        writer.result()
    return acknowledged


def assert_all_kept_once(client, acknowledged):
    for call_id, sent in acknowledged.items():
        # One more may have been stored just before its answer was lost.
        assert stored_ids(client, call_id) in (sent, [*sent, f"e{len(sent)}"])


def test_acknowledged_events_survive_kill_9_and_logs_hold_no_words(tmp_path):
    with LiveServer(tmp_path, {"CTA_LOG_LEVEL": "debug"}) as server:
        client = server.client("operateur")
        client.get("/api/v1/codes?q=cuisine")
        client.post("/api/v1/qualify", json={"text": ["cuisine"]})
        acknowledged = kill_under_load(server, [client], goes_on=False)
        server.start()
        assert_all_kept_once(client, acknowledged)

    lines = [json.loads(line) for line in server.output().splitlines() if not line.startswith("Console: ")]
    assert any(line.get("route") == "/api/v1/codes" and line["user"] == "operateur" for line in lines)
    assert "cuisine" not in server.output()


def test_calls_go_on_when_one_of_two_servers_is_killed(tmp_path, postgresql):
    shared = {"CTA_DATABASE_URL": postgresql.new_database()}
    with LiveServer(tmp_path / "a", shared) as one, LiveServer(tmp_path / "b", shared) as other:
        clients = [one.client("operateur"), other.client("operateur")]
        assert_all_kept_once(clients[1], kill_under_load(one, clients, goes_on=True))


def test_a_crash_is_logged_without_its_message():
    try:
        int(FALL["text"])
    except ValueError as error:
        record = logging.makeLogRecord({"levelname": "ERROR", "exc_info": (ValueError, error, error.__traceback__)})
    line = JsonFormatter().format(record)
    assert json.loads(line)["error"] == "ValueError"
    assert "cuisine" not in line
