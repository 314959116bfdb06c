import hashlib
import hmac
import json
import threading
from base64 import b64encode
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from fastapi.testclient import TestClient

from assistant.accounts.store import Tokens
from assistant.app import create_app
from assistant.errors import CtaError
from assistant.handover.signatures import signed_headers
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
    signed = f"{headers['webhook-id']}.{headers['webhook-timestamp']}.".encode() + body
    assert headers["webhook-signature"] == "v1," + b64encode(hmac.digest(SECRET.encode(), signed, "sha256")).decode()
    message = json.loads(body)
    assert (message["id"], message["confirmed_by"]) == (headers["X-CTA-Delivery"], "api:first")
    assert message["createCase"]["qualification"]["whatsHappen"]["code"] == message["assessment"]["nature"]["code"]


def test_the_standard_signature_is_that_of_its_own_example(monkeypatch):
    monkeypatch.setattr("time.time", lambda: 1614265330)
    headers = signed_headers(
        "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw", "msg_p5jXN8AQM9LWM0D4loKWxJek", b'{"test": 2432232314}'
    )
    assert headers["webhook-signature"] == "v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE="


def test_late_details_leave_by_themselves_with_the_confirmed_engines(receiver):
    receiver.status = 204
    with started("cta") as client:
        confirm_a_fire(client)
        lines = ("d'accord", "12 rue des Lilas à Vichy", "mon mari ne respire plus", "rappelez le 06 11 22 33 44")
        for text in lines:
            shown = client.post("/api/v1/calls/one/events", json={"type": "utterance", "text": text}).json()
        case = client.get("/api/v1/calls/one/cisu").json()["createCase"]
        client.post("/api/v1/calls/one/events", json={"type": "confirmation"})
        wait_until(lambda: client.get("/api/v1/calls/one/outbox").json()[-1]["state"] == "delivered")

    first, address, phone, second = (json.loads(body) for _, body in receiver.received)
    assert [each["update"] for each in (first, address, phone, second)] == [False, True, True, False]
    assert address["createCase"]["location"]["city"]["name"] == "Vichy"
    assert "reconfirm" in [alert["id"] for alert in shown["alerts"]]
    assert (phone["confirmed_at"], phone["assessment"]["departure"]) == (
        first["confirmed_at"],
        first["assessment"]["departure"],
    )
    assert phone["createCase"]["freetext"] == case["freetext"]
    assert "3310" in case["freetext"][0] and "12 rue des Lilas" in case["freetext"][0]
    assert second["assessment"]["departure"] == shown["departure"] != first["assessment"]["departure"]


def test_a_failure_is_shown_in_chat_and_after_the_call_is_closed_and_is_sent_again(receiver):
    receiver.status = 400
    with started("cta") as client:

        def chat(text):
            return client.post("/webhooks/rest/webhook", json={"sender": "a", "message": text}).text

        confirm_a_fire(client)
        client.post("/api/v1/calls/one/events", json={"type": "closing"})
        [failure] = wait_until(lambda: client.get("/api/v1/outbox/failures").json())
        assert (failure["call_id"], failure["last_error"]) == ("one", "réponse HTTP 400")
        chat("feu de poubelle")
        chat("confirmer")
        wait_until(lambda: "n’a pas reçu ce départ" in chat("engins"))
        assert client.post("/api/v1/calls/one/outbox/retry").is_success
        assert "Nouvel essai" in chat("renvoyer")
        receiver.status = 204
        wait_until(lambda: not client.get("/api/v1/outbox/failures").json() and "pas reçu" not in chat("engins"))
        assert client.post("/api/v1/calls/one/outbox/retry").status_code == 409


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
