"""Takes addresses, names and numbers out of a caller's words. It will miss some, so a supervisor reads the result."""

import re
import unicodedata
from collections.abc import Collection, Container, Iterator
from functools import cache
from pathlib import Path

from pydantic import BaseModel

from assistant.doctrine.typed_yaml import read_as
from assistant.places.reader import START, PlaceReader
from assistant.review.transcripts import Marked, mark
from assistant.text import fold
from assistant.understanding import Reader

ADDRESS, NAME, NUMBER = "<adresse>", "<nom>", "<numéro>"
PLACEHOLDER = re.compile(f"{ADDRESS}|{NAME}|{NUMBER}")

_WORD = re.compile(r"[^\W\d_]+")
_E_MAIL = re.compile(r"(?<!\S)[^\s@]+@\S+")
# Digits, with any letters that belong to them: a number plate, a door code or a road.
_DIGITS = re.compile(r"(?<!\w)(?:[A-Z]{2}[ -]\d{3}[ -][A-Z]{2}|\+?[^\W\d]*\d\w*)")
_HAMLET = re.compile(
    r"(?:\blieu[ -]dit|(?<=\bhabite )à)(?: (?:l[ae]s?|saint|sainte)\b)?(?: [\w’'-]+){1,2}", re.IGNORECASE
)
# The town after an address. In transcribed speech or hurried typing it has no capital.
_TOWN = re.compile(rf"{ADDRESS} [àa] (?!cause|côté|gauche|droite|l[’'])(?:la |saint |sainte )?[\w-]+")
_REPEATED = re.compile(rf"({PLACEHOLDER.pattern})(?:[ ,./-]*\1)+")
_LONGEST_ACRONYM = 5

_Span = tuple[int, int, str]


class _Clues(BaseModel):
    """The content of masking.yml: the words that reveal a name."""

    before_a_name: frozenset[str]
    introductions: tuple[str, ...]
    first_names: str


@cache
def _clues() -> _Clues:
    return read_as(_Clues, Path(__file__).with_suffix(".yml"))


def mask(text: str, reader: Reader, private: Collection[str] = ()) -> str:
    """Replaces addresses, names and numbers with placeholders. `private` lists the call's known addresses."""
    text = " ".join(unicodedata.normalize("NFC", text).split())
    place = PlaceReader().read(START, text, 0)
    spans = [(words.number_start, words.name_end, ADDRESS) for words in place.place_words]
    spans += [(part.start, part.end, ADDRESS) for part in place.state.parts]
    spans += [(detail.start, detail.end, NAME) for detail in place.details if detail.fact == "door_name"]
    for pattern, placeholder in (
        *((re.compile(re.escape(words), re.IGNORECASE), ADDRESS) for words in private if len(words) > 2),
        (_E_MAIL, ADDRESS),
        (_HAMLET, ADDRESS),
        (_DIGITS, NUMBER),
    ):
        spans += [(*match.span(), placeholder) for match in pattern.finditer(text)]
    # The normaliser gives digits for a number said in words.
    spans += [(word.start, word.end, NUMBER) for word in reader.normaliser.words(text) if word.text.isdigit()]
    spans += _names(text, reader.normaliser.lexicon)

    pieces, masked_until = [], 0
    for start, end, placeholder in sorted(spans, key=lambda span: (span[0], -span[1])):
        if start >= masked_until:
            pieces += [text[masked_until:start], placeholder]
        masked_until = max(masked_until, end)
    return _REPEATED.sub(r"\1", _TOWN.sub(ADDRESS, "".join(pieces) + text[masked_until:]))


def mark_unknown_words(text: str, reader: Reader) -> Marked:
    """Marks the words that the model has never met: new vocabulary, or a name that was missed."""
    blanked = PLACEHOLDER.sub(lambda match: " " * len(match[0]), text)
    lexicon = reader.normaliser.lexicon
    return mark(text, [word.span() for word in _WORD.finditer(blanked) if fold(word[0]) not in lexicon])


def _names(text: str, lexicon: Container[str]) -> Iterator[_Span]:
    """The spans of the words that look like names."""
    clues, words = _clues(), list(_WORD.finditer(text))
    first_names, folded = set(clues.first_names.split()), [fold(word[0]) for word in words]
    introductions = tuple(f" {introduction}" for introduction in clues.introductions)
    is_name, all_in_capitals = False, text.isupper()
    for position, word in enumerate(words):
        before = " " + " ".join(folded[max(0, position - 3) : position])
        gap = text[words[position - 1].end() : word.start()] if position else "."
        is_common_word = folded[position] in lexicon
        after_title = position > 0 and folded[position - 1] in clues.before_a_name and gap in (" ", ". ", " : ")
        starts_sentence = not after_title and bool(set(gap) & set('.!?:«"'))
        continues_name = is_name and gap in (" ", "-")
        is_name = (
            folded[position] in first_names
            or before.endswith(introductions)
            or (not is_common_word and (after_title or continues_name))
            or _is_proper_noun(
                word[0], is_common_word, starts_sentence=starts_sentence, all_in_capitals=all_in_capitals
            )
        )
        if is_name:
            yield *word.span(), NAME


def _is_proper_noun(word: str, is_common_word: bool, *, starts_sentence: bool, all_in_capitals: bool) -> bool:
    """Whether a word's capitals suggest a name."""
    if not word[0].isupper() or len(word) == 1 or fold(word) in _clues().before_a_name:
        return False
    if word.isupper():
        # An acronym, a shout, or a log that is all in capitals.
        return not is_common_word or not (all_in_capitals or starts_sentence or len(word) <= _LONGEST_ACRONYM)
    return not (starts_sentence and is_common_word)
