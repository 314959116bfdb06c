"""The log-mel spectrogram that Whisper was trained on: 25 ms frames every 10 ms, on Slaney's mel scale."""

from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from assistant.speech.engine import RATE, Samples

_FRAME = 400
_HOP = 160


def log_mel(samples: Samples, bands: int, seconds: int) -> NDArray[np.float32]:
    """The spectrogram, shaped (bands, 100 * seconds): the sound is padded with silence to that length."""
    padded = np.pad(np.pad(samples, (0, seconds * RATE - len(samples))), _FRAME // 2, mode="reflect")
    frames = sliding_window_view(padded, _FRAME)[::_HOP][:-1] * np.hanning(_FRAME + 1)[:-1]
    power = np.abs(np.fft.rfft(frames)) ** 2
    # Not `@`: it would wake a pool of BLAS threads, which then spin on the cores that the model needs.
    level = np.log10(np.maximum(np.einsum("bf,tf->bt", _filters(bands), power), 1e-10))
    return np.ascontiguousarray((np.maximum(level, level.max() - 8) + 4) / 4, dtype=np.float32)


@cache
def _filters(bands: int) -> NDArray[np.float64]:
    """The mel filters: triangles of equal area, on a scale linear up to 1 kHz (15 mels) and logarithmic above."""
    step = np.log(6.4) / 27
    mels = np.linspace(0, 15 + np.log(RATE / 2 / 1000) / step, bands + 2)
    edges = np.where(mels < 15, mels * 1000 / 15, 1000 * np.exp((mels - 15) * step))
    hertz = np.fft.rfftfreq(_FRAME, 1 / RATE)
    triangles = [np.interp(hertz, edges[band : band + 3], [0, 1, 0]) for band in range(bands)]
    return np.asarray(np.array(triangles) * (2 / (edges[2:] - edges[:-2]))[:, None], dtype=np.float64)
