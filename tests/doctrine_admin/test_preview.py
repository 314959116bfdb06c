from assistant.dialogue.events import Confirmation, Correction, Undo, Utterance
from assistant.doctrine_admin.changes import change_to
from assistant.doctrine_admin.preview import compare_calls

LIGHTER_FLAT = {"departures": "3340: {label: Feu d'appartement, engines: [FPT]}"}


def add(store, *events):
    call = store.create("operateur", "console")
    for event in events:
        store.append(call.id, event, "operateur")
    return call.id


def test_only_calls_whose_proposal_changes_differ(database, store):
    flat = add(store, Utterance(text="feu d'appartement"))
    add(store, Utterance(text="feu de cheminée"))
    add(store)
    compared = list(compare_calls(database, change_to(LIGHTER_FLAT, "essai")))
    assert [(call.call_id, call.lighter) for call in compared if call.differs] == [(flat, True)]
    assert len(compared) == 3
    assert len(list(compare_calls(database, change_to(LIGHTER_FLAT, "essai"), last=2))) == 2


def test_corrected_words_count_and_the_call_taker_s_choice_hides_nothing(database, store):
    misheard = [Utterance(text="bonjour"), Undo(), Utterance(text="peu d'abattement")]
    add(store, *misheard, Correction(utterance=2, text="feu d'appartement"), Confirmation(departure="3380"))
    [call] = compare_calls(database, change_to(LIGHTER_FLAT, "essai"))
    assert call.after.startswith("3340 (FPT)")
