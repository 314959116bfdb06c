"""The interface that every speech engine implements."""

from typing import Protocol

import numpy as np
from numpy.typing import NDArray

RATE = 16_000
# The longest recording or live stream.
MAX_MINUTES = 60

# Mono sound at RATE, from -1 to 1. All input is converted to this first.
Samples = NDArray[np.float32]


class Recogniser(Protocol):
    """Recognises one utterance of one speaker. Never shared, so no word can pass from one call to another."""

    def hear(self, samples: Samples) -> None: ...

    def so_far(self) -> str:
        """The words as they stand; more sound may change them."""

    def finish(self) -> str:
        """The final words, or "" when there were none."""


class SpeechEngine(Protocol):
    """A loaded model, shared by all threads."""

    @property
    def streams(self) -> bool:
        """Whether `so_far` is cheap enough to be asked after every piece of sound."""

    def recogniser(self) -> Recogniser: ...


def to_pcm(samples: Samples) -> bytes:
    """The samples as signed 16-bit little-endian PCM."""
    return (np.clip(samples, -1, 1) * 32767).astype("<i2").tobytes()
