"""Transcribes a recorded call. Importing this is cheap: the heavy libraries load with the first recording."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from assistant.dialogue.events import Speaker
from assistant.speech.models import load_engine, model_for
from assistant.speech.spoken_line import SpokenLine

if TYPE_CHECKING:
    from assistant.speech.engine import Samples, SpeechEngine

Channel = Literal["left", "right"]

SUFFIXES = (".wav", ".mp3", ".ogg", ".oga", ".opus", ".m4a", ".mp4", ".aac", ".flac", ".webm")


def is_audio(path: Path) -> bool:
    """Whether the file is a recording, by its name alone, so that a damaged recording is reported as one."""
    return path.suffix.lower() in SUFFIXES


def transcribe_recording(path: Path, caller_channel: Channel = "left") -> list[SpokenLine]:
    """A recording's lines in order. Raises NoSpeechModel, or a CtaError that names a damaged or overlong file."""
    model_for("recordings")  # A missing model is reported first: it concerns every file.
    sides = channel_speakers(path, caller_channel)
    return transcribe(load_engine("recordings"), path, sides)


def channel_speakers(path: Path, caller_channel: Channel) -> tuple[Speaker, ...]:
    """Who is on each channel; the caller alone when there is one channel, or two that are alike."""
    from assistant.speech.decoding import has_two_speakers

    if not has_two_speakers(path):
        return ("caller",)
    return ("caller", "operator") if caller_channel == "left" else ("operator", "caller")


def speaker_blocks(
    path: Path, sides: tuple[Speaker, ...], *, without_echo: bool = False
) -> Iterator[tuple[Speaker, "Samples"]]:
    """The sound of each speaker, block by block."""
    from assistant.speech.decoding import blocks
    from assistant.speech.echo import EchoGate

    gates = EchoGate(), EchoGate()
    for block in blocks(path):
        left, right = block[0], block[-1]
        if len(sides) == 2:
            yield sides[0], gates[0].filter(left, right) if without_echo else left
            yield sides[1], gates[1].filter(right, left) if without_echo else right
        else:  # A channel wired the wrong way round would cancel the other.
            yield sides[0], (left + right if left @ right >= 0 else left - right) / 2


def transcribe(engine: "SpeechEngine", path: Path, sides: tuple[Speaker, ...] = ("caller",)) -> list[SpokenLine]:
    """A recording's lines in order, by this engine. `sides` is the speaker of each channel."""
    from assistant.speech.segmenter import Segmenter
    from assistant.speech.transcriber import Transcriber

    segmenters = {speaker: Segmenter() for speaker in sides}
    transcribers = {speaker: Transcriber(engine, speaker) for speaker in sides}
    lines: list[SpokenLine] = []
    for speaker, samples in speaker_blocks(path, sides, without_echo=True):
        lines += transcribers[speaker].hear(segmenters[speaker].feed(samples))
    for speaker in sides:
        lines += transcribers[speaker].hear(segmenters[speaker].flush())
    return sorted((line for line in lines if line.text), key=lambda line: line.start)
