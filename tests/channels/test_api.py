"""Requests have the fields and headers that each server's documentation shows."""

import hashlib
import hmac
import json
import re
import threading
import time
from urllib.parse import urlencode

import httpx
import pytest

from assistant.channels.api import slack
from assistant.channels.routing import ChatResponse, MessageRouter

REST, MATTERMOST, SLACK = (f"/webhooks/{name}/webhook" for name in ("rest", "mattermost", "slack"))
FORM = {"Content-Type": "application/x-www-form-urlencoded"}
FIRE = "feu d'appartement au 3e étage"
HOOK = "https://hooks.slack.com/commands/T1/123/abc"
MENTIONS = "@channel @here <!here> <!channel> <@U1> &#64;all `x` [a](b)"


@pytest.fixture(autouse=True)
def secrets(monkeypatch):
    monkeypatch.setenv("CTA_MATTERMOST_TOKEN", "command-token, webhook-token")
    monkeypatch.setenv("CTA_SLACK_SIGNING_SECRET", "signing-secret")


def mattermost_fields(text, token, user="alpha"):
    place = {"channel_id": "c" * 26, "channel_name": "town-square", "team_domain": "sdis", "team_id": "t" * 26}
    return place | {"text": text, "token": token, "user_id": user.ljust(26, "0"), "user_name": user}


def command(client, text, token="command-token", user="alpha"):
    fields = mattermost_fields(text, token, user) | {"command": "/cta", "response_url": "", "trigger_id": "1"}
    return client.post(MATTERMOST, data=fields, headers={"Authorization": f"Token {token}"})


def slash(client, text, secret="signing-secret", age=0, user="U1", **more):
    place = more | {"token": "old", "team_id": "T1", "team_domain": "sdis", "channel_id": "C1", "channel_name": "cta"}
    body = urlencode(place | {"user_id": user, "user_name": user, "command": "/cta", "text": text, "trigger_id": "1.2"})
    stamp = str(int(time.time()) - age)
    digest = hmac.new(secret.encode(), f"v0:{stamp}:{body}".encode(), hashlib.sha256).hexdigest()
    signed = {"X-Slack-Request-Timestamp": stamp, "X-Slack-Signature": f"v0={digest}"}
    return client.post(SLACK, content=body, headers=FORM | signed)


def rest(client, message, sender="alpha", **more):
    response = client.post(REST, json={"sender": sender, "message": message, **more})
    assert response.status_code == 200, response.text
    return response.json()


def test_rest_answers_in_rasas_shape_and_its_buttons_work(api, anonymous, calls):
    assert anonymous.post(REST, json={"sender": "a", "message": FIRE}).status_code == 401
    replies = rest(api, FIRE)
    assert all(set(reply) == {"recipient_id", "text", "buttons"} for reply in replies)
    assert {reply["recipient_id"] for reply in replies} == {"alpha"}
    rest(api, next(button["payload"] for reply in replies for button in reply["buttons"] if button["title"] == "Non"))
    (call,) = calls.open_calls("rest:alpha")
    assert [event.type for event in calls.events(call.id)] == ["utterance", "answer"]


def test_rest_has_rasas_health_check_and_stream(api, anonymous):
    for path in ("/webhooks/rest/", "/webhooks/rest"):
        assert anonymous.get(path).json() == {"status": "ok"}
    streamed = api.post(f"{REST}?stream=True", json={"sender": "bravo", "message": FIRE})
    assert streamed.headers["Content-Type"].startswith("text/event-stream")
    assert [json.loads(line) | {"recipient_id": "alpha"} for line in streamed.iter_lines()] == rest(api, FIRE)
    assert isinstance(api.post(f"{REST}?stream=no", json={"message": "aide"}).json(), list)


@pytest.mark.parametrize("intent", ["/session_start", '/session_start{"page": "cta"}', "/restart"])
def test_rasas_intents_start_the_conversation_anew(intent, api, calls):
    for before in ("bonjour", FIRE, "exercice noyade"):
        rest(api, before)
        assert bool(rest(api, intent)) == (intent == "/restart")
        assert calls.open_calls("rest:alpha") == []
    assert "3340" in rest(api, FIRE)[0]["text"]


def test_a_new_session_leaves_a_teams_drill_running_and_says_so(api):
    room = {"metadata": {"room": "garde"}}
    rest(api, "exercice noyade", **room)
    assert "appel réel" in rest(api, "/session_start", "bravo", **room)[-1]["text"]
    assert "Bellerive" in rest(api, "adresse ?", **room)[0]["text"]


def test_an_attack_gets_flee_or_hide_in_the_first_reply(api):
    rest(api, FIRE, sender="second")
    rest(api, "confirmer", sender="second")
    for sender in ("first", "second"):
        first = rest(api, "un homme tire en rafales sur la foule dans la gare", sender)[0]["text"]
        assert "fuyez" in first
        assert "cachez-vous" in first


def test_rest_senders_share_a_table_only_in_a_room(api):
    rest(api, "+2 UA", metadata={"room": "garde"})
    assert "UA : 2" in rest(api, "bilan", "bravo", metadata={"room": "garde"})[0]["text"]
    assert "UA : 0" in rest(api, "bilan", "bravo")[0]["text"]


@pytest.mark.parametrize("text", ["", " \0 ", "?", "🔥", "/restart", "confirmer", "annuler", "exercice ²", "a\0b"])
def test_an_odd_message_gets_an_answer(text, api):
    assert rest(api, text, sender="a\0")


