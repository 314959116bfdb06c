"""One pair of servers for the whole file: the last two tests take it down."""

import subprocess
import sys

import psutil
import pytest

from tests.rasa.servers import PATIENCE, Servers

FIRE = ["feu d'appartement au 3e étage", "12 rue des Lilas à Moulins", "non", "1", "annuler", "engins", "confirmer"]
ATTACK = ["des hommes tirent en rafale sur la foule dans la gare", "1", "oui", "consignes", "pourquoi", "engins"]
ARREST = "mon père s'est effondré, il ne respire plus"
DOWN = "ASSISTANT INDISPONIBLE"


@pytest.fixture(scope="module")
def rasa(tmp_path_factory):
    servers = Servers(tmp_path_factory.mktemp("rasa"))
    try:
        servers.start()
        yield servers
    finally:
        servers.kill()


def lines(rasa, sender, *messages):
    return [line for message in messages for reply in rasa.say(sender, message) for line in reply["text"].splitlines()]


def text(rasa, sender, *messages):
    return "\n".join(lines(rasa, sender, *messages))


def test_a_fire_then_an_attack_read_as_in_cta_chat(rasa):
    messages = [*FIRE, "nouvel appel", *ATTACK]
    chat = subprocess.check_output([sys.executable, "-m", "assistant", "chat"], input="\n".join(messages), text=True)
    said = lines(rasa, "same", *messages)
    assert said == chat.splitlines()[2:]
    departures = [line.split()[2] for line in said if line.startswith("Départ : ")]
    assert departures[0].startswith("33")
    assert departures[-1] == "GRE"


def test_an_attack_gets_the_witness_instructions_in_the_first_reply(rasa):
    first = rasa.say("attack", ATTACK[0])[0]["text"]
    assert "À dire au témoin" in first
    assert "cach" in first.lower()


def test_a_button_answers_and_each_sender_has_a_call(rasa):
    buttons = rasa.say("one", ATTACK[0])[-1]["buttons"]
    rasa.say("other", FIRE[0])
    assert rasa.say("one", buttons[0]["payload"])[-1].get("buttons")
    assert "GRE" in text(rasa, "one", "engins")
    assert "GRE" not in text(rasa, "other", "engins")


@pytest.mark.parametrize(
    ("request_", "expected"),
    [
        ("tu me rappelles la liste des engins ?", "Engins du départ"),
        ("quelles consignes je donne au témoin déjà ?", "À dire au témoin"),
        ("c'est quoi la question suivante ?", "Départ : "),
        ("que fait le DSM ?", "Source : "),
    ],
)
def test_a_request_in_free_words_is_answered_during_a_call(rasa, request_, expected):
    rasa.say(request_, ARREST)
    assert expected in text(rasa, request_, request_)
    assert "VSAV" in text(rasa, request_, "engins")


@pytest.mark.parametrize("intent", ["ask_engines", "ask_plan", "command", "nlu_fallback", "restart", "back", ""])
def test_a_wrong_intent_loses_no_emergency(rasa, intent):
    """A leading /intent forces Rasa's guess."""
    assert "VSAV" in text(rasa, f"forced {intent}", f"/{intent} {ARREST}")
    assert "VSAV" in text(rasa, f"forced {intent}", "engins")


@pytest.mark.parametrize(("message", "expected"), [("", "vide"), ("feu " * 5001, "trop long"), ("🔥", "?")], ids=len)
def test_an_odd_message_gets_a_reply(rasa, message, expected):
    assert expected in text(rasa, "odd", message)


def test_both_listen_on_loopback_only(rasa):
    assert set(rasa.listeners()) == {("127.0.0.1", rasa.port), ("127.0.0.1", rasa.actions_port)}


def test_the_user_is_told_when_the_action_server_is_frozen_or_down(rasa):
    rasa.say("down", FIRE[0])
    actions = rasa.listeners()["127.0.0.1", rasa.actions_port]
    actions.suspend()
    assert DOWN in text(rasa, "down", ARREST)
    actions.resume()
    assert "FPT" in text(rasa, "down", "engins")

    actions.kill()
    for message in (ARREST, "engins", "consignes", "question suivante", "que fait le DSM ?", "", "/restart", "/back"):
        assert text(rasa, "down", message).count(DOWN) == 1


def test_it_stops_whole_having_logged_no_words_and_tried_no_network(rasa):
    children = rasa.script.children(recursive=True)
    rasa.script.terminate()
    rasa.script.wait(PATIENCE)
    assert children
    assert not psutil.wait_procs(children, timeout=60)[1]

    log = rasa.log.read_text()
    assert "Couldn't connect" in log
    assert "respire" not in log
    assert "Lilas" not in log

    watched = rasa.network_log.read_text()
    assert all(process in watched for process in ("rasa_main.py', 'train'", "rasa_main.py', 'run'", "'-m', 'actions',"))
    assert [line for line in watched.splitlines() if line.startswith("network")] == []
