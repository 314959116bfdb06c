"""Silences the echo of one speaker on the other's channel, which would be transcribed as theirs."""

import numpy as np

from assistant.speech.engine import RATE, Samples

_LONGEST_DELAY = int(0.6 * RATE)
_FRAME = RATE // 50
# Two voices never have this much of their waveform in common over a second.
_MIN_CORRELATION = 0.6
_LOUDEST_ECHO = 0.5
# A frame this many times louder than the echo alone would be holds the speaker's own voice, and is kept.
_MARGIN = 2.0


class EchoGate:
    """Filters one channel, block by block. It changes nothing until it has found the other's waveform in it."""

    def __init__(self) -> None:
        self._earlier: Samples = np.zeros(_LONGEST_DELAY, np.float32)
        self._delay = 0
        self._gain = 0.0

    def filter(self, own: Samples, other: Samples) -> Samples:
        """The block `own`, with silence wherever it is only an echo of `other`."""
        heard = np.concatenate([self._earlier, other])
        self._earlier = heard[-_LONGEST_DELAY:]
        self._measure(own, heard)
        if not self._gain:
            return own
        start = _LONGEST_DELAY - self._delay
        source = np.pad(_levels(heard[start : start + len(own)]), 2)
        # A line smears an echo over the frames around it.
        echo = self._gain * np.lib.stride_tricks.sliding_window_view(source, 5).max(axis=1)
        is_voice = _levels(own) > _MARGIN * echo
        return np.where(np.repeat(is_voice, _FRAME)[: len(own)], own, np.float32(0))

    def _measure(self, own: Samples, heard: Samples) -> None:
        """Keeps the echo's delay and gain, if this block is a fainter copy of what was just heard."""
        own_energy = float(np.dot(own, own))
        if len(own) < RATE // 2 or not own_energy or not heard.any():
            return
        size = 1 << len(heard).bit_length()
        products = np.fft.irfft(np.fft.rfft(heard, size) * np.fft.rfft(own, size).conj())[: _LONGEST_DELAY + 1]
        start = int(np.abs(products).argmax())
        source = heard[start : start + len(own)]
        energy = float(np.dot(source, source))
        is_copy = products[start] ** 2 > _MIN_CORRELATION**2 * own_energy * energy
        if is_copy and own_energy < _LOUDEST_ECHO**2 * energy:
            self._delay, self._gain = _LONGEST_DELAY - start, (own_energy / energy) ** 0.5


def _levels(samples: Samples) -> Samples:
    """The loudness of each frame."""
    frames = np.pad(samples, (0, -len(samples) % _FRAME)).reshape(-1, _FRAME)
    return np.asarray(np.sqrt((frames**2).mean(axis=1)), np.float32)
