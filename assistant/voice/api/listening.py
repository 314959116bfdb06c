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
    """The socket's query parameters: who speaks, and how the sound is encoded."""

    speaker: Speaker = "caller"
    encoding: Literal["pcm", "mulaw", "alaw"] = "pcm"
    rate: int | None = Field(default=None, ge=8000, le=192_000)


@router.websocket("/calls/{call_id}/voice")
async def listen(
    socket: WebSocket, call: OwnCall, source: Annotated[StreamFormat, Query()], user: CurrentUser, calls: AppCalls
) -> None:
    """Transcribes one speaker's live sound into the call."""
    await socket.accept()
    try:
        if call.closed_at:
            raise CtaError("Cet appel est clos.")
        if _streams.locked():
            raise CtaError(f"Ce serveur écoute déjà {MAX_STREAMS} flux : saisissez l’appel.")
        async with _streams:
            await _Stream(socket, source, calls.store, call.id, user.name).run()
        last_message = messages.DONE
    except CtaError as error:
        last_message = messages.failed(error)
    except Exception:
        log.exception("speech recognition failed")
        last_message = messages.failed("La reconnaissance vocale a échoué : saisissez les derniers mots.")
    with suppress(WebSocketDisconnect, RuntimeError):
        await socket.send_json(last_message)
        await socket.close()


class _Stream:
    """One open voice socket. Slow work runs in threads, apart from those that serve typed calls."""

    def __init__(self, socket: WebSocket, source: StreamFormat, calls: CallStore, call_id: str, author: str) -> None:
        self._socket = socket
        self._source = source
        self._calls = calls
        self._call_id = call_id
        self._author = author
        self._samples_received = 0
        # Set when the call is closed, full or erased. Sound already received is still recognised and sent back.
        self._call_refuses_events = False

    async def run(self) -> None:
        with ExitStack() as cleanup:
            await asyncio.to_thread(self._prepare, cleanup)
            await self._send(messages.READY)
            receiving = asyncio.create_task(self._receive())
            cleanup.callback(receiving.cancel)
            async for update in self._speech.updates():
                if isinstance(update, SpokenLine) and update.text:
                    await self._store(update)
                else:
                    await self._send(messages.progress(update))
            await receiving

    def _prepare(self, cleanup: ExitStack) -> None:
        from assistant.speech.wire import WireDecoder  # FFmpeg stays out of a server that nobody speaks to.

        source = self._source
        self._speech = LiveSpeech(engine_for("live"), source.speaker)
        self._decoder = WireDecoder(source.encoding, source.rate or (RATE if source.encoding == "pcm" else 8000))
        self._segmenter = Segmenter()
        self._track = None
        if AudioSettings.current().keep_audio:
            with self._tolerating_disk_errors():
                self._track = cleanup.enter_context(Track(audio_folder(self._call_id), source.speaker))

    @contextmanager
    def _tolerating_disk_errors(self) -> Iterator[None]:
        """Stops keeping the sound on a disk error: a full disk must not stop the transcription."""
        try:
            yield
        except OSError as error:
            log.error("the sound of a call is not kept: %s", error)
            self._track = None

    async def _receive(self) -> None:
        """Receives sound until the stream stops.

        However the stream stops, what was said until then is recognised and stored.
        """
        try:
            while (message := await self._socket.receive())[
                "type"
            ] == "websocket.receive" and not self._call_refuses_events:
                if message.get("bytes") is None:
                    _expect_end(message["text"])
                    break
                self._speech.add(await asyncio.to_thread(self._segment, message["bytes"]))
                if self._samples_received > MAX_MINUTES * 60 * RATE:
                    raise CtaError(f"L’écoute s’arrête au bout de {MAX_MINUTES} minutes : relancez-la.")
        finally:
            self._speech.add(self._segmenter.flush())
            self._speech.close()

    def _segment(self, data: bytes) -> list[Piece]:
        samples = self._decoder.decode(data)
        self._samples_received += len(samples)
        if self._track:
            with self._tolerating_disk_errors():
                self._track.write(samples)
        return self._segmenter.feed(samples)

    async def _store(self, line: SpokenLine) -> None:
        # Never as typed text: a spoken "deux" is not the second choice, and only an utterance can be corrected.
        utterance = Utterance(text=line.text, speaker=line.speaker)
        try:
            step = await asyncio.to_thread(self._calls.append, self._call_id, utterance, self._author)
        except CtaError as error:
            await self._send(messages.refused(line, error))
            self._call_refuses_events = self._call_refuses_events or not isinstance(error, DatabaseUnavailable)
        else:
            await self._send(messages.stored(line, step))

    async def _send(self, message: messages.Message) -> None:
        with suppress(WebSocketDisconnect, RuntimeError):  # The sender has gone; the call is still there.
            await self._socket.send_json(message)


def _expect_end(text: str) -> None:
    with suppress(ValueError, RecursionError):
        if json.loads(text) == {"type": "end"}:
            return
    raise CtaError('Le son s’envoie en messages binaires ; le seul message texte est {"type": "end"}.')
