"""Phrase patterns as nlu/ writes them, and finding them in a text with spaCy."""

import re
from collections.abc import Hashable, Iterator, Mapping, Sequence
from functools import cache
from itertools import product
from typing import Any, Generic, NamedTuple, TypeVar

from spacy.matcher import PhraseMatcher
from spacy.tokens import Doc
from spacy.vocab import Vocab

from assistant.understanding.normaliser import QUESTION_MARK, STOP, Normaliser

Label = TypeVar("Label", bound=Hashable)
Phrase = tuple[str, ...]

NUMBER, YEAR = "N", "YEAR"
_GAP, _LONGEST_GAP = "...", 5
_AGREEMENTS = ("", "e", "s", "es")
_PART = re.compile(r"[()\[\]|]|<\w+>|[^\s()\[\]|<]+")


class PatternError(ValueError):
    pass


class Expander:
    """Lists the phrases that a pattern stands for."""

    def __init__(self, normaliser: Normaliser, terms: Mapping[str, str], skipped: frozenset[str]) -> None:
        self._normaliser, self._terms, self._skipped = normaliser, terms, skipped
        self._known: dict[str, list[Phrase]] = {}

    def __call__(self, pattern: str) -> list[Phrase]:
        return [self._normaliser.join_elisions(phrase) for phrase in self._parse(pattern) if phrase]

    def _parse(self, pattern: str) -> list[Phrase]:
        return self._choice(iter(_PART.findall(pattern)), closer=None)

    def _choice(self, parts: Iterator[str], closer: str | None) -> list[Phrase]:
        finished: list[Phrase] = []
        current: list[Phrase] = [()]
        while (part := next(parts, None)) != closer:
            if part is None or part in ")]":
                raise PatternError("its brackets do not match")
            if part == "|":
                finished, current = finished + current, [()]
            else:
                current = [start + end for start, end in product(current, self._options(part, parts))]
        return finished + current

    def _options(self, part: str, parts: Iterator[str]) -> list[Phrase]:
        if part == "(":
            return self._choice(parts, ")")
        if part == "[":
            return [(), *self._choice(parts, "]")]
        if part not in self._known:
            self._known[part] = self._spell_out(part)
        return self._known[part]

    def _spell_out(self, part: str) -> list[Phrase]:
        if part in (NUMBER, YEAR):
            return [(part,)]
        if part.startswith("<"):
            if part[1:-1] not in self._terms:
                raise PatternError(f"unknown term {part}")
            return self._parse(self._terms[part[1:-1]])
        forms = [part[:-1] + ending for ending in _AGREEMENTS] if part.endswith("~") else [part]
        return [tuple(w.text for w in self._normaliser.words(form) if w.text not in self._skipped) for form in forms]


class Match(NamedTuple, Generic[Label]):
    label: Label
    start: int
    end: int


class PatternSet(Generic[Label]):
    def __init__(self, expand: Expander) -> None:
        self._expand = expand
        self._vocab = Vocab()
        self._matcher = PhraseMatcher(self._vocab)
        # For each key of the matcher: its label, and which half of a pattern with a gap it is (0 when whole).
        self._roles: list[tuple[Label, int]] = []
        self._hash = cache(lambda word: self._vocab.strings.add(_shape(word)))
        self.words: set[str] = {STOP, QUESTION_MARK}

    def add(self, label: Label, pattern: str) -> None:
        halves = pattern.split(_GAP)
        if len(halves) > 2:
            raise PatternError("it has more than one gap")
        for half, text in enumerate(halves, len(halves) - 1):
            phrases = self._expand(text)
            self.words.update(*phrases)
            # A number written out in a pattern matches that number alone: it goes in the key.
            by_numbers: dict[str, list[Any]] = {}
            for phrase in phrases:
                numbers = " ".join(filter(str.isdigit, phrase))
                by_numbers.setdefault(numbers, []).append([self._hash(word) for word in phrase])
            for numbers, hashes in by_numbers.items():
                self._matcher.add(f"{len(self._roles)} {numbers}", hashes)
            self._roles.append((label, half))

    def find(self, words: Sequence[str]) -> list[Match[Label]]:
        # Words outside the patterns are blanked, so that spaCy's vocabulary never grows with what callers say.
        shapes = [_shape(word) if word in self.words or word.isdigit() else "_" for word in words]
        found: list[Match[Label]] = []
        openings: dict[int, list[tuple[int, int]]] = {}
        for key, start, end in sorted(self._matcher(Doc(self._vocab, shapes)), key=lambda match: match[1:]):
            index, *numbers = self._vocab.strings[key].split()
            if not set(numbers) <= set(words[start:end]):
                continue
            label, half = self._roles[int(index)]
            if half == 0:
                found.append(Match(label, start, end))
            elif half == 1:
                openings.setdefault(int(index), []).append((start, end))
            else:
                for opening, gap in openings.get(int(index) - 1, [])[-3:]:
                    if 0 <= start - gap <= _LONGEST_GAP and STOP not in words[gap:start]:
                        found.append(Match(label, opening, end))
        return found


def _shape(word: str) -> str:
    if not word.isdigit():
        return word
    return YEAR if len(word) == 4 and "1950" <= word < "2040" else NUMBER
