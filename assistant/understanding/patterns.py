"""Phrase patterns as nlu/ writes them, and finding them in a text with spaCy."""

import re
from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import product
from typing import Generic, NamedTuple, TypeVar

from spacy.matcher import PhraseMatcher
from spacy.tokens import Doc
from spacy.vocab import Vocab

from assistant.understanding.normaliser import Normaliser

Label = TypeVar("Label", bound=Hashable)
Phrase = tuple[str, ...]

NUMBER = "N"
# Never looked at: "il ne respire plus" is also said "il respire plus".
SKIPPED = frozenset(["ne", "n"])
_AGREEMENTS = ("", "e", "s", "es")
_PART = re.compile(r"[()\[\]|]|<\w+>|[^\s()\[\]|<]+")


class PatternError(ValueError):
    pass


class Expander:
    """Lists the phrases that a pattern stands for."""

    def __init__(self, normaliser: Normaliser, terms: Mapping[str, str]) -> None:
        self._normaliser, self._terms = normaliser, terms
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
        if part == NUMBER:
            return [(part,)]
        if part.startswith("<"):
            if part[1:-1] not in self._terms:
                raise PatternError(f"unknown term {part}")
            return self._parse(self._terms[part[1:-1]])
        forms = [part[:-1] + ending for ending in _AGREEMENTS] if part.endswith("~") else [part]
        return [tuple(w.text for w in self._normaliser.words(form) if w.text not in SKIPPED) for form in forms]


class Match(NamedTuple, Generic[Label]):
    label: Label
    start: int
    end: int


class PatternSet(Generic[Label]):
    def __init__(self, expand: Expander) -> None:
        self._expand = expand
        self._vocab = Vocab()
        self._matcher = PhraseMatcher(self._vocab)
        self._labels: list[Label] = []
        self._words: set[str] = set()

    def add(self, label: Label, pattern: str) -> None:
        phrases = self._expand(pattern)
        self._words.update(*phrases)
        self._matcher.add(str(len(self._labels)), [Doc(self._vocab, list(phrase)) for phrase in phrases])
        self._labels.append(label)

    def find(self, words: Sequence[str]) -> list[Match[Label]]:
        """Positions are those of `words`. A number matches N, or itself where a pattern spells it."""
        kept = [position for position, word in enumerate(words) if word not in SKIPPED]
        # Words outside the patterns are blanked, so that spaCy's vocabulary never grows with what callers say.
        exact = [words[position] if words[position] in self._words else "_" for position in kept]
        shapes = [NUMBER if words[position].isdigit() else word for position, word in zip(kept, exact, strict=True)]
        found = {
            Match(self._labels[int(self._vocab.strings[key])], kept[start], kept[end - 1] + 1)
            for read in ({tuple(exact), tuple(shapes)} if self._labels else ())
            for key, start, end in self._matcher(Doc(self._vocab, list(read)))
        }
        return sorted(found, key=lambda match: (match.start, -match.end, str(match.label)))
