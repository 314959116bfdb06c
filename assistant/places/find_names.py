"""Finds the places that no type of way announces: a station, a lieu-dit, a school."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal

from assistant.places.find_numbers import number_before
from assistant.places.find_streets import words_to_the_pause
from assistant.places.mentions import (
    CommuneMention,
    LandmarkMention,
    NameMention,
    Sentence,
)
from assistant.places.vocabulary import Phrases, vocabulary

# In words, between the kind of place and its commune.
_LONGEST_LANDMARK = 5


def find_landmarks(sentence: Sentence, communes: Sequence[CommuneMention]) -> Iterator[LandmarkMention]:
    """A kind of place that leads to its commune: "à la gare de Vichy", "lycée Fénelon, à Cambrai"."""
    known, ends = vocabulary(), [each for each in communes if each.weight == "sure"]
    for position, word in enumerate(sentence.words):
        lead = position - (sentence.text_at(position - 1) in ("la", "le", "l"))
        is_placed = lead == 0 or sentence.words[lead].after_pause or sentence.text_at(lead - 1) in known.landmark_cues
        if word.text in known.landmarks and is_placed:
            following = sentence.words[position + 1 : position + _LONGEST_LANDMARK + 1]
            for count, each in enumerate(following):
                if commune := next((commune for commune in ends if commune.start == each.start), None):
                    yield replace(LandmarkMention(**sentence.mention(position, position)), end=commune.end)
                if (
                    commune
                    or (each.text in known.name_ends and not each.is_link)
                    or (count and each.after_pause and not each.is_link)
                ):
                    break


def find_loose_names(sentence: Sentence, streets: list[NameMention]) -> Iterator[NameMention]:
    """Words that only the address base can tell from ordinary talk: "à Chantemille", "51 les Sesses"."""
    known = vocabulary()
    for position, word in enumerate(sentence.words):
        is_small = word.is_link or word.text.isdigit() or word.text == "km"
        if is_small or word.text in known.name_ends or not sentence.is_free(position):
            continue
        if word.gap == "-" or any(
            street.overlaps(sentence.turn, word.start, word.end) for street in streets if street.clear
        ):
            continue
        first = position
        while (
            sentence.text_at(first - 1) in ("le", "la", "les", "l", "chez")
            and sentence.goes_on(first)
            and sentence.is_free(first - 1)
        ):
            first -= 1
        number = number_before(sentence, first)
        cue = _cue_of(sentence, first, bool(number))
        is_named = word.capital or not word.is_ordinary or word.text in known.landmarks
        is_far = _is_brought_in_by(known.far_cues, sentence, first)
        if (is_named or cue != "none") and not (is_far or known.person_cues.end_before(sentence.texts, position)):
            words = (*sentence.words[first : position + 1], *words_to_the_pause(sentence, position + 1))
            fields = sentence.mention(first, position)
            is_near = _is_brought_in_by(known.near_cues, sentence, first)
            yield NameMention(
                **fields, way="", words=words, sure_end=word.end, clear=False, number=number, cue=cue, is_near=is_near
            )


def _is_brought_in_by(cues: Phrases, sentence: Sentence, first: int) -> bool:
    """These words, or the longer name that they end: "près de l'EHPAD Les Tilleuls"."""
    for position in range(first, max(first - _LONGEST_LANDMARK, 0), -1):
        if cues.end_before(sentence.texts, position):
            return True
        if sentence.words[position].after_pause or sentence.texts[position - 1] in vocabulary().name_ends:
            break
    return False


def _cue_of(sentence: Sentence, first: int, has_number: bool) -> Literal["none", "preposition", "plain"]:
    opens_clause = first == 0 or sentence.words[first].after_pause
    is_at = sentence.text_at(first - 1) in vocabulary().at_cues
    if sentence.asked == "where" and (opens_clause or is_at or has_number):
        return "plain"
    return "preposition" if is_at or has_number else "none"
