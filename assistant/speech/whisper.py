"""Whisper under CTranslate2, in int8: recognises an utterance as a whole."""

import math
import os
import re
import zlib
from dataclasses import dataclass
from pathlib import Path

import ctranslate2
import numpy as np
import yaml

from assistant.errors import CtaError
from assistant.speech.engine import RATE, Samples
from assistant.speech.mel import log_mel
from assistant.text import fold
from assistant.understanding.encoder import load_tokenizer

_CREDIT_OPENINGS = yaml.safe_load(Path(__file__).with_name("credits.yml").read_text(encoding="utf-8"))
_CREDITS = re.compile(f"(?:{'|'.join(map(re.escape, _CREDIT_OPENINGS))}).*", re.IGNORECASE)
_TASK = ("<|startoftranscript|>", "<|fr|>", "<|transcribe|>", "<|notimestamps|>")

# The model was trained on 30 s windows. A shorter one is three times faster, but now and then makes it loop.
_FULL_WINDOW = 30
_SHORT_WINDOW = 10
_TOKENS_PER_SECOND = 10


@dataclass(frozen=True)
class _Decoded:
    """The result of one pass of the model over an utterance."""

    text: str
    log_probability: float
    no_speech: float
    looped: bool


class Whisper:
    """The SpeechEngine for a Whisper model."""

    streams = False

    def __init__(self, folder: Path, prompt: str = "") -> None:
        """Loads the model. A `prompt` biases it toward its words; none that we measured helped, and each costs time."""
        try:
            self._model = ctranslate2.models.Whisper(str(folder), compute_type="int8", intra_threads=_threads())
            self._tokenizer = load_tokenizer(folder / "tokenizer.json")
        except Exception as error:  # Each library has its own exceptions, some of them bare.
            raise CtaError(f"Whisper cannot load this model: {error}") from error
        if not self._model.is_multilingual:
            raise CtaError("this Whisper model knows English only")
        opening = (f"<|startofprev|> {prompt.strip()}" if prompt else "") + "".join(_TASK)
        self._opening = list(self._tokenizer.encode(opening, add_special_tokens=False).ids)

    def recogniser(self) -> "_Recogniser":
        return _Recogniser(self)

    def transcribe(self, samples: Samples) -> str:
        """The words in at most 30 s of sound."""
        window = min(_FULL_WINDOW, max(_SHORT_WINDOW, math.ceil(len(samples) / RATE) + 3))
        decoded = self._decode(samples, window)
        if decoded.looped:
            decoded = self._decode(samples, _FULL_WINDOW)
        if decoded.no_speech > 0.6 and decoded.log_probability < -1:
            return ""
        return tidy(decoded.text)

    def _decode(self, samples: Samples, window: int) -> _Decoded:
        features = ctranslate2.StorageView.from_array(log_mel(samples, self._model.n_mels, window)[None])
        limit = 12 + _TOKENS_PER_SECOND * len(samples) // RATE
        [result] = self._model.generate(
            features,
            [self._opening],
            beam_size=1,
            # CTranslate2 generates half of this at most, and counts the opening in it.
            max_length=min(448, 2 * limit + len(self._opening)),
            return_scores=True,
            return_no_speech_prob=True,
        )
        tokens = result.sequences_ids[0]
        text = self._tokenizer.decode(tokens).strip()
        looped = len(tokens) >= limit or _repeats(text)
        return _Decoded(text, result.scores[0], result.no_speech_prob, looped)


class _Recogniser:
    def __init__(self, whisper: Whisper) -> None:
        self._whisper = whisper
        self._sound: list[Samples] = []
        self._words: str | None = ""

    def hear(self, samples: Samples) -> None:
        if len(samples):
            self._sound.append(samples)
            self._words = None

    def so_far(self) -> str:
        if self._words is None:
            self._words = self._whisper.transcribe(np.concatenate(self._sound))
        return self._words

    def finish(self) -> str:
        """The final words. Costs nothing if they were recognised at the last pause and nothing was said since."""
        return self.so_far()


def tidy(text: str) -> str:
    """The text without subtitle credits, sound effects such as "[Musique]", or a phrase said over twice in a row."""
    text = re.sub(r"\[.*?\]|\(.*?\)|\*.*?\*|[♪♫]", " ", text)
    text = re.sub(r"\b([^\W\d].{1,80}?\W+)\1{2,}", r"\1\1", text + " ")
    text = _CREDITS.sub("", " ".join(text.split())).strip()
    return text if fold(text) else ""


def _repeats(text: str) -> bool:
    """Whether the text repeats itself, judged by how well it compresses."""
    data = text.encode()
    return len(data) > 1.6 * len(zlib.compress(data))


def _threads() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return int(os.environ.get("OMP_NUM_THREADS") or min(cores, 4))
