"""Live recognition of one speaker. Sound is queued at once; recognition follows, and reports when it lags."""

import asyncio
import time
from collections import deque
from collections.abc import AsyncIterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from assistant.dialogue.events import Speaker
from assistant.speech.engine import RATE, SpeechEngine
from assistant.speech.segmenter import Piece
from assistant.speech.spoken_line import SpokenLine
from assistant.speech.transcriber import Transcriber

BEHIND_AFTER_SECONDS = 3.0
MAX_BACKLOG_SECONDS = 120

# All streams queue for one thread, which is not among those that serve typed calls. First come, first served: a
# question and its answer, on two streams, are heard in the order in which they were said.
_WORKER = ThreadPoolExecutor(1, thread_name_prefix="speech")
_BUSY_AFTER_SECONDS = 0.1


@dataclass(frozen=True)
class Partial:
    """The words of the utterance under way; none yet when it has just begun."""

    text: str


@dataclass(frozen=True)
class Behind:
    """How long sound has been waiting. Zero once recognition has caught up."""

    seconds: int


@dataclass(frozen=True)
class Lost:
    """An utterance for which there was no room in the backlog."""

    start: float
    end: float


Update = Partial | SpokenLine | Behind | Lost


class LiveSpeech:
    """A queue of one speaker's sound: `add` fills it, and `updates` yields what is recognised."""

    def __init__(self, engine: SpeechEngine, speaker: Speaker) -> None:
        self._engine_streams = engine.streams
        self._transcriber = Transcriber(engine, speaker)
        self._waiting: deque[tuple[float, Piece]] = deque()
        self._backlog_samples = 0
        self._admitted: bool | None = None
        self._lost: deque[Lost] = deque()
        self._closed = False
        self._changed = asyncio.Event()

    def add(self, pieces: list[Piece]) -> None:
        for piece in pieces:
            # An utterance is kept or lost whole: half of "il ne respire pas" would say the opposite.
            if self._admitted is None:
                self._admitted = self._backlog_samples < MAX_BACKLOG_SECONDS * RATE
            if self._admitted:
                self._waiting.append((time.monotonic(), piece))
                self._backlog_samples += len(piece.samples)
            if piece.then == "end":
                if not self._admitted:
                    self._lost.append(Lost(round(piece.start, 2), round(piece.end, 2)))
                self._admitted = None
            self._changed.set()

    def close(self) -> None:
        """Marks the end of the sound. `updates` ends once all of it has been recognised."""
        self._closed = True
        self._changed.set()

    async def updates(self) -> AsyncIterator[Update]:
        shown: str | None = None
        lag = 0
        while self._waiting or self._lost or not self._closed:
            if self._lost:
                yield self._lost.popleft()
                continue
            if not self._waiting:
                self._changed.clear()
                await self._changed.wait()
                continue
            since, pieces = self._next_batch()
            job = asyncio.wrap_future(_WORKER.submit(self._recognise, pieces, time.monotonic()))
            while not job.done():
                await asyncio.wait([job], timeout=0.5)
                waited = time.monotonic() - since
                current_lag = max(1, round(waited)) if waited > BEHIND_AFTER_SECONDS else 0
                if current_lag != lag:
                    yield Behind(lag := current_lag)
            heard = job.result()
            if isinstance(heard, SpokenLine):
                shown = None
                yield heard
            elif shown is None or heard not in ("", shown):
                yield Partial(shown := heard)
            if lag and not self._waiting:
                yield Behind(lag := 0)

    def _next_batch(self) -> tuple[float, list[Piece]]:
        """Takes the queued pieces of the oldest utterance, with the time when the first was queued."""
        since = self._waiting[0][0]
        pieces: list[Piece] = []
        while self._waiting and not (pieces and pieces[-1].then == "end"):
            pieces.append(self._waiting.popleft()[1])
            self._backlog_samples -= len(pieces[-1].samples)
        return since, pieces

    def _recognise(self, pieces: list[Piece], queued_at: float) -> SpokenLine | str:
        """The finished line if these pieces end it, or else the partial text, which may be empty."""
        idle = time.monotonic() - queued_at < _BUSY_AFTER_SECONDS and not self._waiting
        if lines := self._transcriber.hear(pieces):
            return lines[0]
        # A pause is usually the end. Recognising now, before the silence is long enough, gains half a second.
        recognise_early = idle and pieces[-1].then == "pause"
        return self._transcriber.so_far() if self._engine_streams or recognise_early else ""
