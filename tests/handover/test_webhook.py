import hashlib
import hmac
import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from fastapi.testclient import TestClient

from assistant.accounts.store import Tokens
from assistant.app import create_app
from assistant.errors import CtaError
from tests.support.live import wait_until

SECRET = "a secret shared with the receiver"


class Receiver(BaseHTTPRequestHandler):
    def do_POST(self):
        self.server.received.append((self.headers, self.rfile.read(int(self.headers["Content-Length"]))))
        self.send_response(self.server.status)
        self.end_headers()


@pytest.fixture
def receiver(home, monkeypatch):
    with ThreadingHTTPServer(("127.0.0.1", 0), Receiver) as server:
        server.received, server.status = [], 500
        monkeypatch.setenv("CTA_WEBHOOK_URL", f"http://127.0.0.1:{server.server_port}/departs")
        monkeypatch.setenv("CTA_WEBHOOK_SECRET", SECRET)
        threading.Thread(target=server.serve_forever).start()
        yield server
        server.shutdown()


def started(name, demo=False):
    app = create_app(demo=demo)
    return TestClient(app, headers={"Authorization": f"Bearer {Tokens(app.state.services.database).add(name)}"})


def confirm_a_fire(client):
    client.post("/api/v1/calls", json={"id": "one"})
    client.post("/api/v1/calls/one/events", json={"type": "utterance", "text": "feu de cheminée"})
    assert client.get("/api/v1/calls/one/outbox").json() == []
    for _ in range(2):
        assert client.post("/api/v1/calls/one/events", json={"type": "confirmation", "client_id": "c"}).is_success


def test_a_confirmation_is_signed_retried_and_outlives_a_restart(receiver):
    with started("first") as client:
        confirm_a_fire(client)
        assert wait_until(lambda: client.get("/api/v1/calls/one/outbox").json()[0]["last_error"]) == "réponse HTTP 500"
    receiver.status = 204
    with started("second") as client:
        wait_until(lambda: client.get("/api/v1/calls/one").json()["outbox"][0]["state"] == "delivered")
        [delivery] = client.get("/api/v1/calls/one/outbox").json()

    assert len(receiver.received) == delivery["attempts"] >= 2
    assert len({body for _, body in receiver.received}) == 1
    headers, body = receiver.received[-1]
    signed = headers["X-CTA-Timestamp"].encode() + b"." + body
    assert headers["X-CTA-Signature"] == "sha256=" + hmac.new(SECRET.encode(), signed, hashlib.sha256).hexdigest()
    message = json.loads(body)
    assert (message["id"], message["confirmed_by"]) == (headers["X-CTA-Delivery"], "api:first")
    assert message["createCase"]["qualification"]["whatsHappen"]["code"] == message["assessment"]["nature"]["code"]


def test_a_demonstration_sends_nothing(receiver):
    with started("demo", demo=True) as client:
        confirm_a_fire(client)
        assert client.get("/api/v1/calls/one/outbox").json() == []


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("CTA_WEBHOOK_SECRET", ""),
        ("CTA_WEBHOOK_URL", "departs"),
        ("CTA_ORGANIZATION", "sdis 03"),
        ("CTA_TIMEZONE", "Vichy"),
    ],
)
def test_a_bad_setting_is_named(monkeypatch, name, value):
    monkeypatch.setenv("CTA_WEBHOOK_URL", "http://127.0.0.1/never-called")
    monkeypatch.setenv("CTA_WEBHOOK_SECRET", SECRET)
    monkeypatch.setenv(name, value)
    with pytest.raises(CtaError, match=name):
        create_app()
