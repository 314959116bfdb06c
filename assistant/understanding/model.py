"""The encoder and the two linear models, blended into calibrated probabilities."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Self

import numpy as np
from pydantic import BaseModel

from assistant.understanding.context import Context
from assistant.understanding.encoder import LOWER, Encoded, Encoder, Scores
from assistant.understanding.lexicon import Lexicon
from assistant.understanding.linear import LinearModel, features
from assistant.understanding.memory import Heard, Memory
from assistant.understanding.outputs import VITAL

MANIFEST, LEXICON, LINEAR_FACTS, LINEAR_NATURES = "manifest.json", "lexicon.txt", "facts.npz", "natures.npz"
FORMAT = 2
_LOWEST_SCORE = -12
# The calls, and so the blend, are mostly of a few common natures. For the sake of the rare ones, the linear model
# counts for more, and a nature loses by the logarithm of its number of calls.
_NATURE_FACTORS, _COMMONNESS, _FEW_CALLS = (1.25, 0.8), 0.5, 40


class Blend(BaseModel):
    """What each model's score is worth."""

    # For each fact output: logit = linear * its score + encoder * its score + bias.
    facts: list[tuple[float, float, float]]
    # The weights of the linear model and of the encoder, for a first passage and for later ones.
    natures: tuple[tuple[float, float], tuple[float, float]]
    # The weights of `vital_clues`.
    vital: list[float]


class Manifest(BaseModel):
    format: int = FORMAT
    version: str
    data_digest: str
    facts: list[str]
    natures: list[str]
    # How many of the whole calls and notes that it learnt end on each nature.
    calls_by_nature: list[int]
    signs: list[str]
    alone: Blend
    with_encoder: Blend | None = None
    # Words that a service has corrected, with the nature and the fact outputs that it gave them.
    corrected: dict[str, list[str]] = {}


@dataclass(frozen=True)
class RawScores:
    """In each pair of rows, the linear model comes first and the encoder second."""

    facts: Scores
    natures: Scores
    vital_call: Scores
    # The encoder's alone: a row for each word, a column for each fact output.
    words: Scores | None
    memory: Memory


@dataclass(frozen=True)
class Prediction:
    """Probabilities after a passage of the caller's."""

    facts: dict[str, float]
    natures: dict[str, float]
    # That this passage gives a vital sign, with the whole call in view.
    vital: float
    word_scores: Scores | None
    memory: Memory


def softmax(logits: Scores) -> Scores:
    raised = np.exp(logits - logits.max(axis=-1, keepdims=True))
    probabilities: Scores = raised / raised.sum(axis=-1, keepdims=True)
    return probabilities


def sigmoid(logits: Scores) -> Scores:
    probabilities: Scores = 1 / (1 + np.exp(-np.clip(logits, -30, 30)))
    return probabilities


def fact_logits(scores: Scores, weights: Scores) -> Scores:
    logits: Scores = (scores * weights[:2]).sum(axis=-2) + weights[2]
    return logits


def vital_clues(raw: RawScores, logits: Scores, manifest: Manifest) -> Scores:
    """The likeliest sign, "some sign", and each model's view of the whole call."""
    likeliest = max(logits[manifest.facts.index(sign)] for sign in manifest.signs)
    return np.array([likeliest, logits[manifest.facts.index(VITAL)], *raw.vital_call, 1], np.float32)


@dataclass
class Model:
    manifest: Manifest
    lexicon: Lexicon
    linear_facts: LinearModel
    # Its last output is whether the call is vital.
    linear_natures: LinearModel
    encoder: Encoder | None

    def __post_init__(self) -> None:
        self.column = {output: column for column, output in enumerate(self.manifest.facts)}
        self._blend = (self.encoder and self.manifest.with_encoder) or self.manifest.alone
        self._fact_weights = np.array(self._blend.facts, np.float32).T
        self._nature_weights = np.array(self._blend.natures, np.float32) * np.array(_NATURE_FACTORS, np.float32)
        self._nature_bias = -_COMMONNESS * np.log(np.array(self.manifest.calls_by_nature, np.float32) + _FEW_CALLS)
        self.hear = lru_cache(maxsize=128)(self._hear)

    @classmethod
    def load(cls, folder: Path, use_encoder: bool = True) -> Self:
        manifest = Manifest.model_validate_json((folder / MANIFEST).read_bytes())
        lexicon = Lexicon.parse((folder / LEXICON).read_text(encoding="utf-8"))
        has_encoder = use_encoder and (folder / LOWER).exists()
        encoder = Encoder(folder, lexicon, manifest.facts, manifest.natures) if has_encoder else None
        facts, natures = (LinearModel.load(folder / name) for name in (LINEAR_FACTS, LINEAR_NATURES))
        return cls(manifest, lexicon, facts, natures, encoder)

    def predict(self, memory: Memory, words: Sequence[str]) -> Prediction:
        raw, manifest = self.scores(memory, words), self.manifest
        logits = fact_logits(raw.facts, self._fact_weights)
        natures = softmax(self._nature_weights[int(memory.passages > 0)] @ raw.natures + self._nature_bias)
        return Prediction(
            dict(zip(manifest.facts, sigmoid(logits).tolist(), strict=True)),
            dict(zip(manifest.natures, natures.tolist(), strict=True)),
            float(sigmoid(vital_clues(raw, logits, manifest) @ np.array(self._blend.vital))),
            raw.words,
            raw.memory,
        )

    def scores(self, memory: Memory, words: Sequence[str]) -> RawScores:
        heard, encoded = self.hear(tuple(words)), None
        address: list[int] = []
        if self.encoder and heard.encoded:
            encoded = self.encoder.scores(heard.encoded, _encoded(memory.context), memory.summary)
            # The name of a street says nothing of the incident, and a linear model cannot tell.
            address = np.flatnonzero(encoded.words[:, self.column["address"]] > 0).tolist()
        after = memory.after_caller(heard, address, encoded.summary if encoded else None)
        facts = self.linear_facts.scores(memory.fact_features(words, address))
        whole_call = self.linear_natures.scores(features(after.told))
        natures = whole_call[:-1]
        return RawScores(
            np.stack([facts, encoded.turn.clip(_LOWEST_SCORE) if encoded else np.zeros_like(facts)]),
            np.stack([natures, encoded.natures if encoded else np.zeros_like(natures)]),
            np.array([whole_call[-1], encoded.vital_call if encoded else 0], np.float32),
            encoded.words if encoded else None,
            after,
        )

    def support(self, words: Sequence[str], nature: str) -> float:
        """How strongly these words alone speak for a nature."""
        return float(self.linear_natures.scores(features(words))[self.manifest.natures.index(nature)])

    def _hear(self, words: tuple[str, ...]) -> Heard:
        return Heard(words, self.encoder.encode(words) if self.encoder else None)


def _encoded(context: Context[Heard]) -> Context[Encoded]:
    question, earlier = (
        tuple(heard.encoded for heard in turns if heard.encoded) for turns in (context.question, context.earlier)
    )
    return Context(question, earlier)
