"""Everything that one text says, before any doctrine."""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Self

from assistant import paths
from assistant.doctrine import load_doctrine
from assistant.understanding.classifier import ASIDE, NO_INCIDENT, Classifier, Prediction
from assistant.understanding.contact import ContactReader
from assistant.understanding.cues import Cue
from assistant.understanding.grammar import Grammar, Reply
from assistant.understanding.heads import Heads
from assistant.understanding.labels import Labels
from assistant.understanding.normaliser import QUESTION_MARK, STOP, Normaliser, Word
from assistant.understanding.vocabulary import Vocabulary

# The model learnt on phrases; a longer text is read in passages.
PASSAGE_WORDS = 70
_KEY_WORDS = 4

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Reading:
    words: tuple[Word, ...]
    cues: tuple[Cue, ...]
    reply: Reply | None
    # How many words follow the reply, or make up the text when it starts with none.
    other_words: int
    # What the text is, if it is the operator who speaks.
    asks_history: bool
    gives_advice: bool

    def passages(self) -> Iterator[tuple[Word, ...]]:
        start = 0
        while start < len(self.words):
            end = start + PASSAGE_WORDS
            if end < len(self.words):
                stops = [
                    i for i in range(start + PASSAGE_WORDS // 3, end) if self.words[i].text in (STOP, QUESTION_MARK)
                ]
                end = stops[-1] + 1 if stops else end
            yield self.words[start:end]
            start = end


class Reader:
    """Patterns first, for their precision and their evidence; the classifier behind them, for all they miss."""

    def __init__(self, classifier: Classifier | None) -> None:
        self.classifier = classifier
        self.normaliser = classifier.normaliser if classifier else Normaliser({})
        self.grammar = Grammar(self.normaliser)
        self.vocabulary = Vocabulary(self.grammar, self.normaliser.lexicon)
        self.heads = Heads()
        self._contacts = ContactReader()
        self._labels = Labels(load_doctrine(), self.normaliser)
        self.read = lru_cache(maxsize=256)(self._read)
        self._pull = lru_cache(maxsize=20_000)(classifier.linear.pull) if classifier else None
        self.predict = lru_cache(maxsize=256)(self._predict)

    @classmethod
    def load(cls, folder: Path = paths.MODELS) -> Self:
        """With a damaged model, the reader is left with labels and patterns, and `classifier` is None."""
        try:
            return cls(Classifier.load(folder))
        except Exception as error:  # NumPy, ONNX Runtime and the tokenizer each have errors of their own.
            logger.warning("The model in %s cannot be read (%s): only labels and patterns are matched.", folder, error)
            return cls(None)

    @property
    def version(self) -> str:
        return self.classifier.manifest.version if self.classifier else "none"

    def facts_asked(self, text: str) -> set[str]:
        """The facts that a question mentions."""
        return {cue.fact for cue in self.read(text).cues if cue.mood != "unreal"}

    def key_words(self, words: Sequence[Word], output: str) -> list[Word]:
        """The few words that speak most for one output of the model, in the order of the text."""
        head, label = output.split(":")
        if not (self.classifier and self._pull) or label not in self.classifier.heads.get(head, {}):
            return list(words[:_KEY_WORDS])
        column = self.classifier.heads[head][label]
        pulls = {word: self._pull(word.text, column) for word in words if len(word.text) > 2}
        strongest = sorted(pulls, key=pulls.__getitem__, reverse=True)[:_KEY_WORDS]
        return [word for word in pulls if word in strongest and pulls[word] >= pulls[strongest[0]] / 3] or strongest[:1]

    def _read(self, text: str) -> Reading:
        words = self.normaliser.words(text)
        punctuated = [word.text for word in self.grammar.heeded(words)]
        heeded = [word for word in punctuated if word not in (STOP, QUESTION_MARK)]
        reply, length = self.grammar.reply(punctuated) or (None, 0)
        markers = {match.label for match in self.grammar.markers.find(heeded)}
        cues = (*self.vocabulary.cues(words), *self._contacts.cues(text, words))
        return Reading(tuple(words), cues, reply, len(heeded) - length, "history" in markers, "advice" in markers)

    def _predict(self, words: str) -> Prediction:
        """From plain words. A label being typed outweighs what the model makes of so few of them."""
        prediction = self.classifier.predict(words) if self.classifier and words else {"nature": self._by_search(words)}
        natures = prediction["nature"]
        if typed := self._labels.like(words):
            for code, share in typed.items():
                natures[code] = natures.get(code, 0) * (1 + 20 * share) + share**2 / len(typed)
            total = sum(natures.values())
            prediction["nature"] = {code: probability / total for code, probability in natures.items()}
        return prediction

    @staticmethod
    def _by_search(words: str) -> dict[str, float]:
        doctrine = load_doctrine()
        for query in (words, *sorted(words.split(), key=len, reverse=True)[:5]):
            if codes := [hit.code for hit in doctrine.search(query) if hit.kind == "nature" and len(query) > 2]:
                return {NO_INCIDENT: 0.4} | dict(zip(codes, (0.3, 0.2, 0.1), strict=False))
        return {NO_INCIDENT: 1.0}


def incident_probability(prediction: Prediction) -> float:
    return 1 - prediction["nature"].get(NO_INCIDENT, 0) - prediction["nature"].get(ASIDE, 0)
