import asyncio
import threading

from assistant.speech import live
from assistant.speech.live import Behind, LiveSpeech, Lost, Partial
from assistant.speech.segmenter import Segmenter
from assistant.speech.spoken_line import SpokenLine
from assistant.text import fold
from tests.speech.engines import model
from tests.speech.sounds import sound


class Stalled:
    """A real engine that starts nothing until it is let go."""

    streams = False

    def __init__(self):
        self.go = threading.Event()
        self._engine = model("whisper").load()

    def recogniser(self):
        assert self.go.wait(120)
        return self._engine.recogniser()


def play(engine, samples, step):
    """The updates, when each step of sound is recognised before the next arrives."""

    async def run():
        speech, segmenter, updates = LiveSpeech(engine, "caller"), Segmenter(), []
        for start in range(0, len(samples), step):
            speech.add(segmenter.feed(samples[start : start + step]))
            speech.close()
            updates += [update async for update in speech.updates() if not isinstance(update, Behind)]
        return updates

    return asyncio.run(run())


def test_vosk_shows_words_while_they_are_said():
    *partials, line = play(model("vosk").load(), sound("fire", 1), step=4000)
    assert len({partial.text for partial in partials}) > 2
    assert isinstance(line, SpokenLine)
    assert len(line.text.split()) > 2


def test_whisper_reads_at_the_pause_and_not_again_at_the_end(monkeypatch):
    monkeypatch.setattr(live, "_BUSY_AFTER_SECONDS", 60)
    whisper, readings = model("whisper").load(), []
    transcribe = whisper.transcribe
    monkeypatch.setattr(whisper, "transcribe", lambda samples: readings.append(samples) or transcribe(samples))
    *_, partial, line = play(whisper, sound("floor", 1), step=1600)
    assert partial == Partial(line.text)
    assert (fold(line.text), len(readings)) == ("troisieme etage", 1)


def stall(samples):
    """The updates of a stream whose engine waits until the delay has been reported."""

    async def run():
        engine = Stalled()
        speech, updates = LiveSpeech(engine, "caller"), []
        speech.add(Segmenter().feed(samples))
        speech.close()
        async for update in speech.updates():
            updates.append(update)
            if isinstance(update, Behind):
                engine.go.set()
        return updates

    return asyncio.run(asyncio.wait_for(run(), 100))


def test_a_delay_is_reported_and_nothing_is_dropped(monkeypatch):
    monkeypatch.setattr(live, "BEHIND_AFTER_SECONDS", 0.1)
    updates = stall(sound("floor", 1, "no", 1))
    assert updates[0].seconds > 0
    assert [fold(update.text) for update in updates if isinstance(update, SpokenLine)] == ["troisieme etage", "non"]
    assert updates[-1] == Behind(0)


def test_past_the_backlog_whole_utterances_are_lost_and_named(monkeypatch):
    monkeypatch.setattr(live, "BEHIND_AFTER_SECONDS", 0.1)
    monkeypatch.setattr(live, "MAX_BACKLOG_SECONDS", 0.5)
    updates = stall(sound("floor", 1, "no", 1))
    [lost] = [update for update in updates if isinstance(update, Lost)]
    assert 2 < lost.start < lost.end < 3
    assert [fold(update.text) for update in updates if isinstance(update, SpokenLine)] == ["troisieme etage"]
