"""Reads a recording block by block, whatever its format, with FFmpeg's libraries."""

from collections.abc import Iterator
from itertools import chain
from pathlib import Path

import av
import numpy as np
from numpy.typing import NDArray

from assistant.errors import CtaError
from assistant.speech.engine import MAX_MINUTES, RATE

# FFmpeg goes by content, not by name, and would follow a playlist to other files or hosts.
_AUDIO_FORMATS_ONLY = {"format_whitelist": "wav,mp3,ogg,mov,flac,matroska,aac"}


class BadRecording(CtaError):
    """A recording that cannot be read."""

    def __init__(self, path: Path, cause: str) -> None:
        super().__init__(f"{path}: {cause}")


class TooLong(BadRecording):
    """A recording of more than MAX_MINUTES."""

    def __init__(self, path: Path) -> None:
        super().__init__(path, f"the recording is longer than {MAX_MINUTES} minutes")


def blocks(path: Path) -> Iterator[NDArray[np.float32]]:
    """The sound, about a second at a time, shaped (channels, samples). Stereo stays stereo; anything else is mono."""
    try:
        with path.open("rb") as file:
            if _is_truncated_wav(file.read(12), path.stat().st_size):
                raise BadRecording(path, "the file is cut short")
            file.seek(0)
            with av.open(file, "r", container_options=_AUDIO_FORMATS_ONLY, metadata_errors="ignore") as container:
                yield from _decode(container, path)
    except (av.FFmpegError, ValueError) as error:
        raise BadRecording(path, "the file is damaged, or is not WAV, MP3, Ogg, M4A, FLAC or WebM") from error
    except OSError as error:
        raise BadRecording(path, error.strerror or str(error)) from error


def has_two_speakers(path: Path) -> bool:
    """Whether the channels differ. Reads the whole file, so that a bad one is refused before any slow work."""
    products = np.zeros((2, 2))
    for block in blocks(path):
        products += np.einsum("it,jt->ij", block, block, dtype=np.float64)  # Mono fills all four alike.
    (left, both), (_, right) = products
    # By correlation: a copied channel is not exact after lossy compression, or when one side is louder or inverted.
    return bool(left + right > 0 and abs(both) <= 0.8 * np.sqrt(left * right))


def _decode(container: av.container.InputContainer, path: Path) -> Iterator[NDArray[np.float32]]:
    if not container.streams.audio:
        raise BadRecording(path, "the file holds no sound")
    stream = container.streams.audio[0]
    if stream.codec_context is None:
        raise BadRecording(path, "its sound is in an unknown encoding")
    resampler = av.AudioResampler("fltp", "stereo" if stream.channels == 2 else "mono", RATE, frame_size=RATE)

    seconds = reached = 0.0
    for frame in chain(container.decode(stream), [None]):
        if frame is not None:
            length = frame.samples / frame.sample_rate
            seconds, reached = seconds + length, max(reached, frame.time or 0) + length
            frame.pts = None  # Recorders leave jumps in their timestamps.
        if seconds > MAX_MINUTES * 60 + 1:
            raise TooLong(path)
        for block in resampler.resample(frame):
            yield np.nan_to_num(block.to_ndarray().astype(np.float32))
    if reached < (stated := _stated_seconds(container)) - 1:
        raise BadRecording(path, f"the file is cut short: {reached:.0f} s of {stated:.0f} s")


def _stated_seconds(container: av.container.InputContainer) -> float:
    """The length that the header states, or zero if FFmpeg only estimates it. An MP3 with a start time states it."""
    kind = container.format.name.split(",")[0]
    stated = kind in ("flac", "mov", "matroska") or (kind == "mp3" and container.start_time)
    return (container.duration or 0) / av.time_base if stated else 0


def _is_truncated_wav(header: bytes, size: int) -> bool:
    """Whether a WAV file is shorter than its header says. A streaming recorder states zero or the maximum: not cut."""
    stated = int.from_bytes(header[4:8], "little")
    return header.startswith(b"RIFF") and size + 1024 < stated < 0x7FFF_0000
