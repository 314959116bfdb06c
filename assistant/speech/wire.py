"""Decodes raw mono sound as a browser or a telephone system sends it: 16-bit PCM, or G.711."""

from typing import Literal

import av
import numpy as np

from assistant.speech.engine import RATE, Samples

Encoding = Literal["pcm", "mulaw", "alaw"]


class WireDecoder:
    """The decoder of one stream. Not to be shared: it keeps the last samples, and any half-received one."""

    def __init__(self, encoding: Encoding, rate: int) -> None:
        codec = av.CodecContext.create("pcm_s16le" if encoding == "pcm" else f"pcm_{encoding}", "r")
        assert isinstance(codec, av.AudioCodecContext)
        codec.sample_rate, codec.layout = rate, av.AudioLayout("mono")
        self._codec = codec
        self._width = 2 if encoding == "pcm" else 1
        self._resampler = av.AudioResampler("flt", "mono", RATE)
        self._leftover = b""

    def decode(self, data: bytes) -> Samples:
        data = self._leftover + data
        whole = len(data) - len(data) % self._width
        self._leftover = data[whole:]
        decoded = self._codec.decode(av.Packet(data[:whole])) if whole else []
        parts = [part.to_ndarray()[0] for frame in decoded for part in self._resampler.resample(frame)]
        return np.concatenate([np.empty(0), *parts], dtype=np.float32)
