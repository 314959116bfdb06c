"""Who outranks whom, with no model involved."""

import pytest

from assistant.dialogue.decision import Decider
from assistant.dialogue.tracker import FactValue, KnownFacts, Span, Tracker
from assistant.doctrine import load_doctrine
from assistant.understanding.statement import Statement

TRACKER = Tracker(load_doctrine(), Decider(load_doctrine()))


def words(*, sure=True, other=False, guessed=False, **facts):
    def step(known, event):
        spans = (Span(event, 0, 1),)
        said = [Statement(name, value, 0, 1, sure, sure, guessed, other) for name, value in facts.items()]
        return TRACKER.after_words(known, [(own, FactValue(own.value, "…", "words", spans, sure)) for own in said])

    return step


def answer(**facts):
    [(name, value)] = facts.items()
    return lambda known, _: TRACKER.after_answer(known, name, FactValue(value, "…", "answer"))


def play(*steps):
    known = KnownFacts()
    for event, step in enumerate(steps):
        known = step(known, event)
    return {name: fact.value if fact.sure else (fact.value, "?") for name, fact in TRACKER.facts(known).items()}


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        pytest.param([words(conscious=False), answer(conscious=True)], {"conscious": True}, id="an answer lowers"),
        pytest.param([answer(conscious=True), words(conscious=False)], {"conscious": False}, id="worse news"),
        pytest.param(
            [answer(conscious=True), words(conscious=False, sure=False)],
            {"conscious": (False, "?")},
            id="doubtful worse news",
        ),
        pytest.param([answer(conscious=True), words(breathing=False)], {"breathing": False}, id="contradicted answer"),
        pytest.param([words(choking=True), words(choking=False)], {"choking": False}, id="sure better news"),
        pytest.param(
            [words(breathing=False), words(conscious=True, sure=False)],
            {"breathing": (False, "?")},
            id="doubtful better news",
        ),
        pytest.param(
            [words(breathing=False), words(conscious=True, other=True)], {"breathing": False}, id="another's news"
        ),
        pytest.param([words(breathing=False, conscious=True)], {"breathing": (False, "?")}, id="within one turn"),
        pytest.param(
            [words(breathing=False), words(breathing=True)],
            {"breathing": True, "conscious": (False, "?")},
            id="breathing again is not waking up",
        ),
        pytest.param([answer(building="flat"), words(building="house")], {"building": "flat"}, id="a mere mention"),
        pytest.param([words(building="flat"), words(building="house")], {"building": "house"}, id="later words"),
        pytest.param([words(place="home"), words(place="work", sure=False)], {"place": "home"}, id="doubtful words"),
        pytest.param([words(stroke=True, sure=False), words(stroke=True)], {"stroke": True}, id="said again"),
        pytest.param([words(stroke=True), words(conscious=False, guessed=True)], {"stroke": True}, id="a mere guess"),
        pytest.param([words(stroke=True), words(stroke=False)], {"stroke": (True, "?")}, id="a sign that lasts"),
        pytest.param(
            [words(breathing=False), words(breathing=False, conscious=True)],
            {"breathing": (False, "?")},
            id="said again within the turn",
        ),
        pytest.param(
            [answer(cardiac_arrest=False), words(breathing=False)], {"breathing": False}, id="an arrest after all"
        ),
        pytest.param(
            [words(conscious=True, normal_breathing=True), words(conscious=False)],
            {"conscious": False},
            id="breathing must be checked again",
        ),
        pytest.param(
            [words(conscious=False), words(choking=True, other=True)],
            {"conscious": False},
            id="two victims make no arrest",
        ),
    ],
)
def test_which_statement_stands(steps, expected):
    assert play(*steps) == expected


def test_the_gravest_victim_leads_with_their_own_age():
    facts = play(words(age=0, conscious=True, severe_bleeding=True), words(age=40, breathing=False, other=True))

    assert facts == {"age": 40, "breathing": False, "severe_bleeding": True}


def test_an_answer_reaches_the_victim_who_has_the_sign():
    facts = play(words(conscious=False), words(trapped=True, other=True), answer(trapped=False))

    assert facts == {"conscious": False}
