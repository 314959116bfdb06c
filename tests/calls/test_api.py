from datetime import datetime

import pytest

from assistant.accounts import access_log
from assistant.calls.api import assessments
from tests.support.sample import ATTACK, CRASH, call_at

FIRE = {"type": "utterance", "text": "il y a le feu dans un <b>appartement</b>"}
EVENTS = "/api/v1/calls/one/events"


@pytest.fixture
def call(api):
    assert api.post("/api/v1/calls", json={"id": "one", "age_ms": 60_000}).json() == {"id": "one", "saved": True}


def test_the_contract(api):
    qualified = api.post("/api/v1/qualify", json={"text": FIRE["text"]}).json()
    assert qualified["nature"]["code"].startswith("C04")
    assert api.get("/api/v1/calls").json() == []

    path = f"/api/v1/calls/{api.post('/api/v1/calls').json()['id']}"
    assert api.get(f"{path}/cisu").status_code == 409
    assert api.post(f"{path}/events", json=FIRE).json().items() >= qualified.items()
    answered = api.post(f"{path}/events", json={"type": "answer", "question": "address", "value": "3 rue Haute"}).json()

    whole = api.get(path).json()
    assert [event["type"] for event in whole["events"]] == ["utterance", "answer"]
    assert whole["events"][0]["text"] == FIRE["text"]
    assert whole["assessment"].items() <= answered.items()
    assert api.get(f"{path}/cisu").json()["createCase"]["location"]["locLabel"] == "3 rue Haute"


def test_a_program_follows_a_protocol_step_by_step(api, call):
    def after(**event):
        return api.post(EVENTS, json=event).json()

    shown = after(type="utterance", text="mon mari s'étouffe avec un morceau de viande, il est debout")
    assert shown["protocol"]["step"] == shown["instructions"][0] and shown["protocol"]["check"] is None
    protocol = after(type="tick", item=shown["protocol"]["step"]["id"])["protocol"]
    assert (protocol["id"], protocol["step"]["id"], protocol["check"]["id"]) == ("choking", "thrusts", "still_choking")
    protocol = after(type="answer", question=protocol["recheck"]["question"]["id"], value=False)["protocol"]
    assert protocol["id"] == "cardiac_arrest"
    recheck = protocol["recheck"]["question"]["id"]
    assert after(type="answer", question=recheck, value=False)["protocol"]["id"] == "cardiac_arrest"
    assert after(type="answer", question=recheck, value=True)["protocol"]["id"] == "unconscious"


def test_a_late_resend_is_stored_once_at_its_own_time(api, call):
    late = FIRE | {"client_id": "e1", "age_ms": 50_000}
    assert api.post(EVENTS, json=late).json() == api.post(EVENTS, json=late).json()
    assert api.post("/api/v1/calls", json={"id": "one"}).status_code == 200
    whole = api.get("/api/v1/calls/one").json()
    [event] = whole["events"]
    assert (datetime.fromisoformat(whole["now"]) - datetime.fromisoformat(event["at"])).total_seconds() >= 50


def test_typed_text_answers_the_open_question(api, call):
    shown = api.post(EVENTS, json={"type": "typed", "text": "mon voisin a fait un malaise"}).json()
    assert shown["event"]["type"] == "utterance"
    while shown["question"]["kind"] != "yes_no":
        shown = api.post(EVENTS, json={"type": "answer", "question": shown["question"]["id"], "value": None}).json()
    event = api.post(EVENTS, json={"type": "typed", "text": "oui"}).json()["event"]
    assert (event["type"], event["question"]) == ("answer", shown["question"]["id"])


def test_a_preview_shows_what_sending_would_and_stores_nothing(api, call):
    api.post(EVENTS, json=FIRE)
    stored, text = api.get("/api/v1/calls/one").json()["events"], "au 5e étage, une personne est inconsciente"
    preview = api.post("/api/v1/preview", json={"call_id": "one", "text": text}).json()
    stateless = api.post("/api/v1/preview", json={"events": stored, "text": text}).json()
    assert api.get("/api/v1/calls/one").json()["events"] == stored

    sent = api.post(EVENTS, json={"type": "typed", "text": text}).json()
    assert preview.pop("events") == stateless.pop("events")[1:] == [sent["event"]]
    assert preview == stateless
    assert preview.items() <= sent.items()


def test_a_long_preview_gives_way_and_goes_on_when_sent_again(api, monkeypatch):
    draft = {"events": [{"type": "utterance", "text": f"il y a le feu au hangar {name}"} for name in "XYZ"]}
    monkeypatch.setattr(assessments, "MAX_PREVIEW_SECONDS", 0)
    *refused, answered = (api.post("/api/v1/preview", json=draft) for _ in range(4))
    assert [(each.status_code, each.json()["code"]) for each in refused] == [(503, "busy")] * 3
    assert answered.json()["nature"]["code"].startswith("C04")


