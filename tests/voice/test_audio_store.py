import wave

import numpy as np

from assistant.speech.engine import RATE
from assistant.voice.audio_store import Track, joined_audio


def keep(folder, speaker, started, level, seconds):
    with Track(folder, speaker, started) as track:
        track.write(np.full(seconds * RATE, level / 10, np.float32))


def levels(folder):
    """Of each channel, second by second."""
    with wave.open(str(joined_audio(folder))) as wav:
        samples = np.frombuffer(wav.readframes(wav.getnframes()), "<i2").reshape(-1, wav.getnchannels())
    return np.round(samples[RATE // 2 :: RATE].T / 3276.7).tolist()


def test_two_speakers_are_side_by_side_as_they_spoke(tmp_path):
    keep(tmp_path, "operator", 1000, level=1, seconds=2)
    keep(tmp_path, "caller", 1001, level=2, seconds=2)
    assert levels(tmp_path) == [[0, 2, 2], [1, 1, 0]]


def test_one_speakers_tracks_follow_each_other_without_gap_or_overlap(tmp_path):
    keep(tmp_path, "caller", 1000, level=1, seconds=1)
    assert levels(tmp_path) == [[1]]
    keep(tmp_path, "caller", 1500, level=2, seconds=61)
    keep(tmp_path, "caller", 1501, level=3, seconds=1)
    assert levels(tmp_path) == [[1] + [2] * 61 + [3]]


def test_nothing_kept_is_no_file(tmp_path):
    keep(tmp_path, "caller", 1000, level=1, seconds=0)
    assert joined_audio(tmp_path) is None
    assert joined_audio(tmp_path / "absent") is None
