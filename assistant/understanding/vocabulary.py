"""Reads facts from a text with the patterns of nlu/vocabulary/."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import DamerauLevenshtein

from assistant import paths
from assistant.doctrine import Doctrine, DoctrineError
from assistant.doctrine.conditions import Value
from assistant.doctrine.yaml_file import read_yaml
from assistant.understanding.cues import Cue, once_answered
from assistant.understanding.grammar import Grammar, Scope
from assistant.understanding.lexicon import Lexicon
from assistant.understanding.normaliser import QUESTION_MARK, STOP, Word
from assistant.understanding.patterns import Match, PatternError, PatternSet

_IGNORE, _SUGGESTS, _ASKS, _NUMBER = "ignore", "suggests", "asks", "number"
_SHORTEST_TYPO = 6
_LARGEST_NUMBER = 100_000


class _Meaning(NamedTuple):
    fact: str
    key: str | int
    rank: int

    @property
    def value(self) -> Value:
        return {"yes": True, _SUGGESTS: True, _ASKS: True, "no": False}.get(str(self.key), self.key)


class Vocabulary:
    def __init__(self, grammar: Grammar, lexicon: Lexicon) -> None:
        self._grammar, self._lexicon = grammar, lexicon
        self._patterns = PatternSet[_Meaning](grammar.expand)
        self._options: dict[str, set[str]] = defaultdict(set)
        self._meanings: list[tuple[str, _Meaning]] = []
        for file in sorted((paths.NLU / "vocabulary").glob("*.yml")):
            for fact, entry in read_yaml(file).items():
                for rank, (key, lines) in enumerate(entry.items()):
                    if isinstance(lines, bool):
                        self._options[key].add(fact)
                    else:
                        self._add(file.name, _Meaning(fact, key, rank), lines)
        self._long_words = sorted(word for word in self._patterns.words if len(word) >= _SHORTEST_TYPO)
        self._respell = lru_cache(maxsize=20_000)(self._nearest_word)

    def _add(self, file: str, meaning: _Meaning, lines: list[str]) -> None:
        self._meanings.append((file, meaning))
        for line in lines:
            try:
                self._patterns.add(meaning, line)
            except PatternError as error:
                raise DoctrineError(f"{file}: {meaning.fact}: {line!r}: {error}") from error

    def check(self, doctrine: Doctrine) -> None:
        """Raises when a pattern gives a fact or a value that the doctrine does not have."""
        for file, meaning in self._meanings:
            fact = doctrine.facts.get(meaning.fact)
            if not fact or (meaning.key not in (_IGNORE, _NUMBER) and not fact.accepts(meaning.value)):
                raise DoctrineError(f"{file}: {meaning.fact}: {meaning.key}: unknown fact or value")

    def cues(self, all_words: Sequence[Word]) -> list[Cue]:
        words = self._grammar.heeded(all_words)
        texts = [self._respell(word.text) for word in words]
        scope = Scope(self._grammar, texts)
        cues: list[Cue] = []
        for match in _longest(self._patterns.find(texts)):
            if cue := self._cue(match, words, texts, scope):
                cues += self._with_its_reply(cue, texts, match.end)
        return self._added_up(cues)

    def _cue(self, match: Match[_Meaning], words: list[Word], texts: list[str], scope: Scope) -> Cue | None:
        meaning, start, end = match
        if meaning.key == _IGNORE:
            return Cue(meaning.fact, True, words[start].start, words[end - 1].end, mood="unreal")
        if meaning.fact in self._options["landmarks"] and scope.landmark(start):
            return None
        value = meaning.value
        if meaning.key == _NUMBER:
            value = min(int([text for text in texts[start:end] if text.isdigit()][-1][:9]), _LARGEST_NUMBER)
        if denied := scope.denied(start, end):
            if meaning.key not in ("yes", "no"):
                return None
            value = not value
        first, last = scope.with_denial(start, end) if denied else (start, end)
        return Cue(
            meaning.fact,
            value,
            words[first].start,
            words[last - 1].end,
            mood=scope.mood(start, last),
            negative=denied or scope.holds_denial(start, end),
            corrects=scope.corrects(start),
            deniable=meaning.key != _SUGGESTS,
            rank=meaning.rank,
        )

    def _with_its_reply(self, cue: Cue, texts: list[str], end: int) -> list[Cue]:
        """A question and its reply may come in one line: "il respire ? non"."""
        for position in range(end, min(end + 4, len(texts))):
            if texts[position] == QUESTION_MARK and (reply := self._grammar.reply(texts[position + 1 : position + 13])):
                return once_answered([cue], reply[0])
            if texts[position] in (STOP, QUESTION_MARK):
                break
        return [cue]

    def _added_up(self, cues: list[Cue]) -> list[Cue]:
        """Counts in one line are parts of a whole: "2 blessés graves et 9 blessés légers"."""
        totals: dict[str, int] = defaultdict(int)
        for position, cue in enumerate(cues):
            if cue.fact in self._options["adds_up"] and cue.mood == "stated":
                totals[cue.fact] = int(cue.value) + (0 if cue.corrects else totals[cue.fact])
                cues[position] = replace(cue, value=totals[cue.fact], rank=0)
        return cues

    def _nearest_word(self, word: str) -> str:
        """A long word that no phrase uses, one letter away from a word of the patterns, is a typo for it."""
        if len(word) < _SHORTEST_TYPO or word in self._lexicon or word in self._patterns.words or not self._lexicon:
            return word
        nearest = process.extractOne(word, self._long_words, scorer=DamerauLevenshtein.distance, score_cutoff=1)
        return nearest[0] if nearest and nearest[0][0] == word[0] else word


def _longest(matches: list[Match[_Meaning]]) -> Iterator[Match[_Meaning]]:
    """Where matches of one fact overlap, the longest alone counts. They come back in the order of the text."""
    taken: set[tuple[str, int]] = set()
    kept = []
    for match in sorted(matches, key=lambda match: (match.start - match.end, match.label.key != _IGNORE, match.start)):
        span = {(match.label.fact, position) for position in range(match.start, match.end)}
        if taken.isdisjoint(span):
            taken |= span
            kept.append(match)
    return iter(sorted(kept, key=lambda match: match.start))
