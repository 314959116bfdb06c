"""What the model hears of a text that is said aloud. Cached until the model or the code that listens changes."""

import json
import tempfile
from functools import cache
from pathlib import Path

from assistant import speech
from assistant.speech.engine import SpeechEngine
from assistant.speech.models import load_engine, model_for
from assistant.speech.recordings import transcribe
from bench.speech.conditions import record
from bench.speech.voice import CACHE, digest, say

_LISTENING = ("credits.yml", "mel.py", "segmenter.py", "vosk.py", "whisper.py")


def hear(text: str, condition: str, prompt: str = "") -> list[str]:
    """One string an utterance."""
    path = CACHE / "transcripts" / f"{digest(_listener(), prompt, condition, text)}.json"
    if not path.exists():
        with tempfile.TemporaryDirectory() as folder:
            record(say(text), condition, recording := Path(folder) / "call.wav")
            lines = transcribe(_engine(prompt), recording)
        path.parent.mkdir(exist_ok=True)
        path.write_text(json.dumps([line.text for line in lines]))
    return list(json.loads(path.read_text()))


@cache
def _listener() -> str:
    code = [Path(speech.__file__).with_name(name).read_bytes() for name in _LISTENING]
    return digest(model_for("recordings").origin, code)


@cache
def _engine(prompt: str) -> SpeechEngine:
    from assistant.speech.whisper import Whisper

    return Whisper(model_for("recordings").folder, prompt) if prompt else load_engine("recordings")
