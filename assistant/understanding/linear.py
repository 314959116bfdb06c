"""The linear models: TF-IDF over words, word pairs and character runs, and one weight per feature and output."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, pairwise
from pathlib import Path
from typing import Self

import numpy as np
from numpy.typing import NDArray

from assistant.understanding.encoder import Scores
from assistant.understanding.normaliser import PUNCTUATION

WEIGHT_STEP = 1 / 32
_RUN_LENGTHS = (3, 4, 5)
# A feature's first character tells its kind. Each kind has a set share of a text's vector; character runs have 0.8.
_WORD, _ANSWER = "=", "?"
_SHARES, _RUNS_SHARE = {_WORD: 0.6, _ANSWER: 0.8}, 0.8


@lru_cache(maxsize=5000)
def _word_features(word: str) -> list[str]:
    padded = f" {word} "
    runs = (padded[i : i + n] for n in _RUN_LENGTHS for i in range(len(padded) - n + 1))
    return [_WORD + word, *(() if word in PUNCTUATION else runs)]


def features(words: Sequence[str]) -> list[str]:
    return [*chain.from_iterable(map(_word_features, words)), *(f"{_WORD}{a} {b}" for a, b in pairwise(words))]


def answer_features(question: Sequence[str], reply: str | None) -> list[str]:
    """Each word and word pair of a question, joined to the yes or no that answers it."""
    parts = (*question, *map(" ".join, pairwise(question))) if reply else ()
    return [f"{_ANSWER}{reply} {part}" for part in parts]


class Vectoriser:
    def __init__(self, known: Sequence[str], idf: Scores) -> None:
        self.rows, self.idf = {feature: row for row, feature in enumerate(known)}, idf
        kinds = {start: kind for kind, start in enumerate(_SHARES, 1)}
        self._kinds = np.array([kinds.get(feature[0], 0) for feature in known], np.int8)
        self._shares = np.array([_RUNS_SHARE, *_SHARES.values()], np.float32)

    def __call__(self, found: Sequence[str]) -> tuple[NDArray[np.intp], Scores]:
        """The rows of the features that it knows, and their values."""
        counts = Counter(map(self.rows.get, found))
        counts.pop(None, None)
        rows = np.array(list(counts), np.intp)
        values = (1 + np.log(np.array(list(counts.values()), np.float32))) * self.idf[rows]
        kinds = self._kinds[rows]
        lengths = np.sqrt(np.bincount(kinds, values**2, len(self._shares)))
        return rows, (values * self._shares[kinds] / lengths[kinds]).astype(np.float32)


@dataclass(frozen=True)
class LinearModel:
    """Weights are a sparse matrix in row order (`starts`, `columns`, `weights`), in steps of WEIGHT_STEP."""

    vectoriser: Vectoriser
    starts: NDArray[np.int32]
    columns: NDArray[np.int16]
    weights: NDArray[np.int8]
    bias: Scores

    def scores(self, found: Sequence[str]) -> Scores:
        rows, values = self.vectoriser(found)
        lengths = self.starts[rows + 1] - self.starts[rows]
        cells = np.repeat(self.starts[rows] - (np.cumsum(lengths) - lengths), lengths) + np.arange(lengths.sum())
        totals = np.bincount(self.columns[cells], self.weights[cells] * np.repeat(values, lengths), len(self.bias))
        return (totals * WEIGHT_STEP + self.bias).astype(np.float32)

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
            vectoriser = Vectoriser(arrays["features"].tobytes().decode().split("\n"), arrays["idf"])
            return cls(vectoriser, arrays["starts"], arrays["columns"], arrays["weights"], arrays["bias"])
