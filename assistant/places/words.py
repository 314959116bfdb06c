"""A text as the words that the finders of places read."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from assistant.numbers import leading_number
from assistant.places.vocabulary import vocabulary
from assistant.text import fold

_TOKEN = re.compile(r"[0-9]+|(?:[^\W\d_ʼº]|[\u0300-\u036f\u00ad\u200b-\u200d])+")
_PAUSE = re.compile(r"[,;:!?()/\n.…]| [-–—] ")
_ORDINAL_ENDINGS = ("e", "eme", "ieme", "er", "ere", "em", "nd", "nde")
_LONGEST_NUMBER = 7


@dataclass(frozen=True, slots=True)
class Word:
    # Folded, with a short form spelt out and a number in digits.
    text: str
    start: int
    end: int
    # What was typed between the word before and this one.
    gap: str = " "
    # It has a capital that neither the start of a sentence nor a text in capitals explains.
    capital: bool = False
    after_pause: bool = False
    after_hesitation: bool = False
    is_ordinal: bool = False

    @property
    def is_number(self) -> bool:
        return self.text.isdigit() and not self.is_ordinal

    @property
    def is_link(self) -> bool:
        return self.text in vocabulary().links

    @property
    def is_ordinary(self) -> bool:
        return self.text in vocabulary().ordinary_words or self.text.isdigit() or len(self.text) <= 2


def words_of(text: str) -> list[Word]:
    return list(_with_numbers(list(_split(text))))


def _split(text: str) -> Iterator[Word]:
    known, in_capitals = vocabulary(), text.isupper()
    end, last, hesitated, paused = 0, "", False, False
    for token in _TOKEN.finditer(text):
        gap, end = text[end : token.start()], token.end()
        if not (folded := fold(token[0]).replace(" ", "")):
            continue
        # "Dr. Roux" and "J.-J. Rousseau" go on after their dots.
        is_short_form = last in known.short_forms or (len(last) == 1 and last.isalpha()) or last in ("av", "bd", "bat")
        marks = gap.removeprefix(".") if is_short_form else gap
        paused = paused or bool(_PAUSE.search(marks))
        if folded in known.hesitations:
            hesitated = True
            continue
        opens_sentence = not last or bool(re.search(r"[.!?\n]", marks))
        capital = token[0][0].isupper() and not (in_capitals or opens_sentence)
        yield Word(known.short_forms.get(folded, folded), *token.span(), gap, capital, paused, hesitated)
        last, hesitated, paused = folded, False, False


def _with_numbers(words: Sequence[Word]) -> Iterator[Word]:
    """Makes one word of "vingt et un", and one of "3" and "e"."""
    position = 0
    while position < len(words):
        word, length = words[position], 1
        ahead = words[position : position + _LONGEST_NUMBER]
        if word.text.isdigit():
            is_glued_or_plain = len(ahead) > 1 and (not ahead[1].gap or len(ahead[1].text) > 2)
            if is_glued_or_plain and ahead[1].text in _ORDINAL_ENDINGS:
                word, length = replace(word, end=ahead[1].end, is_ordinal=True), 2
            elif _ends_in_one([each.text for each in ahead]):
                word, length = replace(word, text=f"{word.text[:-1]}1", end=ahead[2].end), 3
        elif position and words[position - 1].text.isdigit() and word.text in vocabulary().misheard_suffixes:
            word = replace(word, text=vocabulary().misheard_suffixes[word.text])
        else:
            run = next((count for count, each in enumerate(ahead) if count and each.after_pause), len(ahead))
            if found := leading_number([each.text for each in ahead[:run]]):
                (digits, *ending), length = found
                word = replace(word, text=digits, end=ahead[length - 1].end, is_ordinal=bool(ending))
        yield word
        position += length


def _ends_in_one(texts: Sequence[str]) -> bool:
    """Speech recognition writes 41 as "40 et un". Only a type of way tells it from "40 et un autre"."""
    return texts[0].endswith("0") and texts[1:3] == ["et", "un"] and bool(vocabulary().ways.starting_at(texts, 3))
