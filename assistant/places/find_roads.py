"""Finds the numbered roads and the kilometre points that a turn may name."""

from collections.abc import Iterator

from assistant.places.mentions import (
    KilometreMention,
    RoadMention,
    Sentence,
)
from assistant.places.vocabulary import vocabulary


def find_roads(sentence: Sentence) -> Iterator[RoadMention | KilometreMention]:
    """Numbered roads and kilometre points. Their words are taken."""
    known, words = vocabulary(), sentence.words
    for first in range(len(sentence)):
        road = known.roads.starting_at(sentence.texts, first)
        cue = known.kilometre_cues.starting_at(sentence.texts, first)
        is_answer = sentence.asked == "kilometre" and len(sentence) <= 4 and "sortie" not in sentence.texts
        if is_answer and not sentence.is_noun(first + 1):
            cue = cue or ("", first)
        # "à 3 km 500" is a distance, but in "N145 km 45" the number before is the road's.
        is_distance = sentence.text_at(first - 1).isdigit() and sentence.is_free(first - 1)
        if not sentence.is_free(first):
            continue
        if road and _is_road(sentence, first, road[1]):
            sentence.taken.update(range(first, road[1] + 1))
            yield RoadMention(**sentence.mention(first, road[1]), road=f"{road[0]}{int(words[road[1]].text)}")
        elif cue and sentence.is_free(cue[1]) and words[cue[1]].is_number and not is_distance:
            last = cue[1]
            has_metres = last + 1 < len(words) and words[last + 1].is_number and words[last + 1].gap in (",", ".", "+")
            decimals = words[last + 1].text if has_metres else "0"
            # "300+50" is in metres.
            is_in_metres = has_metres and words[last + 1].gap == "+"
            kilometre = float(f"{words[last].text[:4]}.{decimals.zfill(3) if is_in_metres else decimals}")
            sentence.taken.update(range(first, last + has_metres + 1))
            yield KilometreMention(**sentence.mention(first, last + has_metres), kilometre=kilometre)


def _is_road(sentence: Sentence, first: int, number: int) -> bool:
    if not (sentence.goes_on(number) and sentence.words[number].is_number and len(sentence.texts[number]) <= 4):
        return False
    letter = sentence.texts[first]
    if letter == "n" and sentence.text_at(first - 1) != "la" and vocabulary().ways.occur_in(sentence.texts):
        return False  # "rue Haute n8"
    if len(letter) > 1 or not sentence.words[number].gap:
        return bool(sentence.words[first].gap) or first == 0
    # With a space, "a 71" is far more often "à 71", and "n 7" a number.
    before = sentence.texts[max(first - 2, 0) : first]
    return before == ["sur", "l"] if letter == "a" else before[-1:] == ["la"]
