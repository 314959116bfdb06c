import numpy as np
import pytest

from assistant.speech.engine import RATE
from assistant.speech.segmenter import Segmenter
from tests.speech.sounds import silence, sound, tone


def pieces(samples, step=1600):
    segmenter = Segmenter()
    found = [piece for start in range(0, len(samples), step) for piece in segmenter.feed(samples[start : start + step])]
    return found + segmenter.flush()


def spans(found):
    return [(piece.start, piece.end) for piece in found if piece.then == "end"]


def test_a_silence_ends_an_utterance_and_a_breath_does_not():
    assert len(spans(pieces(sound("floor", 1, "yes", 1, "no", 1)))) == 3
    assert len(spans(pieces(sound("floor", 0.3, "yes", 1)))) == 1


def test_no_sound_is_added_between_the_last_pause_and_the_end():
    *_, pause, end = pieces(sound("floor", 2))
    assert (pause.then, end.then, len(end.samples)) == ("pause", "end", 0)


def test_the_utterance_holds_all_its_sound_in_order():
    samples = sound(1, "floor", 0.4, "no", 1)
    heard = np.concatenate([piece.samples for piece in pieces(samples)])
    assert np.array_equal(np.trim_zeros(heard), np.trim_zeros(samples))


def test_the_size_of_the_blocks_changes_nothing():
    samples = sound(0.5, "floor", 1, "question")
    assert spans(pieces(samples, step=161)) == spans(pieces(samples, step=len(samples)))


def test_a_stream_that_stops_on_a_word_keeps_it():
    [(_, end)] = spans(pieces(sound("fire")[: 2 * RATE]))
    assert end == pytest.approx(2, abs=0.1)


def test_someone_who_never_stops_is_cut_before_whispers_window_is_full():
    found = spans(pieces(np.tile(sound("collapse")[RATE // 4 : -RATE // 2], 40)))
    assert len(found) >= 3
    assert max(end - start for start, end in found) <= 25


def test_a_click_is_not_an_utterance():
    assert pieces(np.concatenate([silence(1), tone(0.02, 1000), silence(1)])) == []
