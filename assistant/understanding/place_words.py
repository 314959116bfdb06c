"""Keeps the words of a place from saying anything of the incident: "rue du Puits" is no fall from a height."""

from collections.abc import Sequence

from assistant.places.reader import PlaceReading, PlaceWords
from assistant.understanding.normaliser import Word
from assistant.understanding.statement import Statement

# The model reads these in place of a name. It has met them often, and they suggest nothing.
_ANY_STREET, _ANY_TOWN = ("victor", "hugo"), ("vichy",)
# What an address does tell.
_TOLD_BY_AN_ADDRESS = ("place", "area")


def without_names(words: Sequence[Word], places: Sequence[PlaceWords]) -> list[Word]:
    """With a harmless name over the characters of each street, lieu-dit and commune."""
    kept = [word for word in words if not any(place.start <= word.start < place.name_end for place in places)]
    for place in places:
        texts = (*place.way.split(), *_ANY_STREET) if place.way else _ANY_TOWN
        kept += [Word(text, place.start, place.name_end) for text in texts]
    return sorted(kept, key=lambda word: word.start)


def is_about_the_place(said: Statement, place: PlaceReading) -> bool:
    """Whether a fact rests only on the words of an address, or is a number that the access or a road holds."""
    if said.fact in _TOLD_BY_AN_ADDRESS:
        return False
    stretches = [(words.number_start, words.name_end) for words in place.place_words]
    if type(said.value) is int:
        if any(start <= said.start < end for start, end in place.road_words):
            return True
        stretches += [(detail.start, detail.end) for detail in place.details]
    return any(start <= said.start and said.end <= end for start, end in stretches)
