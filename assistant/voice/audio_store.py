"""The sound of a call, for a service that keeps it: one WAV track a stream, joined when someone listens."""

import secrets
import time
import wave
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import numpy as np

from assistant.dialogue.events import Speaker
from assistant.paths import home
from assistant.speech.engine import RATE, Samples, to_pcm

_HEADER_BYTES = 44


class Track:
    """Whole on disk after every write, so that a crash loses nothing."""

    def __init__(self, folder: Path, speaker: Speaker, started: float | None = None) -> None:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        name = f"{int((started or time.time()) * 1000)}-{speaker}-{secrets.token_hex(4)}.wav"
        self._open = ExitStack()
        file = self._open.enter_context((folder / name).open("wb", buffering=0))
        self._wav = self._open.enter_context(wave.Wave_write(file))
        self._wav.setparams((1, 2, RATE, 0, "NONE", ""))

    def write(self, samples: Samples) -> None:
        self._wav.writeframes(to_pcm(samples))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._open.close()


@dataclass(frozen=True)
class _Placed:
    path: Path
    speaker: str
    start: int
    length: int


def whole_call(folder: Path) -> Path | None:
    """One WAV file of all the tracks, the caller on the left. None when nothing was kept."""
    tracks = _place(sorted(folder.glob("[0-9]*.wav")))
    if not tracks:
        return None
    # Tracks only ever grow, so their total length tells whether the file is up to date.
    joined = folder / f"call-{sum(track.length for track in tracks)}.wav"
    if not joined.exists():
        draft = folder / f".{secrets.token_hex(4)}"
        _join(tracks, draft)
        draft.replace(joined)
        for stale in set(folder.glob("call-*.wav")) - {joined}:
            stale.unlink(missing_ok=True)
    return joined


def _place(paths: list[Path]) -> list[_Placed]:
    """As they happened, less the time when no stream was open. A speaker never talks over himself."""
    placed: list[_Placed] = []
    origin = end = 0
    for path in paths:
        milliseconds, speaker, _ = path.stem.split("-")
        length = (path.stat().st_size - _HEADER_BYTES) // 2
        if length <= 0:
            continue
        clock = int(milliseconds) * RATE // 1000
        start = clock - origin
        if start > end or any(other.speaker == speaker and other.start + other.length > start for other in placed):
            start, origin = end, clock - end
        placed.append(_Placed(path, speaker, start, length))
        end = max(end, start + length)
    return placed


def _join(tracks: list[_Placed], target: Path) -> None:
    speakers = sorted({track.speaker for track in tracks})
    total = max(track.start + track.length for track in tracks)
    with wave.open(str(target), "wb") as wav:
        wav.setparams((len(speakers), 2, RATE, 0, "NONE", ""))
        for start in range(0, total, 60 * RATE):
            minute = np.zeros((min(60 * RATE, total - start), len(speakers)), "<i2")
            for track in tracks:
                first, last = max(start, track.start), min(start + len(minute), track.start + track.length)
                if first < last:
                    sound = np.fromfile(
                        track.path, "<i2", last - first, offset=_HEADER_BYTES + 2 * (first - track.start)
                    )
                    minute[first - start : last - start, speakers.index(track.speaker)] = sound
            wav.writeframes(minute.tobytes())


def audio_root() -> Path:
    return home() / "audio"


def audio_folder(call_id: str) -> Path:
    return audio_root() / call_id
