"""What surrounds a phrase: a denial, a question, a fear, the long past. And how a reply starts."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Literal

from assistant import paths
from assistant.doctrine.yaml_file import read_yaml
from assistant.text import fold
from assistant.understanding.normaliser import QUESTION_MARK, STOP, Normaliser, Word
from assistant.understanding.patterns import Expander, PatternSet

Mood = Literal["stated", "asked", "unreal"]
Reply = Literal["yes", "no", "contradiction", "unknown"]

_REACH = 5
_CLAUSE_STARTS = frozenset([STOP, QUESTION_MARK, "il", "elle", "ils", "elles", "on", "je", "j", "ca"])


class Grammar:
    def __init__(self, normaliser: Normaliser) -> None:
        written = read_yaml(paths.NLU / "grammar.yml")
        self.skipped, self.bridges, self.verbs = (
            frozenset(map(fold, written[name])) for name in ("skipped", "bridges", "verbs")
        )
        self.expand = Expander(normaliser, read_yaml(paths.NLU / "terms.yml"), self.skipped)
        self.markers, self._replies = (self._patterns(written[name]) for name in ("markers", "replies"))

    def _patterns(self, written: dict[str, list[str]]) -> PatternSet[str]:
        patterns = PatternSet[str](self.expand)
        for label, lines in written.items():
            for line in lines:
                patterns.add(label, line)
        return patterns

    def heeded(self, words: Sequence[Word]) -> list[Word]:
        return [word for word in words if word.text not in self.skipped]

    def reply(self, words: Sequence[str]) -> tuple[Reply, int] | None:
        """The reply that these heeded words start with, and how many of them it takes."""
        matches = self._replies.find(words[:12])
        start = 0
        while True:
            here = max((match for match in matches if match.start == start), key=lambda match: match.end, default=None)
            if here is None:
                return None
            if here.label != "lead_in":
                # "je crois" is a yes; "je crois qu'il dort" and "personne ne répond" are statements.
                goes_on = here.end < len(words) and words[here.end] not in (STOP, QUESTION_MARK)
                plain_word = words[start] in ("oui", "ouais", "non", "nan") or here.label == "contradiction"
                return None if goes_on and not plain_word and here.label != "unknown" else (here.label, here.end)  # type: ignore[return-value]
            start = here.end


class Scope:
    """The markers of one text, by position."""

    def __init__(self, grammar: Grammar, words: Sequence[str]) -> None:
        self._grammar, self._words = grammar, words
        self._ending: dict[int, set[str]] = defaultdict(set)
        self._starting: dict[int, set[str]] = defaultdict(set)
        matches = grammar.markers.find(words)
        idioms = {i for match in matches if match.label == "no_denial" for i in range(match.start, match.end)}
        for label, start, end in matches:
            if not (label.endswith("denial") and end - 1 in idioms):
                self._ending[end].add(label)
                self._starting[start].add(label)

    def holds_denial(self, start: int, end: int) -> bool:
        return any(self._ending[position + 1] & {"denial", "verb_denial"} for position in range(start, end))

    def denied(self, start: int, end: int) -> bool:
        if self.holds_denial(start, end):
            return False
        if self._words[end - 1] in self._grammar.verbs and "verb_denial" in self._starting[end]:
            return not self._denies_a_noun(end)
        if "prefix_denial" in self._ending[start] and start > 1 and self._words[start - 2] not in (STOP, QUESTION_MARK):
            return True
        marker = self._marker_before(start, "denial")
        if marker is None:
            return start > 0 and self._words[start - 1] == "0"
        after_verb = marker > 1 and self._words[marker - 2] in self._grammar.verbs
        return self._within_sentence(marker, start - marker) and (
            not after_verb or self._words[marker - 1] != "pas" or self._denies_a_noun(marker - 1)
        )

    def with_denial(self, start: int, end: int) -> tuple[int, int]:
        """A denied phrase, widened to the word that denies it."""
        if self._words[end - 1] in self._grammar.verbs and "verb_denial" in self._starting[end]:
            return start, end + 1
        return (self._marker_before(start, "denial") or start) - 1, end

    def mood(self, start: int, end: int) -> Mood:
        if self._marker_before(start, "question") or self._words[end : end + 2] in (["t", "il"], ["t", "elle"]):
            return "asked"
        if self._marker_before(start, "unreal") or any(
            "long_ago" in self._starting[end + step] for step in range(4) if self._within_sentence(end, step)
        ):
            return "unreal"
        return "stated"

    def landmark(self, start: int) -> bool:
        return self._marker_before(start, "nearby") is not None

    def corrects(self, start: int) -> bool:
        return any("correction" in self._starting[position] for position in range(start - _REACH, start + 1))

    def _within_sentence(self, start: int, length: int) -> bool:
        """Whether these words neither end the sentence nor start another clause."""
        return _CLAUSE_STARTS.isdisjoint(self._words[start : start + length])

    def _denies_a_noun(self, position: int) -> bool:
        """In "il respire, pas de saignement" the denial looks forward."""
        return self._words[position] == "pas" and self._words[position + 1 : position + 2] in (["de"], ["d"])

    def _marker_before(self, start: int, label: str) -> int | None:
        """Where the marker ends, if only bridge words stand between it and `start`."""
        for position in range(start, max(start - _REACH, 0), -1):
            if label in self._ending[position]:
                return position
            if self._words[position - 1] not in self._grammar.bridges:
                break
        return None
