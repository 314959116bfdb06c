"""Finding a code from a few words: its label, an abbreviation, or everyday speech."""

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
_MAX_GAP_TO_BEST = 0.25
# A word counts a little less in the labels above a nature than in its own.
_PARENT_WEIGHT = 0.96

Words = tuple[str, ...]


class Hit(NamedTuple):
    """A search result."""

    kind: Literal["nature", "departure", "engine"]
    code: str
    label: str


@dataclass(frozen=True)
class _IndexEntry:
    hit: Hit
    codes: Words
    weights: dict[str, float]
    # Its own label, and its everyday names.
    names: list[Words]


class Index:
    """A typo-tolerant index of natures, departures and engines."""

    def __init__(self, hits: Iterable[Hit], aliases: Mapping[str, Sequence[str]]) -> None:
        self._entries = [_index_entry(hit, aliases.get(hit.code, ())) for hit in hits]
        self._words = {word for entry in self._entries for word in entry.weights}

    def search(self, text: str, limit: int) -> list[Hit]:
        """The best matches for a code or a few words, best first."""
        code = fold(text[:200]).replace(" ", "")
        typed = _words(text[:200])[:_MAX_WORDS] or tuple(fold(text[:200]).split()[:_MAX_WORDS])
        if not typed:
            return []
        word_matches = [self._similar_words(word) for word in typed]
        scored = [(_code_score(code, entry) or _word_score(word_matches, entry), entry.hit) for entry in self._entries]
        scored.sort(key=lambda pair: -pair[0])
        floor = max(_MIN_SCORE, min(scored[0][0], 1) - _MAX_GAP_TO_BEST)
        return [hit for score, hit in scored[:limit] if score >= floor]

    def _similar_words(self, typed: str) -> dict[str, float]:
        """The words of the index that a typed word may be, and how surely."""
        similar = {word: similarity for word in self._words if (similarity := _similarity(typed, word))}
        for word, canonical in _synonyms().items():
            if similarity := _similarity(typed, word):
                similar[canonical] = max(similar.get(canonical, 0), similarity)
        # A known word is not treated as a typo of another.
        is_known = typed in self._words or typed in _synonyms()
        return {word: similarity for word, similarity in similar.items() if similarity >= 0.9 or not is_known}


def _code_score(code: str, entry: _IndexEntry) -> float:
    """The score of the query taken as a code: highest if it is the entry's, lower if it only begins it."""
    if code in entry.codes:
        return 3
    if not entry.codes[0].startswith(code):
        return 0
    if entry.hit.kind == "engine":
        return 0.9
    return 0 if code.isalpha() else 2


def _word_score(word_matches: list[dict[str, float]], entry: _IndexEntry) -> float:
    """The share of the query found in an entry. Small bonuses favour a name with no extra word, or the same start."""
    found = sum(
        max(similar.get(word, 0) * weight for word, weight in entry.weights.items()) for similar in word_matches
    )
    if not found:
        return 0
    covered = max(
        sum(max(similar.get(word, 0) for similar in word_matches) for word in name) / len(name) for name in entry.names
    )
    same_start = max(word_matches[0].get(name[0], 0) for name in entry.names)
    return found / len(word_matches) + covered / 10 + same_start / 20


def _similarity(typed: str, word: str) -> float:
    if typed == word:
        return 1
    if word.startswith(typed):
        return 0.92 if len(typed) > 3 else 0.85
    if len(typed) < 4 or typed[0] != word[0]:
        return 0
    whole, prefix = (fuzz.ratio(typed, part, score_cutoff=80) for part in (word, word[: len(typed) + 1]))
    return max(whole * 0.89, prefix * 0.85 if len(typed) > 4 else 0) / 100


def _index_entry(hit: Hit, aliases: Sequence[str]) -> _IndexEntry:
    *parents, label = hit.label.split(" › ")
    everyday = _vocabulary()["codes"].get(hit.code, ())
    names = [_canonical_words(name) for name in (label, *everyday) if _words(name)] or [(fold(hit.code),)]
    weights = {word: _PARENT_WEIGHT for parent in parents for word in _spellings(parent)}
    weights |= {word: 1 for name in (label or hit.code, *everyday) for word in _spellings(name)}
    return _IndexEntry(
        hit, tuple(fold(code).replace(" ", "") for code in (hit.code, *aliases)), weights or {"": 0}, names
    )


def _spellings(name: str) -> set[str]:
    """A name's words, with its abbreviations spelt out and its phrases abbreviated."""
    words = set(_words(name)) | set(_canonical_words(name))
    for short, long in _abbreviations().items():
        if short in words:
            words.update(long)
        elif words.issuperset(long):
            words.add(short)
    return words


def _canonical_words(name: str) -> Words:
    """A name's words, each synonym replaced by the first word of its group."""
    return tuple(_synonyms().get(word, word) for word in _words(name))


def _words(text: str) -> Words:
    """A text's words: folded, singular, and without stop words."""
    words = (word for word in fold(text).split() if word not in _vocabulary()["ignored"])
    return tuple(word[:-1] if len(word) > 3 and word.endswith(("s", "x")) else word for word in words)


@cache
def _vocabulary() -> dict[str, Any]:
    vocabulary: dict[str, Any] = read_yaml(Path(__file__).with_name("search.yml"))
    return vocabulary


@cache
def _abbreviations() -> dict[str, Words]:
    written = read_yaml(paths.NLU / "abbreviations.yml")["words"]
    return {"".join(_words(str(short))): _canonical_words(long) for short, long in written.items() if _words(long)}


@cache
def _synonyms() -> dict[str, str]:
    """Each synonym, with the first word of its group."""
    return {_words(word)[0]: _words(group[0])[0] for group in _vocabulary()["synonyms"] for word in group}
