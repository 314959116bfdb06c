"""What was confirmed changes only by another confirmation."""

import pytest

from assistant.calls.store import CallStore
from assistant.dialogue import Assessor, load_assessor
from assistant.dialogue.conversation import converse
from assistant.dialogue.events import Confirmation, Correction, Undo, Utterance

FIRE = Utterance(text="feu de cheminée")
ARREST = "mon mari ne respire plus"


@pytest.fixture(scope="module")
def with_new_doctrine():
    """An assessor whose doctrine sends 3340 where the shipped one sends 3310."""
    old = load_assessor()
    table = old.doctrine.rules
    chimney = {name: rule for name, rule in table.rules.items() if rule.departure == "3310"}
    changed = {name: rule.model_copy(update={"departure": "3340"}) for name, rule in chimney.items()}
    table = table.model_copy(update={"rules": table.rules | changed})
    new = Assessor(old.doctrine.model_copy(update={"rules": table, "version": "new"}), old.reader)
    assert new.assess([FIRE]).departure.code == "3340"
    return new


@pytest.fixture
def after_confirming(database):
    """Confirms a chimney fire, and gives the assessment after more events under that assessor."""

    def run(assessor, *events):
        before, after = CallStore(database, load_assessor), CallStore(database, lambda: assessor)
        call = before.create("operateur", "console").id
        for event in (FIRE, Confirmation()):
            before.append(call, event, "operateur")
        return [after.append(call, event, "operateur") for event in events][-1].assessment

    return run


@pytest.mark.parametrize("more", [[], [Confirmation(), Utterance(text="d'accord")]])
def test_a_new_doctrine_leaves_a_confirmed_departure_as_it_was(after_confirming, with_new_doctrine, more):
    later = after_confirming(with_new_doctrine, Utterance(text="12 rue des Lilas à Vichy"), *more)
    assert (later.departure.code, later.needs_new_confirmation) == ("3310", False)
    assert "3310" in later.summary and "12 rue des Lilas" in later.summary


@pytest.mark.parametrize("is_new", [False, True])
@pytest.mark.parametrize(
    "events",
    [
        [Utterance(text=ARREST)],
        [Correction(utterance=0, text=ARREST)],
        [Undo(), Utterance(text=ARREST)],
        [Correction(departure="3340")],
    ],
)
def test_news_and_corrections_change_the_proposal_and_not_what_was_sent(
    after_confirming, with_new_doctrine, is_new, events
):
    later = after_confirming(with_new_doctrine if is_new else load_assessor(), *events)
    assert later.departure.code != "3310"
    assert "reconfirm" in [alert.id for alert in later.alerts]
    assert later.as_sent().departure.code == "3310"


def test_a_chat_asks_to_confirm_any_other_departure_until_it_is_done():
    events = [FIRE, Confirmation(), Correction(departure="NONE")]
    turn = converse(load_assessor(), events, "12 rue des Lilas à Vichy")
    assert "confirmez à nouveau" in turn.replies[0].text
    assert "confirmer" in [button.payload for button in turn.replies[-1].buttons]
