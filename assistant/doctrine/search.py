"""Finding a code from a few words: of its label, of shorthand, or of everyday speech."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Literal, NamedTuple

from rapidfuzz import fuzz

from assistant import paths
from assistant.doctrine.yaml_file import read_yaml
from assistant.text import fold

_MAX_WORDS = 12
_MIN_SCORE = 0.6
# An entry this far behind the best is noise.
_MAX_LAG = 0.25
# A word counts a little less in the labels above a nature than in its own.
_PARENT_WEIGHT = 0.96

Words = tuple[str, ...]


class Hit(NamedTuple):
    kind: Literal["nature", "departure", "engine"]
    code: str
    label: str


@dataclass(frozen=True)
class _Entry:
    hit: Hit
    codes: Words
    weights: dict[str, float]
    # Its own label, and its everyday names.
    names: list[Words]


class Index:
    def __init__(self, hits: Iterable[Hit], aliases: Mapping[str, Sequence[str]]) -> None:
        self._entries = [_entry(hit, aliases.get(hit.code, ())) for hit in hits]
        self._words = {word for entry in self._entries for word in entry.weights}

    def search(self, text: str, limit: int) -> list[Hit]:
        code = fold(text[:200]).replace(" ", "")
        typed = _words(text[:200])[:_MAX_WORDS] or tuple(fold(text[:200]).split()[:_MAX_WORDS])
        if not typed:
            return []
        likes = [self._like(word) for word in typed]
        scored = [(_code_score(code, entry) or _score(likes, entry), entry.hit) for entry in self._entries]
        scored.sort(key=lambda pair: -pair[0])
        floor = max(_MIN_SCORE, min(scored[0][0], 1) - _MAX_LAG)
        return [hit for score, hit in scored[:limit] if score >= floor]

    def _like(self, typed: str) -> dict[str, float]:
        """The words of the index that a typed word may be, and how surely."""
        like = {word: likeness for word in self._words if (likeness := _likeness(typed, word))}
        for word, sense in _senses().items():
            if likeness := _likeness(typed, word):
                like[sense] = max(like.get(sense, 0), likeness)
        # A word that we know is no typo of another.
        sure = typed in self._words or typed in _senses()
        return {word: likeness for word, likeness in like.items() if likeness >= 0.9 or not sure}


def _code_score(code: str, entry: _Entry) -> float:
    if code in entry.codes:
        return 3
    if not entry.codes[0].startswith(code):
        return 0
    return 0.9 if entry.hit.kind == "engine" else 2 if not code.isalpha() else 0


def _score(likes: list[dict[str, float]], entry: _Entry) -> float:
    """How much of the query is found; then, of two entries, the one that says least besides, and begins alike."""
    found = sum(max(like.get(word, 0) * weight for word, weight in entry.weights.items()) for like in likes)
    if not found:
        return 0
    covered = max(sum(max(like.get(word, 0) for like in likes) for word in name) / len(name) for name in entry.names)
    begins = max(likes[0].get(name[0], 0) for name in entry.names)
    return found / len(likes) + covered / 10 + begins / 20


def _likeness(typed: str, word: str) -> float:
    if typed == word:
        return 1
    if word.startswith(typed):
        return 0.92 if len(typed) > 3 else 0.85
    if len(typed) < 4 or typed[0] != word[0]:
        return 0
    whole, begun = (fuzz.ratio(typed, part, score_cutoff=80) for part in (word, word[: len(typed) + 1]))
    return max(whole * 0.89, begun * 0.85 if len(typed) > 4 else 0) / 100


def _entry(hit: Hit, aliases: Sequence[str]) -> _Entry:
    *parents, label = hit.label.split(" › ")
    everyday = _vocabulary()["codes"].get(hit.code, ())
    names = [_senses_of(name) for name in (label, *everyday) if _words(name)] or [(fold(hit.code),)]
    weights = {word: _PARENT_WEIGHT for parent in parents for word in _spellings(parent)}
    weights |= {word: 1 for name in (label or hit.code, *everyday) for word in _spellings(name)}
    return _Entry(hit, tuple(fold(code).replace(" ", "") for code in (hit.code, *aliases)), weights or {"": 0}, names)


def _spellings(name: str) -> set[str]:
    """Its words, with its abbreviations spelt out and its phrases abbreviated."""
    words = set(_words(name)) | set(_senses_of(name))
    for short, long in _abbreviations().items():
        if short in words:
            words.update(long)
        elif words.issuperset(long):
            words.add(short)
    return words


def _senses_of(name: str) -> Words:
    return tuple(_senses().get(word, word) for word in _words(name))


def _words(text: str) -> Words:
    """Folded, singular, and without the little words."""
    words = (word for word in fold(text).split() if word not in _vocabulary()["ignored"])
    return tuple(word[:-1] if len(word) > 3 and word.endswith(("s", "x")) else word for word in words)


@cache
def _vocabulary() -> dict[str, Any]:
    vocabulary: dict[str, Any] = read_yaml(Path(__file__).with_name("search.yml"))
    return vocabulary


@cache
def _abbreviations() -> dict[str, Words]:
    written = read_yaml(paths.NLU / "abbreviations.yml")["words"]
    return {"".join(_words(str(short))): _senses_of(long) for short, long in written.items() if _words(long)}


@cache
def _senses() -> dict[str, str]:
    """Each synonym, with the first word of its group."""
    return {_words(word)[0]: _words(group[0])[0] for group in _vocabulary()["synonyms"] for word in group}
