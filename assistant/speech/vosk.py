"""Vosk: recognises while the sound arrives, on a small share of one core."""

import json
from pathlib import Path

import vosk

from assistant.errors import CtaError
from assistant.speech.engine import RATE, Samples, to_pcm


class Vosk:
    """The SpeechEngine for a Vosk model."""

    streams = True

    def __init__(self, folder: Path) -> None:
        vosk.SetLogLevel(-1)
        try:
            self._model = vosk.Model(str(folder))
        except Exception as error:  # The library raises nothing more precise.
            raise CtaError("Vosk cannot load this model: its files are damaged or incomplete") from error

    def recogniser(self) -> "_Recogniser":
        return _Recogniser(vosk.KaldiRecognizer(self._model, RATE))


class _Recogniser:
    def __init__(self, kaldi: vosk.KaldiRecognizer) -> None:
        self._kaldi = kaldi
        self._sentences: list[str] = []

    def hear(self, samples: Samples) -> None:
        # Vosk has its own idea of where a sentence ends, and forgets what is not collected then.
        if len(samples) and self._kaldi.AcceptWaveform(to_pcm(samples)):
            self._sentences.append(json.loads(self._kaldi.Result())["text"])

    def so_far(self) -> str:
        return self._text_ending_with(json.loads(self._kaldi.PartialResult())["partial"])

    def finish(self) -> str:
        return self._text_ending_with(json.loads(self._kaldi.FinalResult())["text"])

    def _text_ending_with(self, words: str) -> str:
        return " ".join(" ".join([*self._sentences, words]).replace("[unk]", "").split())
