"""The words that the training data use, and the nearest of them to a word that is mistyped or spelt by ear."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Self

from rapidfuzz import process
from rapidfuzz.distance import OSA

from assistant.text import fold

ELIDED = ("c", "d", "j", "l", "m", "n", "s", "t", "qu", "jusqu", "lorsqu", "puisqu", "quelqu")
_VOWEL = tuple("aeiouyh")
# A slip is mended towards this many of the commonest words. A short word is one letter away from too many others.
_COMMON, _COMMON_IF_SHORT, _SHORT = 6000, 300, 4
_SOUNDS = [
    (re.compile(written), heard)
    for written, heard in (
        ("ph", "f"),
        ("s?ch|sh", "X"),
        ("h", ""),
        ("y", "i"),
        ("(?<=[aeiou])s(?=[aeiou])", "z"),
        ("s?c(?=[ei])|t(?=ion)", "s"),
        ("qu?|c", "k"),
        ("ge(?=[ao])|g(?=[ei])", "j"),
        ("gu(?=[ei])", "g"),
        ("e?au", "o"),
        ("oe?u", "U"),
        ("[ae]?i[nm](?![aeiounm])", "I"),
        ("[ae][nm](?![aeiounm])", "A"),
        ("om(?![aeiounm])", "on"),
        ("[ae]i|(?<=..)e[rzt]$", "e"),
        (r"(.)\1", r"\1"),
        ("(?<=..)[stdx]+$", ""),
        ("(?<=..)e+$", ""),
    )
]


def elides(first: str, second: str) -> bool:
    return first in ELIDED and second.startswith(_VOWEL)


def sound(word: str) -> str:
    """A key that folded French words share when they sound alike: "inconcian" and "inconscient"."""
    for written, heard in _SOUNDS:
        word = written.sub(heard, word)
    return word


class Lexicon:
    def __init__(self, rows: Sequence[Sequence[str]] = ()) -> None:
        """A row is a folded word, its usual spelling and its sound. The commonest word comes first."""
        self._rows = rows
        self._spellings = {word: spelling for word, spelling, _ in rows}
        self._by_sound = {key: word for word, _, key in reversed(rows)}
        self._common = [word for word, _, _ in rows[:_COMMON]]
        self.mended = lru_cache(maxsize=20_000)(self._mended)

    @classmethod
    def of(cls, texts: Iterable[str]) -> Self:
        """Leaves out "jai" and "lappartement": words that are more often written as an elision."""
        spellings: Counter[str] = Counter()
        elisions: Counter[str] = Counter()
        for text in texts:
            words = re.findall(r"[^\W\d_]+", unicodedata.normalize("NFC", text).lower())
            spellings.update(words)
            elisions.update(a + b for a, b in pairwise(map(fold, words)) if elides(a, b))
        usual: dict[str, str] = {}
        for spelling, count in sorted(spellings.items(), key=lambda pair: (-pair[1], pair[0])):
            if (word := fold(spelling)).isalpha() and count > elisions[word]:
                usual.setdefault(word, spelling)
        return cls([(word, spelling, sound(word) or word) for word, spelling in usual.items()])

    @classmethod
    def parse(cls, text: str) -> Self:
        return cls([line.split() for line in text.splitlines()])

    def extended(self, spellings: Iterable[str]) -> "Lexicon":
        """With more words, which are then no longer taken for slips."""
        new = {word: spelling for spelling in spellings if (word := fold(spelling)).isalpha() and word not in self}
        return Lexicon([*self._rows, *((word, spelling, sound(word) or word) for word, spelling in new.items())])

    def __str__(self) -> str:
        return "".join(f"{' '.join(row)}\n" for row in self._rows)

    def __contains__(self, word: object) -> bool:
        return word in self._spellings

    def spelling(self, word: str) -> str:
        return self._spellings.get(word, word)

    def _mended(self, word: str) -> tuple[str, ...]:
        """The word itself if it is known or like no other. Two words, if a space was missed."""
        if word in self or len(word) < 3 or not word.isalpha():
            return (word,)
        if alike := self._by_sound.get(sound(word)):
            return (alike,)
        common = self._common if len(word) > _SHORT else self._common[:_COMMON_IF_SHORT]
        if nearest := process.extractOne(word, common, scorer=OSA.distance, score_cutoff=1):
            return (nearest[0],)
        very_common = self._common[:_COMMON_IF_SHORT]
        for halves in ((word[:cut], word[cut:]) for cut in range(2, min(len(word) - 1, 20))):
            if all(half in self and half in common for half in halves) and any(half in very_common for half in halves):
                return halves
        return (word,)
