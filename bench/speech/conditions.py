"""One utterance as three recordings: clean, over a telephone line, and over that line in noise."""

from pathlib import Path

import av
import numpy as np
from numpy.typing import NDArray
from scipy import signal

from bench.speech.voice import RATE

CONDITIONS = ("clean", "telephone", "noise")
SIGNAL_TO_NOISE_DB = 10


def record(speech: NDArray[np.float32], condition: str, path: Path) -> None:
    """Writes a WAV file, with half a second before the speech and one after."""
    sound = np.pad(speech, (RATE // 2, RATE))
    if condition == "noise":
        sound = sound + _pink_noise(len(sound)) * speech.std() / 10 ** (SIGNAL_TO_NOISE_DB / 20)
    if condition != "clean":
        sound = signal.sosfilt(signal.butter(4, (300, 3400), "bandpass", fs=RATE, output="sos"), sound)
    codec, rate = ("pcm_s16le", RATE) if condition == "clean" else ("pcm_mulaw", 8000)
    write(sound, path, codec, rate)


def write(sound: NDArray[np.floating], path: Path, codec: str, rate: int) -> None:
    frame = av.AudioFrame.from_ndarray(sound.astype(np.float32)[None], "flt", "mono")
    frame.sample_rate = RATE
    with av.open(str(path), "w") as container:
        stream = container.add_stream(codec, rate, layout="mono", bit_rate=32_000)
        container.mux([*stream.encode(frame), *stream.encode(None)])


def _pink_noise(length: int) -> NDArray[np.float64]:
    """With the power of a street or a crowd: most of it low, but none of it wasted below 100 Hz."""
    hertz = np.fft.rfftfreq(length, 1 / RATE)
    spectrum = np.fft.rfft(np.random.default_rng(0).normal(size=length)) * (hertz >= 100) / np.sqrt(hertz + 1)
    noise = np.fft.irfft(spectrum, length)
    return noise / noise.std()
