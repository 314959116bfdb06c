"""Reads one turn of a call in its context: the facts that it states, and the natures of the call so far."""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Self

from assistant import paths
from assistant.doctrine import load_doctrine
from assistant.doctrine.typed_yaml import read_as
from assistant.errors import CtaError
from assistant.places.reader import START, PlaceReader, PlaceReading
from assistant.understanding import first_format
from assistant.understanding.facts import PassageFacts, Thresholds
from assistant.understanding.labels import Labels
from assistant.understanding.lexicon import Lexicon
from assistant.understanding.memory import Heard, Memory
from assistant.understanding.model import Model
from assistant.understanding.normaliser import PUNCTUATION, QUESTION_MARK, Normaliser, Word, passages, unpunctuated
from assistant.understanding.outputs import NO_INCIDENT, STALLS, fact_and_value
from assistant.understanding.place_words import is_about_the_place, without_names
from assistant.understanding.short_replies import ShortReply, leading_reply
from assistant.understanding.statement import Statement
from assistant.understanding.stretches import clauses
from assistant.understanding.vocabulary import OwnWords, Vocabulary, read_own_words

_RANKED = 8
# The probability of a nature that the service has given to these very words.
_CORRECTED = 0.95
# Up to this many words may come before a label that is being typed.
_GREETING = 1
# A reply comes within this many words and marks of its question.
_HESITATION = 5

logger = logging.getLogger(__name__)

# Codes with their probabilities, the likeliest first.
Ranking = tuple[tuple[str, float], ...]


@dataclass(frozen=True)
class Reading:
    words: Sequence[Word]
    statements: Sequence[Statement]
    reply: ShortReply
    # Of the whole call so far. Empty when it names no incident, or when the turn only stalls.
    natures: Ranking
    # The probability that the call names an incident.
    incident: float
    memory: Memory


