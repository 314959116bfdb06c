"""Numbers said in words."""

import re
from collections.abc import Sequence
from functools import lru_cache

from text_to_num import alpha2digit

_LONGEST = 7  # "mille neuf cent quatre vingt dix sept"


def leading_number(words: Sequence[str]) -> tuple[list[str], int] | None:
    """The digits for the folded words that start `words` ("e" follows an ordinal), and how many words they take."""
    if not _digits(words[0]):
        return None
    for length in range(min(_LONGEST, len(words)), 0, -1):
        # "un" is far more often an article, unless it ends "vingt et un".
        if (digits := _digits(" ".join(words[:length]))) and (length > 1 or words[0] not in ("un", "une")):
            return digits, length
    return None


@lru_cache(maxsize=50_000)
def _digits(words: str) -> list[str] | None:
    if not words[0].isalpha():
        return None
    spelt = words.replace("ieme", "ième").replace("zero", "zéro")
    match = re.fullmatch(r"(\d{1,6})(\D{0,4})", alpha2digit(spelt, "fr", threshold=0))
    if not match or " " in match[2]:
        return None
    return [match[1], "e"] if match[2] else [match[1]]
