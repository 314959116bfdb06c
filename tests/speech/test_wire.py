import numpy as np
import pytest

from assistant.speech.wire import WireDecoder
from tests.speech.sounds import on_the_wire, tone


@pytest.mark.parametrize(("encoding", "rate"), [("pcm", 16_000), ("pcm", 44_100), ("mulaw", 8000), ("alaw", 8000)])
def test_a_tone_comes_out_as_it_went_in_however_it_is_cut(encoding, rate):
    original = tone(1, 440)
    data, decoder = on_the_wire(original, encoding, rate), WireDecoder(encoding, rate)
    decoded = np.concatenate([decoder.decode(data[start : start + 161]) for start in range(0, len(data), 161)])
    assert np.abs(decoded[100:15_900] - original[100:15_900]).max() < 0.01


def test_an_empty_message_does_not_end_the_stream():
    decoder = WireDecoder("pcm", 16_000)
    assert [len(decoder.decode(data)) for data in (b"", b"\0", b"\0" * 199)] == [0, 0, 100]