def test_bad_events_are_refused_by_name(api, call):
    api.post(EVENTS, json=FIRE)
    for event, cause in [
        ({"type": "utterance", "text": "a" * 20_001}, "20000"),
        ({"type": "utterance", "text": " \0"}, "vide"),
        ({"type": "answer", "question": "couleur", "value": True}, "couleur"),
        ({"type": "answer", "question": "floor", "value": [3]}, "value"),
        ({"type": "correction", "fact": "floor", "value": True}, "floor"),
        ({"type": "correction", "nature": "C99.99.99"}, "C99.99.99"),
        ({"type": "confirmation", "departure": "NONE"}, "reason_required"),
        ({"type": "dance"}, "dance"),
        ({"type": "undo", "txet": "a"}, "txet"),
    ]:
        response = api.post(EVENTS, json=event)
        assert (response.status_code, cause in response.text, len(response.text) < 999) == (422, True, True), (
            response.text
        )
    for body in (b"{", b"\xff", b"[" * 99_999, rb'{"type": "typed", "text": "\ud800"}', rb'{"type": "\ud800"}'):
        assert api.post(EVENTS, content=body, headers={"Content-Type": "application/json"}).status_code in (400, 422)
    assert api.post("/api/v1/calls/no%00ne/events", json=FIRE).status_code == 404
    assert len(api.get("/api/v1/calls/one").json()["events"]) == 1


def test_linking_and_the_multi_site_alert_cross_call_takers(taker, client_of):
    def attack(client, call_id, address):
        client.post("/api/v1/calls", json={"id": call_id})
        for change in ({"nature": "C02.01.00"}, {"fact": "address", "value": address}):
            client.post(f"/api/v1/calls/{call_id}/events", json={"type": "correction", **change})

    other = client_of("operateur2")
    attack(other, "first", "place de la Gare")
    attack(taker, "second", "1 place de la gare")
    assert [call["id"] for call in taker.get("/api/v1/calls/second/similar").json()["similar"]] == ["first"]
    assert taker.post("/api/v1/calls/second/link", json={"call_id": "first"}).json()["similar"] == []
    assert [call["id"] for call in other.get("/api/v1/calls/first/similar").json()["linked"]] == ["second"]
    assert other.get("/api/v1/alerts").json() == []

    attack(taker, "third", "rue du Théâtre")
    [alert] = other.get("/api/v1/alerts").json()
    assert "place de la Gare ; rue du Théâtre" in alert["text"]


def test_a_call_taker_links_only_to_calls_that_they_are_shown(taker, supervisor, calls, services):
    own = call_at(calls, "12 rue des Lilas").id
    private = call_at(calls, "3 rue Secrète", CRASH, taker="operateur2").id
    refused = taker.post(f"/api/v1/calls/{own}/link", json={"call_id": private})
    assert (refused.status_code, "Secrète" in refused.text, calls.get(own).incident_id) == (403, False, None)

    assert supervisor.post(f"/api/v1/calls/{own}/link", json={"call_id": private}).status_code == 200
    assert "Secrète" in taker.get(f"/api/v1/calls/{own}/similar").text
    logged = {(entry.person, entry.action) for entry in access_log.entries(services.database, call_id=private)}
    assert logged == {("superviseur", "link"), ("superviseur", "excerpt"), ("operateur", "excerpt")}


def test_the_calls_of_an_alert_are_logged_and_can_be_linked(taker, calls, services):
    own = call_at(calls, "place de la Gare", ATTACK).id
    other = call_at(calls, "rue du Théâtre", ATTACK, taker="operateur2").id
    for _ in range(2):
        assert len(taker.get("/api/v1/alerts").json()) == 1
    assert [(entry.call_id, entry.action) for entry in access_log.entries(services.database)] == [(other, "excerpt")]
    taker.post(f"/api/v1/calls/{own}/link", json={"call_id": other})
    assert taker.get("/api/v1/alerts").json() == []


def test_a_preview_of_anothers_call_is_logged(call, supervisor, services):
    supervisor.post("/api/v1/preview", json={"call_id": "one"})
    assert [(entry.person, entry.call_id) for entry in access_log.entries(services.database)] == [
        ("superviseur", "one")
    ]


def test_reading_anothers_call_is_logged(api, call, supervisor, services):
    for client in (api, supervisor):
        client.get("/api/v1/calls/one")
    assert [(entry.person, entry.action) for entry in access_log.entries(services.database)] == [
        ("superviseur", "read")
    ]


def test_codes_and_engines(taker):
    found = taker.get("/api/v1/codes", params={"q": "feu de cheminee"}).json()
    assert any(code["kind"] == "departure" and code["engines"] for code in found)
    assert taker.get("/api/v1/codes", params={"q": "c02.10"}).json()[0]["path"] == ["Atteinte aux personnes", "Noyade"]
    assert {"VSAV", "FPT"} < {engine["code"] for engine in taker.get("/api/v1/engines").json()}


def test_the_reference_shows_every_route(api):
    page, described = api.get("/docs").text, api.get("/openapi.json").json()
    assert all(f"<code>{path}</code>" in page for path in described["paths"])
    assert described["paths"]["/api/v1/qualify"]["post"]["security"]
