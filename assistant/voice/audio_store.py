"""Stores the sound of calls, if the service keeps it: one WAV track per stream, joined for playback."""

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
    """The WAV file of one stream. It is valid after every write, so a crash loses nothing."""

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
class _PlacedTrack:
    """A track's place in the joined file. `start` and `length` are in samples."""

    path: Path
    speaker: str
    start: int
    length: int


def joined_audio(folder: Path) -> Path | None:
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


def _place(paths: list[Path]) -> list[_PlacedTrack]:
    """Places the tracks in time, skipping the gaps when no stream was open. One speaker's tracks never overlap."""
    placed: list[_PlacedTrack] = []
    origin = end = 0
    for path in paths:
        milliseconds, speaker, _ = path.stem.split("-")
        length = (path.stat().st_size - _HEADER_BYTES) // 2
        if length <= 0:
            continue
        clock = int(milliseconds) * RATE // 1000
        start = clock - origin
        overlaps_same_speaker = any(other.speaker == speaker and other.start + other.length > start for other in placed)
        if start > end or overlaps_same_speaker:
            start, origin = end, clock - end
        placed.append(_PlacedTrack(path, speaker, start, length))
        end = max(end, start + length)
    return placed


def _join(tracks: list[_PlacedTrack], target: Path) -> None:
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
