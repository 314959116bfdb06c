"""Finding a code from a few words of its label."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from rapidfuzz import fuzz

from assistant.text import fold

_MIN_SCORE = 76
_MAX_WORDS = 12


class Hit(NamedTuple):
    kind: Literal["nature", "departure", "engine"]
    code: str
    label: str


def search(entries: Sequence[Hit], words: str, limit: int) -> list[Hit]:
    typed = fold(words[:200]).split()[:_MAX_WORDS]
    if not typed:
        return []
    scored = [(score, entry) for entry in entries if (score := _score(typed, entry)) >= _MIN_SCORE]
    scored.sort(key=lambda pair: (-round(pair[0]), len(pair[1].label)))
    return [entry for _, entry in scored[:limit]]


def _score(typed: list[str], entry: Hit) -> float:
    code, label = _folded(entry)
    if code.startswith("".join(typed)):
        return 200 if code == "".join(typed) else 101
    meaningful = [word for word in typed if len(word) > 2] or typed
    scores = [max((_likeness(word, other) for other in label), default=0) for word in meaningful]
    return sum(scores) / len(scores)


def _likeness(typed: str, word: str) -> float:
    if typed == word:
        return 100
    return 95 if word.startswith(typed) else fuzz.ratio(typed, word, score_cutoff=70)


@lru_cache(maxsize=2048)
def _folded(entry: Hit) -> tuple[str, list[str]]:
    return fold(entry.code).replace(" ", ""), fold(entry.label).split()
