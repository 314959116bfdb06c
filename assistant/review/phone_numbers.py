"""Finds a telephone number in a call's folded words, however it was cut, prefixed or spelt."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from pydantic import BaseModel

from assistant.doctrine.typed_yaml import read_as
from assistant.numbers import leading_number

_FEWEST_DIGITS, _MOST_DIGITS = 9, 16
_LONGEST_SPOKEN_PIECE = 3
# Between two pieces of a number, the caller may hesitate and the operator may read back.
_MOST_WORDS_BETWEEN = 8


class _Words(BaseModel):
    """The content of phone_numbers.yml."""

    country_codes: list[int]
    number_words: dict[int, list[str]]
    link: str


@cache
def _known() -> _Words:
    return read_as(_Words, Path(__file__).with_suffix(".yml"))


class _Piece(NamedTuple):
    """One way to write the digits from `start` to `end` of a number."""

    start: int
    end: int
    words: list[str]


class PhoneNumber:
    """A number that is searched for. `national` has neither the country's code nor the leading zero."""

    def __init__(self, national: str, country_code: int) -> None:
        self._length = len(national)
        codes = dict.fromkeys([country_code, *_known().country_codes])
        prefixes = ["0", *(f"{exit_}{code}{zero}" for code in codes for exit_ in ("", "00") for zero in ("", "0"))]
        self._pieces = [
            _Piece(start, end, words.split())
            for start in range(len(national))
            for end in range(start + 1, len(national) + 1)
            for words in _ways_to_write(national[start:end], () if start else prefixes)
        ]
        self._by_first_word: dict[str, list[_Piece]] = {}
        for piece in self._pieces:
            self._by_first_word.setdefault(piece.words[0], []).append(piece)

    def needed_words(self) -> list[list[list[str]]]:
        """For each digit, the groups of words that could hold it. A call with the number has one group of each."""
        return [
            [piece.words for piece in self._pieces if piece.start <= digit < piece.end] for digit in range(self._length)
        ]

    def find_in(self, words: list[str]) -> range | None:
        """The positions of the first words that give the number."""
        # By how many digits they have read: where the readings under way began, and where their last piece ended.
        readings: dict[int, list[range]] = {}
        for position, word in enumerate(words):
            for piece in self._by_first_word.get(word, ()):
                stop = position + len(piece.words)
                if words[position:stop] != piece.words:
                    continue
                starts = (
                    reading.start
                    for reading in reversed(readings.get(piece.start, [])[-_MOST_WORDS_BETWEEN:])
                    if self._goes_on(words, reading, position)
                )
                if (start := next(starts, None) if piece.start else position) is None:
                    continue
                if piece.end == self._length:
                    return range(start, stop)
                readings.setdefault(piece.end, []).append(range(start, stop))
        return None

    @staticmethod
    def _goes_on(words: list[str], reading: range, position: int) -> bool:
        """Whether a number can go on at `position`: since `reading`, no figure was given but those it holds."""
        if not reading.stop <= position <= reading.stop + _MOST_WORDS_BETWEEN:
            return False
        return all(
            word in words[reading.start : reading.stop] for word in words[reading.stop : position] if _digits(word)
        )


def split_phone_number(words: list[str], international: bool) -> tuple[PhoneNumber | None, list[str]]:
    """The number among a search's folded words, and its other words. `international` is whether it had a « + »."""
    for start in range(len(words)):
        for stop, digits in reversed(list(_digit_runs(words, start))):
            if number := _parse(f"+{digits}" if international and digits[0] != "0" else digits):
                return number, words[:start] + words[stop:]
    return None, words


def _digit_runs(words: Sequence[str], start: int) -> Iterator[tuple[int, str]]:
    """The digits from the word `start` on, each time that they are enough for a number, and where they stop."""
    digits, stop = "", start
    while stop < len(words):
        (more, *_), length = leading_number(words[stop:]) or ([_digits(words[stop])], 1)
        digits, stop = digits + more, stop + length
        if not more or len(digits) > _MOST_DIGITS:
            return
        if len(digits) >= _FEWEST_DIGITS:
            yield stop, digits


def _parse(digits: str) -> PhoneNumber | None:
    import phonenumbers  # slow to load, and few searches hold so many digits

    try:
        number = phonenumbers.parse(digits, "FR")
    except phonenumbers.NumberParseException:
        return None
    is_belgian_landline = re.fullmatch(r"0[1-9]\d{7}", digits)
    if is_belgian_landline or phonenumbers.is_possible_number(number):
        return PhoneNumber(str(number.national_number), number.country_code or 0)
    return None


def _digits(word: str) -> str:
    """The digits that one word stands for, or "" if it is no number."""
    spoken = (str(number) for number, forms in _known().number_words.items() if word in forms)
    return word if word.isdigit() else next(spoken, "")


def _ways_to_write(digits: str, prefixes: Sequence[str]) -> list[str]:
    can_be_said = len(digits) == 1 or (len(digits) <= _LONGEST_SPOKEN_PIECE and digits[0] != "0")
    return [digits, *(prefix + digits for prefix in prefixes), *(_in_words(int(digits)) if can_be_said else ())]


def _in_words(number: int) -> list[str]:
    """Every way to say a number under 1,000."""
    known = _known()
    hundreds, rest = divmod(number, 100)
    if hundreds:
        counts = [f"{count} " for count in _in_words(hundreds)] if hundreds > 1 else [""]
        ends = [f" {end}" for end in _in_words(rest)] if rest else [""]
        return [count + hundred + end for count in counts for hundred in known.number_words[100] for end in ends]
    ways = list(known.number_words.get(number, ()))
    for tens in range(10, number, 10):
        # 72 is "soixante douze", and 92 "quatre vingt douze".
        if number - tens < (20 if tens in (60, 80) else 10) and number > 16:
            links = (" ", f" {known.link} ") if number % 10 == 1 else (" ",)
            units = _in_words(number - tens)
            ways += [ten + link + unit for ten in known.number_words[tens] for link in links for unit in units]
    return ways