def test_a_channel_with_no_secret_is_off(anonymous, monkeypatch):
    monkeypatch.setenv("CTA_MATTERMOST_TOKEN", " , ")
    monkeypatch.delenv("CTA_SLACK_SIGNING_SECRET")
    assert command(anonymous, FIRE, token="").status_code == 404
    assert slash(anonymous, FIRE, secret="").status_code == 404


def test_strangers_are_refused(anonymous):
    refused = [
        command(anonymous, FIRE, token="wrong"),
        command(anonymous, FIRE, token=""),
        anonymous.post(MATTERMOST, json=["é"]),
        anonymous.post(MATTERMOST, json={"token": "é"}),
        slash(anonymous, FIRE, secret="wrong"),
        slash(anonymous, FIRE, age=400),
        slash(anonymous, FIRE, age=-400),
        anonymous.post(SLACK, data={"text": FIRE}),
    ]
    assert {response.status_code for response in refused} == {401}


def test_a_signature_holds_for_five_minutes_and_for_its_body_alone():
    # printf 'v0:1700000000:text=feu' | openssl dgst -sha256 -hmac secret
    signature = "v0=101009ec69df5b73e5c4157e0ad87df603f55ed53ca89d2e3ff447fafce51cca"
    assert slack.is_signed("secret", "1700000000", b"text=feu", signature, now=1700000300)
    assert not slack.is_signed("secret", "1700000000", b"text=feu", signature, now=1700000301)
    assert not slack.is_signed("secret", "1700000000", b"text=eau", signature, now=1700000000)


@pytest.mark.parametrize("send", [command, slash])
def test_a_slash_command_keeps_a_call_private_and_plays_a_drill_in_the_channel(send, anonymous, monkeypatch):
    monkeypatch.setattr(slack, "REPLY_TIMEOUT_SECONDS", 120)
    call = send(anonymous, FIRE, user="caller").json()
    assert (call["response_type"], "3340" in call["text"]) == ("ephemeral", True)
    send(anonymous, "exercice feu-cuisine")
    answer = send(anonymous, "quel étage ?", user="teammate").json()
    assert (answer["response_type"], "quatrième" in answer["text"]) == ("in_channel", True)
    assert answer["text"].startswith("[EXERCICE]")


@pytest.mark.parametrize("encoding", ["data", "json"])
def test_an_outgoing_webhook_drops_its_trigger_word(encoding, anonymous):
    fields = mattermost_fields("#cta +2 UA", "webhook-token") | {"trigger_word": "#cta", "post_id": "p", "timestamp": 1}
    answer = anonymous.post(MATTERMOST, **{encoding: fields}).json()
    assert (answer["response_type"], "UA 2" in answer["text"]) == ("post", True)
    assert anonymous.post(MATTERMOST, **{encoding: fields | {"text": answer["text"], "trigger_word": ""}}).json() == {}


@pytest.mark.parametrize("send", [command, slash])
def test_a_mention_never_comes_back_live(send, anonymous, monkeypatch):
    monkeypatch.setattr(slack, "REPLY_TIMEOUT_SECONDS", 120)
    send(anonymous, "exercice noyade")
    send(anonymous, "fin", user="teammate")
    # The notice to a late trainee repeats the whole message.
    text = send(anonymous, MENTIONS).json()["text"]
    assert "channel" in text
    assert not re.search(r"@\w|<|&#", text)
    assert send is slash or not re.search(r"(?<!\\)(`|\]\()", text)


def test_slack_is_answered_even_when_the_work_drags_on(anonymous, monkeypatch):
    released = threading.Event()
    monkeypatch.setattr(MessageRouter, "receive", lambda *_: released.wait(120) and ChatResponse([]))
    monkeypatch.setattr(slack, "REPLY_TIMEOUT_SECONDS", 0.01)
    with anonymous:
        try:
            assert "en cours de traitement" in slash(anonymous, FIRE).json()["text"]
        finally:
            released.set()


@pytest.fixture
def posted(monkeypatch):
    """What is sent to Slack, which is never reached. Every reply is late."""
    requests = []
    stand_in = httpx.MockTransport(lambda request: requests.append(request) or httpx.Response(200))
    monkeypatch.setattr(slack, "transport", lambda: stand_in)
    monkeypatch.setattr(slack, "REPLY_TIMEOUT_SECONDS", 0)
    return requests


def test_a_late_reply_follows_at_slacks_response_url(anonymous, posted):
    assert "en cours de traitement" in slash(anonymous, FIRE, response_url=HOOK).json()["text"]
    (request,) = posted
    reply = json.loads(request.content)
    assert (request.url, reply["response_type"], "3340" in reply["text"]) == (HOOK, "ephemeral", True)


def test_a_late_reply_goes_to_no_other_address(anonymous, posted):
    hosts = ("example.test", "hooks.slack.com.example.test", "hooks.slack.com@example.test", "hooks.slack.com:8443")
    for url in ("", HOOK.replace("https", "http"), *(f"https://{host}/commands/1" for host in hosts)):
        assert "en cours de traitement" in slash(anonymous, "aide", response_url=url).json()["text"]
    assert posted == []


def test_a_late_reply_that_slack_refuses_is_logged_without_its_url(anonymous, posted, monkeypatch, caplog):
    monkeypatch.setattr(slack, "transport", lambda: httpx.MockTransport(lambda _: httpx.Response(404)))
    slash(anonymous, "aide", response_url=HOOK)
    assert "HTTP 404" in caplog.text and HOOK not in caplog.text


def test_slacks_certificate_check_is_acknowledged(anonymous):
    assert anonymous.post(SLACK, data={"ssl_check": "1", "token": "old"}).status_code == 200
