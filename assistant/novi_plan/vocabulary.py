"""The vocabulary of questions on the plan, from domain/plan/wording.yml."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal

from pydantic import BaseModel, ConfigDict

from assistant.text import fold

Aspect = Literal["definition", "missions", "orders", "who", "under", "wears", "radio", "means", "makeup"]
Words = tuple[str, ...]

# Stands for « où », which without its accent would be dropped as the filler « ou ».
WHERE = "where"
_WHERE = re.compile(r"\boù\b|^\W*ou\b", re.IGNORECASE)
_DOTTED = re.compile(r"\b(?:[^\W\d]\.){2,}(?:[^\W\d]\b)?")


class WordingFile(BaseModel):
    """The contents of domain/plan/wording.yml, whose comments explain each field."""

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
    """Normalises the words of a question, and finds which aspects it asks about."""

    def __init__(self, file: WordingFile) -> None:
        self._synonyms = {
            _singular(fold(variant)): _singular(fold(word))
            for word, variants in file.synonyms.items()
            for variant in variants
        }
        self.fillers = self._word_set([file.fillers])
        self.context = self._word_set(file.context)
        self.openers = self._word_set(file.openers)
        self.titles = self._word_set(file.titles)
        self.everyday = self._word_set(file.everyday)
        self.call_words = self._word_set([file.call_words])
        self.jargon = [self.words(phrase) for phrase in file.jargon]
        phrases = [(self.words(phrase), aspect) for aspect, phrases in file.aspects.items() for phrase in phrases]
        self.aspects = sorted(phrases, key=lambda pair: -len(pair[0]))
        self.vocabulary = self.fillers.union(
            self.context, self.openers, self.titles, self.call_words, *(phrase for phrase, _ in phrases)
        )

    def words(self, text: str) -> Words:
        """The words of a text: folded, singular, and with synonyms replaced. "D.S.M." becomes "dsm"."""
        text = _WHERE.sub(f" {WHERE} ", unicodedata.normalize("NFC", text))
        text = _DOTTED.sub(lambda dotted: dotted[0].replace(".", ""), text)
        return tuple(self._synonyms.get(word, word) for word in map(_singular, fold(text).split()))

    def content_words(self, text: str) -> frozenset[str]:
        """The words of a text, without the fillers."""
        return frozenset(self.words(text)) - self.fillers

    def split_question(self, words: Words, named: frozenset[str]) -> tuple[frozenset[Aspect], frozenset[str]]:
        """The aspects that a question asks of the thing `named`, and the words left unexplained."""
        unexplained = {position for position, word in enumerate(words) if word not in named}
        asked: set[Aspect] = set()
        for phrase, aspect in self.aspects:
            for span in occurrences(phrase, words):
                if unexplained.issuperset(span):
                    unexplained.difference_update(span)
                    asked.add(aspect)
        # In « l'officier opérations du CODIS », a word of context is part of another role's name.
        qualifiers = {words[position] for position in unexplained if position and words[position - 1] in self.titles}
        ignored = self.fillers | (self.context - qualifiers)
        return frozenset(asked), frozenset(words[position] for position in unexplained) - ignored

    def _word_set(self, texts: Iterable[str]) -> frozenset[str]:
        return frozenset(word for text in texts for word in self.words(text))


def occurrences(phrase: Words, words: Sequence[str]) -> Iterator[range]:
    """The positions of each occurrence of `phrase` in `words`."""
    for start, word in enumerate(words):
        if word == phrase[0] and tuple(words[start : start + len(phrase)]) == phrase:
            yield range(start, start + len(phrase))


def _singular(word: str) -> str:
    # Words of three letters keep their « s »: COS, DOS, CDS.
    return word.removesuffix("s") if len(word) > 3 else word
