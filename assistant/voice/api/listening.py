"""The voice socket: one speaker's sound comes in, and each utterance joins the call. docs/voice.md is its manual."""

import asyncio
import json
import logging
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import Annotated, Literal

from fastapi import APIRouter, Query, WebSocket, WebSocketDisconnect
from pydantic import BaseModel, Field

from assistant.accounts.access import CurrentUser
from assistant.calls.access import AppCalls, OwnCall
from assistant.calls.store import CallStore
from assistant.dialogue.events import Speaker, Utterance
from assistant.errors import CtaError, DatabaseUnavailable
from assistant.settings import AudioSettings
from assistant.speech.engine import MAX_MINUTES, RATE
from assistant.speech.live import LiveSpeech
from assistant.speech.segmenter import Piece, Segmenter
from assistant.speech.spoken_line import SpokenLine
from assistant.voice.api import messages
from assistant.voice.api.availability import engine_for
from assistant.voice.audio_store import Track, audio_folder

# Each has a voice detector of its own, of about 10 MB.
MAX_STREAMS = 64

router = APIRouter()
log = logging.getLogger(__name__)
_streams = asyncio.Semaphore(MAX_STREAMS)


class StreamFormat(BaseModel, extra="forbid"):
    speaker: Speaker = "caller"
    encoding: Literal["pcm", "mulaw", "alaw"] = "pcm"
    rate: int | None = Field(default=None, ge=8000, le=192_000)


@router.websocket("/calls/{call_id}/voice")
async def listen(
    socket: WebSocket, call: OwnCall, source: Annotated[StreamFormat, Query()], user: CurrentUser, calls: AppCalls
) -> None:
    await socket.accept()
    try:
        if call.closed_at:
            raise CtaError("Cet appel est clos.")
        if _streams.locked():
            raise CtaError(f"Ce serveur écoute déjà {MAX_STREAMS} flux : saisissez l’appel.")
        async with _streams:
            await _Stream(socket, source, calls.store, call.id, user.name).run()
        last = messages.DONE
    except CtaError as error:
        last = messages.failed(error)
    except Exception:
        log.exception("speech recognition failed")
        last = messages.failed("La reconnaissance vocale a échoué : saisissez les derniers mots.")
    with suppress(WebSocketDisconnect, RuntimeError):
        await socket.send_json(last)
        await socket.close()


class _Stream:
    """All that takes time runs in threads, and none in those that serve typed calls."""

    def __init__(self, socket: WebSocket, source: StreamFormat, calls: CallStore, call_id: str, author: str) -> None:
        self._socket = socket
        self._source = source
        self._calls = calls
        self._call_id = call_id
        self._author = author
        self._heard = 0
        # The call is closed, full or erased. What already waits is still recognised, and given back.
        self._unwanted = False

    async def run(self) -> None:
        with ExitStack() as cleanup:
            await asyncio.to_thread(self._prepare, cleanup)
            await self._tell(messages.READY)
            receiving = asyncio.create_task(self._receive())
            cleanup.callback(receiving.cancel)
            async for update in self._speech.updates():
                if isinstance(update, SpokenLine) and update.text:
                    await self._store(update)
                else:
                    await self._tell(messages.news(update))
            await receiving

    def _prepare(self, cleanup: ExitStack) -> None:
        from assistant.speech.wire import WireDecoder  # FFmpeg stays out of a server that nobody speaks to.

        source = self._source
        self._speech = LiveSpeech(engine_for("live"), source.speaker)
        self._decoder = WireDecoder(source.encoding, source.rate or (RATE if source.encoding == "pcm" else 8000))
        self._segmenter = Segmenter()
        self._track = None
        if AudioSettings.current().keep_audio:
            with self._keeping():
                self._track = cleanup.enter_context(Track(audio_folder(self._call_id), source.speaker))

    @contextmanager
    def _keeping(self) -> Iterator[None]:
        """A full disk must not stop the call from being heard."""
        try:
            yield
        except OSError as error:
            log.error("the sound of a call is not kept: %s", error)
            self._track = None

    async def _receive(self) -> None:
        """However the stream stops, what was said until then is recognised and stored."""
        try:
            while (message := await self._socket.receive())["type"] == "websocket.receive" and not self._unwanted:
                if message.get("bytes") is None:
                    _expect_end(message["text"])
                    break
                self._speech.add(await asyncio.to_thread(self._cut, message["bytes"]))
                if self._heard > MAX_MINUTES * 60 * RATE:
                    raise CtaError(f"L’écoute s’arrête au bout de {MAX_MINUTES} minutes : relancez-la.")
        finally:
            self._speech.add(self._segmenter.flush())
            self._speech.close()

    def _cut(self, data: bytes) -> list[Piece]:
        samples = self._decoder.decode(data)
        self._heard += len(samples)
        if self._track:
            with self._keeping():
                self._track.write(samples)
        return self._segmenter.feed(samples)

    async def _store(self, line: SpokenLine) -> None:
        # Never as typed text: a spoken "deux" is not the second choice, and only an utterance can be corrected.
        utterance = Utterance(text=line.text, speaker=line.speaker)
        try:
            step = await asyncio.to_thread(self._calls.append, self._call_id, utterance, self._author)
        except CtaError as error:
            await self._tell(messages.refused(line, error))
            self._unwanted = self._unwanted or not isinstance(error, DatabaseUnavailable)
        else:
            await self._tell(messages.stored(line, step))

    async def _tell(self, message: messages.Message) -> None:
        with suppress(WebSocketDisconnect, RuntimeError):  # The sender has gone; the call is still there.
            await self._socket.send_json(message)


def _expect_end(text: str) -> None:
    with suppress(ValueError, RecursionError):
        if json.loads(text) == {"type": "end"}:
            return
    raise CtaError('Le son s’envoie en messages binaires ; le seul message texte est {"type": "end"}.')
