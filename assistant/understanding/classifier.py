"""The linear model and the encoder, blended into calibrated probabilities."""

from dataclasses import dataclass
from pathlib import Path
from typing import Self

import numpy as np
from pydantic import BaseModel

from assistant.understanding.encoder import NETWORK, Encoder
from assistant.understanding.lexicon import Lexicon
from assistant.understanding.linear import LinearModel, Scores
from assistant.understanding.normaliser import Normaliser

MANIFEST, LINEAR, LEXICON = "manifest.json", "linear.npz", "lexicon.txt"
# An output is named "head:label". The labels of a choice head exclude each other; each flag is a yes or no of its own.
CHOICE_HEADS = ("nature", "departure", "place")
FLAG, VITAL, ATTACK = "flag", "vital", "attack"
NO_INCIDENT, ASIDE = "no_incident", "aside"

# Head -> label -> probability.
Prediction = dict[str, dict[str, float]]


class Blend(BaseModel):
    """Per output: logit = linear * its score + encoder * its score + bias."""

    linear: list[float]
    encoder: list[float]
    bias: list[float]


class Manifest(BaseModel):
    format: int = 1
    version: str
    data_digest: str
    outputs: list[str]
    alone: Blend
    with_encoder: Blend | None = None


def head_columns(outputs: list[str]) -> dict[str, dict[str, int]]:
    heads: dict[str, dict[str, int]] = {}
    for column, output in enumerate(outputs):
        head, label = output.split(":")
        heads.setdefault(head, {})[label] = column
    return heads


def softmax(logits: Scores) -> Scores:
    raised = np.exp(logits - logits.max(axis=-1, keepdims=True))
    probabilities: Scores = raised / raised.sum(axis=-1, keepdims=True)
    return probabilities


@dataclass
class Classifier:
    manifest: Manifest
    normaliser: Normaliser
    linear: LinearModel
    encoder: Encoder | None

    def __post_init__(self) -> None:
        self.heads = head_columns(self.manifest.outputs)
        blend = (self.encoder and self.manifest.with_encoder) or self.manifest.alone
        self._blend = np.array([blend.linear, blend.encoder, blend.bias], dtype=np.float32)

    @classmethod
    def load(cls, folder: Path, use_encoder: bool = True) -> Self:
        manifest = Manifest.model_validate_json((folder / MANIFEST).read_bytes())
        lines = (folder / LEXICON).read_text(encoding="utf-8").splitlines()
        lexicon: Lexicon = {line.split()[0]: line.split()[-1] for line in lines}
        encoder = Encoder(folder, manifest.outputs) if use_encoder and (folder / NETWORK).exists() else None
        return cls(manifest, Normaliser(lexicon), LinearModel.load(folder / LINEAR), encoder)

    def predict(self, words: str) -> Prediction:
        logits = self._blend[0] * self.linear.scores(words) + self._blend[2]
        if self.encoder:
            logits += self._blend[1] * self.encoder.scores(self.normaliser.accented(words))
        prediction = {}
        for head, columns in self.heads.items():
            own = logits[list(columns.values())]
            probabilities = 1 / (1 + np.exp(-own.clip(-30, 30))) if head == FLAG else softmax(own)
            prediction[head] = dict(zip(columns, probabilities.tolist(), strict=True))
        return prediction
