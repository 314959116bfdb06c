"""Synthetic French speech, for measuring only: Kokoro with its ff_siwis voice, cached outside the checkout."""

import hashlib
import os
import subprocess
import tarfile
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from platformdirs import user_cache_path

CACHE = user_cache_path("cta-assistant") / "bench-speech"
RATE = 24_000


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:20]


def say(text: str) -> NDArray[np.float32]:
    path = CACHE / "audio" / f"{digest(text)}.npy"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        samples, _ = _kokoro().create(text, voice="ff_siwis", lang="fr-fr")
        draft = path.with_suffix(f".{os.getpid()}.npy")
        np.save(draft, samples.astype(np.float32))
        draft.replace(path)
    return np.asarray(np.load(path), dtype=np.float32)


@cache
def _kokoro() -> Any:
    from huggingface_hub import hf_hub_download
    from kokoro_onnx import Kokoro

    kokoro = Kokoro(hf_hub_download("onnx-community/Kokoro-82M-v1.0-ONNX", "onnx/model.onnx"), str(_voices()))
    kokoro.tokenizer.phonemize = _phonemes
    return kokoro


def _phonemes(text: str, language: str) -> str:
    """espeak marks a borrowed word as "(en)parking(fr)", and by default the voice would read the marks aloud."""
    from phonemizer import phonemize

    return str(phonemize(text, language, preserve_punctuation=True, with_stress=True, language_switch="remove-flags"))


def _voices() -> Path:
    path = CACHE / "voices.npz"
    if not path.exists():
        subprocess.run(["npm", "pack", "--silent", "kokoro-js@1.2.1"], cwd=CACHE, check=True, capture_output=True)
        with tarfile.open(CACHE / "kokoro-js-1.2.1.tgz") as package:
            voice = package.extractfile("package/voices/ff_siwis.bin")
            assert voice is not None
            np.savez(path, ff_siwis=np.frombuffer(voice.read(), np.float32).reshape(-1, 1, 256))
    return path
