import pytest

from actions.turns import ACTIONS, take_turn
from assistant.dialogue import load_assessor
from assistant.dialogue.conversation import converse
from assistant.dialogue.events import Utterance

FIRE = [Utterance(text="feu d'appartement au 3e étage")]
# Its first question is the address, which any words can answer.
ARREST = [Utterance(text="mon père ne respire plus")]
MESSAGES = [
    "il ne respire plus",
    "quels engins ? ça tire en rafale dans la gare",
    "que fait le DSM ? une bombe a explosé au PMA, dix blessés",
    "12 rue des Lilas à Moulins",
    "il y a le feu dans la cuisine",
    "annuler",
    "confirmer",
    "engins",
    "il ne respire plus, " * 30,
    " ",
]


@pytest.mark.parametrize("action", ACTIONS)
@pytest.mark.parametrize("before", [[], FIRE, ARREST], ids=["new call", "fire", "arrest"])
def test_whichever_action_rasa_picks_the_call_gets_the_message(action, before):
    assessor = load_assessor()
    for message in MESSAGES:
        turn = converse(assessor, before, message)
        events, replies = take_turn(assessor, before, message, ACTIONS[action])
        assert events == [*before, *turn.events]
        assert [reply for reply in replies if reply in turn.replies] == turn.replies
        assert replies[-1] == turn.replies[-1]
        assert all(reply.text for reply in replies)


@pytest.mark.parametrize("action", ACTIONS)
def test_a_question_on_the_plan_leaves_the_call_alone(action):
    events, [reply] = take_turn(load_assessor(), FIRE, "que fait le DSM ?", ACTIONS[action])
    assert events == FIRE
    assert "Source : " in reply.text


def test_a_request_is_not_taken_for_the_address():
    assessor = load_assessor()
    events, _ = take_turn(assessor, ARREST, "tu me rappelles la liste des engins ?", ACTIONS["action_list_engines"])
    assert assessor.assess(events).question.id == "address"


def test_instructions_that_were_just_given_are_not_repeated():
    _, replies = take_turn(load_assessor(), [], "il ne respire plus", ACTIONS["action_give_instructions"])
    assert sum("À dire au témoin" in reply.text for reply in replies) == 1


def test_a_sheet_of_the_plan_never_buries_an_attack():
    _, replies = take_turn(load_assessor(), [], "attentat", ACTIONS["action_answer_plan"])
    assert not any("Source : " in reply.text for reply in replies)
