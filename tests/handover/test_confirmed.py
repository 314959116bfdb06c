"""What was confirmed changes only by another confirmation."""

from assistant.calls.store import CallStore
from assistant.dialogue import Assessor, load_assessor
from assistant.dialogue.conversation import converse
from assistant.dialogue.events import Confirmation, Correction, Utterance

FIRE = Utterance(text="feu de cheminée")


def test_a_new_doctrine_leaves_a_confirmed_departure_as_it_was(database):
    old = load_assessor()
    table = old.doctrine.rules
    rules = {
        name: rule.model_copy(update={"departure": "3340"})
        for name, rule in table.rules.items()
        if rule.departure == "3310"
    }
    table = table.model_copy(update={"rules": table.rules | rules})
    new = Assessor(old.doctrine.model_copy(update={"rules": table}), old.reader)
    assert new.assess([FIRE]).departure.code == "3340"
    before, after = CallStore(database, lambda: old), CallStore(database, lambda: new)
    call = before.create("operateur", "console").id
    before.append(call, FIRE, "operateur")
    confirmed = before.append(call, Confirmation(), "operateur").assessment

    later = after.append(call, Utterance(text="12 rue des Lilas à Vichy"), "operateur").assessment
    assert (later.departure, later.needs_new_confirmation) == (confirmed.departure, False)
    assert "3310" in later.summary and "12 rue des Lilas" in later.summary

    worse = after.append(call, Utterance(text="mon mari ne respire plus"), "operateur").assessment
    assert worse.needs_new_confirmation
    assert worse.as_sent().departure == confirmed.departure


def test_a_chat_asks_to_confirm_any_other_departure_until_it_is_done():
    events = [FIRE, Confirmation(), Correction(departure="NONE")]
    turn = converse(load_assessor(), events, "12 rue des Lilas à Vichy")
    assert "confirmez à nouveau" in turn.replies[0].text
    assert "confirmer" in [button.payload for button in turn.replies[-1].buttons]
