"""How names sound, and how far apart two of them are. The rules are in nlu/places/sounds.yml."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple, Self

from rapidfuzz.distance import OSA

from assistant.doctrine.yaml_file import read_yaml
from assistant.places.vocabulary import FOLDER, vocabulary

RULES = FOLDER / "sounds.yml"
_DIGITS = re.compile(r"\d+")
_DOUBLED = re.compile(r"([a-z])(?=\1)")
_YEAR = re.compile(r"1[89]\d\d")


class Spelling(NamedTuple):
    """A name as it is compared: its letters and its sounds, with no space between its words."""

    letters: str
    sounds: str

    @classmethod
    def of(cls, words: Iterable[str]) -> Self:
        """From folded words. "8 mai 1945" is "8 mai 45"."""
        words = [word[2:] if _YEAR.fullmatch(word) else word for word in words]
        sounds = _DOUBLED.sub("", "".join(map(_sounds_of, words)))
        # Without its accent, a final "é" cannot be told from a silent "e".
        return cls("".join(words), sounds.removesuffix("e") or sounds)

    @property
    def key(self) -> str:
        """What names are indexed by: "pierre folle" and "Pierrefolle" differ only by an "e" that is barely said."""
        return self.sounds.replace("e", "") or self.sounds

    def distance(self, other: "Spelling") -> float:
        """The number of slips, of the finger or of the ear, between the two. An "e" counts for half."""
        by_ear = (OSA.distance(self.sounds, other.sounds) + OSA.distance(self.key, other.key)) / 2
        if by_ear and (ours := _DIGITS.findall(self.letters)) and _DIGITS.findall(other.letters) not in ([], ours):
            return by_ear + 2  # "8 mai" is no slip for "9 mai"
        return min(by_ear, OSA.distance(self.letters, other.letters))

    @property
    def tolerance(self) -> float:
        """The greatest distance at which something said is still this name."""
        length = len(self.sounds)
        return 0 if length <= 3 else 0.5 if length == 4 and len(self.letters) < 7 else min(max(1, length / 5), 2.5)


@cache
def _rules() -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(pattern), sound) for pattern, sound in read_yaml(RULES)]


@lru_cache(maxsize=30_000)
def _sounds_of(word: str) -> str:
    if word.isdigit():
        word = vocabulary().number_names.get(int(word[:9]), word)
    for pattern, sound in _rules():
        word = pattern.sub(sound, word)
    return word
