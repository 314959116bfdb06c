"""One speaker heard live. Sound is always taken in at once; recognition follows as it can, and says when it lags."""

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
    def __init__(self, engine: SpeechEngine, speaker: Speaker) -> None:
        self._streams = engine.streams
        self._transcriber = Transcriber(engine, speaker)
        self._waiting: deque[tuple[float, Piece]] = deque()
        self._backlog = 0
        self._admitted: bool | None = None
        self._lost: deque[Lost] = deque()
        self._closed = False
        self._news = asyncio.Event()

    def add(self, pieces: list[Piece]) -> None:
        for piece in pieces:
            # An utterance is kept or lost whole: half of "il ne respire pas" would say the opposite.
            if self._admitted is None:
                self._admitted = self._backlog < MAX_BACKLOG_SECONDS * RATE
            if self._admitted:
                self._waiting.append((time.monotonic(), piece))
                self._backlog += len(piece.samples)
            if piece.then == "end":
                if not self._admitted:
                    self._lost.append(Lost(round(piece.start, 2), round(piece.end, 2)))
                self._admitted = None
            self._news.set()

    def close(self) -> None:
        """No more sound will come. `updates` ends once all of it has been recognised."""
        self._closed = True
        self._news.set()

    async def updates(self) -> AsyncIterator[Update]:
        shown: str | None = None
        lag = 0
        while self._waiting or self._lost or not self._closed:
            if self._lost:
                yield self._lost.popleft()
                continue
            if not self._waiting:
                self._news.clear()
                await self._news.wait()
                continue
            since, pieces = self._next_batch()
            job = asyncio.wrap_future(_WORKER.submit(self._recognise, pieces, time.monotonic()))
            while not job.done():
                await asyncio.wait([job], timeout=0.5)
                waited = time.monotonic() - since
                now = max(1, round(waited)) if waited > BEHIND_AFTER_SECONDS else 0
                if now != lag:
                    yield Behind(lag := now)
            heard = job.result()
            if isinstance(heard, SpokenLine):
                shown = None
                yield heard
            elif shown is None or heard not in ("", shown):
                yield Partial(shown := heard)
            if lag and not self._waiting:
                yield Behind(lag := 0)

    def _next_batch(self) -> tuple[float, list[Piece]]:
        """What waits of the oldest utterance, and since when."""
        since = self._waiting[0][0]
        pieces: list[Piece] = []
        while self._waiting and not (pieces and pieces[-1].then == "end"):
            pieces.append(self._waiting.popleft()[1])
            self._backlog -= len(pieces[-1].samples)
        return since, pieces

    def _recognise(self, pieces: list[Piece], queued_at: float) -> SpokenLine | str:
        idle = time.monotonic() - queued_at < _BUSY_AFTER_SECONDS and not self._waiting
        if lines := self._transcriber.hear(pieces):
            return lines[0]
        # A pause is usually the end. Reading now, while the silence is still being timed, gains half a second.
        return self._transcriber.so_far() if self._streams or (idle and pieces[-1].then == "pause") else ""
