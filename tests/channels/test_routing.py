from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlmodel import select

from assistant.calls.store import CallStore
from assistant.calls.summary import words_of
from assistant.calls.tables import Call
from assistant.channels.routing import Message, MessageRouter
from assistant.channels.store import ConversationStore
from assistant.db.schema import open_database
from assistant.dialogue import load_assessor
from assistant.errors import DatabaseUnavailable
from assistant.handover.tables import Delivery
from tests.drills.support import Clock, text_of

FIRE = "feu d'appartement au 3e étage, 12 rue des Lilas à Moulins"
ARREST = "mon mari ne respire plus"
ATTACK = "un homme tire en rafales sur la foule dans la gare"


def hand_over(session, call, step):
    if step.event_json["type"] == "confirmation":
        session.add(Delivery(id=f"{call.id}-{step.position}", call_id=call.id, position=0, body="", created_at=step.at))


class Chat:
    def __init__(self, database):
        self.database, self.clock = database, Clock()
        self.store = CallStore(database, load_assessor, hand_over)
        self.switchboard = MessageRouter(database, self.store, load_assessor, clock=self.clock)

    def say(self, *messages, by="alpha"):
        for text in messages:
            self.clock.wait(1)
            replies = self.switchboard.receive(Message("room", by, by, text)).replies
        return text_of(replies)

    def rows(self, table=Call):
        with self.database.reading() as session:
            return session.exec(select(table).order_by(*([Call.started_at] if table is Call else []))).all()


@pytest.fixture
def chat(home):
    database = open_database()
    yield Chat(database)
    database.close()


def test_a_call_is_stored_and_handed_over_once_confirmed(chat):
    assert "3340" in chat.say(FIRE)
    assert "FPT" in chat.say("non", "engins")
    assert chat.rows(Delivery) == []
    chat.say("confirmer")
    (call,) = chat.rows()
    assert (call.origin, call.taker, call.confirmed_departure) == ("chat", "alpha", "3340")
    assert [event.type for event in chat.store.events(call.id)] == ["utterance", "answer", "confirmation"]
    assert len(chat.rows(Delivery)) == 1


def test_each_sender_has_a_call_of_their_own(chat):
    chat.say(FIRE)
    chat.say(ARREST, by="bravo")
    assert [(call.taker, call.departure) for call in chat.rows()] == [("alpha", "3340"), ("bravo", "2110")]


def test_help_and_questions_on_the_plan_are_no_part_of_a_call(chat):
    assert "exercices" in chat.say("bonjour", "", "aide")
    assert chat.rows() == []
    assert "Source" in chat.say(FIRE, "que fait le DSM ?")
    assert chat.rows()[0].event_count == 1


@pytest.mark.parametrize(("between", "silence"), [("confirmer", 0), ("nouvel appel", 0), ("engins", 16 * 60)])
def test_a_second_incident_is_a_second_call(between, silence, chat):
    chat.say(FIRE, between)
    chat.clock.wait(silence)
    chat.say(ARREST)
    assert [(call.departure, bool(call.closed_at)) for call in chat.rows()] == [("3340", True), ("2110", False)]


@pytest.mark.parametrize("more", ["oui", "le feu gagne la toiture", "elle ne respire plus", "consignes"])
def test_more_on_a_confirmed_call_stays_in_it(more, chat):
    chat.say(FIRE, "confirmer", more)
    assert len(chat.rows()) == 1


def test_an_erased_call_leaves_the_conversation_usable(chat):
    chat.say(FIRE)
    chat.store.erase(chat.rows()[0].id)
    assert "2110" in chat.say(ARREST)


def test_first_messages_that_cross_make_one_call(chat):
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(chat.say, [FIRE] * 4))
    assert [call.event_count for call in chat.rows()] == [4]


