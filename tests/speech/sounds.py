"""Sound for the tests: the clips, what is not speech, and files in every format."""

from pathlib import Path

import av
import numpy as np

from assistant.speech.decoding import blocks
from assistant.speech.engine import RATE

CLIPS = Path(__file__).with_name("clips")
TOWNS = sorted(path.stem for path in CLIPS.glob("town-*.opus"))


def clip(name):
    return np.concatenate([block[0] for block in blocks(CLIPS / f"{name}.opus")])


def silence(seconds):
    return np.zeros(int(seconds * RATE), np.float32)


def sound(*parts):
    """Clips by name and silences by their length in seconds, one after the other."""
    return np.concatenate([clip(part) if isinstance(part, str) else silence(part) for part in parts])


def stereo(left, right):
    length = max(len(left), len(right))
    return np.stack([np.pad(side, (0, length - len(side))) for side in (left, right)])


def hiss(seconds):
    return np.random.default_rng(0).normal(0, 0.1, seconds * RATE).astype(np.float32)


def tone(seconds, *frequencies):
    time = np.arange(int(seconds * RATE)) / RATE
    return sum(0.2 * np.sin(2 * np.pi * hertz * time) for hertz in frequencies).astype(np.float32)


def ringing():
    return np.concatenate([tone(1.5, 440), silence(1)] * 3 + [tone(0.15, 697, 1209), silence(0.1)] * 8)


def hold_music():
    """A plucked melody over chords, with overtones."""

    def note(semitone, seconds):
        hertz = 220 * 2 ** (semitone / 12)
        overtones = sum(tone(seconds, hertz * rank) / rank for rank in range(1, 7))
        return overtones * np.exp(-3 * np.linspace(0, 1, len(overtones), dtype=np.float32))

    melody = np.concatenate([note(semitone, 0.25) for semitone in [12, 16, 19, 16, 14, 17, 21, 17, 11, 14, 19, 14] * 3])
    chords = np.concatenate([note(root, 1) + note(root + 7, 1) for root in [0, 2, -5] * 3])
    return (melody + chords) / 2


def write(path, samples, codec="pcm_s16le", rate=RATE):
    channels = np.atleast_2d(samples).astype(np.float32)
    layout = "stereo" if len(channels) == 2 else "mono"
    frame = av.AudioFrame.from_ndarray(np.ascontiguousarray(channels), "fltp", layout)
    frame.sample_rate = RATE
    with av.open(str(path), "w") as container:
        stream = container.add_stream(codec, rate, layout=layout)
        container.mux([*stream.encode(frame), *stream.encode(None)])
    return path


def on_the_wire(samples, encoding="pcm", rate=RATE):
    """Raw bytes, as a telephone system would send them."""
    codec = av.CodecContext.create("pcm_s16le" if encoding == "pcm" else f"pcm_{encoding}", "w")
    codec.sample_rate, codec.layout, codec.format = rate, "mono", "s16"
    frame = av.AudioFrame.from_ndarray(samples[None], "flt", "mono")
    frame.sample_rate = RATE
    return b"".join(bytes(packet) for packet in [*codec.encode(frame), *codec.encode(None)])
