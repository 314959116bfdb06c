"""The linear model: TF-IDF over words, word pairs and character runs, and one weight per feature and output."""

from collections import Counter
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Self

import numpy as np
from numpy.typing import NDArray

Scores = NDArray[np.float32]

_RUN_LENGTHS = (3, 4, 5)
WEIGHT_STEP = 1 / 32


def word_features(word: str) -> list[str]:
    padded = f" {word} "
    return [f"={word}", *(padded[i : i + n] for n in _RUN_LENGTHS for i in range(len(padded) - n + 1))]


def features(text: str) -> list[str]:
    words = text.split()
    return [*(feature for word in words for feature in word_features(word)), *(f"={a} {b}" for a, b in pairwise(words))]


@dataclass(frozen=True)
class Vectoriser:
    rows: dict[str, int]
    idf: Scores

    def __call__(self, text: str) -> tuple[NDArray[np.intp], Scores]:
        """The rows of a text's features and their values. Whole words weigh as much as all the character runs."""
        counts = Counter(feature for feature in features(text) if feature in self.rows)
        rows = np.array([self.rows[feature] for feature in counts], dtype=np.intp)
        values = (1 + np.log(np.array(list(counts.values()), dtype=np.float32))) * self.idf[rows]
        whole = np.array([feature[0] == "=" for feature in counts], dtype=bool)
        for part, share in ((whole, 0.6), (~whole, 0.8)):
            values[part] *= share / (np.linalg.norm(values[part]) or 1)
        return rows, values


@dataclass(frozen=True)
class LinearModel:
    """Weights are a sparse matrix in row order (`starts`, `columns`, `weights`), in steps of WEIGHT_STEP."""

    vectoriser: Vectoriser
    starts: NDArray[np.int32]
    columns: NDArray[np.int16]
    weights: NDArray[np.int8]
    bias: Scores

    def scores(self, text: str) -> Scores:
        rows, values = self.vectoriser(text)
        lengths = self.starts[rows + 1] - self.starts[rows]
        cells = np.repeat(self.starts[rows] - (np.cumsum(lengths) - lengths), lengths) + np.arange(lengths.sum())
        totals = np.bincount(self.columns[cells], self.weights[cells] * np.repeat(values, lengths), len(self.bias))
        return (totals * WEIGHT_STEP + self.bias).astype(np.float32)

    def pull(self, word: str, column: int) -> float:
        """How strongly one word alone speaks for an output."""
        return float(self.scores(word)[column] - self.bias[column])

    def save(self, path: Path) -> None:
        np.savez_compressed(
            path,
            features=np.frombuffer("\n".join(self.vectoriser.rows).encode(), dtype=np.uint8),
            idf=self.vectoriser.idf,
            starts=self.starts,
            columns=self.columns,
            weights=self.weights,
            bias=self.bias,
        )

    @classmethod
    def load(cls, path: Path) -> Self:
        with np.load(path, allow_pickle=False) as arrays:
            rows = {feature: row for row, feature in enumerate(arrays["features"].tobytes().decode().split("\n"))}
            vectoriser = Vectoriser(rows, arrays["idf"])
            return cls(vectoriser, arrays["starts"], arrays["columns"], arrays["weights"], arrays["bias"])
