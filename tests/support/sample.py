"""Calls whose codes are set by hand, so that these tests do not depend on the model."""

from assistant.dialogue.events import Correction, Utterance

FIRE = Utterance(text="il y a le feu dans un appartement")
HOUSE_FIRE, CRASH, ATTACK = "C04.02.01", "C01.01.01", "C02.01.00"


def fact(name, value):
    return Correction(fact=name, value=value)


def call_with(store, *events, taker="operateur", at=None):
    call = store.create(taker, "console", at=at)
    for event in events:
        store.append(call.id, event, taker, at=at)
    return store.get(call.id)


def call_at(store, address, nature=HOUSE_FIRE, **options):
    return call_with(store, Correction(nature=nature), fact("address", address), **options)
