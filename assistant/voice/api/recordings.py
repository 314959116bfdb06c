"""The routes that add a recording to a call and play a call's kept sound."""

import asyncio
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path

from fastapi import APIRouter, Request
from fastapi.responses import FileResponse
from pydantic import BaseModel

from assistant.accounts import access_log
from assistant.accounts.access import CurrentUser, Supervisor
from assistant.calls.access import AppCalls, OwnCall
from assistant.calls.store import CallStore
from assistant.dialogue import load_assessor
from assistant.dialogue.assessment import Assessment
from assistant.dialogue.events import Speaker, Utterance
from assistant.errors import Conflict, CtaError, NotFound
from assistant.settings import AudioSettings
from assistant.speech.engine import MAX_MINUTES
from assistant.speech.recordings import Channel, channel_speakers, speaker_blocks, transcribe
from assistant.speech.spoken_line import SpokenLine
from assistant.voice.api.availability import engine_for
from assistant.voice.audio_store import Track, audio_folder, joined_audio
from assistant.web.services import AppServices

# An hour of stereo at 16 kHz, uncompressed.
MAX_UPLOAD_BYTES = 250 * 2**20
_BINARY_SCHEMA = {"schema": {"type": "string", "format": "binary"}}
_AUDIO_BODY = {"required": True, "content": {"application/octet-stream": _BINARY_SCHEMA}}

router = APIRouter()
# One recording at a time: live speech then waits for one of its utterances at most.
_WORKER = ThreadPoolExecutor(1, thread_name_prefix="recordings")


class Transcribed(BaseModel):
    transcript: list[SpokenLine]
    assessment: Assessment


@router.post("/calls/{call_id}/audio", max_body_size=MAX_UPLOAD_BYTES, openapi_extra={"requestBody": _AUDIO_BODY})
async def add_recording(
    request: Request, call: OwnCall, user: CurrentUser, calls: AppCalls, caller_channel: Channel = "left"
) -> Transcribed:
    """Transcribes a recording into the call. The body is the file itself."""
    if call.closed_at:
        raise Conflict("Cet appel est clos.")
    with tempfile.TemporaryDirectory(prefix="cta-upload-") as folder:
        path = Path(folder) / "recording"
        with path.open("wb") as file:
            async for block in request.stream():
                await asyncio.to_thread(file.write, block)
        return await asyncio.wrap_future(
            _WORKER.submit(_transcribe_into_call, path, caller_channel, calls.store, call.id, user.name)
        )


@router.get(
    "/calls/{call_id}/audio", response_class=FileResponse, responses={200: {"content": {"audio/wav": _BINARY_SCHEMA}}}
)
def play(user: Supervisor, call: OwnCall, services: AppServices) -> FileResponse:
    """The sound that was kept, the caller on the left. For a supervisor's session; a token gets 403."""
    if path := joined_audio(audio_folder(call.id)):
        access_log.log_reading(services.database, user.name, "listen", [call.id])
        return FileResponse(path, media_type="audio/wav")
    raise NotFound("Le son de cet appel n’a pas été conservé.")


def _transcribe_into_call(
    path: Path, caller_channel: Channel, store: CallStore, call_id: str, author: str
) -> Transcribed:
    engine = engine_for("recordings")
    speakers = _checked_speakers(path, caller_channel)
    lines = transcribe(engine, path, speakers)
    for line in lines:
        store.append(call_id, Utterance(text=line.text, speaker=line.speaker, recorded=True), author)
    # Raises if the call was erased meanwhile, in which case no sound of it must be kept.
    events = store.events(call_id)
    if AudioSettings.current().keep_audio:
        _store_audio(path, speakers, audio_folder(call_id))
    return Transcribed(transcript=lines, assessment=load_assessor().assess(events))


def _checked_speakers(path: Path, caller_channel: Channel) -> tuple[Speaker, ...]:
    from assistant.speech.decoding import BadRecording, TooLong  # FFmpeg stays out of a server that nobody speaks to.

    try:
        return channel_speakers(path, caller_channel)
    except TooLong as error:
        raise CtaError(f"L’enregistrement dépasse {MAX_MINUTES} minutes.") from error
    except BadRecording as error:
        raise CtaError("Ce fichier est abîmé, ou n’est pas un son WAV, MP3, Ogg, M4A, FLAC ou WebM.") from error


def _store_audio(path: Path, speakers: tuple[Speaker, ...], folder: Path) -> None:
    started = time.time()
    with ExitStack() as cleanup:
        tracks = {speaker: cleanup.enter_context(Track(folder, speaker, started)) for speaker in speakers}
        for speaker, samples in speaker_blocks(path, speakers):
            tracks[speaker].write(samples)
