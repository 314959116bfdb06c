"""The one interface behind which every speech engine works."""

from typing import Protocol

import numpy as np
from numpy.typing import NDArray

RATE = 16_000
# Of a recording, and of a live stream.
MAX_MINUTES = 60

# Mono sound at RATE, from -1 to 1. Whatever comes in is converted at the door.
Samples = NDArray[np.float32]


class Recogniser(Protocol):
    """Hears one utterance of one speaker. Never shared, so no word can pass from one call to another."""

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
    """Signed 16-bit, little-endian."""
    return (np.clip(samples, -1, 1) * 32767).astype("<i2").tobytes()