def test_a_drill_leaves_no_call_and_no_delivery(chat):
    chat.say("exercice fusillade")
    for text in (ATTACK, "départ GRE", "confirmer", "nouvel appel", "+2 morts", "fin"):
        assert chat.say(text, by="bravo").startswith("[EXERCICE]")
    assert "L’exercice est terminé" in chat.say(ATTACK)
    assert chat.rows() == chat.rows(Delivery) == []
    assert "EXERCICE" not in chat.say(FIRE, by="bravo")


def test_a_real_call_can_be_held_beside_a_drill(chat):
    chat.say(FIRE)
    chat.say("exercice noyade", by="bravo")
    assert "EXERCICE" not in chat.say("une personne est bloquée à l'intérieur")
    assert "2110" in chat.say(f"Appel réel : {ARREST}", by="bravo")
    assert "EXERCICE" not in chat.say("confirmer", "il a 70 ans", by="bravo")
    assert "Bellerive" in chat.say("exercice", "adresse ?", by="bravo")
    assert [call.event_count for call in chat.rows()] == [2, 3]


def test_a_call_confirmed_before_a_drill_keeps_nobody_out_of_it(chat):
    chat.say(FIRE, "confirmer")
    chat.say("exercice fusillade", by="bravo")
    assert chat.say(ATTACK).startswith("[EXERCICE]")


def test_a_forgotten_drill_does_not_swallow_a_real_call(chat):
    chat.say("exercice noyade")
    chat.clock.wait(31 * 60)
    assert "EXERCICE" not in chat.say(ARREST)


@pytest.mark.parametrize(
    "text",
    [
        *("exercice de tir, un blessé par balle", "2 morts", "bilan : un blessé grave", "1 personne DCD"),
        *("+ de 10 morts", "plus de 10 morts", "- 2 morts", "2 morts + 3 blessés", "+2 morts dans un incendie"),
        *("5 victimes dont 2 UA, un car dans le fossé", "+33 6 11 22 33 44"),
        *("3 victimes dont 1 DCD", "2 impliqués, 1 blessé grave"),
    ],
)
def test_a_call_that_sounds_like_an_exercise_is_a_call(text, chat):
    assert "EXERCICE" not in chat.say(text)
    assert len(chat.rows()) == 1


def test_counts_outside_a_drill_open_no_call(chat):
    for text in (
        "+5 victimes dont 2 UA",
        "+2 morts",
        "UA : 2, UR : 3",
        "+3 blessés",
        "4 blessés graves, 1 UA",
        "+1 UA",
    ):
        assert chat.say(text).startswith("[EXERCICE]"), text
    assert "UA 3, UR 3, DCD 2" in chat.say("+0 UA")
    assert chat.rows() == []


@pytest.mark.parametrize("text", ["+2 morts", "5 victimes dont 2 UA", "+2 UA dans un bus en feu"])
def test_a_count_that_may_be_a_call_becomes_one_with_a_button(text, chat):
    offer = chat.switchboard.receive(Message("room", "alpha", "alpha", text)).replies[-1]
    assert "EXERCICE" not in chat.say(offer.buttons[0].payload)
    assert [event.text for event in chat.store.events(chat.rows()[0].id)] == [text]


@pytest.mark.parametrize("before", ["engins", "confirmer"])
def test_counts_during_a_call_are_news_of_it(before, chat):
    counts = ["+2 morts", "+5 victimes dont 2 UA", "UA : 2, UR : 3"]
    chat.say(FIRE, before, *counts)
    (call,) = chat.rows()
    assert [words_of(event) for event in chat.store.events(call.id)[-3:]] == counts


def test_undo_goes_to_what_was_spoken_of_last(chat):
    assert "Annulé : +2 UA" in chat.say(FIRE, "+2 UA", "annuler")
    assert "EXERCICE" not in chat.say("non", "annuler")
    assert chat.store.events(chat.rows()[0].id)[-1].type == "undo"


def test_without_the_database_a_call_still_gets_its_proposal(chat, monkeypatch):
    def down(*_):
        raise DatabaseUnavailable("down")

    monkeypatch.setattr(ConversationStore, "get", down)
    answer = chat.say(ARREST)
    assert "NON ENREGISTRÉ" in answer
    assert "2110" in answer
