"""The fine-tuned MiniLM, in int8 under ONNX Runtime.

Its lower layers read a turn alone, once. Its upper layers read it again with the context in view, score each word for
each fact, and fold the turn into a summary of the call, from which come the nature and whether the call is vital.
"""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from assistant.understanding.context import Context
from assistant.understanding.lexicon import ELIDED, Lexicon
from assistant.understanding.normaliser import PUNCTUATION

Scores = NDArray[np.float32]

LOWER, UPPER, TOKENIZER, OUTPUTS = "encoder-lower.onnx", "encoder-upper.onnx", "tokenizer.json", "encoder-outputs.json"
ENCODER_FILES = (LOWER, UPPER, TOKENIZER, OUTPUTS)
WIDTH = 384
_START, _END = 0, 2
_MOST_PIECES_A_WORD = 6


def load_tokenizer(path: Path) -> Any:
    from tokenizers import Tokenizer

    tokenizer = Tokenizer.from_file(str(path))
    # From 1.0 on, a tokenizer must be compiled. Transformers, in the `encoder` extra, still brings an older one.
    return tokenizer.compile() if hasattr(tokenizer, "compile") else tokenizer


class WordPieces:
    """Cuts plain words into the encoder's tokens, after giving them back their accents and apostrophes."""

    def __init__(self, tokenizer: Any, lexicon: Lexicon) -> None:
        self._tokenizer, self._lexicon = tokenizer, lexicon
        self._pieces = lru_cache(maxsize=30_000)(self._cut)

    def __call__(self, words: Sequence[str]) -> tuple[list[int], list[int]]:
        """The tokens, and where each word's first one stands among them."""
        tokens, firsts, glued = [_START], [], False
        for word in words:
            firsts.append(len(tokens))
            tokens += self._pieces(word, glued or word in PUNCTUATION)
            glued = word in ELIDED
        return [*tokens, _END], firsts

    def _cut(self, word: str, glued: bool) -> list[int]:
        written = self._lexicon.spelling(word) + "'" * (word in ELIDED)
        # After "l'" a word starts with no space, and has other pieces.
        pieces: list[int] = self._tokenizer.encode("l'" * glued + written).ids[1 + 2 * glued : -1]
        return pieces[:_MOST_PIECES_A_WORD] or self._pieces(word, False)


class Encoded(NamedTuple):
    """A turn as the lower layers read it."""

    states: NDArray[np.float16]
    firsts: list[int]


class Summary(NamedTuple):
    """The weighted mean of the caller's tokens so far, and the logarithm of their weight."""

    mean: Scores = np.zeros(WIDTH, np.float32)
    weight: Scores = np.full(1, -1e4, np.float32)


@dataclass(frozen=True)
class EncoderScores:
    # One row a word, one column a fact output.
    words: Scores
    turn: Scores
    natures: Scores
    vital_call: float
    summary: Summary


class Encoder:
    def __init__(self, folder: Path, lexicon: Lexicon, facts: Sequence[str], natures: Sequence[str]) -> None:
        self._lower, self._upper = _session(folder / LOWER), _session(folder / UPPER)
        self._pieces = WordPieces(load_tokenizer(folder / TOKENIZER), lexicon)
        learnt = json.loads((folder / OUTPUTS).read_bytes())
        self._facts, self._natures = _columns(learnt["facts"], facts), _columns(learnt["natures"], natures)

    def encode(self, words: Sequence[str]) -> Encoded:
        tokens, firsts = self._pieces(words)
        [states] = self._lower.run(None, {"tokens": np.array(tokens, np.int64)})
        return Encoded(states.astype(np.float16), firsts)

    def scores(self, turn: Encoded, context: Context[Encoded], summary: Summary) -> EncoderScores:
        seen = context.turns()
        lengths = [len(earlier.states) for earlier, _, _ in seen]
        inputs = {
            "states": turn.states.astype(np.float32),
            # ONNX Runtime cannot quantise an empty input: one blank row, too old to be seen, always comes first.
            "context": np.concatenate([np.zeros((1, WIDTH), np.float32), *(each.states for each, _, _ in seen)]),
            "speakers": np.repeat([0, *(by_operator for _, by_operator, _ in seen)], [1, *lengths]).astype(np.int64),
            "ages": np.repeat([1e6, *(age for _, _, age in seen)], [1, *lengths]).astype(np.float32),
            "mean": summary.mean,
            "weight": summary.weight,
        }
        tokens, natures, vital_call, mean, weight = self._upper.run(None, inputs)
        tokens = _picked(tokens, self._facts, missing=-20)
        return EncoderScores(
            np.maximum.reduceat(tokens[:-1], turn.firsts),
            np.logaddexp.reduce(tokens[1:-1]),
            _picked(natures, self._natures, missing=0),
            float(vital_call[0]),
            Summary(mean, weight),
        )


def _session(file: Path) -> Any:
    import onnxruntime

    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    # One thread a text: the other core is for the next call.
    options.intra_op_num_threads = 1
    options.enable_cpu_mem_arena = False
    return onnxruntime.InferenceSession(file, options, providers=["CPUExecutionProvider"])


def _columns(learnt: Sequence[str], wanted: Sequence[str]) -> NDArray[np.intp]:
    """A linear model trained later may have outputs that the encoder never learnt: their column is -1."""
    own = {name: column for column, name in enumerate(learnt)}
    return np.array([own.get(name, -1) for name in wanted])


def _picked(scores: Scores, columns: NDArray[np.intp], missing: float) -> Scores:
    return np.where(columns < 0, np.float32(missing), scores[..., columns])
