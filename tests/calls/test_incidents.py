from datetime import timedelta

import pytest

from assistant.calls.incidents import attack_sites, link, linked_calls, similar_calls, unlink
from assistant.calls.same_place import same_place
from assistant.clock import now
from assistant.dialogue.events import Utterance
from tests.support.sample import ATTACK, CRASH, call_at, call_with


@pytest.mark.parametrize(
    ("one", "other", "same"),
    [
        ("12 rue des Lilas à Vichy", "14 RUE DES LILAS", True),
        ("3 bd Saint-Éloi, 03000 Moulins", "boulevard St Eloi Moulins", True),
        ("avenue Gambetta", "av. Gambeta", True),
        ("rue Victor Hugo", "rue Hugo", True),
        ("rue des Lilas à Vichy", "rue des Lilas à Moulins", False),
        ("rue des Lilas à Vichy", "rue des Roses à Vichy", False),
        ("rue Jean Jaurès", "rue Jean Moulin", False),
        ("rue de Paris à Vichy", "Vichy", False),
        ("rue de la Gare", "place de la Gare à Vichy", True),
        ("A71 sortie 11", "A75 sortie 11", False),
        ("rue du 8 mai", "rue du 1er mai", False),
    ],
)
def test_same_place(one, other, same):
    assert same_place(one, other) is same_place(other, one) is same


def ids(calls):
    return [call.id for call in calls]


def test_a_like_nature_and_address_is_probably_the_same_incident(store, database):
    call_at(store, "12 rue des Lilas", at=now() - timedelta(hours=2))
    call_at(store, "12 rue des Lilas", CRASH)
    call_at(store, "12 rue des Roses")
    first = call_at(store, "12 rue des Lilas à Vichy", taker="operateur2")
    assert ids(similar_calls(database, call_at(store, "14 rue des lilas"))) == [first.id]


def test_linking_merges_incidents_and_can_be_undone(store, database):
    a, b, c, d = (call_at(store, "12 rue des Lilas").id for _ in range(4))
    for pair in ((a, b), (c, d), (b, c)):
        link(database, *pair)
    assert ids(linked_calls(database, store.get(a))) == [b, c, d]
    assert similar_calls(database, store.get(a)) == []

    unlink(database, a)
    assert ids(linked_calls(database, store.get(d))) == [b, c]
    assert ids(similar_calls(database, store.get(d))) == [a]


def test_attack_sites_are_recent_distinct_and_not_linked(store, database):
    call_at(store, "rue Ancienne", ATTACK, at=now() - timedelta(minutes=31))
    call_at(store, "rue du Feu")
    first = call_at(store, "place de la Gare", ATTACK)
    call_at(store, "2 place de la gare", ATTACK)
    assert ids(attack_sites(database)) == [first.id]

    second = call_at(store, "rue du Théâtre", ATTACK, taker="operateur2")
    assert ids(attack_sites(database)) == [first.id, second.id]

    link(database, first.id, second.id)
    assert ids(attack_sites(database)) == [first.id]


def test_landmarks_stand_in_for_missing_addresses(store, database):
    def shooting(where):
        return call_with(store, Utterance(text=f"il y a une fusillade {where}"))

    call_at(store, "3 rue de Paris", ATTACK)
    first, again, _ = shooting("à la gare de Vichy, venez vite"), shooting("dans la gare"), shooting("ici")
    assert first.landmark == "gare de Vichy"
    assert ids(similar_calls(database, again)) == [first.id]
    assert len(attack_sites(database)) == 1

    elsewhere = shooting("à la gare de Moulins")
    assert ids(attack_sites(database)) == [first.id, elsewhere.id]
