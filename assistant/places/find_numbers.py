"""Finds house numbers, before their street or apart from it."""

import re
from collections.abc import Iterator, Sequence

from assistant.places.mentions import (
    NameMention,
    NumberMention,
    Sentence,
)
from assistant.places.vocabulary import vocabulary
from assistant.places.words import Word

_LONGEST_HOUSE_NUMBER = 4


def number_before(sentence: Sentence, first: int) -> NumberMention | None:
    """The house number that leads to the word `first`: "12 bis, rue", "au 109 de la rue"."""
    last = first - 1
    for link in (["de", "la"], ["de", "l"], ["du"], ["dans", "la"]):
        if sentence.texts[max(first - len(link), 0) : first] == link:
            last = first - len(link) - 1
    digits = last - (sentence.text_at(last) in vocabulary().number_suffixes and sentence.text_at(last - 1).isdigit())
    if not sentence.is_free(digits):
        return None
    if sentence.texts[digits] == "un" and sentence.text_at(digits - 1) in vocabulary().number_cues:
        return NumberMention(**sentence.mention(digits, last), number="1")
    if not _may_be_house_number(sentence.words[digits]) or re.search(r"[.!?]", sentence.words[last + 1].gap):
        return None
    # "12-14 rue Pasteur" is at 12.
    is_range = sentence.words[digits].gap in ("-", "/") and sentence.text_at(digits - 1).isdigit()
    number = sentence.texts[digits - 1] if is_range else " ".join(sentence.texts[digits : last + 1])
    return NumberMention(**sentence.mention(digits - is_range, last), number=number)


def _may_be_house_number(word: Word) -> bool:
    return word.is_number and len(word.text) <= _LONGEST_HOUSE_NUMBER and not word.text.startswith("0")


def find_numbers(sentence: Sentence, streets: Sequence[NameMention], last_said: str | None) -> Iterator[NumberMention]:
    """House numbers that are said apart from their street: "c'est le 41". `last_said` is from an earlier turn."""
    known = vocabulary()
    for position, word in enumerate(sentence.words):
        is_one = word.text == "un" and sentence.text_at(position - 1) == "numero"
        if not (sentence.is_free(position) and (is_one or _may_be_house_number(word))):
            continue
        if any((street.number or street).start <= word.start < street.sure_end for street in streets):
            continue
        suffix = _suffix_after(sentence, position)
        last = position + bool(suffix)
        if _spells_a_number_again(sentence, position) or _is_something_else(sentence, position, suffix):
            continue
        fields, before = sentence.mention(position, last), sentence.texts[max(position - 3, 0) : position]
        # "au cinq, euh sept"
        fields["corrects"] |= word.after_hesitation and position > 0 and sentence.words[position - 1].is_number
        follows_street = position > 0 and any(
            street.sure_end <= sentence.words[position - 1].end <= street.end for street in streets
        )
        is_plain = "numero" in before or before[-1:] == ["n"] or len(suffix) > 1
        is_cued = sentence.text_at(position - 1) in known.number_cues or len(suffix) > 1
        opens_answer = sentence.asked == "where" and (position == 0 or word.after_pause)
        is_apart = word.after_pause and not sentence.goes_on(last + 1)
        ends_an_address = follows_street or (is_apart and any(street.end < word.start for street in streets))
        if is_cued or opens_answer or ends_an_address or fields["corrects"]:
            yield NumberMention(
                **fields,
                number=f"{1 if is_one else word.text} {suffix}".strip(),
                needs_context=not is_plain,
                trails=follows_street and not word.after_pause,
                follows=last_number(sentence, streets, position) or (None if is_cued else last_said),
            )


def last_number(sentence: Sentence, streets: Sequence[NameMention], before: int) -> str | None:
    """The last that a correction could be about: no postcode, and none that is denied or part of a name."""
    for position in reversed(range(before)):
        word = sentence.words[position]
        in_a_name = any(street.start <= word.start < street.sure_end for street in streets)
        if word.is_number and len(word.text) <= _LONGEST_HOUSE_NUMBER and not in_a_name:
            return None if sentence.mention(position, position)["denied"] else word.text
    return None


def _suffix_after(sentence: Sentence, position: int) -> str:
    """A letter alone counts if it is glued to the number, or is a "b"."""
    suffix = sentence.text_at(position + 1)
    is_suffix = suffix in vocabulary().number_suffixes
    return suffix if is_suffix and (len(suffix) > 1 or suffix == "b" or not sentence.words[position + 1].gap) else ""


def _is_something_else(sentence: Sentence, position: int, suffix: str) -> bool:
    """Its neighbours say what it counts: "le 12 mars", "j'ai appelé le 15", "H 14a"."""
    known, cue = vocabulary(), sentence.text_at(position - 1)
    if not known.not_number_cues.isdisjoint(sentence.texts[max(position - 3, 0) : position]):
        return True
    if suffix:
        return suffix == "a" and cue not in known.number_cues and sentence.asked != "where"
    return cue not in ("n", "numero") and sentence.is_noun(position + 1)


def _spells_a_number_again(sentence: Sentence, position: int) -> bool:
    """Whether it is one of the digits in "seize, un six"."""
    texts = sentence.texts
    for at in range(max(position - _LONGEST_HOUSE_NUMBER, 0), position):
        number = texts[at].replace("un", "1")
        last = at + len(number)
        if len(number) > 1 and position <= last and number == "".join(texts[at + 1 : last + 1]).replace("un", "1"):
            return True
    return False