class Reader:
    def __init__(self, model: Model | None, own_words: OwnWords | None = None) -> None:
        own_words = own_words or OwnWords()
        self.model = model
        self.normaliser = Normaliser(model.lexicon if model else Lexicon(), own_words.abbreviations)
        self.vocabulary = Vocabulary(self.normaliser, own_words)
        self.thresholds = read_as(Thresholds, paths.NLU / "thresholds.yml")
        self._places = PlaceReader()
        self._labels = Labels(load_doctrine(), self.normaliser)
        self._start = Memory()
        self._read = lru_cache(maxsize=128)(self._read_turn)
        self.facts_asked = lru_cache(maxsize=2000)(self._facts_asked)

    @classmethod
    def load(cls, folder: Path = paths.MODELS) -> Self:
        """With a damaged model, the reader is left with labels and alarms, and `model` is None."""
        try:
            model = load_model(folder)
        except Exception as error:  # NumPy, ONNX Runtime and the tokenizer each have errors of their own.
            logger.warning("The model in %s cannot be read (%s): only labels and alarms are matched.", folder, error)
            model = None
        try:
            return cls(model, read_own_words())
        except CtaError as error:
            logger.warning("The service's own words are not used: %s", error)
            return cls(model)

    @property
    def version(self) -> str:
        return self.model.manifest.version if self.model else "none"

    def read(self, text: str, memory: Memory | None = None, place: PlaceReading | None = None) -> Reading:
        """A turn of the caller's, the first of its call if there is no `memory`. `place` is where it says they are."""
        return self._read(text, memory or self._start, place or self._places.read(START, text, 0))

    def after_operator(self, text: str, memory: Memory | None = None) -> Memory:
        """The operator's words state nothing. They are the context of the caller's answer."""
        memory = memory or self._start
        for passage in passages(self.normaliser.mended(self.normaliser.words(text))):
            words = tuple(word.text for word in passage)
            memory = memory.after_operator(self.model.hear(words) if self.model else Heard(words))
        return memory

    def best_clause(self, text: str, nature: str) -> tuple[float, int, int]:
        """How strongly the most telling clause of a text speaks for a nature, and its first and last character."""
        words = self.normaliser.mended(self.normaliser.words(text))
        texts, model = [word.text for word in words], self.model
        supports = (
            (model.support(texts[clause.start : clause.stop], nature) if model else 0, -clause.start, clause)
            for clause in clauses(texts)
        )
        support, _, clause = max(supports, key=lambda found: found[:2], default=(-100, 0, None))
        return (support, words[clause.start].start, words[clause.stop - 1].end) if clause else (support, 0, len(text))

    def _read_turn(self, text: str, before: Memory, place: PlaceReading) -> Reading:
        words = self.normaliser.words(text)
        plain = " ".join(unpunctuated(words))
        mended = without_names(self.normaliser.mended(words), place.place_words)
        statements, natures, memory = self._read_passages(mended, before)
        across = [*self._answers_to_itself(mended, before), *self._end_of_a_denial(mended, before)]
        statements = sorted([*statements, *across], key=lambda said: said.end)
        if not self.model and not memory.passages:
            # With nothing to weigh later turns by, the first that names an incident keeps it.
            natures = _by_search(plain)
            memory = memory.after_caller(Heard(()), ()) if natures[NO_INCIDENT] < 1 else memory
        if corrected := self._corrected(plain):
            memory = replace(memory, corrected_nature=corrected[0])
            statements = [said for said in statements if said.sure]
        if memory.corrected_nature:
            natures = {
                code: p * (1 - _CORRECTED) + _CORRECTED * (code == memory.corrected_nature)
                for code, p in natures.items()
            }
        elif natures and len(before.told) <= _GREETING:
            natures = self._with_typed_label(natures, plain)
        statements = [
            said for said in (*statements, *self._matched(text, words)) if not is_about_the_place(said, place)
        ]
        statements += [Statement(*detail) for detail in place.details]
        for fact, match in self.vocabulary.texts(text, {said.fact for said in statements}, before.question):
            statements.append(Statement(fact, match[0], *match.span()))
        incident = 1 - natures.get(NO_INCIDENT, 0) if natures else 0
        ranking = _ranking(natures) if incident > 1 - self.thresholds.no_incident else ()
        return Reading(words, statements, leading_reply([word.text for word in words]), ranking, incident, memory)

    def _read_passages(self, words: Sequence[Word], memory: Memory) -> tuple[list[Statement], dict[str, float], Memory]:
        """A passage that only stalls leaves the memory as it was, and its question open."""
        columns, signs = (self.model.column, self.model.manifest.signs) if self.model else ({}, [])
        statements: list[Statement] = []
        natures: dict[str, float] = {}
        for passage in passages(words):
            prediction = self.model.predict(memory, [word.text for word in passage]) if self.model else None
            someone_new = self._names_someone_new(passage, memory)
            facts = PassageFacts(passage, prediction, columns, self.vocabulary, self.thresholds, someone_new)
            found = facts.statements(signs)
            if self.vocabulary.is_about_a_wound([*memory.question, *(word.text for word in passage)]):
                found = [said for said in found if said.fact != "cardiac_arrest"]
            statements += found
            if prediction and (found or not memory.passages or prediction.facts[STALLS] < self.thresholds.fact):
                memory, natures = prediction.memory, prediction.natures
        return statements, natures, memory

    def _answers_to_itself(self, words: Sequence[Word], memory: Memory) -> Iterator[Statement]:
        """A line may hold a question and its reply: "il respire ? attendez... non"."""
        texts = [word.text for word in words]
        for clause in clauses(texts) if QUESTION_MARK in texts else ():
            mark = clause.stop
            ahead = range(mark + 1, min(mark + 1 + _HESITATION, len(texts)))
            reply = next(
                (i for i in ahead if texts[i - 1] in PUNCTUATION and leading_reply(texts[i : i + 1]).kind), None
            )
            if self.model and reply and texts[mark] == QUESTION_MARK:
                asked = memory.without_question().after_operator(self.model.hear(tuple(texts[clause.start : mark + 1])))
                answers = self._read_passages(words[reply : reply + 1], asked)[0]
                yield from (replace(said, start=words[clause.start].start) for said in answers if not said.guessed)

    def _end_of_a_denial(self, words: Sequence[Word], memory: Memory) -> Iterator[Statement]:
        """A pause may cut a sentence before its denial: "il respire", then "plus du tout"."""
        if words and words[0].text in ("pas", "plus") and memory.context.earlier and not memory.question:
            tail = [word for word in memory.context.earlier[-1].words if word not in PUNCTUATION][-2:]
            texts = [*tail, *(word.text for word in words[:3])]
            for output, start, end in self.vocabulary.alarms(texts):
                if start < len(tail) < end:
                    fact, value = fact_and_value(output)
                    yield Statement(fact, bool(value), words[0].start, words[end - len(tail) - 1].end, sure=False)

    def _names_someone_new(self, passage: Sequence[Word], memory: Memory) -> bool:
        named = self.vocabulary.people.intersection([*memory.question, *(word.text for word in passage)])
        return memory.passages > 0 and not named.issubset(memory.first_words)

    def _with_typed_label(self, natures: dict[str, float], words: str) -> dict[str, float]:
        """A label being typed outweighs what the model makes of so few words."""
        typed = self._labels.like(words)
        natures = natures | {
            code: natures.get(code, 0) * (1 + 20 * share) + share**2 / len(typed) for code, share in typed.items()
        }
        total = sum(natures.values())
        return {code: probability / total for code, probability in natures.items()}

    def _matched(self, text: str, words: Sequence[Word]) -> Iterator[Statement]:
        """Road numbers, facts that only patterns give, and the facts of words that it has corrected."""
        own = self.vocabulary.facts([word.text for word in words])
        found = [*self.vocabulary.codes(text), *((out, words[i].start, words[j - 1].end) for out, i, j in own)]
        found += [(output, 0, len(text)) for output in self._corrected(" ".join(unpunctuated(words)))[1:]]
        for output, start, end in found:
            fact, value = fact_and_value(output)
            yield Statement(fact, True if value is None else value, start, end)

    def _corrected(self, words: str) -> list[str]:
        """The nature, then the fact outputs, that the service gave to these very words."""
        return self.model.manifest.corrected.get(words, []) if self.model else []

    def _facts_asked(self, question: str) -> set[str]:
        """The facts that a yes or a no to this question would give."""
        asked = self.after_operator(question)
        return {statement.fact for reply in ("oui", "non") for statement in self.read(reply, asked).statements}


def load_model(folder: Path, use_encoder: bool = True) -> Model:
    if first_format.is_first_format(folder):
        logger.warning("The model in %s %s", folder, first_format.ADVICE)
        return first_format.load_first_format(folder, use_encoder)
    model = Model.load(folder, use_encoder)
    # Files from two trainings may each load, and fail together.
    model.predict(Memory(), ["essai"])
    return model


def _ranking(natures: dict[str, float]) -> Ranking:
    ranked = sorted((pair for pair in natures.items() if pair[0] != NO_INCIDENT), key=lambda pair: -pair[1])
    return tuple(ranked[:_RANKED])


def _by_search(words: str) -> dict[str, float]:
    doctrine = load_doctrine()
    for query in (words, *sorted(words.split(), key=len, reverse=True)[:5]):
        if codes := [hit.code for hit in doctrine.search(query) if hit.kind == "nature" and len(query) > 2]:
            return {NO_INCIDENT: 0.4} | dict(zip(codes, (0.3, 0.2, 0.1), strict=False))
    return {NO_INCIDENT: 1.0}
