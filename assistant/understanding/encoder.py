"""The fine-tuned MiniLM, in int8 under ONNX Runtime."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from assistant.understanding.linear import Scores

NETWORK, TOKENIZER, OUTPUTS = "encoder.onnx", "encoder-tokenizer.json", "encoder-outputs.json"
ENCODER_FILES = (NETWORK, TOKENIZER, OUTPUTS)
MAX_TOKENS = 96


def load_tokenizer(path: Path) -> Any:
    from tokenizers import Tokenizer

    tokenizer = Tokenizer.from_file(str(path))
    # From 1.0 on, a tokenizer must be compiled. Transformers, in the `encoder` extra, still brings an older one.
    return tokenizer.compile() if hasattr(tokenizer, "compile") else tokenizer


class Encoder:
    def __init__(self, folder: Path, outputs: Sequence[str]) -> None:
        import onnxruntime

        onnxruntime.disable_telemetry_events()
        options = onnxruntime.SessionOptions()
        # One thread a text: the other core is for the next call.
        options.intra_op_num_threads = 1
        options.enable_cpu_mem_arena = False
        self._session = onnxruntime.InferenceSession(folder / NETWORK, options, providers=["CPUExecutionProvider"])
        self._tokenizer = load_tokenizer(folder / TOKENIZER)
        # A linear model trained later may have outputs that the encoder never learnt: they read the last, neutral cell.
        own = {name: column for column, name in enumerate(json.loads((folder / OUTPUTS).read_bytes()))}
        self._columns = np.array([own.get(name, -1) for name in outputs])

    def scores(self, text: str) -> Scores:
        tokens = np.array([self._tokenizer.encode(text).ids[:MAX_TOKENS]], dtype=np.int64)
        scores: Scores = np.append(self._session.run(None, {"tokens": tokens})[0][0], np.float32(0))[self._columns]
        return scores
