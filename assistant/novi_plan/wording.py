"""The words of a question, as domain/plan/wording.yml reads them."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal

from pydantic import BaseModel, ConfigDict

from assistant.text import fold

Aspect = Literal["definition", "missions", "orders", "who", "under", "wears", "radio", "means", "makeup"]
Words = tuple[str, ...]

# Without its accent, « où » would be lost among the fillers with « ou ».
WHERE = "where"
_WHERE = re.compile(r"\boù\b|^\W*ou\b", re.IGNORECASE)
_DOTTED = re.compile(r"\b(?:[^\W\d]\.){2,}(?:[^\W\d]\b)?")


class WordingFile(BaseModel):
    model_config = ConfigDict(extra="forbid")

    synonyms: dict[str, list[str]]
    fillers: str
    context: list[str]
    aspects: dict[Aspect, list[str]]
    openers: list[str]
    titles: list[str]
    jargon: list[str]
    everyday: list[str]
    call_words: str


class PlanVocabulary:
    def __init__(self, file: WordingFile) -> None:
        self._synonyms = {
            _singular(fold(said)): _singular(fold(word))
            for word, variants in file.synonyms.items()
            for said in variants
        }
        self.fillers = self._set([file.fillers])
        self.context = self._set(file.context)
        self.openers = self._set(file.openers)
        self.titles = self._set(file.titles)
        self.everyday = self._set(file.everyday)
        self.call_words = self._set([file.call_words])
        self.jargon = [self.words(phrase) for phrase in file.jargon]
        phrases = [(self.words(phrase), aspect) for aspect, phrases in file.aspects.items() for phrase in phrases]
        self.aspects = sorted(phrases, key=lambda pair: -len(pair[0]))
        self.vocabulary = self.fillers.union(
            self.context, self.openers, self.titles, self.call_words, *(phrase for phrase, _ in phrases)
        )

    def words(self, text: str) -> Words:
        """Folded, singular, and one word for all its synonyms. "D.S.M." is "dsm"."""
        text = _WHERE.sub(f" {WHERE} ", unicodedata.normalize("NFC", text))
        text = _DOTTED.sub(lambda dotted: dotted[0].replace(".", ""), text)
        return tuple(self._synonyms.get(word, word) for word in map(_singular, fold(text).split()))

    def content(self, text: str) -> frozenset[str]:
        return frozenset(self.words(text)) - self.fillers

    def split(self, words: Words, named: frozenset[str]) -> tuple[frozenset[Aspect], frozenset[str]]:
        """What is asked of the thing `named`, and the words that this leaves unexplained."""
        free = {position for position, word in enumerate(words) if word not in named}
        asked: set[Aspect] = set()
        for phrase, aspect in self.aspects:
            for span in occurrences(phrase, words):
                if free.issuperset(span):
                    free.difference_update(span)
                    asked.add(aspect)
        # In « l'officier opérations du CODIS », a word of context is part of another role's name.
        qualifiers = {words[position] for position in free if position and words[position - 1] in self.titles}
        ignored = self.fillers | (self.context - qualifiers)
        return frozenset(asked), frozenset(words[position] for position in free) - ignored

    def _set(self, texts: Iterable[str]) -> frozenset[str]:
        return frozenset(word for text in texts for word in self.words(text))


def occurrences(phrase: Words, words: Sequence[str]) -> Iterator[range]:
    for start, word in enumerate(words):
        if word == phrase[0] and tuple(words[start : start + len(phrase)]) == phrase:
            yield range(start, start + len(phrase))


def _singular(word: str) -> str:
    # Three letters are left alone: COS, DOS, CDS.
    return word.removesuffix("s") if len(word) > 3 else word
